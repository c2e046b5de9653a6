//! The shape of the leaf: its margin, midrib and ribs.

use inkcap::prelude::*;

pub const LEFT: f64 = 1.0;
pub const RIGHT: f64 = -1.0;

/// The line through `point(t)`, for `t` from 0 to 1.
fn curve(point: impl Fn(f64) -> Point) -> Polyline {
    Polyline::new((0..=600).map(|i| point(i as f64 / 600.0)))
}

/// A kind of leaf. [`Blade`] says what the fields mean.
struct Form {
    breadth: f64,
    heart: f64,
    lobes: f64,
    panels: i64,
}

const BROAD: Form = Form {
    breadth: 0.31,
    heart: 0.0,
    lobes: 0.0,
    panels: 8,
};
const NARROW: Form = Form {
    breadth: 0.18,
    heart: -0.5,
    lobes: 0.0,
    panels: 9,
};
const HEART: Form = Form {
    breadth: 0.43,
    heart: 1.9,
    lobes: 0.0,
    panels: 7,
};
const LOBED: Form = Form {
    breadth: 0.33,
    heart: -0.2,
    lobes: 0.42,
    panels: 5,
};

/// One leaf. Lengths are shares of the blade's, and a `side` is [`LEFT`] or [`RIGHT`].
pub struct Blade {
    /// The width of one side.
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
    pub fn random(area: Rect, rng: &mut Rng) -> Self {
        let forms = [NARROW, BROAD, HEART, LOBED];
        let form = &forms[rng.int(0, 3) as usize];
        let mut blade = Self {
            breadth: form.breadth * rng.range(0.9, 1.1),
            heart: form.heart,
            lobes: form.lobes,
            panels: (form.panels + rng.int(0, 1)) as f64,
            bend: rng.sign() * rng.range(10, 36),
            to_page: Affine::IDENTITY,
        };

        // The wider the page, the more the leaf leans.
        let lean = (90.0 * (area.width() / area.height() - 0.6)).clamp(0.0, 85.0);
        let way = direction(90.0 + rng.sign() * (lean + rng.range(-12, 12)) - 0.4 * blade.bend);
        blade.to_page = Affine::new([way.x, way.y, -way.y, way.x, 0.0, 0.0]);
        let whole = Lines::from(vec![blade.midrib(), blade.half(LEFT), blade.half(RIGHT)]);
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
    pub fn point(&self, side: f64, t: f64, out: f64) -> Point {
        let u = 1.8 * t / (1.0 + 0.8 * t);
        let rest = 1.0 - u;
        let width = self.breadth * direction(180.0 * u).y * lerp(1.1, 0.9, u);
        let fork = u * u * lerp(0.15, 1, u);
        let end = u * u * lerp(1.6, 1, u) - self.heart * u * rest * rest * rest;
        let sag = 0.45 * width * out * (1.0 - out);
        self.place(lerp(fork, end, out) - sag, side * width * out)
    }

    /// Where `t` lies among the ribs, which are at whole numbers. The two sides alternate.
    pub fn phase(&self, side: f64, t: f64) -> f64 {
        self.panels * t + 0.2 * side
    }

    pub fn midrib(&self) -> Polyline {
        curve(|t| self.place(lerp(-0.2, 0.98, t), 0.0))
    }

    pub fn ribs(&self) -> Lines {
        let mut ribs = Lines::new();
        for i in 1..self.panels as usize {
            for side in [LEFT, RIGHT] {
                let t = (i as f64 - self.phase(side, 0.0)) / self.panels;
                ribs.push(curve(|out| self.point(side, t, 0.97 * out)));
            }
        }
        ribs
    }

    /// The shape of one side. Its teeth lean toward the tip, and a lobed leaf has none.
    pub fn half(&self, side: f64) -> Polyline {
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
}
