//! Where each habit puts its trunks and its crown.

use super::{
    Habit, Trunk,
    form::Form,
    leaf::Foliage,
    plan::{Crown, Laterals, Plan, Start},
};
use crate::{
    geom::{Point, Polyline, Vec2, direction, lerp},
    random::Rng,
};

/// The depth of the soil in model units: the length of a classic trunk.
const DEPTH: f64 = 18.5;

/// Where trunk `i` of `count` lies, from -1 on the left to 1 on the right.
fn across(i: usize, count: usize) -> f64 {
    if count == 1 {
        0.0
    } else {
        2.0 * i as f64 / (count - 1) as f64 - 1.0
    }
}

impl Plan<'_> {
    fn surface(&self, x: f64) -> Point {
        self.ground
            .as_ref()
            .map_or(self.area.center(), |ground| ground.at(x))
    }

    /// A plain start. Its girth suits a plant that has `span` millimetres of the page's width.
    fn start(&self, mut trunk: Trunk, at: Point, span: f64, girth: f64) -> Start {
        let unit = self.bed().height() / DEPTH;
        trunk.girth *= girth
            * libm::pow(
                (span / self.bed().height()).min(1.0),
                if self.habit == Habit::Row { 0.5 } else { 0.9 },
            );
        // No trunk is wider than its share of the page.
        trunk.girth *= (0.2 * span / (unit * trunk.half_width(0.0))).min(1.0);
        let heading = trunk.heading;
        Start {
            trunk,
            lead: vec![at],
            heading,
            down: heading,
            unit,
            reach: 1.0,
            droop: 1.0,
            form: Form::Plain,
            laterals: None,
            slimming: 1.0,
            depth: 0.0,
        }
    }

    /// How far it is from `from` along `heading` to the edge of the bed, in depths of the bed.
    fn reach(&self, from: Point, heading: f64) -> f64 {
        let (bed, way) = (self.bed(), direction(heading));
        let x = if way.x > 0.0 {
            bed.x1 - from.x
        } else {
            from.x - bed.x0
        } / way.x.abs();
        let y = if way.y > 0.0 {
            bed.y1 - from.y
        } else {
            from.y - bed.y0
        } / way.y.abs();
        (x.min(y) / bed.height()).clamp(0.05, 4.0)
    }

    pub fn row(&mut self, trunks: Vec<Trunk>, rng: &mut Rng) {
        let unevenness = if self.habit == Habit::Row { 0.38 } else { 0.0 };
        let mut sizes: Vec<f64> = (0..trunks.len())
            .map(|i| 1.0 + unevenness * across(i, trunks.len()) * rng.range(0.6, 1.0))
            .collect();
        rng.shuffle(&mut sizes);
        let (total, largest) = (
            sizes.iter().sum::<f64>(),
            sizes.iter().copied().fold(0.0, f64::max),
        );
        let mut left = self.area.x0;
        let crowded = trunks.len() > 1;
        for (i, trunk) in trunks.into_iter().enumerate() {
            let (span, stature) = (
                self.area.width() * sizes[i] / total,
                (sizes[i] / largest).sqrt(),
            );
            let middle = left + 0.5 * span;
            left += span;
            if self.habit == Habit::Plain {
                self.starts
                    .push(self.start(trunk, self.surface(middle), span, 1.0));
                continue;
            }
            let at = self.surface(middle + span * rng.range(-0.07, 0.07));
            let mut start = self.start(trunk, at, span, stature * rng.range(2.8, 4.4));
            let mut girth = start.unit * start.trunk.half_width(0.0);
            start.lead[0].y += (0.7 * girth).min(0.3 * (self.area.y1 - at.y));
            start.heading += rng.range(-14.0, 14.0);
            start.form = Form::Shouldered;
            start
                .lead
                .push(start.lead[0] + direction(start.heading) * (1.1 * girth));
            start.slimming = 0.36;
            start.droop = if crowded { 0.9 } else { 0.35 };
            let mut length = if crowded {
                0.8
            } else {
                (span / self.bed().height()).clamp(0.75, 1.5)
            };
            start.trunk.spread *= 0.75;
            let mut count = if crowded { 3.0 } else { 4.5 };
            start.reach = if crowded {
                stature * rng.range(0.95, 1.1)
            } else {
                1.05
            };
            start.depth = rng.unit();
            if self.habit == Habit::Turnip || (self.habit == Habit::Row && rng.chance(0.3)) {
                let radius = (girth * rng.range(2.1, 2.6))
                    .min(0.27 * span)
                    .min(0.16 * self.bed().height());
                start.form = Form::Globe(radius);
                start.lead = vec![
                    start.lead[0],
                    start.lead[0] + direction(start.heading) * (2.3 * radius),
                ];
                start.trunk.girth *= 0.55;
                start.slimming *= 1.5;
                start.reach *= 0.7;
                (count, length) = (0.7 * count, 1.5 * length);
                girth = 0.55 * radius;
            }
            start.laterals = Some(Laterals { count, length });
            let foliage = if rng.chance(0.55) {
                Foliage::Toothed
            } else {
                Foliage::Broad
            };
            self.crowns.push(Crown::Leaves {
                base: start.lead[0],
                girth,
                span,
                stature,
                foliage,
            });
            self.starts.push(start);
        }
    }

    /// The trunks run side by side down the stump, as its buttresses, and then part.
    pub fn stump(&mut self, trunks: Vec<Trunk>, sprouts: bool, rng: &mut Rng) {
        let (count, width) = (trunks.len(), self.area.width());
        let foot = self.surface(self.area.center().x + width * rng.range(-0.06, 0.06));
        let sky = (self.area.y1 - foot.y) * if sprouts { 0.58 } else { 1.0 };
        let stoutness = rng.range(1.6, 2.5) * (6.0 / count as f64).sqrt().min(1.5);
        let mut starts: Vec<Start> = trunks
            .into_iter()
            .map(|trunk| self.start(trunk, foot, width, stoutness))
            .collect();
        let girth = |start: &Start| start.unit * start.trunk.half_width(0.0);
        // Neighbours overlap, so that no daylight shows between them.
        let natural = starts
            .iter()
            .map(girth)
            .fold(0.52 * starts.iter().map(girth).sum::<f64>(), f64::max);
        let radius = natural.min(0.22 * width).min(0.72 * sky);
        starts
            .iter_mut()
            .for_each(|start| start.trunk.girth *= (radius / natural).min(1.0).sqrt());
        let girths: Vec<f64> = starts.iter().map(girth).collect();
        let top = Point::new(
            foot.x + sky * rng.range(-0.08, 0.08),
            foot.y - 0.36 * radius + sky * rng.range(0.85, 1.0),
        );
        let fan = rng.range(62.0, 80.0);
        for (i, start) in starts.iter_mut().enumerate() {
            let side = across(i, count);
            let offset = Vec2::new(side * (radius - girths[i]).max(0.0), 0.0);
            start.heading += side * fan + rng.range(-6.0, 6.0);
            let knee = foot + offset + Vec2::new(0.0, radius * lerp(-0.4, -0.1, side.abs()));
            let end = knee + direction(start.heading) * (0.9 * radius);
            let curve = [top + offset, (top + offset).lerp(knee, 0.5), knee, end];
            start.lead = Polyline::b_spline(curve, 3, 0.01)
                .spaced(2.0 * self.pen)
                .points()
                .to_vec();
            start.reach = self
                .reach(end, lerp(start.heading, start.down, 0.3))
                .max(0.55)
                * 1.08;
            start.depth = side.abs() + rng.range(0.0, 0.45);
        }
        self.starts = starts;
        self.crowns.push(Crown::Cut {
            center: top,
            radius,
        });
        if sprouts {
            let side = rng.sign();
            self.crowns.push(Crown::Shoot {
                foot: top + Vec2::new(0.78 * side, -0.36) * radius,
                lean: side * rng.range(25.0, 45.0),
            });
        }
    }

    pub fn tubers(&mut self, trunks: Vec<Trunk>, rng: &mut Rng) {
        let (count, span) = (trunks.len(), self.area.width());
        let base = self.surface(self.area.center().x + span * rng.range(-0.05, 0.05));
        let girth = 0.035 * self.area.size().min_side();
        let fan = rng.range(58.0, 74.0);
        for (i, trunk) in trunks.into_iter().enumerate() {
            let side = across(i, count);
            let at = base + Vec2::new(0.6 * side * girth, -0.2 * girth);
            let mut start = self.start(trunk, at, span, 2.2 * (7.0 / count as f64).sqrt().min(1.3));
            start.heading += side * fan + rng.range(-5.0, 5.0);
            start.reach =
                rng.range(1.0, 1.15) * self.reach(at, lerp(start.heading, start.down, 0.3));
            start.form = Form::Swollen(rng.range(0.42, 0.66));
            start.slimming = 0.29;
            start.trunk.shrink *= 0.85;
            start.trunk.spread *= 0.7;
            start.trunk.first_fork = start.trunk.first_fork.max(0.3);
            start.depth = (i % 2) as f64 + rng.unit();
            self.starts.push(start);
        }
        self.crowns.push(Crown::Leaves {
            base,
            girth,
            span,
            stature: 1.0,
            foliage: Foliage::Blades,
        });
    }

    pub fn star(&mut self, trunks: Vec<Trunk>, rng: &mut Rng) {
        let (count, center, span) = (trunks.len(), self.area.center(), self.area.width());
        let turn = rng.range(0.0, 360.0);
        let mut radius: f64 = 0.0;
        for (i, trunk) in trunks.into_iter().enumerate() {
            let mut start = self.start(
                trunk,
                center,
                span,
                1.7 * (7.0 / count as f64).sqrt().min(1.3),
            );
            start.heading = turn + 360.0 * (i as f64 + rng.range(-0.2, 0.2)) / count as f64;
            start.down = start.heading;
            start.reach = 1.05 * self.reach(center, start.heading);
            start.depth = rng.unit();
            radius = radius.max(1.6 * start.unit * start.trunk.half_width(0.0));
            self.starts.push(start);
        }
        self.crowns.push(Crown::Cut {
            center,
            radius: radius.min(0.25 * self.area.size().min_side()),
        });
    }
}
