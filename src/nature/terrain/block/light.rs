//! Light and shade on a block, generalised as on a relief map.
//!
//! A block shows kilometres in a few hundred pen widths, so the true shade of each gully would be a
//! mottle. As in Imhof's relief shading, the great flanks are lit or shaded whole, and the small forms
//! only vary them.

use super::{
    super::{
        country::Grid,
        cover::{Cover, Site},
        view::View,
    },
    piece::{Piece, samples},
};
use crate::{
    geom::{Vec2, lerp, smoothstep},
    scene::DVec3,
};

/// A great flank is the land averaged over this many pen widths to each side, on a small page.
const FLANK: f64 = 4.0;
/// How much the small forms count against the flanks, from 0 to 1.
const DETAIL: f64 = 0.5;
/// Land is lit as if the steepest tenth of it had at least this slope, or it would have no form.
const BOLD_SLOPE: f64 = 1.1;
const BOLDEST: f64 = 4.0;
/// The light on a slope, against that on the level, at which shade starts and at which it is full.
const LIT: f64 = 1.1;
const UNLIT: f64 = 0.15;
/// The depth of a cast shadow, from 0 to 1.
const CAST: f64 = 0.7;

pub struct Light<'a> {
    pub cover: &'a Cover<'a>,
    flanks: Grid,
    /// Multiplies the slopes.
    boldness: f64,
    sun: DVec3,
}

impl<'a> Light<'a> {
    pub fn new(piece: &Piece, cover: &'a Cover, view: &View) -> Self {
        let reach = FLANK * view.pen_width * piece.enlargement(view).sqrt();
        let flanks = piece.country.generalised(reach);
        let dry = samples(piece.area, 40).filter(|&p| piece.country.water_level(p).is_none());
        let mut slopes: Vec<f64> = dry.map(|p| flanks.gradient(p, reach).length()).collect();
        slopes.sort_by(f64::total_cmp);
        let steep = slopes.get(slopes.len() * 9 / 10).copied().unwrap_or(0.0);
        Self {
            cover,
            flanks,
            boldness: (BOLD_SLOPE / steep).clamp(1.0, BOLDEST),
            sun: view.sun,
        }
    }

    /// The way up the great flank that a site is on.
    pub fn flank(&self, site: &Site) -> Vec2 {
        self.flanks.gradient(site.place(), self.flanks.cell())
    }

    /// From 0 in full sun to 1 in full shade.
    pub fn shade(&self, site: &Site) -> f64 {
        let slope = self.flank(site).lerp(site.slope, DETAIL) * self.boldness;
        let normal = DVec3::new(-slope.x, -slope.y, 1.0).normalize();
        let turned_away = smoothstep(LIT, UNLIT, normal.dot(self.sun) / self.sun.z);
        if turned_away >= CAST {
            return turned_away;
        }
        lerp(turned_away, CAST, self.cover.cast_shadow(site))
    }
}
