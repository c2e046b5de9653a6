//! The tone and the stroke of each rock, and of water, where the cut goes through them.

use std::sync::Arc;

use super::{
    super::country::Country,
    beds::{Beds, Stone},
};
use crate::{
    geom::{Point, direction},
    random::Rng,
    scene::{DVec3, Shade, Spot},
    shade::Engraver,
};

/// The skin of soil is left bare, which parts the rock from the land above. In pen widths.
const SOIL: f64 = 2.6;

/// The ways that the graver is used.
#[derive(Clone, Copy, PartialEq)]
enum Stroke {
    /// Long lines that follow the beds.
    Bedded,
    /// Lines that cross the beds steeply.
    Cleaved,
    /// Short slanting dashes.
    Dashed,
    Stippled,
    /// Level lines.
    Ruled,
    Upright,
}

/// How one material is engraved.
struct Cut {
    stroke: Stroke,
    /// From 0 for bare paper to 1 for black, on a face in the light and on one in shade.
    lit: f64,
    shaded: f64,
}

const SHALE: Cut = Cut {
    stroke: Stroke::Bedded,
    lit: 0.8,
    shaded: 0.95,
};

const SLATE: Cut = Cut {
    stroke: Stroke::Cleaved,
    lit: 0.68,
    shaded: 0.85,
};

const MARL: Cut = Cut {
    stroke: Stroke::Bedded,
    lit: 0.3,
    shaded: 0.52,
};

const GRIT: Cut = Cut {
    stroke: Stroke::Dashed,
    lit: 0.26,
    shaded: 0.5,
};

const SANDSTONE: Cut = Cut {
    stroke: Stroke::Stippled,
    lit: 0.05,
    shaded: 0.12,
};

/// Its courses and joints are drawn as lines.
const LIMESTONE: Cut = Cut {
    stroke: Stroke::Bedded,
    lit: 0.0,
    shaded: 0.0,
};

const CHALK: Cut = Cut {
    stroke: Stroke::Bedded,
    lit: 0.0,
    shaded: 0.24,
};

const LAVA: Cut = Cut {
    stroke: Stroke::Upright,
    lit: 0.85,
    shaded: 0.9,
};

const WATER: Cut = Cut {
    stroke: Stroke::Ruled,
    lit: 0.24,
    shaded: 0.36,
};

fn cut_of(stone: Stone) -> &'static Cut {
    match stone {
        Stone::Shale => &SHALE,
        Stone::Slate => &SLATE,
        Stone::Marl => &MARL,
        Stone::Grit => &GRIT,
        Stone::Sandstone => &SANDSTONE,
        Stone::Limestone => &LIMESTONE,
        Stone::Chalk => &CHALK,
        Stone::Lava => &LAVA,
    }
}

/// What is inside a block.
pub struct Section {
    pub country: Arc<Country>,
    pub beds: Beds,
    /// In metres.
    pub pen_width: f64,
    /// Multiplies the tones.
    pub strength: f64,
}

impl Section {
    /// One shade for each stroke, on a face that is in the light or not.
    pub fn shades(self: &Arc<Self>, is_lit: bool, rng: &mut Rng) -> Vec<Shade> {
        let engravers = [
            (Stroke::Bedded, Engraver::lines().widest(6).waver(0.6)),
            (Stroke::Cleaved, Engraver::lines().waver(0.6)),
            (Stroke::Dashed, Engraver::lines().widest(2.8).flicks(7)),
            (Stroke::Stippled, Engraver::stipple()),
            (Stroke::Upright, Engraver::lines()),
            (Stroke::Ruled, Engraver::lines().widest(6).waver(0)),
        ];
        let mut shades = Vec::new();
        for (stroke, engraver) in engravers {
            let for_tone = Arc::clone(self);
            let for_way = Arc::clone(self);
            let shade = Shade::new(engraver.seed(rng))
                .tone_by(move |spot: &Spot| for_tone.tone(spot.at, stroke, is_lit))
                .along(move |spot: &Spot| for_way.way(spot, stroke));
            shades.push(shade);
        }
        shades
    }

    /// Whether `at` is in the rock, under the soil.
    pub fn is_rock(&self, at: DVec3) -> bool {
        at.z < self.country.height(Point::new(at.x, at.y)) - SOIL * self.pen_width
    }

    /// The tone at `at`, or NaN if `stroke` is not used there.
    fn tone(&self, at: DVec3, stroke: Stroke, is_lit: bool) -> f64 {
        match self.cut_at(at) {
            Some(cut) if cut.stroke == stroke => {
                self.strength * if is_lit { cut.lit } else { cut.shaded }
            }
            _ => f64::NAN,
        }
    }

    fn cut_at(&self, at: DVec3) -> Option<&'static Cut> {
        if self.is_rock(at) {
            return self.beds.stone_at(at).map(cut_of);
        }
        let place = Point::new(at.x, at.y);
        let is_water = self.country.depth(place) > 0.0 && at.z > self.country.height(place);
        is_water.then_some(&WATER)
    }

    /// The direction of `stroke` on the face.
    fn way(&self, spot: &Spot, stroke: Stroke) -> DVec3 {
        let degrees_from_beds = match stroke {
            Stroke::Ruled => return DVec3::Z.cross(spot.normal),
            Stroke::Upright => return DVec3::Z,
            Stroke::Bedded | Stroke::Stippled => 0.0,
            Stroke::Cleaved => 72.0,
            Stroke::Dashed => -38.0,
        };
        let along = self.beds.normal(spot.at).cross(spot.normal);
        let turn = direction(degrees_from_beds);
        along * turn.x + spot.normal.cross(along) * turn.y
    }
}
