//! The lines where one piece of surface passes through another.
//!
//! Space is halved again and again, and a part is dropped as soon as it holds triangles of only one
//! piece. Two triangles that are left together meet where each cuts the other's plane (Möller, "A
//! Fast Triangle-Triangle Intersection Test", 1997).

use glam::{DVec3, Vec3};

use super::{
    points::{area_normal, corners},
    surface::Surface,
};
use crate::parallel;

/// A part of space with no more triangles than this is not halved.
const FEW: usize = 16;
/// Nor is one that has been halved this many times,
const MOST_HALVINGS: usize = 40;
/// or one whose halves along every axis would each keep over this share of its triangles.
const LITTLE_GAIN: f64 = 0.9;
/// Planes whose normals have a sine under this are one surface, and do not cross.
const PARALLEL: f64 = 1e-3;

/// A stretch of a seam, and the outlined surface whose pen draws it.
pub(super) struct Seam {
    pub surface: usize,
    pub ends: [DVec3; 2],
}

/// Every seam that an outlined surface has a part in. `center` is about the middle of the scene.
pub(super) fn seams(surfaces: &[Surface], center: DVec3) -> Vec<Seam> {
    let members = parallel::flat_map_indices(surfaces.len(), |number| {
        members_of(&surfaces[number], number as u32, center)
    });
    let everywhere = Region {
        low: Vec3::NEG_INFINITY,
        high: Vec3::INFINITY,
    };
    let finder = Finder { surfaces };
    finder.search(members.iter().collect(), everywhere, 0)
}

/// A triangle, with the box round it.
struct Member {
    surface: u32,
    /// Which of its surface's connected pieces it is in.
    piece: u32,
    triangle: u32,
    is_outlined: bool,
    bounds: Region,
}

fn members_of(surface: &Surface, number: u32, center: DVec3) -> Vec<Member> {
    let is_outlined = surface.style.outline;
    let shell = surface.shell.as_ref().filter(|_| is_outlined);
    let pieces = shell.map(|shell| shell.pieces());
    let triangles = surface.triangles().iter().enumerate();
    let members = triangles.map(|(triangle, indices)| {
        let [a, b, c] = corners(surface.points(), indices).map(|at| (at - center).as_vec3());
        Member {
            surface: number,
            piece: pieces.as_ref().map_or(0, |pieces| pieces[triangle]),
            triangle: triangle as u32,
            is_outlined,
            bounds: Region {
                low: a.min(b).min(c),
                high: a.max(b).max(c),
            },
        }
    });
    members.collect()
}

impl Member {
    #[inline]
    fn may_join(&self, other: &Self) -> bool {
        let is_same_piece = self.surface == other.surface && self.piece == other.piece;
        !is_same_piece && (self.is_outlined || other.is_outlined)
    }
}

#[derive(Clone, Copy)]
struct Region {
    low: Vec3,
    high: Vec3,
}

struct Finder<'a> {
    surfaces: &'a [Surface<'a>],
}

impl Finder<'_> {
    fn search(&self, members: Vec<&Member>, region: Region, halvings: usize) -> Vec<Seam> {
        let Some(outlined) = members.iter().find(|member| member.is_outlined) else {
            return Vec::new();
        };
        if !members.iter().any(|member| member.may_join(outlined)) {
            return Vec::new();
        }
        let may_halve = members.len() > FEW && halvings < MOST_HALVINGS;
        let Some((axis, cut)) = may_halve.then(|| best_cut(&members, region)).flatten() else {
            return self.pairs(&members, region);
        };

        let mut lower = region;
        let mut upper = region;
        lower.high[axis] = cut;
        upper.low[axis] = cut;
        let below = members
            .iter()
            .filter(|member| member.bounds.low[axis] < cut);
        let above = members
            .iter()
            .filter(|member| member.bounds.high[axis] >= cut);
        let (mut seams, more) = parallel::join(
            || self.search(below.copied().collect(), lower, halvings + 1),
            || self.search(above.copied().collect(), upper, halvings + 1),
        );
        seams.extend(more);
        seams
    }

    fn pairs(&self, members: &[&Member], region: Region) -> Vec<Seam> {
        let mut seams = Vec::new();
        for (number, first) in members.iter().enumerate() {
            for second in &members[number + 1..] {
                let low = first.bounds.low.max(second.bounds.low);
                let high = first.bounds.high.min(second.bounds.high);
                // Of all the regions that hold both, one holds the corner of what they share.
                let is_ours = low.cmpge(region.low).all() && low.cmplt(region.high).all();
                if first.may_join(second) && is_ours && low.cmple(high).all() {
                    seams.extend(self.seam(first, second));
                }
            }
        }
        seams
    }

    fn seam(&self, first: &Member, second: &Member) -> Option<Seam> {
        let owner = if first.is_outlined { first } else { second };
        Some(Seam {
            surface: owner.surface as usize,
            ends: meeting(self.corners(first), self.corners(second))?,
        })
    }

    fn corners(&self, member: &Member) -> [DVec3; 3] {
        let surface = &self.surfaces[member.surface as usize];
        corners(
            surface.points(),
            &surface.triangles()[member.triangle as usize],
        )
    }
}

/// The axis, and the place along it, at which to halve `members`, if halving gains anything.
fn best_cut(members: &[&Member], region: Region) -> Option<(usize, f32)> {
    let mut sum = DVec3::ZERO;
    for member in members {
        let low = member.bounds.low.max(region.low);
        let high = member.bounds.high.min(region.high);
        sum += low.midpoint(high).as_dvec3();
    }
    let middle = (sum / members.len() as f64).as_vec3();
    let mut below = [0_usize; 3];
    let mut above = [0_usize; 3];
    for member in members {
        for axis in 0..3 {
            below[axis] += usize::from(member.bounds.low[axis] < middle[axis]);
            above[axis] += usize::from(member.bounds.high[axis] >= middle[axis]);
        }
    }
    let most_kept = (LITTLE_GAIN * members.len() as f64) as usize;
    let useful = (0..3).filter(|&axis| {
        let is_parted = below[axis].max(above[axis]) < members.len();
        is_parted && below[axis].min(above[axis]) <= most_kept
    });
    let axis = useful.min_by_key(|&axis| below[axis] + above[axis])?;
    Some((axis, middle[axis]))
}

/// The segment that two triangles share, if they cross.
fn meeting(first: [DVec3; 3], second: [DVec3; 3]) -> Option<[DVec3; 2]> {
    let first_normal = area_normal(first).try_normalize()?;
    let second_normal = area_normal(second).try_normalize()?;
    let along = first_normal.cross(second_normal);
    if along.length() < PARALLEL {
        return None;
    }
    let [start_a, end_a] = cut_by_plane(first, second[0], second_normal, along)?;
    let [start_b, end_b] = cut_by_plane(second, first[0], first_normal, along)?;
    let start = if (start_a - start_b).dot(along) > 0.0 {
        start_a
    } else {
        start_b
    };
    let end = if (end_a - end_b).dot(along) < 0.0 {
        end_a
    } else {
        end_b
    };
    ((end - start).dot(along) > 0.0).then_some([start, end])
}

/// The ends of the cut that a plane makes across a triangle, in their order `along` it.
fn cut_by_plane(
    triangle: [DVec3; 3],
    in_plane: DVec3,
    normal: DVec3,
    along: DVec3,
) -> Option<[DVec3; 2]> {
    let heights = triangle.map(|corner| (corner - in_plane).dot(normal));
    let mut crossings = [(0, 1), (1, 2), (2, 0)]
        .into_iter()
        .filter_map(|(from, to)| {
            let is_crossed = (heights[from] > 0.0) != (heights[to] > 0.0);
            let share = heights[from] / (heights[from] - heights[to]);
            is_crossed.then(|| triangle[from].lerp(triangle[to], share))
        });
    let first = crossings.next()?;
    let second = crossings.next()?;
    let is_in_order = (second - first).dot(along) >= 0.0;
    Some(if is_in_order {
        [first, second]
    } else {
        [second, first]
    })
}
