//! A country from a seed: raise it, carve it, weather it and flood it.

use super::{
    super::country::{Country, Grid},
    erosion::{self, Valleys},
    landform::{Carved, Landform, Map},
    region::Region,
    waters,
};
use crate::{
    geom::{lerp, smoothstep},
    nature::pick::Pick,
    random::Rng,
};

/// What the parameters ask of a country.
#[derive(Clone, Copy)]
pub struct Wishes {
    /// Multiplies the heights.
    pub exaggeration: f64,
    /// Multiplies the depth of the gullies.
    pub erosion: f64,
    /// The share of the land to flood, in place of its own sea.
    pub water: Option<f64>,
}

impl Wishes {
    /// The level that floods the share of `heights` that is asked for, or else `own`.
    pub fn sea_level(&self, heights: &Grid, own: Option<f64>) -> Option<f64> {
        match self.water {
            Some(share) => (share > 0.0).then(|| heights.quantile(share).next_up()),
            None => own,
        }
    }
}

/// Makes a country of this kind.
pub fn invent(region: &Region, wishes: Wishes, rng: &Rng) -> Country {
    let mut map_rng = rng.fork("map");
    let map = Map::new(region.side.pick(&mut map_rng), &mut map_rng);
    let landform = (region.landform)(&mut rng.fork("landform"));

    let valleys = erosion::carve(&*landform, &map, region.wear, &rng.fork("valleys"));
    let heights = weather(&valleys, &*landform, &map, region);
    let heights = scale_gullies(heights, wishes.erosion);
    furnish(&heights, landform.sea_level(), region, wishes, rng)
}

/// Gives bare `heights` their waters, and the cover of `region`.
pub fn furnish(
    heights: &Grid,
    own_sea: Option<f64>,
    region: &Region,
    wishes: Wishes,
    rng: &Rng,
) -> Country {
    let sea_level = wishes.sea_level(heights, own_sea);
    let has_lakes = region.has_lakes && wishes.water.is_none();
    let mut relief = waters::settle(heights, sea_level, has_lakes, &rng.fork("lakes"));
    waters::deepen(&mut relief, wishes.exaggeration);

    let lowest = sea_level.unwrap_or(heights.lowest());
    let rise = lowest..heights.highest();
    let character = region.cover.pick(rise, &mut rng.fork("character"));
    Country::new(relief, character, wishes.exaggeration, &rng.fork("rivers"))
}

/// What frost, ice, creep and the sea make of the rivers' work.
fn weather(valleys: &Valleys, landform: &dyn Landform, map: &Map, region: &Region) -> Grid {
    const SCREE_STEPS: usize = 2;

    // Soil rounds the low slopes, and leaves the heights sharp.
    let soft = valleys.heights.blurred(region.creep.max(1));
    let top = valleys.heights.highest();
    let softness_at_top = if region.creep > 0 { 1.0 } else { 0.25 };
    let finished = valleys.heights.map(|p, height| {
        let softness = lerp(
            1.0,
            softness_at_top,
            smoothstep(0.1 * top, 0.5 * top, height),
        );
        let carved = Carved {
            height: lerp(height, soft.at(p), softness),
            floor: valleys.floors.at(p),
        };
        landform.finish(map.place(p), carved)
    });
    erosion::shed_scree(&finished, region.repose, SCREE_STEPS)
}

/// Makes the gullies and the ribs between them `erosion` times as deep.
pub fn scale_gullies(heights: Grid, erosion: f64) -> Grid {
    /// Half the width of a large gully, in cells.
    const GULLY: usize = 5;

    if erosion == 1.0 {
        return heights;
    }
    let broad = heights.blurred(GULLY);
    heights.map_indices(&|i| lerp(broad[i], heights[i], erosion))
}
