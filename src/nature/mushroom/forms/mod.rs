//! The ink of the forms that are not a plain cap on a stem: sacs, stars, spines and teeth.

mod prickles;
mod rays;
mod sac;
mod skin;

pub(super) use sac::add as add_sac;

use super::{body::Body, pens::Assembly, silhouette::Part, viewing::Viewing};
use crate::Result;

/// Adds the spines, teeth and rays that `body` has.
pub(super) fn add_outgrowths(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    prickles::add_spines(assembly, body, viewing)?;
    prickles::add_teeth(assembly, body, viewing)?;
    rays::add(assembly, body, viewing)
}

/// How far what is drawn here may stand off a part, in model units.
pub(super) fn reach(body: &Body, part: Part) -> f64 {
    let is_spiny = part == Part::Cap || !body.look.has_cap();
    let spines = if is_spiny {
        prickles::longest_spine(body)
    } else {
        0.0
    };
    match part {
        Part::Gills => spines
            .max(prickles::longest_tooth(body))
            .max(rays::collar_reach(body)),
        Part::Cap => spines.max(sac::lip_height(body)),
        Part::Stem => spines,
    }
}

#[cfg(test)]
mod tests {
    use glam::DQuat;

    use super::*;
    use crate::{
        drawing::Pen,
        geom::Vec2,
        nature::mushroom::{
            Species, body::Irregularity, envelope::Envelope, pens::Pens, pose::Pose, specimen,
        },
        random::Rng,
    };

    /// Mushrooms are kept apart by their envelopes, so nothing that is drawn may lie outside.
    #[test]
    fn the_envelope_of_each_form_holds_every_corner_of_its_meshes() {
        let pens = Pens::all(&Pen::BLACK);
        for name in ["turkey tail", "oyster", "puffball", "earthstar", "hedgehog"] {
            let species = Species::named(name).unwrap();
            for age in [0.1, 0.55, 1.0] {
                let pose = Pose {
                    age,
                    size: 1.0,
                    foot_lean: Vec2::new(0.2, 0.0),
                    head_lean: Vec2::new(0.1, -0.2),
                    fall: DQuat::IDENTITY,
                };
                let body = Body::new(&species, pose, Irregularity::USUAL, &Rng::new(3));
                let balls = Envelope::of(&body).balls;
                let assembly = specimen::engrave(&body, &pens, Viewing::new(0.01, false)).unwrap();
                let mut corners = assembly.meshes.iter().flat_map(|(mesh, _)| mesh.points());
                assert!(corners.all(|&p| balls.meets((p, 1e-3))), "{name} at {age}");
            }
        }
    }
}
