//! A ruled sky, in which clouds are left as bare paper.

use super::{lens::Lens, survey::Survey};
use crate::{
    geom::{Lines, Point, Polyline, Rect, Vec2, direction, lerp, smoothstep},
    nature::terrain::cover::{Grain, Raster},
    random::Rng,
};

/// The distance between rules, in pen widths, at the top of the picture and at the horizon.
const SPACING_ABOVE: f64 = 2.7;
const SPACING_AT_HORIZON: f64 = 4.6;
/// Shorter rules are left out, and shorter gaps are closed. These are in pen widths.
const SHORTEST_RULE: usize = 5;
const SHORTEST_GAP: usize = 3;

/// One round billow of a cumulus, on the page.
struct Puff {
    center: Point,
    radius: f64,
    /// How far it stands out toward the eye.
    front: f64,
    /// The y of its cloud's flat base.
    base: f64,
}

/// The cloud at a point of the page.
#[derive(Clone, Copy)]
struct Vapour {
    front: f64,
    /// From 0 for a white cloud to 1 for the open sky.
    tone: f64,
}

pub(super) struct Sky<'a> {
    lens: &'a Lens,
    cumulus: Raster<Vapour>,
    /// How much of the sky has long bars of cloud, from 0 to 1.
    bars: f64,
    /// On dark paper the clouds are ruled, and the open sky is left bare.
    is_negative: bool,
    grain: Grain,
}

impl<'a> Sky<'a> {
    pub fn new(lens: &'a Lens, step: f64, is_negative: bool, rng: &Rng) -> Self {
        let rng = &mut rng.fork("sky");
        let clear = Vapour {
            front: f64::MIN,
            tone: 1.0,
        };
        let mut sky = Self {
            lens,
            cumulus: Raster::from_fn(lens.area, step, |_| clear),
            bars: rng.unit(),
            is_negative,
            grain: Grain::new(rng),
        };
        for puff in sky.puffs(rng) {
            sky.paint(&puff);
        }
        sky
    }

    /// The rules, where the `survey` has sky. `weight` is 1 for the full tone, and less opens them.
    pub fn rules(&self, survey: &Survey, weight: f64) -> Lines {
        let lens = self.lens;
        let mut rules = Lines::new();
        let mut y = lens.area.y1 - SPACING_ABOVE * lens.pen_width;
        let mut number = 0;
        while y > lens.horizon - 0.1 * lens.unit && weight > 0.05 {
            rules.extend(self.rule(survey, y, number));
            let altitude = ((y - lens.horizon) / (lens.area.y1 - lens.horizon)).max(0.0);
            let spacing = lerp(SPACING_AT_HORIZON, SPACING_ABOVE, altitude.sqrt());
            y -= spacing * lens.pen_width / weight;
            number += 1;
        }
        rules
    }

    /// The parts of one rule that are drawn.
    fn rule(&self, survey: &Survey, y: f64, number: usize) -> Vec<Polyline> {
        // Rules run on into a cloud's shade by turns, which gives it a half tone.
        let threshold = [0.3, 0.8, 0.45, 0.7][number % 4];
        let lens = self.lens;
        let count = (lens.area.width() / lens.pen_width) as usize;
        let mut runs: Vec<Vec<Point>> = Vec::new();
        let mut gap = usize::MAX;
        for index in 0..=count {
            let x = lens.area.x0 + index as f64 * lens.pen_width;
            let sway = self
                .grain
                .at(x / (45.0 * lens.pen_width), y / (25.0 * lens.pen_width));
            let point = Point::new(x, y + 0.7 * lens.pen_width * sway);
            if survey.at(point).material.is_some() {
                gap = usize::MAX;
            } else if (self.tone(point) < threshold) != self.is_negative {
                gap = gap.saturating_add(1);
            } else {
                match runs.last_mut() {
                    Some(run) if gap < SHORTEST_GAP => run.push(point),
                    _ => runs.push(vec![point]),
                }
                gap = 0;
            }
        }
        runs.retain(|run| run.len() > SHORTEST_RULE);
        runs.into_iter().map(Polyline::from).collect()
    }

    /// From 0 in a white cloud to 1 in the open sky.
    fn tone(&self, point: Point) -> f64 {
        let vapour = self.cumulus.at(point);
        if vapour.front > f64::MIN {
            return vapour.tone;
        }
        let at = self.in_units(point);
        // Bars crowd toward the horizon, as level sheets of cloud do.
        let row = 17.0 * (at.y.max(0.0) + 0.03).sqrt() + 0.5 * at.x;
        let broad = self.grain.other(1).at(2.0 * at.x, row);
        let fine = self.grain.other(2).at(6.0 * at.x, 3.7 * row);
        let edge = lerp(1.1, 0.25, self.bars) + self.clearing(point);
        smoothstep(edge + 0.25, edge - 0.1, broad + 0.35 * fine)
    }

    /// From 1 round the leading peak, which must stand against the dark sky, to 0 away from it.
    fn clearing(&self, point: Point) -> f64 {
        let peak = self.lens.project(self.lens.station.peak);
        let offset = (point - peak) / self.lens.unit;
        smoothstep(
            0.24,
            0.1,
            Vec2::new(offset.x, 2.0 * offset.y + 0.08).length(),
        )
    }

    /// A point of the page, in sides of the picture from the middle of the horizon.
    fn in_units(&self, point: Point) -> Vec2 {
        (point - self.origin()) / self.lens.unit
    }

    fn origin(&self) -> Point {
        Point::new(self.lens.area.center().x, self.lens.horizon)
    }

    /// Cumulus for a sky larger than any page shows. High clouds are nearer, and so larger.
    fn puffs(&self, rng: &mut Rng) -> Vec<Puff> {
        let unit = self.lens.unit;
        let cloudiness = rng.range(0.25, 0.8);
        let mut puffs = Vec::new();
        let mut altitude = rng.range(0.08, 0.16);
        while altitude < 1.6 {
            let usual_width = (0.2 + 0.55 * altitude).min(0.55);
            let mut across = rng.range(-2.6, -2.0);
            while across < 2.0 {
                let width = usual_width * rng.range(0.5, 1.3);
                let offset = Vec2::new(across, altitude + rng.range(-0.04, 0.04));
                let base = self.origin() + offset * unit;
                let cloud = cumulus(base, width * unit, rng);
                let is_in_the_way = cloud.iter().any(|puff| self.clearing(puff.center) > 0.5);
                if rng.chance(cloudiness) && !is_in_the_way {
                    puffs.extend(cloud);
                }
                across += usual_width * rng.range(1.1, 1.9);
            }
            altitude += 0.42 * usual_width;
        }
        puffs
    }

    /// A puff is lit like a ball, from the upper left, and darkens toward its cloud's base.
    fn paint(&mut self, puff: &Puff) {
        let shaded_height = 0.03 * self.lens.unit;
        let size = Vec2::new(2.6 * puff.radius, 2.0 * puff.radius);
        let window = Rect::from_center_size(puff.center, size.to_size());
        let grain = self.grain;
        self.cumulus.paint(window, |point, vapour| {
            let offset = (point - puff.center) / puff.radius;
            let offset = Vec2::new(offset.x / 1.3, offset.y);
            let bulge = 1.0 - offset.hypot2();
            if bulge < 0.0 || point.y < puff.base {
                return;
            }
            let front = puff.front + puff.radius * bulge.sqrt();
            if front > vapour.front {
                let turned_away = smoothstep(0.0, 1.1, 0.45 * offset.x - 0.9 * offset.y);
                let wisps = grain.at(0.4 * point.x / shaded_height, 4.0 * point.y / shaded_height);
                let underside = smoothstep(
                    1.0,
                    -0.2,
                    (point.y - puff.base) / shaded_height + 0.5 * wisps,
                );
                let tone = (knob!("PUFF", 0.62) * turned_away).max(0.8 * underside);
                *vapour = Vapour { front, tone };
            }
        });
    }
}

/// A heap of puffs on a flat base whose middle is at `base`, with smaller ones budding from them.
fn cumulus(base: Point, width: f64, rng: &mut Rng) -> Vec<Puff> {
    let height = width * rng.range(0.18, 0.36);
    let summit = rng.range(-0.25, 0.25);
    let mut puffs = Vec::new();
    for _ in 0..22 {
        let across = rng.range(-0.5, 0.5);
        let top = height * smoothstep(0.75, -0.05, (across - summit).abs());
        let radius = (top * rng.range(0.25, 0.45)).max(0.02 * width);
        let up = (top - radius) * rng.unit();
        let center = base + Vec2::new(across * width, up);
        // Lower puffs stand before higher ones, so each bright top shows against shade.
        let front = -0.8 * up;
        puffs.push(Puff {
            center,
            radius,
            front,
            base: base.y,
        });
        for _ in 0..4 {
            let way = direction(rng.range(-10, 190));
            puffs.push(Puff {
                center: center + Vec2::new(1.3 * way.x, way.y) * (0.85 * radius),
                radius: radius * rng.range(0.25, 0.45),
                front,
                base: base.y,
            });
        }
    }
    puffs
}
