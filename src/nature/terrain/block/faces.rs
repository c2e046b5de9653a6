//! The four cut faces, with the lines of their beds, joints and faults.

use std::sync::Arc;

use super::{
    super::{ground::Ground, view::View},
    beds::{Bed, Stone},
    piece::Piece,
    section::Section,
};
use crate::{
    Result,
    geom::{Lines, Point, Polyline, Rect, Vec2, contours, lerp},
    nature::pick::jitter,
    random::Rng,
    scene::{DVec3, Line3, Mesh, Scene, Style},
};

/// The step at which lines are traced, and the room that they keep from others, in pen widths.
const STEP: f64 = 1.2;
const CLEARANCE: f64 = 1.0;

/// The height and the length of a block of limestone, in pen widths.
const COURSE: f64 = 6.0;
const JOINTS_APART: f64 = 15.0;

pub fn add(
    scene: &mut Scene,
    piece: &Piece,
    section: Section,
    view: &View,
    rng: &mut Rng,
) -> Result {
    let section = Arc::new(section);
    for edge in piece.edges() {
        let face = Face::under(&edge, piece, &section, view);
        let rng = &mut rng.split();
        let mut style = Style::outline().heavy(true).pen(view.land_ink());
        if face.may_be_seen() {
            for shade in section.shades(face.is_lit(), rng) {
                style = style.shade(shade.pen(view.second_ink()));
            }
            face.add_water_bed(scene, &edge);
            face.add_faults(scene)?;
            face.add_bedding(scene, rng)?;
        }
        scene.add(wall(&edge, piece)?, style);
    }
    Ok(())
}

/// An upright sheet from the base to the land or water along `edge`.
fn wall(edge: &[Point], piece: &Piece) -> Result<Mesh> {
    let steps = edge.len() - 1;
    Mesh::surface(steps, 1, |u, v| {
        let p = edge[(u * steps as f64).round() as usize];
        [p.x, p.y, lerp(piece.base, piece.height(p), v)]
    })
}

/// One cut face. A point on it is the metres from its left end, and a height.
struct Face<'a> {
    left: Point,
    /// The level direction to the right, of unit length.
    right: Vec2,
    bounds: Rect,
    section: &'a Section,
    view: &'a View<'a>,
}

impl<'a> Face<'a> {
    fn under(edge: &[Point], piece: &Piece, section: &'a Section, view: &'a View) -> Self {
        let left = edge[0];
        let span = edge[edge.len() - 1] - left;
        let length = span.hypot2().sqrt();
        let top = edge
            .iter()
            .map(|&p| piece.height(p))
            .fold(f64::MIN, f64::max);
        Self {
            left,
            right: span / length,
            bounds: Rect::new(0.0, piece.base, length, top),
            section,
            view,
        }
    }

    fn outward(&self) -> DVec3 {
        DVec3::new(self.right.y, -self.right.x, 0.0)
    }

    fn may_be_seen(&self) -> bool {
        self.outward().dot(self.view.front) > 0.0
    }

    fn is_lit(&self) -> bool {
        self.outward().dot(self.view.sun) > 0.0
    }

    fn in_space(&self, on_face: Point) -> DVec3 {
        let place = self.left + self.right * on_face.x;
        DVec3::new(place.x, place.y, on_face.y)
    }

    /// The line between the water and the ground under it.
    fn add_water_bed(&self, scene: &mut Scene, edge: &[Point]) {
        let country = &self.section.country;
        let wet_steps = edge.chunk_by(|&a, &b| country.depth(a) + country.depth(b) > 0.0);
        for places in wet_steps.filter(|places| places.len() > 1) {
            let bed = places.iter().map(|&p| [p.x, p.y, country.height(p)]);
            scene.add_line(
                Line3::new(bed)
                    .pen(self.view.land_ink())
                    .keep_clear(CLEARANCE),
            );
        }
    }

    fn add_faults(&self, scene: &mut Scene) -> Result {
        for fault in &self.section.beds.faults {
            for line in self
                .trace(&[0.0], &|at| fault.side(at))?
                .into_iter()
                .flatten()
            {
                scene.add_line(self.line(&line).heavy(true));
            }
        }
        Ok(())
    }

    /// The line under each bed, and the masonry of those that are limestone.
    fn add_bedding(&self, scene: &mut Scene, rng: &mut Rng) -> Result {
        let courses: Vec<Course> = self
            .section
            .beds
            .beds
            .iter()
            .flat_map(|bed| Course::all_of(bed, self.view.pen_width))
            .collect();
        let levels: Vec<f64> = courses.iter().map(|course| course.bottom).collect();
        let traced = self.trace(&levels, &|at| self.level(at))?;

        for (number, (course, lines)) in courses.iter().zip(&traced).enumerate() {
            for line in lines.iter() {
                scene.add_line(self.line(line).keep_clear(CLEARANCE));
                if course.is_jointed {
                    self.add_joints(scene, line, course, number % 2 == 0, rng);
                }
            }
        }
        Ok(())
    }

    /// The level of the beds at `at`. It is NaN beside a fault, so that their lines end there.
    fn level(&self, at: DVec3) -> f64 {
        let beds = &self.section.beds;
        let gap = 0.6 * STEP * self.view.pen_width;
        if beds.faults.iter().any(|fault| fault.side(at).abs() < gap) {
            return f64::NAN;
        }
        beds.level(at)
    }

    /// Strokes across a course, from the line `under` it. Every other course `is_shifted` by half
    /// a block.
    fn add_joints(
        &self,
        scene: &mut Scene,
        under: &Polyline,
        course: &Course,
        is_shifted: bool,
        rng: &mut Rng,
    ) {
        let pen_width = self.view.pen_width;
        let apart = JOINTS_APART * pen_width;
        let shift = if is_shifted { 0.5 } else { 0.0 };
        let blocks_to = |p: Point| (p.x / apart + shift).floor();
        let spaced = under.spaced(pen_width);
        let steps = spaced.points().windows(2).enumerate();
        for (i, _) in steps.filter(|(_, step)| blocks_to(step[0]) != blocks_to(step[1])) {
            let moved = i.saturating_add_signed(jitter(0.2 * JOINTS_APART, rng) as isize);
            if let Some(&foot) = spaced.points().get(moved)
                && let Some(top) = self.top_of_joint(foot, course)
            {
                scene.add_line(self.line(&Polyline::line(foot, top)));
            }
        }
    }

    /// Where a joint from `foot` meets the next course, unless soil or a fault is in the way.
    fn top_of_joint(&self, foot: Point, course: &Course) -> Option<Point> {
        let beds = &self.section.beds;
        let at = self.in_space(foot);
        let normal = beds.normal(at);
        let across = Vec2::new(self.right.dot(Vec2::new(normal.x, normal.y)), normal.z);
        let rise =
            beds.level_before_faults(self.in_space(foot + across)) - beds.level_before_faults(at);
        let top = foot + across * (course.thickness / rise);

        let end = self.in_space(top);
        let is_whole = self.section.is_rock(end) && beds.throw(end) == beds.throw(at);
        (is_whole && self.bounds.contains(top)).then_some(top)
    }

    /// The lines in the rock along which `value` is each of `levels`.
    fn trace(&self, levels: &[f64], value: &dyn Fn(DVec3) -> f64) -> Result<Vec<Lines>> {
        let step = STEP * self.view.pen_width;
        contours(&self.bounds, step, levels.iter().copied(), |p| {
            let at = self.in_space(p);
            if self.section.is_rock(at) {
                value(at)
            } else {
                f64::NAN
            }
        })
    }

    fn line(&self, on_face: &Polyline) -> Line3 {
        let points = on_face.points().iter().map(|&p| self.in_space(p));
        Line3::new(points).pen(self.view.second_ink())
    }
}

/// A bed, or one layer of the blocks of a limestone.
struct Course {
    /// The level of its underside.
    bottom: f64,
    thickness: f64,
    is_jointed: bool,
}

impl Course {
    fn all_of(bed: &Bed, pen_width: f64) -> Vec<Self> {
        let whole = bed.top - bed.bottom;
        let fitting = (whole / (COURSE * pen_width)).round();
        let is_jointed = bed.stone == Stone::Limestone && fitting >= 1.0;
        let count = if is_jointed { fitting } else { 1.0 };
        let thickness = whole / count;
        (0..count as usize)
            .map(|number| Self {
                bottom: bed.bottom + number as f64 * thickness,
                thickness,
                is_jointed,
            })
            .collect()
    }
}
