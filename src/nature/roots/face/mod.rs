//! Roots on a cut face of a stage. They are grown on a flat page, which is then laid on the face.

mod cover;

use self::cover::Cover;
use super::parameters::RootSystem;
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{Affine, Lines, Number, Point, Polyline, Rect, direction, lerp},
    nature::Stage,
    random::Rng,
    scene::{DVec3, Line3, Style},
};

/// The page is scaled so that the stage's pen is this wide on it, in millimetres.
const PEN_WIDTH: f64 = Pen::DEFAULT_WIDTH;
/// The least width and height of a page that is worth drawing on.
const SMALLEST_PAGE: f64 = 30.0 * PEN_WIDTH;
/// The width of the bare band along a root.
const GLOW: f64 = 4.0 * PEN_WIDTH;
/// The share of the page's height that is surely under its ground line.
const BURIED: f64 = 0.91;

/// How roots are drawn on a face that runs so steeply up the picture that it would shear a root
/// into a blot. It gets one trunk, which is smaller and paler.
struct Steep {
    /// The slope above which a face is steep.
    slope: f64,
    /// Multiplies the `shade` parameter.
    shade: f64,
    /// The share of the shear that is undone.
    unshear: f64,
    /// The height that is left bare at the bottom, as a share of how far the face climbs.
    bare_bottom: f64,
    /// The most of that, as a share of the face's height.
    most_bare_bottom: f64,
}

const STEEP: Steep = Steep {
    slope: 0.45,
    shade: 0.5,
    unshear: 0.8,
    bare_bottom: 0.3,
    most_bare_bottom: 0.25,
};

impl RootSystem {
    /// Runs roots down an upright face, hiding what is drawn on it. There is no crown and no soil.
    /// Gives the places on the edge at which the trunks start.
    ///
    /// `edge` is the top of the face, evenly spaced from left to right as seen, and `base` the
    /// height of its bottom. A face that is turned away or is too narrow to draw on gets no roots.
    /// Unless [`trunks`](Self::trunks) is set, there are as many as fit.
    ///
    /// # Errors
    /// As [`draw`](Self::draw).
    pub fn add_to(
        &self,
        stage: &mut Stage,
        edge: &[DVec3],
        base: impl Number,
        pen: &Pen,
        rng: &mut Rng,
    ) -> Result<Vec<DVec3>> {
        let rng = rng.split();
        let face = Face::new(edge, base.number(), stage)?;
        if !face.has_room() {
            return Ok(Vec::new());
        }

        let grown = face.adapt(self).draw(face.page(), PEN_WIDTH, &rng)?;
        let unshear = face.unshear(&grown.heads);
        let mut lines = grown.roots;
        // All that there is of the soil is its stones.
        lines.extend(grown.soil);
        let lines = lines.transform(unshear).cut(&face.outline());

        face.add_covers(stage, &grown.shapes.transform(unshear), &lines)?;
        face.add_lines(stage, &lines, pen);
        Ok(grown.heads.iter().map(|head| face.top_at(head.x)).collect())
    }
}

/// An upright face, and the page that is laid on it.
struct Face<'a> {
    /// Its top, from left to right.
    edge: &'a [DVec3],
    /// The height of its bottom.
    base: f64,
    /// Its width on the page.
    width: f64,
    /// Its mean height on the page.
    height: f64,
    /// How steeply a level line along it climbs in the picture.
    slope: f64,
    /// A small step out from it, which puts one thing in front of another.
    outward: DVec3,
}

impl<'a> Face<'a> {
    fn new(edge: &'a [DVec3], base: f64, stage: &Stage) -> Result<Self> {
        let &[left, .., right] = edge else {
            return Err(Error::invalid("edge", "needs two points or more"));
        };
        let mean_height = edge.iter().map(|p| p.z - base).sum::<f64>() / edge.len() as f64;
        let seen_height = mean_height * direction(stage.elevation).x;
        let seen_across = stage.project(right.with_z(left.z)) - stage.project(left);
        let normal = (right - left).cross(DVec3::Z).normalize();
        Ok(Self {
            edge,
            base,
            width: seen_across.x * PEN_WIDTH / stage.pen_width,
            height: seen_height * PEN_WIDTH / stage.pen_width,
            slope: seen_across.y / seen_across.x,
            outward: normal * (0.2 * stage.pen_width),
        })
    }

    /// A face that is turned away has a negative width, and so no room.
    fn has_room(&self) -> bool {
        self.width >= SMALLEST_PAGE && self.height >= SMALLEST_PAGE
    }

    fn is_steep(&self) -> bool {
        self.slope.abs() > STEEP.slope
    }

    /// `system` without its crown and soil, and with trunks and shading that suit this face.
    fn adapt(&self, system: &RootSystem) -> RootSystem {
        let shade = if self.is_steep() { STEEP.shade } else { 1.0 };
        RootSystem {
            trunks: Some(system.trunks.unwrap_or(self.trunks_that_fit())),
            crown: false,
            soil: 0.0,
            shade: shade * system.shade,
            ..system.clone()
        }
    }

    fn trunks_that_fit(&self) -> u32 {
        const ON_SQUARE_FACE: f64 = 1.15;
        const MOST: f64 = 12.0;

        if self.is_steep() {
            return 1;
        }
        let count = ON_SQUARE_FACE * self.width / self.height;
        count.round().clamp(1.0, MOST) as u32
    }

    /// The area to grow roots in. It reaches above the face, so that its sky is cut off.
    fn page(&self) -> Rect {
        let bottom = if self.is_steep() {
            let bare = STEEP.bare_bottom * self.slope.abs() * self.width;
            bare.min(STEEP.most_bare_bottom * self.height)
        } else {
            0.0
        };
        let top = bottom + (self.height - bottom) / BURIED;
        Rect::new(0.0, bottom, self.width, top)
    }

    /// The part of the page that lies on the face, short of its bottom edge.
    fn outline(&self) -> Polyline {
        Polyline::rect(Rect::new(0.0, GLOW, self.width, self.height))
    }

    /// For a lone trunk on a steep face, a shear about its head that undoes most of the face's own.
    fn unshear(&self, heads: &[Point]) -> Affine {
        match heads {
            [head] if self.is_steep() => {
                let shear = STEEP.unshear * self.slope;
                Affine::new([1.0, -shear, 0.0, 1.0, 0.0, shear * head.x])
            }
            _ => Affine::IDENTITY,
        }
    }

    /// Where a point of the page lies, just in front of the face. The page is stretched up to the
    /// edge, however that rises and falls.
    fn place(&self, p: Point) -> DVec3 {
        let segments = self.edge.len() - 1;
        let along = (p.x / self.width).clamp(0.0, 1.0) * segments as f64;
        let before = (along as usize).min(segments - 1);
        let top = self.edge[before].lerp(self.edge[before + 1], along - before as f64);
        let up = p.y.clamp(0.5 * GLOW, self.height) / self.height;
        top.with_z(lerp(self.base, top.z, up)) + self.outward
    }

    /// The place on the edge that is `x` across the page.
    fn top_at(&self, x: f64) -> DVec3 {
        self.place(Point::new(x, self.height))
    }

    /// Hides what is drawn on the face, inside the `shapes` and in a band along the `lines`.
    fn add_covers(&self, stage: &mut Stage, shapes: &Lines, lines: &Lines) -> Result {
        let insides = shapes.iter().map(Cover::inside);
        let bands = lines.iter().map(|line| Cover::along(line, GLOW));
        for cover in insides.chain(bands) {
            let mesh = cover.mesh(|p| self.place(p))?;
            stage.scene.add(mesh, Style::blank());
        }
        Ok(())
    }

    /// Draws the `lines` just in front of their covers.
    fn add_lines(&self, stage: &mut Stage, lines: &Lines, pen: &Pen) {
        // Segments no longer than this can follow the rise and fall of the edge.
        const LONGEST_SEGMENT: f64 = 8.0 * PEN_WIDTH;
        const SHORT_RING: f64 = 4.0 * PEN_WIDTH;

        for line in lines {
            // Any clearance drops the crumbs that a tuft leaves showing, but short rings with them.
            let clearance = if line.length() > SHORT_RING {
                0.01
            } else {
                0.0
            };
            let flat = line.subdivided(LONGEST_SEGMENT);
            let points = flat.points().iter().map(|&p| self.place(p) + self.outward);
            let line = Line3::new(points).pen(pen).keep_clear(clearance);
            stage.scene.add_line(line);
        }
    }
}
