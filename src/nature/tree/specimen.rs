//! One tree in its own frame, in as much detail as its size on paper can hold.

use super::{
    bark, crown, distant, foliage,
    form::Form,
    kind::{Cover, Leafage},
    parts::Parts,
    sight::Sight,
    skeleton, spruce,
};
use crate::{Result, geom::direction, scene::DVec3};

/// A tree under this many pen widths high is one stroke. A spire keeps its shape so for longer.
const SMALLEST_SHADED: f64 = 14.0;
const SMALLEST_SHADED_SPIRE: f64 = 34.0;

pub(super) fn parts(form: &Form, sight: &Sight) -> Result<Parts> {
    let mut parts = Parts::default();
    let smallest = match form.habit.cover {
        Cover::Tiers => SMALLEST_SHADED_SPIRE,
        _ => SMALLEST_SHADED,
    };
    if sight.size() < smallest {
        distant::add(&mut parts, form, sight);
        return Ok(parts);
    }
    match &form.habit.cover {
        Cover::Tiers => {
            let trunk = spruce::add(&mut parts, form, sight)?;
            bark::add(&mut parts, &[trunk], 0.0, form, sight);
        }
        Cover::Clumps(leafage) => add_leafy(&mut parts, leafage, form, sight)?,
        Cover::Bare => add_bare(&mut parts, form, sight)?,
    }
    Ok(parts)
}

fn add_leafy(parts: &mut Parts, leafage: &Leafage, form: &Form, sight: &Sight) -> Result {
    /// In pen widths. Shorter limbs would be lost among the leaves.
    const SHORTEST_LIMB: f64 = 10.0;

    let masses = crown::masses(form, leafage);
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
        goals.push(DVec3::new(form.axis_at(height) + offset.x, offset.y, height));
    }
    let limbs = skeleton::reaching(&goals, TWIG_SPACING, form)?;
    bark::add(parts, &limbs, SHORTEST_TWIG, form, sight);
    Ok(())
}
