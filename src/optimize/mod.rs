//! Making a plot quicker without changing the picture.
//!
//! [`optimize`] minimises a machine's seconds, not its pen-up distance. It runs
//! [`remove_overlaps`], then [`join`] or [`retrace`], then [`simplify`] and [`order`]. Each can be
//! used alone, and none works across layers. With the default tolerances no ink is lost, added or
//! moved by more than 0.1 mm, and dots stay dots. The work is bounded by counts, so the result is
//! the same on any computer.
//!
//! ```
//! use inkcap::{
//!     drawing::{Drawing, Page, Pen},
//!     geom::Polyline,
//!     machine::Machine,
//!     optimize::{Options, optimize},
//! };
//!
//! let leftward = Polyline::line((20, 0), (5, 0));
//! let rightward = Polyline::line((0, 0), (10, 0));
//! let mut drawing = Drawing::new(Page::BLOT);
//! drawing.add(&Pen::BLACK, &[leftward, rightward]);
//!
//! let quick = optimize(&drawing, &Machine::blot(), &Options::default())?;
//! assert_eq!(quick.strokes().count(), 1);
//! assert_eq!(quick.layers()[0].lines().length(), 20.0);
//! # Ok::<(), inkcap::Error>(())
//! ```

// Each group of files uses only itself and the groups above it.

// Finding what is near.
mod cluster;
mod contact;
mod index;

// Strokes as a graph.
mod edge;
mod network;

// Pairing ends.
mod exchange;
mod neighbours;
mod pairing;

// The parts of the passes.
mod circuits;
mod euler;
mod loops;
mod roads;
mod tour;

// The passes.
mod join;
mod order;
mod overlap;
mod retrace;

use crate::{
    Error, Result,
    drawing::{Drawing, Length},
    geom::Lines,
    machine::Machine,
    params::Params,
};

crate::params! {
    /// What the optimiser may change.
    #[non_exhaustive]
    pub struct Options {
        /// Keep the pen down and ride over ink wherever that is quicker than a lift.
        /// Some pens show it.
        retrace: bool = false;
        /// Draw every stroke in its own direction, as a brush needs.
        keep_direction: bool = false;
        /// The widest gap between two strokes that is drawn across.
        merge_tolerance: Length = Length::mm(0.15), 0..=5;
        /// Ink this near to ink that runs the same way is drawn once. 0 keeps it all.
        overlap_tolerance: Length = Length::mm(0.02), 0..=5;
        /// How far a line may move when points are dropped.
        simplify_tolerance: Length = Length::mm(0.02), 0..=5;
    }
}

impl Options {
    /// Refuses options that cannot be followed.
    pub(crate) fn validate(&self) -> Result {
        self.check()?;
        if self.retrace && self.keep_direction {
            return Err(Error::invalid(
                "retrace",
                "rides over strokes both ways, so it cannot keep their direction",
            ));
        }
        Ok(())
    }
}

/// The same picture, in a form that is never slower on `machine` and usually much quicker.
///
/// Ink drawn twice is kept only if the plot would otherwise be slower than it was.
///
/// # Errors
/// This and every pass: if an option is out of range, `retrace` goes with `keep_direction`, or the
/// drawing has a point that is not finite or is past the limits of size.
pub fn optimize(drawing: &Drawing, machine: &Machine, options: &Options) -> Result<Drawing> {
    optimize_watched(drawing, machine, options, &|_| ())
}

/// As [`optimize`], telling `advance` of each share of the work as it is done.
pub(crate) fn optimize_watched(
    drawing: &Drawing,
    machine: &Machine,
    options: &Options,
    advance: &(dyn Fn(f64) + Sync),
) -> Result<Drawing> {
    let optimizer = Optimizer {
        machine,
        options,
        advance,
    };
    for plan in [Plan::EveryPass, Plan::KeepOverlaps, Plan::KeepStrokes] {
        let result = optimizer.follow(plan, drawing)?;
        if is_no_slower(&result, drawing, machine) {
            return Ok(result);
        }
    }
    Ok(drawing.clone())
}

/// How much of a drawing is made anew. A path that was planned, such as a turtle's that backs out
/// of every branch, can beat ours, so each plan falls back on one that changes less.
#[derive(Clone, Copy)]
enum Plan {
    EveryPass,
    /// Ink that is drawn twice stays.
    KeepOverlaps,
    /// Strokes are only simplified and ordered.
    KeepStrokes,
}

struct Optimizer<'a> {
    machine: &'a Machine,
    options: &'a Options,
    advance: &'a (dyn Fn(f64) + Sync),
}

impl Optimizer<'_> {
    fn follow(&self, plan: Plan, drawing: &Drawing) -> Result<Drawing> {
        let options = self.options;
        match plan {
            Plan::EveryPass => self.join_and_order(&remove_overlaps(drawing, options)?),
            Plan::KeepOverlaps => self.join_and_order(drawing),
            Plan::KeepStrokes => order(&simplify(drawing, options)?, self.machine, options),
        }
    }

    /// With `retrace`, both ways of joining are tried, since rides do not always win.
    fn join_and_order(&self, drawing: &Drawing) -> Result<Drawing> {
        let lifted = self.simplify_and_order(join(drawing, self.options)?)?;
        if !self.options.retrace {
            return Ok(lifted);
        }
        let ridden = self.simplify_and_order(retrace(drawing, self.machine, self.options)?)?;
        if is_no_slower(&ridden, &lifted, self.machine) {
            Ok(ridden)
        } else {
            Ok(lifted)
        }
    }

    fn simplify_and_order(&self, joined: Drawing) -> Result<Drawing> {
        // Joining counts as half of the work, and ordering as the other half.
        self.report(0.5);
        let simple = simplify(&joined, self.options)?;
        Ok(order::arrange(
            &simple,
            self.machine,
            self.options.keep_direction,
            &|share| self.report(0.5 * share),
        ))
    }

    /// Reports a share of the work for one way of joining.
    fn report(&self, share: f64) {
        let ways = if self.options.retrace { 2.0 } else { 1.0 };
        (self.advance)(share / ways);
    }
}

fn is_no_slower(new: &Drawing, old: &Drawing, machine: &Machine) -> bool {
    /// A smaller difference, in seconds, is rounding.
    const SAME_TIME: f64 = 1e-9;

    machine.stats(new).seconds <= machine.stats(old).seconds + SAME_TIME
}

/// Checks the options and the drawing, and applies `pass` to each layer.
fn each_layer(
    drawing: &Drawing,
    options: &Options,
    pass: impl FnMut(&Lines) -> Lines,
) -> Result<Drawing> {
    options.validate()?;
    drawing.check()?;
    Ok(drawing.map_lines(pass))
}

/// Removes ink that an earlier stroke has drawn, in either direction, within `overlap_tolerance`.
///
/// An overlap shorter than 0.3 mm stays unless it is the whole stroke: it is where two lines meet.
///
/// # Errors
/// As [`optimize`].
pub fn remove_overlaps(drawing: &Drawing, options: &Options) -> Result<Drawing> {
    let tolerance = options.overlap_tolerance.to_mm();
    each_layer(drawing, options, |lines| overlap::remove(lines, tolerance))
}

/// Joins strokes into the fewest trails that draw each once, across gaps up to `merge_tolerance`.
///
/// # Errors
/// As [`optimize`].
pub fn join(drawing: &Drawing, options: &Options) -> Result<Drawing> {
    let tolerance = options.merge_tolerance.to_mm();
    each_layer(drawing, options, |lines| {
        join::trails(lines, tolerance, options.keep_direction)
    })
}

/// As [`join`], and also rides over ink wherever that is quicker on `machine` than a lift and a
/// move. No stretch of a stroke is drawn more than twice.
///
/// # Errors
/// As [`optimize`].
pub fn retrace(drawing: &Drawing, machine: &Machine, options: &Options) -> Result<Drawing> {
    let options = Options {
        retrace: true,
        ..options.clone()
    };
    let tolerance = options.merge_tolerance.to_mm();
    each_layer(drawing, &options, |lines| {
        retrace::trails(lines, tolerance, machine)
    })
}

/// Drops the points that a line does not need to stay within `simplify_tolerance`.
///
/// # Errors
/// As [`optimize`].
pub fn simplify(drawing: &Drawing, options: &Options) -> Result<Drawing> {
    each_layer(drawing, options, |lines| {
        lines.simplify(options.simplify_tolerance)
    })
}

/// Orders and turns the strokes, and picks where each loop starts, for the least travel on
/// `machine`. The result is never slower.
///
/// # Errors
/// As [`optimize`].
pub fn order(drawing: &Drawing, machine: &Machine, options: &Options) -> Result<Drawing> {
    let given = each_layer(drawing, options, Lines::clone)?;
    let arranged = order::arrange(drawing, machine, options.keep_direction, &|_| ());
    if is_no_slower(&arranged, &given, machine) {
        Ok(arranged)
    } else {
        Ok(given)
    }
}
