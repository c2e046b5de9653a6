//! Choosing the sun that gives a view its masses of light and shade.

use super::lens::{NEAREST, Station};
use crate::{
    geom::heading,
    nature::terrain::cover::{Cover, Ground, Site},
    random::Rng,
    scene::{DVec3, toward},
};

/// The suns that are tried, in degrees to the left of the eye's back, and above the level.
const AZIMUTHS: [f64; 4] = [58.0, 72.0, 86.0, 100.0];
const ELEVATIONS: [f64; 3] = [26.0, 34.0, 42.0];
/// The share of the land that should be in shade.
const SHADED: f64 = 0.5;

/// The direction toward the best sun that has the `azimuth` and `elevation` given, if any.
pub(super) fn choose(
    ground: &Ground,
    station: &Station,
    azimuth: Option<f64>,
    elevation: Option<f64>,
    rng: &Rng,
) -> DVec3 {
    let behind = heading(-station.forward);
    let sites = seen_sites(ground, station);
    let mut best = DVec3::Z;
    let mut best_score = f64::MIN;
    for azimuth in azimuth.map_or(AZIMUTHS.to_vec(), |given| vec![given]) {
        for elevation in elevation.map_or(ELEVATIONS.to_vec(), |given| vec![given]) {
            let sun = toward(behind - azimuth, elevation);
            let score = contrast(&Cover::new(ground, sun, station.right(), rng), &sites);
            if score > best_score {
                best = sun;
                best_score = score;
            }
        }
    }
    best
}

/// High if the sites are either lit or shaded, in the right proportion.
fn contrast(cover: &Cover, sites: &[Site]) -> f64 {
    let shades: Vec<f64> = sites.iter().map(|site| cover.shade(site)).collect();
    let count = shades.len().max(1) as f64;
    let mean = shades.iter().sum::<f64>() / count;
    let spread = shades.iter().map(|shade| (shade - mean).abs()).sum::<f64>() / count;
    spread - (mean - SHADED).abs()
}

/// The land at evenly spread points of a square picture, from just under the horizon upward.
fn seen_sites(ground: &Ground, station: &Station) -> Vec<Site> {
    const COLUMNS: i32 = 32;

    let step = 1.0 / (f64::from(COLUMNS) * station.focal);
    let mut sites = Vec::new();
    for column in -COLUMNS / 2..=COLUMNS / 2 {
        let way = station.forward + station.right() * (f64::from(column) * step);
        let mut tangent = -step;
        let mut depth = NEAREST * ground.side();
        while depth < 1.5 * ground.side() {
            let place = station.place() + way * depth;
            if ground.height(place) > station.eye.z + tangent * depth {
                sites.push(ground.site(place, 0.1 * step * depth));
                tangent += 0.6 * step;
            }
            depth *= 1.02;
        }
    }
    sites
}
