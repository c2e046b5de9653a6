//! One leaf: its outline, midrib and veins.

use super::leaf_shape::{Edge, LeafShape, Veins};
use crate::{
    geom::{Lines, Point, Polyline, direction, lerp},
    grow::{Body, LIGHT, Strokes},
    nature::pick::{Between, Pick},
    nature::roots::piece::Piece,
    random::Rng,
};

/// The distance between the points of an edge, in pen widths.
const POINT_SPACING: f64 = 0.8;

/// A leaf that follows `midrib` from its foot to its tip, and has this greatest `half_width`.
pub(super) fn draw(
    shape: &LeafShape,
    midrib: &Polyline,
    half_width: f64,
    pen_width: f64,
    rng: &mut Rng,
) -> Piece {
    let spine = midrib.spaced(POINT_SPACING * pen_width);
    let leaf = Leaf::new(shape, &spine, half_width, pen_width, rng);
    let outline = leaf.outline();
    let details = leaf.ribs_and_veins(&outline, rng);
    Piece {
        shape: outline.clone(),
        strokes: Strokes {
            outline: vec![outline, leaf.body.tail].into(),
            details,
        },
    }
}

/// A leaf that is ready to draw. On it, `t` runs from 0 at the foot to 1 at the tip, and `u` from
/// -1 at the right edge to 1 at the left.
struct Leaf<'a> {
    shape: &'a LeafShape,
    body: Body,
    length: f64,
    blade_half_width: f64,
    stalk_half_width: f64,
    /// The half that faces away from the light: 1 for the left, and -1 for the right.
    shaded_side: f64,
    pen_width: f64,
}

impl<'a> Leaf<'a> {
    fn new(
        shape: &'a LeafShape,
        spine: &Polyline,
        blade_half_width: f64,
        pen_width: f64,
        rng: &mut Rng,
    ) -> Self {
        let length = spine.length();
        let stalk_half_width = stalk_half_width(blade_half_width, pen_width);
        let half_widths: Vec<f64> = spine
            .fractions()
            .map(|(_, t)| shape.half_width(t, stalk_half_width, blade_half_width))
            .collect();

        // The body is thickened as a root is, and then its smooth edges give way to the leaf's own.
        let mut body = Body::new(spine, &half_widths, pen_width);
        let edge = shape.choose_edge(rng);
        body.right = edge_line(&body, &edge, -1.0, length);
        body.left = edge_line(&body, &edge, 1.0, length);

        // The way that the middle of the blade faces decides for the whole leaf.
        let light_on_left = spine.normal_at(0.55).dot(LIGHT);
        Self {
            shape,
            body,
            length,
            blade_half_width,
            stalk_half_width,
            shaded_side: -light_on_left.signum(),
            pen_width,
        }
    }

    fn point(&self, t: f64, u: f64) -> Point {
        self.body.section_at(t * self.length).across(u)
    }

    /// The half-width at `t`, leaving teeth and waves aside.
    fn half_width(&self, t: f64) -> f64 {
        self.shape
            .half_width(t, self.stalk_half_width, self.blade_half_width)
    }

    /// Both edges, and a half circle that rounds the stalk where it clasps the root.
    fn outline(&self) -> Polyline {
        const FOOT_SEGMENTS: u32 = 6;

        let mut points = self.body.outline().points().to_vec();
        if let Some(foot) = self.body.sections.first() {
            for i in 1..=FOOT_SEGMENTS {
                let way = direction(180.0 * f64::from(i) / f64::from(FOOT_SEGMENTS));
                points.push(foot.across(way.x) - foot.along * (way.y * foot.half_width));
            }
        }
        points.into()
    }

    fn ribs_and_veins(&self, outline: &Polyline, rng: &mut Rng) -> Lines {
        let mut lines = Lines::new();
        // A leaf that is a single line has no room for any.
        if self.body.sections.is_empty() {
            return lines;
        }
        lines.push(self.midrib());
        match self.shape.veins {
            Veins::Parallel => lines.extend(self.parallel_veins(rng)),
            Veins::Feathered { lit_from } => {
                lines.extend(self.stalk_shading());
                let mut veins = self.shaded_veins(rng);
                if self.blade_half_width >= lit_from * self.pen_width {
                    veins.extend(self.lit_veins());
                }
                // Veins are laid out on the smooth blade, and would cross its notches.
                lines.extend(veins.iter().flat_map(|vein| vein.cut(outline)));
            }
        }
        lines
    }

    /// The midrib runs nearly to the tip, and down the stalk too if that has room for it.
    fn midrib(&self) -> Polyline {
        const FROM_FOOT: f64 = 0.03;
        const FROM_BLADE: f64 = 0.22;
        const TO: f64 = 0.94;

        let has_room = self.stalk_half_width > 2.0 * self.pen_width;
        let from = if has_room { FROM_FOOT } else { FROM_BLADE };
        self.rib(0.0, from, TO)
    }

    /// A line up the shaded side of a stout stalk.
    fn stalk_shading(&self) -> Option<Polyline> {
        // The half-width of a stout stalk, in pen widths.
        const STOUT: f64 = 3.0;
        const ACROSS: f64 = 0.45;
        const TO: f64 = 0.25;

        let is_stout = self.stalk_half_width > STOUT * self.pen_width;
        is_stout.then(|| self.rib(ACROSS * self.shaded_side, 0.0, TO))
    }

    /// Lines of uneven length up the shaded half.
    fn parallel_veins(&self, rng: &mut Rng) -> Lines {
        // In pen widths.
        const SPACING: f64 = 2.3;
        const END: Between = 0.45..=0.9;

        let strips = (self.blade_half_width / (SPACING * self.pen_width)).max(2.0) as usize;
        let veins = (1..strips).map(|i| {
            let u = self.shaded_side * i as f64 / strips as f64;
            self.rib(u, 0.0, END.pick(rng))
        });
        veins.collect()
    }

    /// On the shaded half, long and short veins take turns, and crowd into a tone.
    fn shaded_veins(&self, rng: &mut Rng) -> Vec<Polyline> {
        // In pen widths.
        const SPACING: f64 = 3.3;
        // The shares of the way to the edge that they go.
        const EXTENTS: [f64; 2] = [0.95, 0.6];

        let veins = self.vein_places(SPACING * self.pen_width).map(|(i, t)| {
            let extent = EXTENTS[i % EXTENTS.len()] * rng.range(0.9, 1.1);
            self.vein(t, self.shaded_side, extent)
        });
        veins.collect()
    }

    /// On the lit half, veins are few.
    fn lit_veins(&self) -> Vec<Polyline> {
        // As a share of the leaf's length, and at the least in pen widths.
        const SPACING: f64 = 0.085;
        const LEAST_SPACING: f64 = 7.0;
        // The share of the way to the edge that they go.
        const EXTENT: f64 = 0.8;

        let spacing = (SPACING * self.length).max(LEAST_SPACING * self.pen_width);
        self.vein_places(spacing)
            .map(|(_, t)| self.vein(t, -self.shaded_side, EXTENT))
            .collect()
    }

    /// The number and `t` of each place along the midrib, `spacing` apart, that is past the stalk.
    fn vein_places(&self, spacing: f64) -> impl Iterator<Item = (usize, f64)> {
        (0..(self.length / spacing) as usize)
            .map(move |i| (i, (i as f64 + 0.5) * spacing / self.length))
            .filter(|&(_, t)| !self.is_stalk(t))
    }

    fn is_stalk(&self, t: f64) -> bool {
        t < 0.5 && self.half_width(t) < 2.0 * self.stalk_half_width
    }

    /// A line along the leaf at `u`, between two values of `t`.
    fn rib(&self, u: f64, from: f64, to: f64) -> Polyline {
        const SEGMENTS: u32 = 40;

        (0..=SEGMENTS)
            .map(|i| lerp(from, to, f64::from(i) / f64::from(SEGMENTS)))
            .map(|t| self.point(t, u))
            .collect()
    }

    /// A vein that leaves the midrib at `t`, and goes the share `extent` of the way to the edge on
    /// one `side`. It sweeps toward the tip along a parabola.
    fn vein(&self, t: f64, side: f64, extent: f64) -> Polyline {
        const SEGMENTS: u32 = 6;
        // How far its slant and its curve each carry it forward by the edge, in half-widths.
        const SLANT: f64 = 0.7;
        const CURVE: f64 = 0.45;

        let half_width_in_t = self.half_width(t) / self.length;
        let points = (0..=SEGMENTS).map(|i| {
            let out = extent * f64::from(i) / f64::from(SEGMENTS);
            let forward = SLANT * out + CURVE * out * out;
            self.point(t + half_width_in_t * forward, side * out)
        });
        points.collect()
    }
}

/// A stalk is in proportion to its blade, wide enough to show two edges, and never the wider.
fn stalk_half_width(blade_half_width: f64, pen_width: f64) -> f64 {
    const USUAL_SHARE: f64 = 0.16;
    const LEAST_PEN_WIDTHS: f64 = 1.1;
    const GREATEST_SHARE: f64 = 0.6;

    (USUAL_SHARE * blade_half_width)
        .max(LEAST_PEN_WIDTHS * pen_width)
        .min(GREATEST_SHARE * blade_half_width)
}

/// One `side` of a leaf that is `length` long, with its teeth or waves.
fn edge_line(body: &Body, edge: &Edge, side: f64, length: f64) -> Polyline {
    let points = body.sections.iter().enumerate().map(|(i, section)| {
        let t = body.distance_to(i) / length;
        section.across(side * edge.scale(t, side))
    });
    points.collect()
}
