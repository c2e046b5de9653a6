//! Which way hatching runs: a coordinate over a surface, whose level lines are the strokes.
//!
//! The coordinate is counted in steps so fine that every line that could be wanted is at a whole
//! number. A line's *rank* is how often that number can be halved. So the lines of rank `r` and
//! above are `2^r` steps apart, and each rank falls midway between the lines of all those above it.

use glam::DVec3;

use super::{
    direction::Direction,
    isoline::Crossing,
    points::{area_normal, corners},
    shell::Shell,
    view::View,
};

/// The coordinate's range is halved at most this many times.
pub(super) const RANKS: u32 = 40;
/// A coordinate whose range is less than this share of its size is constant, but for rounding.
const LEAST_RANGE: f64 = 1e-12;
/// Upright slices are turned from the line of sight by this tangent (20°), so that they bend with
/// the form and miss no upright wall.
const UPRIGHT_SKEW: f64 = 0.37;
/// A triangle counts as at least this share as steep as it really is, whatever its corners say.
const LEAST_STEEPNESS: f64 = 0.25;

pub(super) struct Field<'a> {
    shell: &'a Shell<'a>,
    /// The shell's triangles, as indices of `values`.
    pub triangles: &'a [[u32; 3]],
    /// The coordinate at each point, in steps.
    pub values: Vec<f64>,
    /// Its gradient along the surface, averaged at each point.
    gradients: Vec<DVec3>,
}

impl<'a> Field<'a> {
    /// `None` if the coordinate is the same all over the surface, and so has no lines.
    pub fn new(shell: &'a Shell, direction: Direction, view: &View) -> Option<Self> {
        let has_coordinates = !shell.mesh.coordinates.is_empty();
        let mut field = match direction {
            Direction::AlongU if has_coordinates => Self::own(shell, |[_, v]| v),
            Direction::AlongV if has_coordinates => Self::own(shell, |[u, _]| u),
            Direction::AlongU => Self::sliced(shell, DVec3::Z),
            Direction::AlongV => {
                let away = DVec3::Z.cross(view.right);
                Self::sliced(shell, view.right + UPRIGHT_SKEW * away)
            }
            Direction::Slices(axis) => Self::sliced(shell, axis),
        };
        field.values = field.values_in_steps()?;
        field.gradients = field.mean_gradients();
        Some(field)
    }

    /// One of the mesh's own coordinates. It may jump at a seam, so its points are not welded.
    fn own(shell: &'a Shell, pick: impl Fn([f64; 2]) -> f64) -> Self {
        Self {
            shell,
            triangles: &shell.sources,
            values: shell.mesh.coordinates.iter().copied().map(pick).collect(),
            gradients: Vec::new(),
        }
    }

    /// The distance along `axis`.
    fn sliced(shell: &'a Shell, axis: DVec3) -> Self {
        Self {
            shell,
            triangles: &shell.triangles,
            values: shell.points.iter().map(|point| point.dot(axis)).collect(),
            gradients: Vec::new(),
        }
    }

    /// The values, stretched to run from 0 to `2^RANKS`, if they vary at all.
    fn values_in_steps(&self) -> Option<Vec<f64>> {
        let indices = self.triangles.as_flattened().iter();
        let used = indices.map(|&index| self.values[index as usize]);
        let low = used.clone().reduce(f64::min)?;
        let high = used.reduce(f64::max)?;
        let steps_per_unit = (1_u64 << RANKS) as f64 / (high - low);
        if !steps_per_unit.is_normal() || high - low < LEAST_RANGE * high.abs() {
            return None;
        }
        let values = self.values.iter();
        Some(values.map(|value| (value - low) * steps_per_unit).collect())
    }

    /// The gradient at each point: the mean over the triangles round it, by their areas.
    fn mean_gradients(&self) -> Vec<DVec3> {
        let mut sums = vec![Slope::default(); self.values.len()];
        for (number, triangle) in self.triangles.iter().enumerate() {
            let slope = self.slope(number);
            for &index in triangle {
                sums[index as usize].add(&slope);
            }
        }
        sums.iter().map(Slope::mean_gradient).collect()
    }

    #[inline]
    fn slope(&self, triangle: usize) -> Slope {
        let [a, b, c] = self.shell.corners(triangle);
        let [at_a, at_b, at_c] = corners(&self.values, &self.triangles[triangle]);
        let normal = area_normal([a, b, c]);
        // This runs along the level lines, so a quarter turn about the normal points it uphill.
        let level = (a - c) * (at_b - at_a) + (b - a) * (at_c - at_a);
        let gradient = normal.normalize_or_zero().cross(level);
        Slope {
            gradient,
            steepness: gradient.length(),
            weight: normal.length(),
        }
    }

    /// The fewest steps to a scene unit anywhere in a triangle, where its lines are farthest apart.
    pub fn least_steepness(&self, triangle: usize) -> f64 {
        let gradients = corners(&self.gradients, &self.triangles[triangle]);
        let gentlest_squared = gradients
            .iter()
            .map(|gradient| gradient.length_squared())
            .fold(f64::MAX, f64::min);
        // Without a floor, a corner where the coordinate is level would ask for endless lines.
        let own = self.slope(triangle);
        let floor = LEAST_STEEPNESS * own.steepness / own.weight;
        gentlest_squared.sqrt().max(floor)
    }

    /// Multiplies the coordinate, which brings its lines that many times closer.
    pub fn stretch(&mut self, factor: f64) {
        for value in &mut self.values {
            *value *= factor;
        }
        for gradient in &mut self.gradients {
            *gradient *= factor;
        }
    }

    /// The surface where one of the field's lines crosses an edge.
    pub fn sample_at(&self, crossing: &Crossing) -> Sample {
        let shell = self.shell;
        Sample {
            at: crossing.blend(&shell.triangles, &shell.points),
            normal: crossing.blend(&shell.triangles, &shell.normals),
            gradient: crossing.blend(self.triangles, &self.gradients),
        }
    }

    /// The gradient at the place in a triangle where its corners have these `weights`.
    #[inline]
    pub fn gradient_at(&self, triangle: usize, weights: DVec3) -> DVec3 {
        let [a, b, c] = corners(&self.gradients, &self.triangles[triangle]);
        a * weights.x + b * weights.y + c * weights.z
    }

    /// The surface at the middle of a triangle, roughly.
    pub fn sample_in(&self, triangle: usize) -> Sample {
        let [a, b, c] = self.shell.corners(triangle);
        let [first, ..] = self.triangles[triangle];
        Sample {
            at: (a + b + c) / 3.0,
            normal: area_normal([a, b, c]),
            gradient: self.gradients[first as usize],
        }
    }
}

/// How the coordinate climbs over a triangle, or the sum of that over several.
#[derive(Clone, Copy, Default)]
struct Slope {
    /// The gradient, times the weight.
    gradient: DVec3,
    /// The gradient's length, times the weight.
    steepness: f64,
    /// Twice the area.
    weight: f64,
}

impl Slope {
    #[inline]
    fn add(&mut self, other: &Self) {
        self.gradient += other.gradient;
        self.steepness += other.steepness;
        self.weight += other.weight;
    }

    /// Direction and steepness are averaged apart, because round a pole the directions cancel.
    fn mean_gradient(&self) -> DVec3 {
        let direction = self.gradient.normalize_or(DVec3::X);
        direction * self.steepness / self.weight.max(f64::MIN_POSITIVE)
    }
}

/// A place on one of a field's lines.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub at: DVec3,
    pub normal: DVec3,
    pub gradient: DVec3,
}

impl Sample {
    #[inline]
    pub fn lerp(self, to: Self, t: f64) -> Self {
        Self {
            at: self.at.lerp(to.at, t),
            normal: self.normal.lerp(to.normal, t),
            gradient: self.gradient.lerp(to.gradient, t),
        }
    }

    /// The way that the line runs. It is not of unit length.
    #[inline]
    pub fn along(&self) -> DVec3 {
        self.normal.cross(self.gradient)
    }

    /// The millimetres on the page, square to the line, from here to the line one step on.
    #[inline]
    pub fn step_on_page(&self, view: &View) -> f64 {
        let step = self.gradient / self.gradient.length_squared();
        let along = view.motion(self.at, self.along());
        let across = view.motion(self.at, step);
        along.cross(across).abs() / along.length()
    }
}
