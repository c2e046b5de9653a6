//! The shapes of leaves, laid flat. x runs along the midrib from the stalk, and a leaf is about 1 long.

use std::sync::OnceLock;

use crate::{
    geom::{Lines, Point, Polyline, direction, heading, lerp},
    nature::dress::fractions,
    params::Choice,
    random::Rng,
};

/// Every point of an outline can be seen from here.
pub(super) const HUB: Point = Point::new(0.04, 0.0);

crate::choice! {
    /// The shape of a vine's leaves.
    #[non_exhaustive]
    pub enum Blade {
        /// A heart with a drawn-out tip, as on black bryony.
        Heart,
        /// Five pointed lobes.
        Ivy,
        /// A pointed oval, as on honeysuckle.
        Oval,
        /// An arrowhead, as on bindweed.
        Arrow,
        /// Three deep lobes with teeth.
        Hop,
    }
}

impl Blade {
    /// The name of a climber that has such leaves.
    pub fn latin(self) -> &'static str {
        match self {
            Self::Heart => "Tamus communis",
            Self::Ivy => "Hedera helix",
            Self::Oval => "Lonicera periclymenum",
            Self::Arrow => "Calystegia sepium",
            Self::Hop => "Humulus lupulus",
        }
    }

    pub(super) fn choose(rng: &mut Rng) -> Self {
        let weights = [
            (Self::Heart, 3.0),
            (Self::Ivy, 3.0),
            (Self::Oval, 2.0),
            (Self::Arrow, 2.0),
            (Self::Hop, 2.0),
        ];
        rng.weighted(&weights).copied().unwrap_or_default()
    }

    /// Smooth arcs from the tip to the stalk, on the side of +y. They meet in points.
    fn arcs(self) -> &'static [&'static [(f64, f64)]] {
        match self {
            Self::Heart => &[&[
                (1.0, 0.0),
                (0.8, 0.08),
                (0.55, 0.28),
                (0.25, 0.42),
                (-0.03, 0.41),
                (-0.17, 0.25),
                (-0.12, 0.08),
                (0.0, 0.0),
            ]],
            Self::Ivy => &[
                &[
                    (0.95, 0.0),
                    (0.74, 0.13),
                    (0.5, 0.21),
                    (0.45, 0.3),
                    (0.48, 0.57),
                ],
                &[
                    (0.48, 0.57),
                    (0.24, 0.48),
                    (0.07, 0.41),
                    (-0.03, 0.43),
                    (-0.17, 0.48),
                ],
                &[(-0.17, 0.48), (-0.19, 0.27), (-0.11, 0.09), (0.0, 0.0)],
            ],
            Self::Oval => &[&[
                (1.2, 0.0),
                (1.0, 0.11),
                (0.72, 0.27),
                (0.4, 0.31),
                (0.14, 0.2),
                (0.0, 0.0),
            ]],
            Self::Arrow => &[
                &[
                    (1.08, 0.0),
                    (0.82, 0.13),
                    (0.46, 0.27),
                    (0.12, 0.33),
                    (-0.12, 0.38),
                    (-0.32, 0.37),
                ],
                &[(-0.32, 0.37), (-0.23, 0.19), (-0.08, 0.06), (0.0, 0.0)],
            ],
            Self::Hop => &[
                &[(1.0, 0.0), (0.8, 0.13), (0.58, 0.2), (0.36, 0.17)],
                &[(0.36, 0.17), (0.48, 0.35), (0.5, 0.64)],
                &[
                    (0.5, 0.64),
                    (0.2, 0.58),
                    (-0.08, 0.42),
                    (-0.16, 0.22),
                    (-0.1, 0.07),
                    (0.0, 0.0),
                ],
            ],
        }
    }

    /// Half the outline, from the tip to the stalk. `pen` is a pen's width, against a leaf's length.
    pub(super) fn half(self, pen: f64) -> Polyline {
        let arcs = self.arcs().iter().enumerate().flat_map(|(i, controls)| {
            let arc = Polyline::catmull_rom(*controls, 1e-3);
            let teeth = if self == Self::Hop {
                (arc.length() / (5.5 * pen).max(0.09)).round() as usize
            } else {
                0
            };
            let steps = if teeth > 1 {
                3 * teeth
            } else {
                (arc.length() / 0.04) as usize
            };
            let point = move |(k, t): (usize, f64)| {
                let tooth = if teeth > 1 {
                    [0.0, 0.09, 0.05][k % 3]
                } else {
                    0.0
                };
                arc.point_at(t) + (arc.point_at(t) - HUB) * tooth
            };
            fractions(steps)
                .enumerate()
                .map(point)
                .skip(usize::from(i > 0))
        });
        arcs.collect()
    }

    /// The tips of the ribs that leave the stalk beside the midrib.
    fn ribs(self) -> &'static [(f64, f64)] {
        match self {
            Self::Heart => &[(0.1, 0.38)],
            Self::Ivy => &[(0.46, 0.54), (-0.14, 0.43)],
            Self::Oval => &[],
            Self::Arrow => &[(-0.27, 0.33)],
            Self::Hop => &[(0.48, 0.61), (0.0, 0.42)],
        }
    }

    pub(super) fn is_lobed(self) -> bool {
        matches!(self, Self::Ivy | Self::Hop)
    }

    /// Half the outline, drawn in a little: the room for veins.
    fn inner(self) -> &'static Polyline {
        static ALL: [OnceLock<Polyline>; Blade::ALL.len()] =
            [const { OnceLock::new() }; Blade::ALL.len()];
        ALL[self as usize].get_or_init(|| self.half(1.0).close().scale_about((0.92, 0.9), (0.2, 0)))
    }

    /// Strokes about `step` apart that darken one half: between its veins, or on a lobed leaf, in a fan.
    pub(super) fn shading(self, apart: f64, stagger: f64, step: f64) -> Lines {
        if !self.is_lobed() {
            let between = (apart / step).round();
            return (1..between as u32)
                .map(|k| self.veins(apart, stagger + f64::from(k) / between).1)
                .collect();
        }
        let count = (1.0 / step) as u32;
        let ray = |k: u32| {
            let (way, start) = (
                direction(150.0 * f64::from(k) / f64::from(count)),
                [0.12, 0.3, 0.2, 0.3][k as usize % 4],
            );
            Polyline::line(way * start, way)
                .subdivided(0.05)
                .translate((0.0, 0.3 * step))
        };
        (0..count).map(ray).collect::<Lines>().cut(self.inner())
    }

    /// The ribs of one half, and the finer veins that leave them and the midrib, `apart` from each other.
    pub(super) fn veins(self, apart: f64, stagger: f64) -> (Lines, Lines) {
        let (inner, tip) = (self.inner(), Point::from(self.arcs()[0][0]));
        let ribs: Lines = self
            .ribs()
            .iter()
            .map(|&tip| Polyline::line((0, 0), tip).subdivided(0.05))
            .collect();
        let mut veins = Lines::new();
        let sides = [(tip, 1.0)].into_iter().chain(
            ribs.iter()
                .take(usize::from(self.is_lobed()))
                .flat_map(|rib| [1.0, -1.0].map(|side| (rib.point_at(1.0), side))),
        );
        for (tip, side) in sides {
            let (length, first) = (
                tip.to_vec2().length(),
                if self.is_lobed() { 0.26 } else { 0.06 },
            );
            for along in (0..)
                .map(|k| first + apart * (f64::from(k) + stagger.fract()))
                .take_while(|&along| along < 0.8 * length)
            {
                let (mut at, reach) = (
                    Point::ZERO.lerp(tip, along / length),
                    if self.is_lobed() { 0.19 } else { 0.6 },
                );
                let vein = Polyline::new(fractions(12).map(|t| {
                    let next = at
                        + direction(
                            heading(tip.to_vec2()) + side * lerp(58.0 - 18.0 * along, 26.0, t),
                        ) * (reach / 12.0);
                    std::mem::replace(&mut at, next)
                }));
                veins.extend(vein.cut(inner).into_iter().next());
            }
        }
        (ribs, veins)
    }
}
