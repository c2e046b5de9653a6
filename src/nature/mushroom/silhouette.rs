//! The outline of half a mushroom, in three parts.

use crate::geom::{Point, Polyline, Rect, crossing};

/// A point this near the axis, as a share of the height, is on it.
const ON_AXIS: f64 = 1e-3;
/// The most that a silhouette's radius and height may differ, as a ratio.
const MOST_ASPECT: f64 = 20.0;
/// How closely a part follows the spline through its points, as a share of the height.
const TOLERANCE: f64 = 2e-5;

crate::choice! {
    /// A part of the silhouette, in order from the foot to the apex.
    pub(crate) enum Part { Stem, Gills, Cap }
}

impl Part {
    pub const ALL: [Self; 3] = [Self::Stem, Self::Gills, Self::Cap];

    /// The number of segments that it is held in.
    fn segments(self) -> usize {
        match self {
            Self::Stem => 56,
            Self::Gills => 28,
            Self::Cap => 44,
        }
    }
}

/// The points that the stem, the gills and the cap run through, in any unit.
#[derive(Clone, Debug, Default)]
pub(crate) struct Controls(pub [Vec<Point>; 3]);

impl Controls {
    pub fn part(&self, part: Part) -> &[Point] {
        &self.0[part as usize]
    }

    pub fn bounds(&self) -> Rect {
        let all = Polyline::new(self.0.iter().flatten());
        all.bounds().unwrap_or_default()
    }

    /// Where `points`, in the unit of these, lie on a mushroom that stands on 0 and is 1 high.
    pub fn normalized(&self, points: &[Point]) -> Vec<Point> {
        let bounds = self.bounds();
        let height = bounds.height();
        points
            .iter()
            .map(|p| Point::new(p.x / height, (p.y - bounds.y0) / height))
            .collect()
    }
}

/// Why a silhouette does not bound a solid.
pub(crate) struct Fault {
    pub part: Part,
    pub reason: String,
}

impl Fault {
    fn new(part: Part, reason: impl Into<String>) -> Self {
        Self {
            part,
            reason: reason.into(),
        }
    }
}

/// Points of (radius, height), from the middle of the foot up the stem, out under the cap, and over
/// it to the apex. Each part starts where the last ends.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Silhouette {
    pub parts: [Polyline; 3],
}

impl Silhouette {
    /// Smooth curves through the points of each part, scaled to a height of 1.
    pub fn through(controls: &Controls) -> Result<Self, Fault> {
        check_proportions(controls.bounds())?;
        let mut parts = Part::ALL.map(|part| controls.normalized(controls.part(part)));

        // Each part goes on from the end of the one before, and the first from the axis.
        let foot = parts[Part::Stem as usize].first();
        let mut end = Point::new(0.0, foot.map_or(0.0, |foot| foot.y));
        for (part, points) in Part::ALL.into_iter().zip(&mut parts) {
            check_radii(part, points)?;
            points.insert(0, end);
            points.dedup_by(|a, b| a.distance(*b) < ON_AXIS);
            if points.len() < 2 {
                return Err(Fault::new(part, format!("the {part} has no length")));
            }
            end = points[points.len() - 1];
        }
        if end.x > ON_AXIS {
            let reason = "the cap must end on the axis, at a radius of 0";
            return Err(Fault::new(Part::Cap, reason));
        }

        let silhouette = Self::from_fn(|part| spline(part, &parts[part as usize]));
        silhouette.check()?;
        Ok(silhouette)
    }

    pub(super) fn from_fn(line: impl FnMut(Part) -> Polyline) -> Self {
        Self {
            parts: Part::ALL.map(line),
        }
    }

    pub(super) fn part(&self, part: Part) -> &Polyline {
        &self.parts[part as usize]
    }

    pub(super) fn bounds(&self, part: Part) -> Rect {
        self.part(part).bounds().unwrap_or_default()
    }

    /// The greatest radius of a part.
    pub(super) fn radius(&self, part: Part) -> f64 {
        self.bounds(part).x1
    }

    /// Where the stem ends and the gills start.
    pub(super) fn stem_top(&self) -> Point {
        self.part(Part::Stem).point_at(1.0)
    }

    /// Where the gills end and the cap starts.
    pub(super) fn rim(&self) -> Point {
        self.part(Part::Cap).points()[0]
    }

    pub(super) fn scaled(&self, across: f64, up: f64) -> Self {
        Self::from_fn(|part| self.part(part).scale_about((across, up), Point::ZERO))
    }

    /// Evenly spaced, and without the slight kinks that a blend has.
    pub(super) fn smoothed(&self) -> Self {
        const PASSES: usize = 3;
        Self::from_fn(|part| {
            let mut line = evenly_spaced(self.part(part), part.segments());
            for _ in 0..PASSES {
                line = relaxed(&line);
            }
            line
        })
    }

    /// Refuses a silhouette that crosses the axis or itself.
    pub(super) fn check(&self) -> Result<(), Fault> {
        let mut segments = Vec::new();
        for part in Part::ALL {
            segments.extend(self.part(part).segments().map(|ends| (part, ends)));
        }
        for (i, &(part, (from, to))) in segments.iter().enumerate() {
            let is_at_apex = i + 1 == segments.len();
            if to.x <= 0.0 && !is_at_apex {
                let reason =
                    format!("the {part} crosses the axis; move its points out, or add more");
                return Err(Fault::new(part, reason));
            }
            // The segment just before shares a point with this one, which is no crossing.
            for &(other, (a, b)) in &segments[..i.saturating_sub(1)] {
                if crossing(from, to, a, b).is_some() {
                    return Err(self_crossing(part, other, from.y));
                }
            }
        }
        Ok(())
    }
}

fn self_crossing(part: Part, other: Part, height: f64) -> Fault {
    let what = if other == part {
        "itself".into()
    } else {
        format!("the {other}")
    };
    let percent = 100.0 * height;
    let reason = format!(
        "the silhouette crosses itself: the {part} crosses {what} at {percent:.0}% of the height"
    );
    Fault::new(part, reason)
}

fn check_proportions(bounds: Rect) -> Result<(), Fault> {
    let aspect = bounds.size().max_side() / bounds.size().min_side();
    if bounds.height().is_normal() && (1.0 / MOST_ASPECT..MOST_ASPECT).contains(&aspect) {
        return Ok(());
    }
    let reason =
        format!("the silhouette's width and height must be within {MOST_ASPECT} times each other");
    Err(Fault::new(Part::Cap, reason))
}

/// Only the foot and the apex may lie on the axis.
fn check_radii(part: Part, points: &[Point]) -> Result<(), Fault> {
    for (number, point) in (1..).zip(points) {
        let is_foot = part == Part::Stem && number == 1;
        let is_apex = part == Part::Cap && number == points.len();
        let least = if is_foot || is_apex {
            -ON_AXIS
        } else {
            0.1 * ON_AXIS
        };
        if point.x < least {
            let reason = format!(
                "the {part} crosses the axis: the radius of its point {number} must be above 0"
            );
            return Err(Fault::new(part, reason));
        }
    }
    Ok(())
}

fn spline(part: Part, points: &[Point]) -> Polyline {
    let curve = match part {
        Part::Stem | Part::Gills => Polyline::catmull_rom(points, TOLERANCE),
        Part::Cap => spline_to_apex(points),
    };
    evenly_spaced(&curve, part.segments())
}

/// A curve that is level at its last point: it is carried over the axis, and cut off there.
fn spline_to_apex(points: &[Point]) -> Polyline {
    let last = points.len() - 1;
    let apex = Point::new(0.0, points[last].y);
    let beyond = Point::new(-points[last - 1].x, points[last - 1].y);
    let over_the_top = [&points[..last], &[apex, beyond]].concat();
    let curve = Polyline::catmull_rom(over_the_top, TOLERANCE);
    let mut halves = curve.points().split_inclusive(|p| *p == apex);
    Polyline::new(halves.next().unwrap_or_default())
}

fn evenly_spaced(line: &Polyline, segments: usize) -> Polyline {
    (0..=segments)
        .map(|i| line.point_at(i as f64 / segments as f64))
        .collect()
}

/// Each point but the ends, moved toward the middle of its neighbours.
fn relaxed(line: &Polyline) -> Polyline {
    const PULL: f64 = 0.4;
    let old = line.points();
    let mut new = old.to_vec();
    for i in 1..old.len() - 1 {
        new[i] = old[i].lerp(old[i - 1].midpoint(old[i + 1]), PULL);
    }
    new.into_iter().collect()
}
