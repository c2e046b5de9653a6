//! How one trunk or branch walks, and how wide it is.

use crate::{
    geom::{Point, Polyline, smoothstep},
    grow::{Branch, Course, Knobs, Room, Senses, Walk, spine},
    nature::pick::{Between, Pick},
    nature::roots::plan::{Form, Plan, Start},
    random::Rng,
};

/// How a root snakes when the `gnarl` parameter is 1.
struct Snaking {
    /// How far the course swings to each side, in degrees.
    swing: f64,
    /// A swing to both sides and back is this many of the root's half-widths long,
    half_widths: f64,
    /// and this many pen widths more, so that it still shows on a thin root.
    pen_widths: f64,
}

const SNAKING: Snaking = Snaking {
    swing: 17.0,
    half_widths: 9.0,
    pen_widths: 22.0,
};

/// A trunk or branch that is yet to grow.
pub(crate) struct RootBud<'a> {
    pub plan: &'a Plan<'a>,
    /// The number of the trunk that it is, or descends from.
    pub trunk: usize,
    /// Its parent's place among the branches.
    pub parent: Option<usize>,
    /// The path to where its walk begins. It has at least one point.
    pub lead: Vec<Point>,
    pub heading: f64,
    /// In model units.
    pub step: f64,
    /// Its age where the walk begins. It ages by 1 along the walk.
    pub age: f64,
    /// Multiplies the half-width that the age gives.
    pub girth: f64,
    /// Less is nearer.
    pub depth: f64,
    pub rng: Rng,
}

impl<'a> RootBud<'a> {
    /// The bud of the plan's trunk number `trunk`.
    pub fn of_trunk(trunk: usize, plan: &'a Plan, rng: &Rng) -> Self {
        let start = &plan.starts[trunk];
        Self {
            plan,
            trunk,
            parent: None,
            lead: start.lead.clone(),
            heading: start.heading,
            step: start.trunk.step,
            age: 0.0,
            girth: 1.0,
            depth: start.depth,
            rng: rng.fork(trunk),
        }
    }

    /// The start of its trunk.
    pub fn start(&self) -> &'a Start {
        &self.plan.starts[self.trunk]
    }

    pub fn is_trunk(&self) -> bool {
        self.parent.is_none()
    }

    pub fn lead_length(&self) -> f64 {
        Polyline::new(&self.lead).length()
    }

    /// Its path, from the end of the lead.
    pub fn walk(&self, room: &Room) -> Vec<Point> {
        let start = self.start();
        let trunk = &start.trunk;
        let course = Course {
            from: self.lead[self.lead.len() - 1],
            heading: self.heading,
            steps: trunk.steps as usize,
        };
        let walk = Walk::toward(start.down)
            .stride(self.stride())
            .spread(trunk.spread)
            .inertia(trunk.inertia)
            .pull(trunk.gravity * start.droop)
            .meander(SNAKING.swing * trunk.gnarl, self.wavelength());
        let senses = self.plan.system.curl.then(|| self.senses(&course, room));
        walk.path(&course, senses.as_ref(), &mut self.rng.fork("walk"))
    }

    /// The length of a step in millimetres.
    fn stride(&self) -> f64 {
        self.step * self.start().unit * self.start().reach
    }

    fn senses<'r>(&self, course: &Course, room: &'r Room) -> Senses<'r> {
        // How far ahead the edge is felt, as a share of the bed's shorter side.
        const EDGE_REACH: Between = 0.07..=0.13;
        // How near the root comes to the edge, as a share of that.
        const BORDER: f64 = 0.2;
        // A trunk gives way to others this much as a branch does.
        const TRUNK_AVOIDANCE: f64 = 0.3;

        let plan = self.plan;
        let edge_reach = plan.site.bed_size() * EDGE_REACH.pick(&mut self.rng.fork("edge"));
        let avoid = plan.system.avoid
            * if self.is_trunk() {
                TRUNK_AVOIDANCE
            } else {
                1.0
            };
        let bold_for = if avoid > 0.0 {
            self.bold_share() * self.stride() * course.steps as f64
        } else {
            f64::INFINITY
        };
        Senses {
            room,
            avoid,
            edge_reach,
            bold_for,
            gap: plan.gap,
            border: BORDER * edge_reach,
            fresh_for: 0.0,
        }
    }

    /// The share of the walk that passes behind other roots. Fine lines that cross make a tangle,
    /// so only the stout part does.
    fn bold_share(&self) -> f64 {
        const OF_TRUNK: f64 = 0.75;
        const OF_STOUT_BRANCH: f64 = 0.65;

        if self.is_trunk() {
            return OF_TRUNK;
        }
        let pen_width = self.plan.site.pen_width;
        let stoutness = smoothstep(0.5 * pen_width, 3.0 * pen_width, self.base_half_width());
        OF_STOUT_BRANCH * stoutness
    }

    /// The share of its steps that it took to walk `path`.
    pub fn share_walked(&self, path: &[Point]) -> f64 {
        (path.len() - 1) as f64 / f64::from(self.start().trunk.steps)
    }

    /// The branch that follows the lead and then `path`, unless that is too short to draw.
    pub fn branch_along(&self, path: &[Point], room: &Room) -> Option<Branch> {
        let pen_width = self.plan.site.pen_width;
        let spine = spine::through(self.lead.iter().chain(&path[1..]), pen_width);
        let lead_length = self.lead_length();
        let length = spine.length() - lead_length;
        if self.is_stunted(path, length) {
            return None;
        }

        let gnarl = self.start().trunk.gnarl;
        let noise = self.rng.fork("gnarl").noise();
        let knobs = Knobs::new(gnarl, self.base_half_width(), pen_width, noise);
        let mut half_widths = Vec::new();
        for &distance in spine.distances() {
            let t = (distance - lead_length).max(0.0) / length;
            half_widths.push(self.half_width(t, distance, &knobs));
        }
        let spine = spine::smooth(&spine, &half_widths, pen_width);
        if self.plan.system.curl {
            // A root that comes near the edge of the page thins, and so stays on it.
            for (half_width, &point) in half_widths.iter_mut().zip(spine.points()) {
                *half_width = half_width.min(room.to_walls(point).max(0.0));
            }
        }

        Some(Branch {
            trunk: self.trunk,
            parent: self.parent,
            depth: self.depth,
            age: self.age,
            ..Branch::new(spine, half_widths, self.rng.clone())
        })
    }

    /// Whether a walk of this `length` would be a crumb, or was stopped so soon as to be a thorn.
    fn is_stunted(&self, path: &[Point], length: f64) -> bool {
        const CRUMB_PEN_WIDTHS: f64 = 3.0;
        const THORN_HALF_WIDTHS: f64 = 9.0;
        const THORN_GAPS: f64 = 4.0;

        let was_stopped = !self.is_trunk() && self.share_walked(path) < 1.0;
        let thorn = (THORN_HALF_WIDTHS * self.base_half_width()).max(THORN_GAPS * self.plan.gap);
        let crumb = CRUMB_PEN_WIDTHS * self.plan.site.pen_width;
        length < crumb || (was_stopped && length < thorn)
    }

    /// The half-width at fraction `t` of the walk, which is `distance` from the top of the lead.
    fn half_width(&self, t: f64, distance: f64, knobs: &Knobs) -> f64 {
        let start = self.start();
        let base = self.base_half_width();
        let form = if self.is_trunk() {
            start.form
        } else {
            Form::Plain
        };
        let smooth = form.half_width(self.plain_half_width(t), base, t, distance);

        let knob = knobs.at(distance);
        // Knobs fade in, to leave a joint or the top of a shaped trunk clean.
        let knobbliness = if form == Form::Plain {
            smoothstep(0.0, 2.0 * base, distance)
        } else {
            smoothstep(0.0, 0.1, t)
        };
        // Whatever width the taper leaves, the root draws in to a tip.
        let short_of_tip = smoothstep(1.05, 0.8, t);
        smooth * (1.0 + knob * knobbliness) * short_of_tip
    }

    /// The half-width in millimetres at fraction `t` of the walk, before form and gnarl.
    fn plain_half_width(&self, t: f64) -> f64 {
        let start = self.start();
        start.unit * self.girth * start.trunk.taper().half_width(self.age + t)
    }

    fn base_half_width(&self) -> f64 {
        self.plain_half_width(0.0)
    }

    fn wavelength(&self) -> f64 {
        SNAKING.half_widths * self.base_half_width() + SNAKING.pen_widths * self.plan.site.pen_width
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        geom::{Rect, heading},
        nature::roots::parameters::RootSystem,
    };

    #[derive(Debug)]
    struct Statistics {
        mean: f64,
        deviation: f64,
    }

    impl Statistics {
        fn of(values: &[f64]) -> Self {
            let count = values.len() as f64;
            let mean = values.iter().sum::<f64>() / count;
            let squares: f64 = values.iter().map(|v| (v - mean) * (v - mean)).sum();
            let deviation = (squares / count).sqrt();
            Self { mean, deviation }
        }
    }

    fn within_5_percent(value: f64, goal: f64) -> bool {
        (value / goal - 1.0).abs() < 0.05
    }

    fn classic_trunk(seed: u64) -> Vec<Point> {
        let system = RootSystem::classic();
        let rng = Rng::new(seed);
        let plan = Plan::new(&system, &[], Rect::new(0.0, 0.0, 100.0, 100.0), 3.0, &rng);
        RootBud::of_trunk(0, &plan, &rng).walk(&plan.site.empty_room())
    }

    /// The heading of each step. It is measured from straight down, so that none wraps.
    fn step_headings(path: &[Point]) -> Vec<f64> {
        path.windows(2)
            .map(|pair| heading((pair[1] - pair[0]).turn_90()) - 90.0)
            .collect()
    }

    /// The figures are those of the guide's own program, over 2,000 trunks.
    #[test]
    fn classic_trunks_have_the_statistics_of_the_guide() {
        let mut turns = Vec::new();
        let mut headings = Vec::new();
        let mut spans = Vec::new();
        for seed in 0..2000 {
            let path = classic_trunk(seed);
            assert_eq!(path.len(), 186);
            let own = step_headings(&path);
            turns.extend(own.windows(2).map(|pair| pair[1] - pair[0]));
            headings.extend(own);
            spans.push(path[0].distance(path[185]) / Polyline::from(path).length());
        }

        let turn = Statistics::of(&turns);
        assert!(turn.mean.abs() < 0.05, "{turn:?}");
        assert!(within_5_percent(turn.deviation, 6.51), "{turn:?}");

        let heading = Statistics::of(&headings);
        assert!((heading.mean + 86.6).abs() < 4.0, "{heading:?}");
        assert!(within_5_percent(heading.deviation, 19.9), "{heading:?}");

        let span = Statistics::of(&spans);
        assert!(within_5_percent(span.mean, 0.952), "{span:?}");
        assert!(within_5_percent(span.deviation, 0.020), "{span:?}");
    }
}
