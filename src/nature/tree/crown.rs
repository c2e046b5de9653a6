//! Where the masses of foliage lie in a crown.

use super::{form::Form, kind::Leafage};
use crate::{geom::direction, random::Rng, scene::DVec3};

/// A rounded body of foliage.
#[derive(Clone, Copy)]
pub(super) struct Mass {
    pub center: DVec3,
    /// Measured on the level.
    pub radius: f64,
}

/// Masses that cover the outside of the crown, by throwing darts. The first is the tree's top.
pub(super) fn masses(form: &Form, leafage: &Leafage) -> Vec<Mass> {
    const DARTS: usize = 260;

    let rng = &mut form.rng("crown");
    let top = 1.0 - leafage.radius * leafage.plumpness;
    let mut masses = vec![Mass {
        center: DVec3::new(form.axis_at(top), 0.0, top),
        radius: 0.8 * leafage.radius,
    }];
    for dart in 0..DARTS {
        // The large go first, and the small fill in between them.
        let shrinking = 1.2 - 0.55 * dart as f64 / DARTS as f64;
        let radius = leafage.radius * shrinking * rng.range(0.85, 1.1);
        let Some(mass) = throw(form, leafage, radius, rng) else {
            continue;
        };
        if masses.iter().all(|other| are_apart(&mass, other, leafage)) {
            masses.push(mass);
        }
    }
    masses
}

/// A mass somewhere near the outside of the crown, unless it falls where limbs are to show.
fn throw(form: &Form, leafage: &Leafage, radius: f64, rng: &mut Rng) -> Option<Mass> {
    let share = rng.unit();
    let around = direction(rng.range(0, 360));
    let outward = rng.range(0.3, 1.25).sqrt();

    let half_height = radius * leafage.plumpness;
    let height = form.height_at(share);
    let reach = outward * (form.radius_at(share) - 0.7 * radius).max(0.0);
    let offset = around * reach;

    // The arch is highest on the near side, so that we look in under it.
    let aside = offset.x / form.radius;
    let openness = if offset.y < 0.0 { 1.35 } else { 0.6 };
    let underside = form.height_at(leafage.arch * openness * (1.0 - 1.8 * aside * aside).max(0.0));
    let fits = height - 0.5 * half_height > underside && height + half_height < 1.0;
    fits.then(|| Mass {
        center: DVec3::new(form.axis_at(height) + offset.x, offset.y, height),
        radius,
    })
}

fn are_apart(one: &Mass, other: &Mass, leafage: &Leafage) -> bool {
    let mut between = one.center - other.center;
    // Flat masses need more room between them, to be seen as layers.
    between.z /= leafage.plumpness.max(0.7);
    between.length() > leafage.spacing * one.radius.midpoint(other.radius)
}
