//! A piece of dead wood: a log, a stump or a broken trunk, with dark bark and a pale end.

use std::{f64::consts::TAU, sync::Arc};

use glam::DQuat;

use super::{
    assembly::{Assembly, fractions, smooth_outline},
    balls::Ball,
};
use crate::{
    Result,
    drawing::Pen,
    geom::{direction, lerp, smoothstep},
    random::{Noise, Rng},
    scene::{DVec3, Mesh, Shade, Spot},
    shade::Engraver,
};

/// How the far end from the base was made.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum End {
    /// Flat, with its rings showing.
    Sawn,
    /// A crown of splinters.
    Broken,
}

/// How bark is drawn. Tones are shares of the paper that ink covers.
struct Bark {
    lit_tone: f64,
    shaded_tone: f64,
    furrow_tone: f64,
    /// The width of a plate of bark in pen widths, on wood whose radius is 60 of them.
    plate_width: f64,
    /// How many times longer a plate is than it is wide.
    plate_length: f64,
    /// The depth of a furrow, as a share of a plate's width.
    furrow_depth: f64,
}

const BARK: Bark = Bark {
    lit_tone: 0.0,
    shaded_tone: 0.72,
    furrow_tone: 0.92,
    plate_width: 17.0,
    plate_length: 5.0,
    furrow_depth: 0.16,
};

/// A rough cylinder. A place on it is `turns` round, and a share `along` from its base to its end.
#[derive(Clone)]
pub(super) struct Timber {
    base: DVec3,
    /// Takes z to the axis.
    turn: DQuat,
    length: f64,
    radius: f64,
    end: End,
    noise: Arc<Noise>,
    rng: Rng,
}

impl Timber {
    /// Wood that runs from `base` by `reach`. If it stands, its base spreads into roots.
    pub fn new(base: DVec3, reach: DVec3, radius: f64, end: End, rng: &mut Rng) -> Self {
        Self {
            base,
            turn: DQuat::from_rotation_arc(DVec3::Z, reach.normalize()),
            length: reach.length(),
            radius,
            end,
            noise: Arc::new(rng.noise()),
            rng: rng.split(),
        }
    }

    pub fn axis(&self) -> DVec3 {
        self.turn * DVec3::Z
    }

    pub fn is_lying(&self) -> bool {
        self.axis().z < 0.5
    }

    /// The way out from the axis.
    pub fn outward(&self, turns: f64) -> DVec3 {
        let way = direction(360.0 * turns);
        self.turn * DVec3::new(way.x, way.y, 0.0)
    }

    /// A point just inside the wood, where something can be rooted.
    pub fn under_bark(&self, turns: f64, along: f64) -> DVec3 {
        self.point(turns, along * self.length, 0.92)
    }

    /// A point on the bark, leaving its furrows aside.
    pub fn on_bark(&self, turns: f64, along: f64) -> DVec3 {
        self.point(turns, along * self.length, 1.0)
    }

    pub fn contains(&self, point: DVec3) -> bool {
        let local = self.turn.inverse() * (point - self.base);
        (0.0..self.length).contains(&local.z) && local.truncate().length() < self.radius
    }

    /// Points round both ends, which between them hold all that shows of it.
    pub fn points(&self) -> Vec<DVec3> {
        let lowest = if self.is_lying() {
            0.0
        } else {
            0.45 * self.radius
        };
        let mut points = Vec::new();
        for turns in fractions(24) {
            points.push(self.point(turns, lowest, 1.0));
            points.push(self.point(turns, self.end_height(turns), 1.0));
        }
        points
    }

    /// Balls whose shadows from straight above cover where it rests on the ground.
    pub fn resting_places(&self) -> Vec<Ball> {
        if !self.is_lying() {
            return vec![(self.base, 1.25 * self.radius)];
        }
        let steps = (self.length / self.radius).ceil() as usize;
        let centers = fractions(steps).map(|along| self.base + self.axis() * (along * self.length));
        centers.map(|center| (center, 0.75 * self.radius)).collect()
    }

    /// The point `height` along the axis, and a share `out` of the way to the bark.
    fn point(&self, turns: f64, height: f64, out: f64) -> DVec3 {
        let way = direction(360.0 * turns);
        let in_radii = height / self.radius;
        let lumps = 0.13
            * self
                .noise
                .at_3d([0.9 * way.x, 0.9 * way.y, 0.45 * in_radii]);
        let radius = self.radius * (1.0 + lumps + self.root_spread(turns, in_radii));
        self.base + self.axis() * height + self.outward(turns) * (radius * out)
    }

    /// The share of its radius that standing wood gains, this many radii above its base.
    fn root_spread(&self, turns: f64, in_radii: f64) -> f64 {
        if self.is_lying() {
            return 0.0;
        }
        let way = direction(360.0 * turns);
        let buttress = smoothstep(
            -0.3,
            0.5,
            self.noise.at_3d([1.5 * way.x, 1.5 * way.y, 20.0]),
        );
        let nearness = (1.0 - in_radii / 1.5).max(0.0);
        nearness * nearness * lerp(0.3, 1.1, buttress)
    }

    /// How far along the axis the bark ends.
    fn end_height(&self, turns: f64) -> f64 {
        match self.end {
            End::Sawn => self.length,
            // The break is highest at the back, so that the eye looks into it.
            End::Broken => {
                let slant = 0.3 * (1.0 + self.outward(turns).y);
                self.length
                    + self.radius
                        * (slant * (0.5 + self.splinters(turns)) - 0.1
                            + 0.25 * self.splinters(turns))
            }
        }
    }

    /// From 0 to about 1, with sharp peaks.
    fn splinters(&self, turns: f64) -> f64 {
        let way = direction(360.0 * turns);
        let broad = self.noise.at_3d([1.1 * way.x, 1.1 * way.y, 30.0]);
        let fine = self.noise.at_3d([3.2 * way.x, 3.2 * way.y, 40.0]);
        let peak = (1.0 - 1.8 * fine.abs()).max(0.0);
        0.3 + 0.6 * broad + 0.55 * peak * peak
    }

    /// Adds the bark and the end, drawn with the assembly's one pen.
    pub fn add_to(&self, assembly: &mut Assembly<Pen>) -> Result {
        self.add_bark(assembly)?;
        match self.end {
            End::Sawn => self.add_sawn_end(assembly),
            End::Broken => self.add_broken_end(assembly),
        }
    }

    fn add_bark(&self, assembly: &mut Assembly<Pen>) -> Result {
        // Plates get more, and only a little larger, as the wood gets larger on the page.
        let pen_widths = self.radius / assembly.pen_width;
        let plate = BARK.plate_width * assembly.pen_width * libm::pow(pen_widths / 60.0, 0.35);
        let furrows = Furrows {
            noise: Arc::clone(&self.noise),
            round: self.radius / (2.0 * plate),
            along: self.length / (2.0 * BARK.plate_length * plate),
        };
        let rows = (4.0 * self.length / plate).clamp(12.0, 120.0) as usize;
        let mesh = Mesh::surface(
            Self::columns(assembly, self.radius),
            rows,
            |turns, along| {
                let height = lerp(self.start_height(turns), self.end_height(turns), along);
                // The furrows fade at the end, where the bark must meet the wood.
                let depth = BARK.furrow_depth * plate * smoothstep(1.0, 0.9, along);
                let out = 1.0 - depth * furrows.depth(turns, along) / self.radius;
                self.point(turns, height, out)
            },
        )?;

        let is_negative = assembly.is_negative;
        let shade = Shade::new(Engraver::lines().waver(2.5).widest(6).flicks(14))
            .along_v()
            .tone_by(move |spot: &Spot| furrows.tone(spot, is_negative));
        assembly.add_mesh(mesh, smooth_outline().shade(shade).pen(assembly.pens));
        Ok(())
    }

    /// The base of a log is ragged.
    fn start_height(&self, turns: f64) -> f64 {
        if self.is_lying() {
            0.7 * self.radius * (0.5 - self.splinters(turns))
        } else {
            0.0
        }
    }

    fn columns(assembly: &Assembly<Pen>, radius: f64) -> usize {
        (TAU * radius / (2.5 * assembly.pen_width)).clamp(24.0, 280.0) as usize
    }

    /// Pale wood with rings, and a few cracks from the heart.
    fn add_sawn_end(&self, assembly: &mut Assembly<Pen>) -> Result {
        /// The wood ends, and the bark starts, at this share of the radius.
        const UNDER_BARK: f64 = 0.9;

        let pen = assembly.pens;
        let columns = Self::columns(assembly, self.radius);
        let face = Mesh::surface(columns, 2, |turns, out| self.point(turns, self.length, out))?;
        let is_negative = assembly.is_negative;
        let shade = Shade::new(Engraver::lines())
            .along_u()
            .tone_by(move |spot: &Spot| match spot.coordinates[1] > UNDER_BARK {
                true => 0.85,
                false if is_negative => 0.8,
                false => 0.0,
            });
        assembly.add_mesh(face, smooth_outline().shade(shade).pen(pen));

        let rng = &mut self.rng.fork("rings");
        // Rings are spaced for the way in which the end is most foreshortened.
        let spacing = assembly.pen_width * 7.0 / self.radius;
        let mut out = 0.5 * spacing;
        while out < UNDER_BARK {
            let start = rng.unit();
            let sweep = rng.range(0.6, 1.1).min(1.0);
            let ring = fractions(64).map(|share| self.on_ring(start + sweep * share, out));
            assembly.add_surface_line(pen, 1.4, ring);
            out += spacing * rng.range(0.7, 1.5);
        }
        for _ in 0..rng.int(3, 5) {
            self.add_crack(assembly, rng);
        }
        Ok(())
    }

    fn on_ring(&self, turns: f64, out: f64) -> DVec3 {
        let way = direction(360.0 * turns);
        let wobble = 0.06
            * self
                .noise
                .at_3d([2.0 * way.x, 2.0 * way.y, 50.0 + 2.0 * out]);
        self.point(turns, self.length, out * (1.0 + wobble))
    }

    /// A thin wedge, drawn in and out again.
    fn add_crack(&self, assembly: &mut Assembly<Pen>, rng: &mut Rng) {
        let turns = rng.unit();
        let tip = rng.range(0.05, 0.5);
        let gape = 1.6 * assembly.pen_width / (TAU * self.radius);
        let kink = turns + rng.range(-0.012, 0.012);
        let middle = lerp(tip, 0.9, 0.5);
        let corners = [
            (turns - gape, 0.9),
            (kink - 0.7 * gape, middle),
            (turns, tip),
            (kink + 0.7 * gape, middle),
            (turns + gape, 0.9),
        ];
        let points = corners.map(|(turns, out)| self.point(turns, self.length, out));
        assembly.add_surface_line(assembly.pens, 0.0, points);
    }

    /// The inside of the crown: pale wood, whose fibres run down into a dark hollow.
    fn add_broken_end(&self, assembly: &mut Assembly<Pen>) -> Result {
        let floor = self.length - 0.5 * self.radius;
        let columns = Self::columns(assembly, self.radius);
        let inside = Mesh::surface(columns, 10, |turns, out| {
            let height = lerp(floor, self.end_height(turns), out * out * out);
            self.point(turns, height, out)
        })?;
        let noise = Arc::clone(&self.noise);
        let axis = self.axis();
        let shade = Shade::new(Engraver::lines().flicks(14))
            .along(move |_: &Spot| axis)
            .tone_by(move |spot: &Spot| {
                let [turns, out] = spot.coordinates;
                let fibre = noise.at(direction(360.0 * turns) * 9.0);
                (smoothstep(0.95, 0.45, out) * 0.7 + 0.5 * fibre).clamp(0.0, 0.9)
            });
        assembly.add_mesh(inside, smooth_outline().shade(shade).pen(assembly.pens));
        Ok(())
    }
}

/// The net of furrows in bark. They lie where a stretched noise passes through zero.
struct Furrows {
    noise: Arc<Noise>,
    /// The radius and length of the cylinder on which the noise is read.
    round: f64,
    along: f64,
}

impl Furrows {
    /// From 0 on a plate to 1 at the bottom of a furrow.
    fn depth(&self, turns: f64, along: f64) -> f64 {
        let way = direction(360.0 * turns) * (1.6 * self.round);
        let value = self
            .noise
            .fbm_3d([way.x, way.y, 60.0 + 1.6 * self.along * along], 2);
        smoothstep(0.2, 0.04, value.abs())
    }

    fn tone(&self, spot: &Spot, is_negative: bool) -> f64 {
        let [turns, along] = spot.coordinates;
        let shade = smoothstep(0.15, 1.0, spot.shade).max(spot.hollow);
        // Even lit bark is dull, so on dark paper it takes little ink.
        let lit_tone = if is_negative { 0.5 } else { BARK.lit_tone };
        let shaded_tone = if is_negative { 0.95 } else { BARK.shaded_tone };
        let furrow_tone = if is_negative { 1.0 } else { BARK.furrow_tone };
        lerp(
            lerp(lit_tone, shaded_tone, shade),
            furrow_tone,
            self.depth(turns, along),
        )
    }
}
