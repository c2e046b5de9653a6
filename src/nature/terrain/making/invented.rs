//! A country from a seed: raise it, carve it, weather it and flood it.

use super::{
    super::country::{Country, Grid, Relief},
    erosion::{self, Valleys},
    landform::{Carved, Landform, Map},
    region::Region,
    waters,
};
use crate::{geom::lerp, nature::pick::Pick, random::Rng};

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
    let relief = flood(heights, own_sea, wishes, &rng.fork("lakes"));
    let lowest = relief.sea_level.unwrap_or(heights.lowest());
    let rise = lowest..heights.highest();
    let character = region.cover.pick(rise, &mut rng.fork("character"));
    Country::new(relief, character, wishes.exaggeration, &rng.fork("rivers"))
}

/// What frost, ice, creep and the sea make of the rivers' work.
fn weather(valleys: &Valleys, landform: &dyn Landform, map: &Map, region: &Region) -> Grid {
    const SCREE_STEPS: usize = 3;

    // The last streams are one cell wide, and a little blur hides their steps.
    let soft = valleys.heights.blurred(region.creep.max(1));
    let softness = if region.creep > 0 { 1.0 } else { 0.35 };
    let finished = valleys.heights.map(|p, height| {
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
    /// Half the width of the widest gully, in cells.
    const REACH: usize = 5;

    if erosion == 1.0 {
        return heights;
    }
    let broad = heights.blurred(REACH);
    heights.map_indices(&|i| lerp(broad[i], heights[i], erosion))
}

fn flood(heights: &Grid, own_sea: Option<f64>, wishes: Wishes, rng: &Rng) -> Relief {
    let sea_level = wishes.sea_level(heights, own_sea);
    let has_lakes = wishes.water.is_none();
    let mut relief = waters::settle(heights, sea_level, has_lakes, rng);
    waters::deepen(&mut relief, wishes.exaggeration);
    relief
}
