//! Veins by space colonisation, on a blade that is engraved: `cargo run --example leaf`.

use inkcap::{
    grow::{Colony, Room, Shading, Tree},
    prelude::*,
};

params! {
    /// A toothed leaf, with its veins.
    struct Leaf {
        /// Distance between the finest veins, in pen widths. It is somewhat more on a large leaf.
        veins: f64 = 7.5, 4..=20;
    }
}

impl Sketch for Leaf {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let rng = &mut canvas.rng("leaf");
        let area = canvas.area();
        let pen_width = canvas.pen_width();
        let blade = Blade::random(area, rng);
        let outline = blade.half(1.0).union(&blade.half(-1.0));
        let stout = 0.017 * blade.midrib().length();

        // The ribs taper, and the midrib lies over them.
        let mut tree = Tree::new(pen_width)?;
        for rib in blade.ribs() {
            let base = 0.12 * (stout * rib.length()).sqrt() + pen_width;
            tree.add(&rib, |t| base * (1.0 - t))?;
        }
        tree.add(&blade.midrib(), |t| stout * (1.0 - t))?;
        let ribs = tree.thicken()?;
        let rib_count = tree.branches().len();

        // Veins seek scattered points, and a finer net fills the spaces between them.
        let spacing = self.veins * pen_width * (blade.midrib().length() / 120.0).max(1.0).sqrt();
        let mut points = rng.poisson_disc(area, 2.0 * spacing)?;
        points.retain(|&p| outline.contains(p));
        tree.colonize(&points, &Colony::new(2.0 * spacing).inertia(2), rng)?;
        let mut net = Lines::from(tree.spines()[rib_count..].to_vec());
        let mut room = Room::new(area, pen_width)?;
        room.take(&tree.spines());
        room.take(&outline);
        let dots = outline.dots(0, 0.36 * spacing)?;
        let mut points: Vec<Point> = dots.iter().map(|dot| dot.point_at(0)).collect();
        rng.shuffle(&mut points);
        // The widest spaces are divided first, which keeps the cells even.
        for space in [1.0, 0.8, 0.65, 0.52] {
            for &p in &points {
                if room.clearance(p) > space * spacing {
                    let veins = junction(p, &room, pen_width, rng);
                    room.take(&veins);
                    net.extend(veins);
                }
            }
        }

        // Veins are ink on the lit half, and bare paper on the dark one.
        let mut stack = Stack::new();
        stack.mark(&blade.strokes(-1.0, pen_width, rng).cut(&outline));
        for vein in &net.cut(&blade.half(-1.0)) {
            stack.push_blank(&vein.thicken(|_| 1.4 * pen_width));
        }
        stack.push_blank(&ribs.shape().offset(pen_width));
        stack.mark(&blade.strokes(1.0, pen_width, rng).cut(&outline));
        stack.mark(&net.cut(&blade.half(1.0)));
        stack.mark(&outline);
        stack.push_blank(&ribs.shape());
        stack.mark(&ribs.shade(&Shading::default().shadow(0), rng)?);

        let lines = stack.lines().into_iter();
        canvas.draw(lines.filter(|it| it.length() > 0.3).collect::<Lines>());
        Ok(())
    }
}

/// Three veins that run from `middle` until they meet others. The first makes for the nearest.
fn junction(middle: Point, room: &Room, pen_width: f64, rng: &mut Rng) -> Lines {
    let beside = [(pen_width, 0.0), (0.0, pen_width)];
    let [x, y] = beside.map(|step| room.clearance(middle) - room.clearance(middle + step));
    let mut veins = Lines::new();
    for turn in [0.0, 120.0, 240.0] {
        let step = direction(heading((x, y)) + turn + rng.range(-12, 12)) * pen_width;
        let mut end = middle;
        while room.clearance(end) > 1.1 * pen_width {
            end += 0.3 * step;
        }
        veins.push(Polyline::line(middle, end + step));
    }
    veins
}

/// The line through `point(t)`, for `t` from 0 to 1.
fn curve(point: impl Fn(f64) -> Point) -> Polyline {
    Polyline::new((0..=600).map(|i| point(i as f64 / 600.0)))
}

/// A leaf's form. Lengths are shares of the blade's, and a `side` is 1 for left or -1 for right.
struct Blade {
    breadth: f64,
    /// How far the base swells back past the stalk.
    heart: f64,
    /// How deep the margin is cut between ribs.
    lobes: f64,
    /// The number of spaces between ribs, on each side.
    panels: f64,
    /// How far the midrib turns, in degrees.
    bend: f64,
    to_page: Affine,
}

impl Blade {
    /// A narrow, broad, heart-shaped or lobed blade, which is posed to fill `area`.
    fn random(area: Rect, rng: &mut Rng) -> Self {
        let (breadth, heart, lobes, panels) = match rng.int(0, 3) {
            0 => (0.18, -0.5, 0.0, 9),
            1 => (0.31, 0.0, 0.0, 8),
            2 => (0.43, 1.9, 0.0, 7),
            _ => (0.33, -0.2, 0.42, 5),
        };
        let mut blade = Self {
            breadth: breadth * rng.range(0.9, 1.1),
            heart,
            lobes,
            panels: (panels + rng.int(0, 1)) as f64,
            bend: rng.sign() * rng.range(10, 36),
            to_page: Affine::IDENTITY,
        };

        // The wider the page, the more the leaf leans.
        let lean = (90.0 * (area.width() / area.height() - 0.6)).clamp(0.0, 85.0);
        let way = direction(90.0 + rng.sign() * (lean + rng.range(-12, 12)) - 0.4 * blade.bend);
        blade.to_page = Affine::new([way.x, way.y, -way.y, way.x, 0.0, 0.0]);
        let whole = Lines::from(vec![blade.midrib(), blade.half(1.0), blade.half(-1.0)]);
        let bounds = whole.bounds().unwrap_or(area);
        let scale = (area.width() / bounds.width()).min(area.height() / bounds.height());
        blade.to_page = (blade.to_page.then_translate(-bounds.center().to_vec2()))
            .then_scale(0.96 * scale)
            .then_translate(area.center().to_vec2());
        blade
    }

    /// The point on the page that is `x` along the midrib and `y` to its left.
    fn place(&self, x: f64, y: f64) -> Point {
        let radius = 1.0 / self.bend.to_radians();
        self.to_page * (Point::new(0.0, radius) + direction(self.bend * x - 90.0) * (radius - y))
    }

    /// A point on the rib that is `t` of the way from base to tip. `out` is 1 at the margin.
    fn point(&self, side: f64, t: f64, out: f64) -> Point {
        let u = 1.8 * t / (1.0 + 0.8 * t);
        let rest = 1.0 - u;
        let width = self.breadth * direction(180.0 * u).y * lerp(1.1, 0.9, u);
        let fork = u * u * lerp(0.15, 1, u);
        let end = u * u * lerp(1.6, 1, u) - self.heart * u * rest * rest * rest;
        let sag = 0.45 * width * out * (1.0 - out);
        self.place(lerp(fork, end, out) - sag, side * width * out)
    }

    /// Where `t` lies among the ribs, which are at whole numbers. The two sides alternate.
    fn phase(&self, side: f64, t: f64) -> f64 {
        self.panels * t + 0.2 * side
    }

    fn midrib(&self) -> Polyline {
        curve(|t| self.place(lerp(-0.2, 0.98, t), 0.0))
    }

    fn ribs(&self) -> Lines {
        let mut ribs = Lines::new();
        for i in 1..self.panels as usize {
            for side in [1.0, -1.0] {
                let t = (i as f64 - self.phase(side, 0.0)) / self.panels;
                ribs.push(curve(|out| self.point(side, t, 0.97 * out)));
            }
        }
        ribs
    }

    /// The shape of one side. Its teeth lean toward the tip, and a lobed leaf has none.
    fn half(&self, side: f64) -> Polyline {
        let margin = curve(|t| {
            let phase = self.phase(side, t);
            let bay = direction(180.0 * phase).y.abs()
                * smoothstep(1, 0.75, t)
                * smoothstep(0.1, 0.35, t);
            let saw = (4.0 * phase).rem_euclid(1.0);
            let tooth = saw * smoothstep(1, 0.5, saw) * smoothstep(0.03, 0.2, t);
            let teeth = if self.lobes > 0.0 { 0.0 } else { 0.045 };
            self.point(side, t, 1.0 - self.lobes * bay * bay * bay + teeth * tooth)
        });
        // It laps a hair over the midrib, so that the two sides unite.
        let back = curve(|t| self.place(1.0 - t, -0.004 * side * t * (1.0 - t)));
        Polyline::new([margin.points(), back.points()].concat()).close()
    }

    /// The distance on the page, square to the strokes, for each unit of `out`.
    fn gap(&self, side: f64, t: f64, out: f64) -> f64 {
        let here = self.point(side, t, out);
        let along = (self.point(side, t + 0.001, out) - here).normalize();
        along.cross(self.point(side, t, out + 0.01) - here).abs() / 0.01
    }

    /// Strokes that bow from rib to rib. Each is drawn wherever the tone is above its own level.
    fn strokes(&self, side: f64, pen_width: f64, rng: &mut Rng) -> Lines {
        let width = self.point(side, 0.4, 1.0) - self.point(side, 0.4, 0.0);
        let count = (width.length() / (1.15 * pen_width)) as u32;
        let noise = rng.noise();
        let mut strokes = Lines::new();
        for i in 1..count + count / 12 {
            let out = i as f64 / count as f64;
            // With its bits reversed, a count spreads the levels evenly: 1/2, 1/4, 3/4, 1/8…
            let level = i.reverse_bits() as f64 / u32::MAX as f64;
            let mut stroke = Vec::new();
            for step in 0..=600 {
                let t = step as f64 / 600.0;
                let across = self.phase(side, t).rem_euclid(1.0);
                let swell = 4.0 * across * (1.0 - across);
                let p = self.point(side, t, out * (1.0 + 0.035 * swell));

                // Each panel is a low cushion, which is darkest where it dips to the next rib.
                let dip = smoothstep(0.25, 1.05, across) + 0.35 * smoothstep(0.25, 0, across);
                let cloud = 0.25 * noise.at((4.0 * t, 1.5 * out));
                let tone = if side > 0.0 {
                    dip * (0.4 + 0.6 * out * out) - 0.27 + cloud
                } else {
                    0.6 * dip + lerp(0.85, 0.4, out) + cloud
                };
                let stagger = 0.13 * noise.at((14.0 * t, 7.3 * i as f64));

                // Where strokes converge, fewer are needed for the same tone.
                let open = self.gap(side, t, out) / (count as f64 * 1.15 * pen_width);
                if (tone + stagger).min(1.0) * open > level {
                    stroke.push(p);
                } else if !stroke.is_empty() {
                    strokes.push(Polyline::new(stroke.drain(..)));
                }
            }
        }
        strokes
    }
}

fn main() -> ExitCode {
    inkcap::run::<Leaf>()
}

#[test]
fn the_picture_is_unchanged() {
    let flags = ["--seed", "1", "--page", "70x70"];
    inkcap::snapshot::assert_sketch::<Leaf>("tests/snapshots/leaf.svg", &flags);
}
