//! The concentric zones of a bracket.

use crate::{
    geom::{direction, lerp},
    nature::mushroom::body::Body,
    random::Noise,
};

/// One kind of zone.
struct Kind {
    /// Its tone, as a share of the darkest that the cap has.
    tone: f64,
    /// Its usual width, as a share of the cap's length.
    width: f64,
}

/// The zones repeat in this order, inward from the pale margin.
const SEQUENCE: [Kind; 6] = [
    Kind {
        tone: 1.0,
        width: 0.14,
    },
    Kind {
        tone: 0.0,
        width: 0.045,
    },
    Kind {
        tone: 0.5,
        width: 0.1,
    },
    Kind {
        tone: 1.0,
        width: 0.075,
    },
    Kind {
        tone: 0.3,
        width: 0.07,
    },
    Kind {
        tone: 0.0,
        width: 0.035,
    },
];
/// The width of the pale margin, as a share of the cap's length.
const MARGIN: f64 = 0.11;
/// A narrower zone than this many pen widths could not be told from its neighbours.
const NARROWEST: f64 = 2.8;

struct Zone {
    /// The `t` of its inner edge.
    start: f64,
    tone: f64,
}

/// The bands of one cap.
pub(in crate::nature::mushroom) struct Zones {
    /// From the rim inward.
    zones: Vec<Zone>,
    contrast: f64,
    waver: Noise,
}

impl Zones {
    /// The zones of `body` for a pen `pen_width` model units wide, if it has any.
    pub fn of(body: &Body, length: f64, pen_width: f64) -> Option<Self> {
        let contrast = body.look.cap_zones;
        if contrast == 0.0 {
            return None;
        }
        let rng = &mut body.rng.fork("zones");
        let darkest = (1.2 * body.look.cap_tone).clamp(0.5, 1.0);
        let narrowest = NARROWEST * pen_width / length;
        let waver = rng.noise();

        let mut start = 1.0 - MARGIN.max(narrowest);
        let mut zones = vec![Zone { start, tone: 0.0 }];
        for kind in SEQUENCE.iter().cycle() {
            if start <= 0.0 {
                break;
            }
            start -= (kind.width * rng.range(0.65, 1.35)).max(narrowest);
            let tone = darkest * kind.tone;
            zones.push(Zone { start, tone });
        }
        Some(Self {
            zones,
            contrast,
            waver,
        })
    }

    /// The local tone at a place on the cap, which without zones would be `plain`.
    pub fn tone(&self, plain: f64, angle: f64, t: f64) -> f64 {
        /// How far the edge of a zone strays, as a share of the cap's length.
        const STRAY: f64 = 0.03;
        let way = direction(angle) * 4.0;
        let t = t + STRAY * t * self.waver.at_3d([way.x, way.y, 2.0 * t]);
        let zone = self.zones.iter().find(|zone| t >= zone.start);
        lerp(plain, zone.map_or(plain, |zone| zone.tone), self.contrast)
    }
}
