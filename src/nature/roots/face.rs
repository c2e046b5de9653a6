//! Roots on a cut face of a stage.

use lyon::{
    math::point,
    path::{Path, Polygon},
    tessellation::{
        FillOptions, FillTessellator, LineJoin, StrokeOptions, StrokeTessellator, VertexBuffers,
        geometry_builder::simple_builder,
    },
};

use super::RootSystem;
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{Affine, Lines, Number, Point, Polyline, Rect, direction, lerp},
    nature::Stage,
    random::Rng,
    scene::{DVec3, Line3, Mesh, Style},
};

/// Roots are grown on a page for a pen this wide, which is then laid on the face.
const PEN: f64 = Pen::DEFAULT_WIDTH;
/// The share of that page's height that is surely under its ground line.
const BURIED: f64 = 0.91;
/// The bare band along a root, in pen widths.
const GLOW: f64 = 4.0;

/// A face that runs up the page at more than this slope would shear a root into a blot. It gets one
/// trunk, smaller and paler, and this share of the shear is undone.
const STEEP: f64 = 0.45;
const UPRIGHT: f64 = 0.8;

impl RootSystem {
    /// Runs roots down an upright face, hiding what is drawn on it. There is no crown and no soil.
    /// Gives the places on the edge at which the trunks start.
    ///
    /// `edge` is the top of the face, evenly spaced from left to right as seen, and `base` the height
    /// of its bottom. A face that is turned away or is too narrow to draw on gets no roots.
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
        let (base, rng) = (base.number(), &rng.split());
        let &[left, .., right] = edge else {
            return Err(Error::invalid("edge", "needs two points or more"));
        };
        let depth = edge.iter().map(|p| p.z - base).sum::<f64>() / edge.len() as f64;
        let across = stage.seen(right.with_z(left.z)) - stage.seen(left);
        let seen = [across.x, depth * direction(stage.elevation).x];
        let [width, height] = seen.map(|length| length * PEN / stage.pen);
        if !(width >= 30.0 * PEN && height >= 30.0 * PEN) {
            return Ok(Vec::new());
        }
        let slope = across.y / across.x;
        let is_steep = slope.abs() > STEEP;
        let (most, shade, bottom) = if is_steep {
            (1.0, 0.5, (0.3 * slope.abs() * width).min(0.25 * height))
        } else {
            (12.0, 1.0, 0.0)
        };
        let trunks = self
            .trunks
            .or(Some((1.15 * width / height).round().clamp(1.0, most) as u32));
        let bare = Self {
            trunks,
            crown: false,
            soil: 0.0,
            shade: shade * self.shade,
            ..self.clone()
        };
        let grown = bare.draw(
            Rect::new(0.0, bottom, width, bottom + (height - bottom) / BURIED),
            PEN,
            rng,
        )?;
        let buried = Polyline::rect(Rect::new(0.0, GLOW * PEN, width, height));
        let upright = match grown.heads[..] {
            [head] if is_steep => Affine::new([
                1.0,
                -UPRIGHT * slope,
                0.0,
                1.0,
                0.0,
                UPRIGHT * slope * head.x,
            ]),
            _ => Affine::IDENTITY,
        };
        let lines = [grown.roots, grown.soil]
            .into_iter()
            .collect::<Lines>()
            .transform(upright)
            .cut(&buried);
        let shapes = grown.shapes.transform(upright);

        let outward = (right - left).cross(DVec3::Z).normalize() * (0.2 * stage.pen);
        let on_face = |p: Point| {
            let along = (p.x / width).clamp(0.0, 1.0) * (edge.len() - 1) as f64;
            let before = (along as usize).min(edge.len() - 2);
            let top = edge[before].lerp(edge[before + 1], along - before as f64);
            top.with_z(lerp(
                base,
                top.z,
                p.y.clamp(0.5 * GLOW * PEN, height) / height,
            )) + outward
        };
        for (shape, is_filled) in shapes
            .iter()
            .map(|s| (s, true))
            .chain(lines.iter().map(|l| (l, false)))
        {
            stage
                .scene
                .add(cover(shape, is_filled, on_face)?, Style::blank());
        }
        for line in &lines {
            // Any clearance drops the crumbs that a tuft leaves showing, but would drop short rings too.
            let (points, clearance) = (
                line.subdivided(8.0 * PEN),
                if line.length() > 4.0 * PEN { 0.01 } else { 0.0 },
            );
            stage.scene.add_line(
                Line3::new(points.points().iter().map(|&p| on_face(p) + outward))
                    .pen(pen)
                    .keep_clear(clearance),
            );
        }
        Ok(grown
            .heads
            .iter()
            .map(|head| on_face(Point::new(head.x, height)))
            .collect())
    }
}

/// The triangles inside a shape, or along a line. One that cannot be cut into triangles hides nothing.
fn cover(line: &Polyline, is_filled: bool, place: impl Fn(Point) -> DVec3) -> Result<Mesh> {
    let points: Vec<_> = line
        .simplify(0.2 * PEN)
        .points()
        .iter()
        .map(|p| point(p.x as f32, p.y as f32))
        .collect();
    let mut path = Path::builder();
    path.add_polygon(Polygon {
        points: &points,
        closed: is_filled,
    });
    let (path, mut found) = (path.build(), VertexBuffers::new());
    let band = StrokeOptions::default()
        .with_line_width((GLOW * PEN) as f32)
        .with_line_join(LineJoin::Bevel);
    let _ = if is_filled {
        FillTessellator::new().tessellate_path(
            &path,
            &FillOptions::non_zero(),
            &mut simple_builder(&mut found),
        )
    } else {
        StrokeTessellator::new().tessellate_path(&path, &band, &mut simple_builder(&mut found))
    };
    let triangles = found
        .indices
        .as_chunks()
        .0
        .iter()
        .map(|corners: &[u16; 3]| corners.map(u32::from));
    Mesh::new(
        found
            .vertices
            .iter()
            .map(|p| place(Point::new(p.x.into(), p.y.into()))),
        triangles.collect(),
    )
}
