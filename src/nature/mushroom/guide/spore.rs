//! Spores as a microscope shows them.

use super::{hand::Hand, scale_bar::power_of_ten_under};
use crate::{
    Result,
    geom::{Lines, Point, Polyline, Vec2, direction, lerp, smoothstep},
    nature::{
        assembly::fractions,
        mushroom::look::{Look, SporeShape, SporeWall},
        pick::jitter,
    },
    random::Rng,
    shade::Engraver,
};

/// The middles of a few spores, in lengths of a spore.
const CLUSTER: [Vec2; 3] = [Vec2::ZERO, Vec2::new(1.25, 0.1), Vec2::new(0.55, 1.1)];

/// The spores of one species at one magnification, about the origin.
pub(super) struct SporeFigure<'a> {
    look: &'a Look,
    magnification: f64,
    hand: &'a Hand,
}

impl<'a> SporeFigure<'a> {
    /// At the round magnification that makes a spore up to `length` mm long.
    pub fn new(look: &'a Look, length: f64, hand: &'a Hand) -> Self {
        let exact = 1000.0 * length / look.spores_length.max(look.spores_width);
        let step = 0.5 * power_of_ten_under(exact);
        Self {
            look,
            magnification: step * (exact / step).floor(),
            hand,
        }
    }

    /// A few spores, and the magnification under them.
    pub fn draw(&self, rng: &mut Rng) -> Result<Lines> {
        let look = self.look;
        let half = Vec2::new(look.spores_length, look.spores_width) * (self.magnification / 2000.0);
        let ornament = if look.spores_wall == SporeWall::Spines {
            1.12
        } else {
            1.0
        };
        let pitch = 2.0 * half.x.max(half.y) * ornament;

        let mut lines = Lines::new();
        for middle in CLUSTER {
            let spore = Spore {
                look,
                hand: self.hand,
                middle: (middle * pitch).to_point(),
                half: half * rng.range(0.92, 1.02),
                axis: direction(90.0 + jitter(65.0, rng)),
            };
            lines.extend(spore.draw(rng)?);
        }
        let bounds = lines.bounds().unwrap_or_default();
        let under = Point::new(bounds.center().x, bounds.y0 - 1.8 * self.hand.letter_size);
        lines.extend(
            self.hand
                .label(&format!("× {:.0}", self.magnification), under),
        );
        Ok(lines)
    }
}

struct Spore<'a> {
    look: &'a Look,
    hand: &'a Hand,
    middle: Point,
    /// Half its length, and half its width.
    half: Vec2,
    /// From the end where it was attached to the far one.
    axis: Vec2,
}

impl Spore<'_> {
    fn draw(&self, rng: &mut Rng) -> Result<Lines> {
        let wall = self.ring(1.0);
        let mut lines = self.shading(&wall)?;
        match self.look.spores_wall {
            SporeWall::Smooth => lines.push(self.with_apiculus()),
            SporeWall::Pore => lines.extend([self.with_apiculus(), self.germ_pore()]),
            SporeWall::Warts => lines.extend(self.studded(0.1, rng)),
            SporeWall::Spines => lines.extend(self.studded(0.24, rng)),
            SporeWall::Net => {
                lines.push(self.knobbed_wall(0.1));
                lines.extend(self.net(rng));
            }
        }
        Ok(lines)
    }

    /// Where the point `on_disc` of a unit disc goes. Its x runs along the spore.
    fn point(&self, on_disc: Vec2) -> Point {
        let Vec2 { x, y } = on_disc;
        let across = match self.look.spores_shape {
            SporeShape::Ellipse => y,
            SporeShape::Almond => y * (1.0 - 0.26 * x),
            SporeShape::Spindle => y * (1.0 - 0.4 * x * x) + 0.15 * x * x,
            // Blunt at the ends, and bent.
            SporeShape::Sausage => y * (1.0 + 0.55 * x * x) + 0.9 * x * x - 0.4,
        };
        self.middle + self.axis * (x * self.half.x) + self.axis.turn_90() * (across * self.half.y)
    }

    fn ring(&self, out: f64) -> Polyline {
        let points = fractions(60).map(|turns| self.point(direction(360.0 * turns) * out));
        Polyline::new(points).close()
    }

    /// The wall, with the little stub by which it was attached.
    fn with_apiculus(&self) -> Polyline {
        let stub = 0.2 * self.half.y / self.half.x;
        let points = fractions(120).map(|turns| {
            let degrees = 360.0 * turns;
            let out = 1.0 + stub * smoothstep(11.0, 2.0, (degrees - 192.0).abs());
            self.point(direction(degrees) * out)
        });
        points.collect()
    }

    /// A lens across the far end.
    fn germ_pore(&self) -> Polyline {
        let points = fractions(8).map(|t| {
            let aside = lerp(-1, 1, t);
            self.point(Vec2::new(0.8 + 0.13 * aside * aside, 0.34 * aside))
        });
        points.collect()
    }

    /// The wall, with knobs that stand out by `height` of its radius.
    fn knobbed_wall(&self, height: f64) -> Polyline {
        let knobs = (0.9 * self.half.length() / self.hand.pen_width).clamp(9.0, 24.0) as usize;
        let points = (0..=6 * knobs).map(|step| {
            let out = if step % 6 == 3 { 1.0 + height } else { 1.0 };
            self.point(direction(60.0 * step as f64 / knobs as f64) * out)
        });
        points.collect()
    }

    /// The knobbed wall, and a tick for each knob on the face.
    fn studded(&self, height: f64, rng: &mut Rng) -> Lines {
        let mut lines = Lines::from(self.knobbed_wall(height));
        for site in self.sites(rng) {
            let tip = site * (1.0 + height) + Vec2::new(0.05, 0.0);
            lines.push(Polyline::line(self.point(site), self.point(tip)));
        }
        lines
    }

    /// Ridges that join each knob to its neighbours in the spirals on which they lie.
    fn net(&self, rng: &mut Rng) -> Lines {
        let sites = self.sites(rng);
        let mut lines = Lines::new();
        for stride in [3, 5] {
            for first in 0..stride {
                let spiral = sites.iter().skip(first).step_by(stride);
                lines.push(spiral.map(|&site| self.point(1.12 * site)).collect());
            }
        }
        lines
    }

    /// Evenly spread places on the unit disc, as the seeds of a sunflower are.
    fn sites(&self, rng: &mut Rng) -> Vec<Vec2> {
        const GOLDEN_ANGLE: f64 = 137.507_764;
        let count = (0.9 * self.half.y / self.hand.pen_width).clamp(10.0, 26.0) as usize;
        let start = rng.range(0, 360);
        let shares = fractions(count).zip(0..).skip(1);
        let sites = shares.map(|(share, number)| {
            direction(start + GOLDEN_ANGLE * f64::from(number)) * (0.8 * share.sqrt())
        });
        sites.collect()
    }

    /// A crescent on the side away from the light. A dark spore keeps only a highlight.
    fn shading(&self, wall: &Polyline) -> Result<Lines> {
        let toward_light = self.on_disc(self.middle + direction(130.0)).normalize();
        let highlight = toward_light * 0.36;
        let own_tone = 0.8 * self.look.spores_tone * self.look.spores_tone;
        let tone = |p: Point| {
            let distance = (self.on_disc(p) - highlight).length();
            if self.hand.is_negative {
                return 0.7 * smoothstep(0.45, 0.2, distance);
            }
            let shade = 0.62 * smoothstep(0.9, 1.2, distance);
            lerp(own_tone * smoothstep(0.2, 0.42, distance), 1.0, shade)
        };
        let round_highlight = |p: Point| {
            let way = (self.on_disc(p) - highlight).turn_90();
            self.axis * (way.x * self.half.x) + self.axis.turn_90() * (way.y * self.half.y)
        };
        self.hand
            .shade(wall, Engraver::lines().waver(0), tone, round_highlight)
    }

    /// About where `point` lies on the unit disc, taking the spore for an ellipse.
    fn on_disc(&self, point: Point) -> Vec2 {
        let offset = point - self.middle;
        Vec2::new(
            offset.dot(self.axis) / self.half.x,
            self.axis.cross(offset) / self.half.y,
        )
    }
}
