//! The stem, with its shading, its markings and what is left of the veil.

mod canopy;
mod marks;
mod net;
mod skin;

use canopy::Canopy;
use skin::Skin;

use super::{
    body::Body,
    flesh::{Flesh, fibres, overlaid},
    look::Underside,
    pens::Assembly,
    silhouette::Part::Stem,
    veil::Veil,
    viewing::Viewing,
};
use crate::{
    Result,
    nature::assembly::smooth_outline,
    scene::{Mesh, Shade, Spot},
};

/// A stem whose radius is over this many pen widths has a heavy outline.
const STOUT: f64 = 12.0;

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let veils = Veil::all(body, viewing.pen_width);
    add_shaft(assembly, body, &veils, viewing)?;
    for veil in &veils {
        add_veil(assembly, body, veil, viewing)?;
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

fn add_veil(assembly: &mut Assembly, body: &Body, veil: &Veil, viewing: Viewing) -> Result {
    let pen = &assembly.pens.stem;
    let mesh = Mesh::surface(216, 10, |u, out| veil.point(body, 360.0 * u, out))?;
    let cap = Canopy::of_cap(body, viewing);
    let shade = Shade::new(fibres()).along_v().tone_by(move |spot: &Spot| {
        let shadow = cap.map_or(0.0, |cap| cap.shadow(spot));
        overlaid(Flesh::matt(0.0).ink(spot, &viewing), shadow)
    });
    assembly.add_mesh(mesh, smooth_outline().pen(pen).shade(shade.pen(pen)));
    Ok(())
}
