//! The concentric zones of a bracket or a milkcap.

use crate::{
    geom::{direction, lerp},
    nature::mushroom::{
        body::Body,
        silhouette::Part::Cap,
        viewing::{Grain, Viewing},
    },
    random::Noise,
};

/// One kind of zone. It is darkest at its outer edge, as a wave of growth leaves it.
struct Kind {
    /// Its tones at the inner and the outer edge, as shares of the darkest that the cap has.
    tones: [f64; 2],
    /// Its width, as a share of the usual.
    width: f64,
}

const DARK: Kind = Kind {
    tones: [0.6, 1.0],
    width: 1.4,
};
const GREY: Kind = Kind {
    tones: [0.3, 0.75],
    width: 1.1,
};
const PALE: Kind = Kind {
    tones: [0.0, 0.0],
    width: 0.4,
};
/// The zones repeat in this order, inward from the pale margin.
const SEQUENCE: [Kind; 7] = [DARK, GREY, PALE, DARK, GREY, DARK, PALE];

/// The usual width of a zone.
const WIDTH: Grain = Grain {
    usual: 7.5,
    least: 5.5,
};
/// The width of the pale margin, as a share of the cap's length.
const MARGIN: f64 = 0.07;
/// Inside this `t` there are no zones, which would close to a target.
const CENTRE: f64 = 0.3;
/// How far the edge of a zone strays, as a share of the cap's length.
const STRAY: f64 = 0.035;

struct Zone {
    /// The `t` of its inner edge, and of its outer.
    span: [f64; 2],
    /// The tones there.
    tones: [f64; 2],
}

/// The bands of one cap.
pub(super) struct Zones {
    /// From the rim inward.
    zones: Vec<Zone>,
    contrast: f64,
    waver: Noise,
}

impl Zones {
    /// The zones of `body`, if it has any.
    pub fn of(body: &Body, viewing: Viewing) -> Option<Self> {
        let contrast = body.look.cap_zones;
        if contrast == 0.0 {
            return None;
        }
        let rng = &mut body.rng.fork("zones");
        let darkest = (1.2 * body.look.cap_tone).clamp(0.5, 1.0);
        let usual = viewing.size_of(WIDTH) / body.length(Cap);
        let waver = rng.noise();

        let mut outer = 1.0 - MARGIN;
        let mut zones = vec![Zone {
            span: [outer, 1.0],
            tones: PALE.tones,
        }];
        for kind in SEQUENCE.iter().cycle() {
            if outer <= CENTRE {
                break;
            }
            let inner = outer - usual * kind.width * rng.range(0.65, 1.35);
            zones.push(Zone {
                span: [inner, outer],
                tones: kind.tones.map(|share| darkest * share),
            });
            outer = inner;
        }
        Some(Self {
            zones,
            contrast,
            waver,
        })
    }

    /// The local tone at a place on the cap, which without zones would be `plain`.
    pub fn tone(&self, plain: f64, angle: f64, t: f64) -> f64 {
        let way = direction(angle) * 3.0;
        let t = t + STRAY * t * self.waver.fbm_3d([way.x, way.y, 4.0 * t], 2);
        let Some(zone) = self.zones.iter().find(|zone| t >= zone.span[0]) else {
            return plain;
        };
        let [inner, outer] = zone.span;
        let own = lerp(zone.tones[0], zone.tones[1], (t - inner) / (outer - inner));
        lerp(plain, own, self.contrast)
    }
}
