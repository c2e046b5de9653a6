//! The stem, with its shading, its markings and what is left of the veil.

mod canopy;
mod marks;
mod net;
mod skin;
mod veils;

use canopy::Canopy;
use skin::Skin;
pub(super) use skin::colour;

use super::{
    body::Body, look::Underside, pens::Assembly, silhouette::Part::Stem, veil::Veil,
    viewing::Viewing,
};
use crate::{Result, nature::assembly::smooth_outline};

/// A stem whose radius is over this many pen widths has a heavy outline.
const STOUT: f64 = 12.0;

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let veils = Veil::all(body, viewing.pen_width);
    add_shaft(assembly, body, &veils, viewing)?;
    for veil in veils {
        veils::add(assembly, body, veil, viewing)?;
    }
    net::add(assembly, body, viewing);
    marks::add_flecks(assembly, body, viewing);
    // Ridges run down the stem, and are lines enough.
    if body.look.gills_kind != Underside::Ridges {
        marks::add_creases(assembly, body, viewing);
    }
    Ok(())
}

fn add_shaft(assembly: &mut Assembly, body: &Body, veils: &[Veil], viewing: Viewing) -> Result {
    let pen = &assembly.pens.stem;
    let skirts = veils.iter().filter(|veil| veil.hangs());
    let mut canopies: Vec<_> = skirts
        .map(|skirt| Canopy::of_skirt(body, skirt, viewing))
        .collect();
    canopies.extend(Canopy::of_cap(body, viewing));

    let is_stout = body.radius_at(Stem, 0.6) > STOUT * viewing.pen_width;
    let mut style = smooth_outline().rims(false).heavy(is_stout).pen(pen);
    for shade in Skin::of(body, canopies, viewing).shades() {
        style = style.shade(shade.pen(pen));
    }
    assembly.add_mesh(body.mesh(Stem, viewing.pen_width)?, style);
    Ok(())
}
