//! Tone from dots.
//!
//! Far more places are proposed than will fit, all over the page. Each that lands on a stippled
//! surface gets a spacing from the tone there, and is inked only if no earlier dot is within that
//! (dart throwing: Cook, "Stochastic Sampling in Computer Graphics", 1986). The places belong to
//! the page, so dots do not move with a surface as the camera turns.

use super::{
    light::Light,
    occluders::Occluders,
    surface::{Numbering, Surface},
};
use crate::{
    geom::{Point, Rect},
    parallel,
};

/// Places tried in each square of the closest spacing.
const TRIES: f64 = 5.0;
/// Below this tone the paper is left bare.
const LIGHTEST: f64 = 0.12;
/// Dots thin out to nothing between this multiple of the closest spacing and twice it.
const WIDEST: f64 = 4.5;

/// A place for a dot on a surface that is seen.
pub(super) struct Dot {
    pub at: Point,
    /// Which surface it is on.
    pub surface: usize,
    /// How far it must keep from other dots, in pen widths.
    pub spacing: f64,
}

/// More places than will fit, in the order that they should be tried.
pub(super) fn candidates(
    surfaces: &[Surface],
    occluders: &Occluders,
    light: &Light,
    area: Rect,
) -> Vec<Dot> {
    let spacings = surfaces.iter().filter_map(|surface| surface.style.stipple);
    let Some(closest) = spacings.reduce(f64::min) else {
        return Vec::new();
    };
    let square = closest * closest * light.pen_width * light.pen_width;
    let darts = Darts {
        area,
        count: TRIES * area.area() / square,
    };
    let target = Target::new(surfaces, occluders, light);
    // Most darts miss, and a rough map says so far sooner than the triangles do.
    let footprint = occluders.footprint(|triangle| target.is_stippled(triangle));
    parallel::flat_map_indices(darts.count as usize, |number| {
        let dart = darts.throw(number);
        if footprint.may_hold(dart.at.x, dart.at.y) {
            target.dot(&dart)
        } else {
            None
        }
    })
}

/// Places spread evenly over an area.
struct Darts {
    area: Rect,
    count: f64,
}

struct Dart {
    at: Point,
    /// From 0 to 1. The higher it is, the lighter a tone can still get this dot.
    roll: f64,
}

impl Darts {
    /// The steps of Roberts's R2 sequence (2018), whose every prefix covers the square evenly.
    const STEP_X: f64 = 0.754_877_666_246_692_7;
    const STEP_Y: f64 = 0.569_840_290_998_053_2;
    /// Makes a third number from the first, which does not rise and fall with it.
    const SCRAMBLE: f64 = 7.0;

    #[inline]
    fn throw(&self, number: usize) -> Dart {
        let x = number as f64 * Self::STEP_X;
        let y = number as f64 * Self::STEP_Y;
        let across = (x + self.scatter(number, y)).fract();
        let up = (y + self.scatter(number, x)).fract();
        Dart {
            at: Point::new(
                self.area.x0 + across * self.area.width(),
                self.area.y0 + up * self.area.height(),
            ),
            roll: (x * Self::SCRAMBLE).fract(),
        }
    }

    /// A shift of up to the distance between darts, as a share of the area's side. It hides the
    /// lattice that the sequence would otherwise show.
    #[inline]
    fn scatter(&self, number: usize, other_coordinate: f64) -> f64 {
        (other_coordinate.fract() * number as f64).fract() / self.count.sqrt()
    }
}

/// The scene, as something to throw darts at.
struct Target<'a> {
    surfaces: &'a [Surface<'a>],
    numbering: Numbering,
    occluders: &'a Occluders,
    light: &'a Light<'a>,
}

impl<'a> Target<'a> {
    fn new(surfaces: &'a [Surface], occluders: &'a Occluders, light: &'a Light) -> Self {
        Self {
            surfaces,
            numbering: Numbering::new(surfaces),
            occluders,
            light,
        }
    }

    fn is_stippled(&self, triangle: usize) -> bool {
        let (surface, _) = self.numbering.split(triangle);
        self.surfaces[surface].style.stipple.is_some()
    }

    /// The dot that a dart makes, if it lands where the surface is stippled and dark enough.
    fn dot(&self, dart: &Dart) -> Option<Dot> {
        let hit = self.occluders.pick(dart.at.x, dart.at.y)?;
        let (surface, triangle) = self.numbering.split(hit.triangle);
        let closest = self.surfaces[surface].style.stipple?;
        let shell = self.surfaces[surface].shell.as_ref()?;

        let point = self.light.view.unproject(hit.point);
        let normal = shell.normal_at(triangle, point);
        let widening = widening(self.light.tone(point, normal))?;
        (widening < WIDEST * (1.0 + dart.roll)).then_some(Dot {
            at: dart.at,
            surface,
            spacing: closest * widening,
        })
    }
}

/// The spacing of dots for a tone, as a multiple of the closest. `None` where the paper stays bare.
///
/// The number of dots grows as the square of the tone, which keeps the half tones light.
fn widening(tone: f64) -> Option<f64> {
    (tone > LIGHTEST).then(|| (1.0 - LIGHTEST) / (tone - LIGHTEST))
}
