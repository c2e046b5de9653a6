//! The outline of half a mushroom, in three parts.

use crate::geom::{Point, Polyline, crossing};

/// The number of segments that each part is held in.
const SEGMENTS: [usize; 3] = [56, 28, 44];
/// A point this near the axis, as a share of the height, is on it.
const ON_AXIS: f64 = 1e-3;
/// The most that a silhouette's radius and height may differ, as a ratio.
const MOST_ASPECT: f64 = 20.0;

crate::choice! {
    /// A part of the silhouette, in order from the foot to the apex.
    pub(crate) enum Part { Stem, Gills, Cap }
}

impl Part {
    pub const ALL: [Self; 3] = [Self::Stem, Self::Gills, Self::Cap];
}

/// (radius, height), from the middle of the foot up the stem, out under the cap, and over it to the
/// apex. Each part starts where the last ends.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Silhouette(pub [Polyline; 3]);

impl Silhouette {
    /// Smooth curves through the points of each part, scaled to a height of 1.
    pub fn through(controls: &[Vec<Point>; 3]) -> Result<Self, (Part, String)> {
        let bounds = Polyline::new(controls.iter().flatten())
            .bounds()
            .unwrap_or_default();
        if !(bounds.height().is_normal()
            && (1.0 / MOST_ASPECT..MOST_ASPECT)
                .contains(&(bounds.size().max_side() / bounds.size().min_side())))
        {
            return Err((
                Part::Cap,
                format!(
                    "the silhouette's width and height must be within {MOST_ASPECT} times each other"
                ),
            ));
        }
        let mut parts = controls.clone().map(|points| -> Vec<Point> {
            points
                .iter()
                .map(|p| Point::new(p.x / bounds.height(), (p.y - bounds.y0) / bounds.height()))
                .collect()
        });
        let mut end = Point::new(0.0, parts[0].first().map_or(0.0, |foot| foot.y));
        for (part, points) in Part::ALL.into_iter().zip(&mut parts) {
            let is_end = |i: usize| {
                (part, i) == (Part::Stem, 0) || (part, i + 1) == (Part::Cap, points.len())
            };
            if let Some(i) = (0..points.len())
                .find(|&i| points[i].x < if is_end(i) { -ON_AXIS } else { 0.1 * ON_AXIS })
            {
                return Err((
                    part,
                    format!(
                        "the {part} crosses the axis: the radius of its point {} must be above 0",
                        i + 1
                    ),
                ));
            }
            points.insert(0, end);
            points.dedup_by(|a, b| a.distance(*b) < ON_AXIS);
            if points.len() < 2 {
                return Err((part, format!("the {part} has no length")));
            }
            end = points[points.len() - 1];
        }
        if end.x > ON_AXIS {
            return Err((
                Part::Cap,
                "the cap must end on the axis, at a radius of 0".into(),
            ));
        }
        let silhouette = Self([0, 1, 2].map(|i| spline(&parts[i], i == 2, SEGMENTS[i])));
        silhouette.fault().map_or(Ok(silhouette), Err)
    }

    pub fn part(&self, part: Part) -> &Polyline {
        &self.0[part as usize]
    }

    /// Where and how the silhouette fails to bound a solid, if it does.
    pub fn fault(&self) -> Option<(Part, String)> {
        let segments: Vec<_> = Part::ALL
            .iter()
            .flat_map(|&part| self.part(part).segments().map(move |ends| (part, ends)))
            .collect();
        segments.iter().enumerate().find_map(|(i, &(part, (a, b)))| {
            if b.x <= 0.0 && i + 1 < segments.len() {
                return Some((
                    part,
                    format!("the {part} crosses the axis; move its points out, or add more"),
                ));
            }
            let (other, _) = segments[..i.saturating_sub(1)]
                .iter()
                .find(|(_, (c, d))| crossing(a, b, *c, *d).is_some())?;
            let what = if *other == part { "itself".into() } else { format!("the {other}") };
            Some((
                part,
                format!(
                    "the silhouette crosses itself: the {part} crosses {what} at {:.0}% of the height",
                    100.0 * a.y
                ),
            ))
        })
    }

    /// Evenly spaced, and without the slight kinks that a blend has.
    pub fn faired(&self) -> Self {
        Self([0, 1, 2].map(|i| {
            (0..3).fold(evenly(&self.0[i], SEGMENTS[i]), |line, _| {
                let points = line.points();
                let inner = points
                    .windows(3)
                    .map(|p| p[1].lerp(p[0].midpoint(p[2]), 0.4));
                [points[0]]
                    .into_iter()
                    .chain(inner)
                    .chain([points[points.len() - 1]])
                    .collect()
            })
        }))
    }
}

fn evenly(line: &Polyline, segments: usize) -> Polyline {
    (0..=segments)
        .map(|i| line.point_at(i as f64 / segments as f64))
        .collect()
}

/// A cap is carried over its apex to the other side, so that it is level there.
fn spline(points: &[Point], to_apex: bool, segments: usize) -> Polyline {
    let (mut points, last) = (points.to_vec(), points.len() - 1);
    if !to_apex {
        return evenly(&Polyline::catmull_rom(points, 2e-5), segments);
    }
    points[last].x = 0.0;
    points.push(Point::new(-points[last - 1].x, points[last - 1].y));
    let curve = Polyline::catmull_rom(&points, 2e-5);
    let own = curve
        .points()
        .split_inclusive(|p| *p == points[last])
        .next()
        .unwrap_or_default();
    evenly(&Polyline::new(own), segments)
}
