//! Tongues of skin that lift beside the cracks of an old cap, and show their pale backs.

use super::flap::{self, Flap};
use crate::{
    Result,
    nature::mushroom::{
        body::{Body, Crack},
        clearance,
        flesh::Flesh,
        pens::Assembly,
        silhouette::Part::Cap,
        sites::Site,
        viewing::Viewing,
    },
    random::Rng,
    scene::Style,
};

/// Only a crack deeper than this share of the radius peels.
const SHALLOWEST_CRACK: f64 = 0.1;
/// The longest tongue, as a share of the cap's length.
const LONGEST: f64 = 0.2;

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    // Among scales or zones, a tongue would be lost.
    if body.decay() == 0.0 || body.look.is_rough() || body.look.cap_zones > 0.0 {
        return Ok(());
    }
    let rng = &mut body.rng.fork("peel");
    let deep = body
        .cracks
        .iter()
        .filter(|crack| crack.depth > SHALLOWEST_CRACK);
    let tongues: Vec<Flap> = deep.map(|crack| tongue(body, crack, rng)).collect();
    let pen = &assembly.pens.cap;
    for tongue in &tongues {
        assembly.add_surface_line(pen, clearance::FLAP_EDGE, tongue.edge([0.0; 2]));
    }
    let skin = Flesh::matt(0.5 * body.look.cap_tone)
        .shade(viewing)
        .along_v();
    assembly.add_mesh(flap::mesh(&tongues)?, Style::blank().shade(skin.pen(pen)));
    Ok(())
}

/// A tongue to one side of `crack`, with its tip just inside the rim.
fn tongue<'a>(body: &'a Body, crack: &Crack, rng: &mut Rng) -> Flap<'a> {
    let share = crack.depth.min(LONGEST);
    let length = share * body.length(Cap);
    let angle = crack.angle + rng.sign() * rng.range(11, 15);
    let site = Site::new(body, Cap, angle, 1.0 - 0.6 * share, length);
    Flap {
        curl: 0.3 * length,
        sweep: length * rng.range(-0.2, 0.2),
        ..Flap::new(body, site, 0.5 * length, length)
    }
}
