//! Flat triangles that hide what is behind a shape or a line.

use lyon::{
    math,
    path::{Path, Polygon},
    tessellation::{
        FillOptions, FillTessellator, LineJoin, StrokeOptions, StrokeTessellator, VertexBuffers,
        geometry_builder::simple_builder,
    },
};

use crate::{
    Result,
    drawing::Pen,
    geom::{Point, Polyline},
    scene::{DVec3, Mesh},
};

/// How far a cover may stray from its line, in millimetres.
const TOLERANCE: f64 = 0.2 * Pen::DEFAULT_WIDTH;

/// Triangles on a page. What cannot be cut into triangles is left out, and hides nothing.
pub(super) struct Cover(VertexBuffers<math::Point, u16>);

impl Cover {
    /// The inside of a shape.
    pub fn inside(shape: &Polyline) -> Self {
        let mut triangles = VertexBuffers::new();
        let _ = FillTessellator::new().tessellate_path(
            &path(shape, true),
            &FillOptions::non_zero(),
            &mut simple_builder(&mut triangles),
        );
        Self(triangles)
    }

    /// A band of this `width` along a line.
    pub fn along(line: &Polyline, width: f64) -> Self {
        let band = StrokeOptions::default()
            .with_line_width(width as f32)
            .with_line_join(LineJoin::Bevel);
        let mut triangles = VertexBuffers::new();
        let _ = StrokeTessellator::new().tessellate_path(
            &path(line, false),
            &band,
            &mut simple_builder(&mut triangles),
        );
        Self(triangles)
    }

    /// The triangles in space, with each corner where `place` puts it.
    pub fn mesh(&self, place: impl Fn(Point) -> DVec3) -> Result<Mesh> {
        let Self(VertexBuffers { vertices, indices }) = self;
        let points = vertices
            .iter()
            .map(|p| place(Point::new(p.x.into(), p.y.into())));
        let (triangles, _) = indices.as_chunks::<3>();
        let triangles = triangles.iter().map(|corners| corners.map(u32::from));
        Mesh::new(points, triangles.collect())
    }
}

fn path(line: &Polyline, closed: bool) -> Path {
    let points: Vec<math::Point> = line
        .simplify(TOLERANCE)
        .points()
        .iter()
        .map(|p| math::point(p.x as f32, p.y as f32))
        .collect();
    let mut path = Path::builder();
    path.add_polygon(Polygon {
        points: &points,
        closed,
    });
    path.build()
}
