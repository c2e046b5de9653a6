//! A tree in the round, in its own frame: limbs with bark, and foliage for the scene to shade.

use super::{
    bark, crown,
    flat::Capsule,
    foliage,
    form::Form,
    kind::{Cover, Leafage},
    parts::Parts,
    sight::Sight,
    skeleton,
};
use crate::{Result, geom::direction, scene::DVec3};

/// A tree in the round.
#[derive(Default)]
pub(super) struct Specimen {
    pub parts: Parts,
    /// Roughly what its foliage hides, in pen widths from its foot.
    pub body: Vec<Capsule>,
}

pub(super) fn grow(form: &Form, sight: &Sight) -> Result<Specimen> {
    let mut specimen = Specimen::default();
    match &form.habit.cover {
        Cover::Clumps(leafage) => add_leafy(&mut specimen, leafage, form, sight)?,
        _ => add_bare(&mut specimen.parts, form, sight)?,
    }
    Ok(specimen)
}

fn add_leafy(specimen: &mut Specimen, leafage: &Leafage, form: &Form, sight: &Sight) -> Result {
    /// In pen widths. Shorter limbs would be lost among the leaves.
    const SHORTEST_LIMB: f64 = 10.0;

    let masses = crown::masses(form, leafage);
    for mass in &masses {
        let center = (sight.flatten(mass.center) * sight.size()).to_point();
        let radius = mass.radius * leafage.plumpness.min(1.0) * sight.size();
        specimen.body.push(Capsule::new(center, center, radius));
    }

    let parts = &mut specimen.parts;
    let surfaces = if leafage.is_needled {
        &mut parts.needles
    } else {
        &mut parts.leaves
    };
    foliage::add(surfaces, &masses, leafage, form, sight);

    let goals: Vec<DVec3> = masses.iter().map(|mass| mass.center).collect();
    let limbs = skeleton::reaching(&goals, 0.45 * leafage.radius, form)?;
    bark::add(parts, &limbs, SHORTEST_LIMB, form, sight);
    Ok(())
}

fn add_bare(parts: &mut Parts, form: &Form, sight: &Sight) -> Result {
    const TWIGS: usize = 700;
    const TWIG_SPACING: f64 = 0.02;
    /// In pen widths.
    const SHORTEST_TWIG: f64 = 6.0;

    let rng = &mut form.rng("crown");
    let mut goals = Vec::new();
    for _ in 0..TWIGS {
        let share = rng.unit();
        let height = form.height_at(share);
        let offset = direction(rng.range(0, 360)) * form.radius_at(share) * rng.unit().sqrt();
        goals.push(DVec3::new(
            form.axis_at(height) + offset.x,
            offset.y,
            height,
        ));
    }
    let limbs = skeleton::reaching(&goals, TWIG_SPACING, form)?;
    bark::add(parts, &limbs, SHORTEST_TWIG, form, sight);
    Ok(())
}
