//! Making a plot quicker without changing the picture.
//!
//! [`optimize`] minimises a machine's seconds, not its pen-up distance. It runs [`remove_overlaps`],
//! then [`join`] or [`retrace`], then [`simplify`] and [`order`]. Each can be used alone, and none
//! works across layers. With the default tolerances no ink is lost, added or moved by more than
//! 0.1 mm, and dots stay dots. The work is bounded by counts, so the result is the same on any computer.
//!
//! ```
//! use inkcap::{drawing::{Drawing, Page, Pen}, geom::Polyline, machine::Machine, optimize::{optimize, Options}};
//!
//! let mut drawing = Drawing::new(Page::BLOT);
//! drawing.add(&Pen::BLACK, &[Polyline::line((20, 0), (5, 0)), Polyline::line((0, 0), (10, 0))]);
//! let quick = optimize(&drawing, &Machine::blot(), &Options::default())?;
//! assert_eq!(quick.strokes().count(), 1);
//! assert_eq!(quick.layers()[0].lines().length(), 20.0);
//! # Ok::<(), inkcap::Error>(())
//! ```

mod contact;
mod euler;
mod exchange;
mod index;
mod join;
mod network;
mod order;
mod overlap;
mod pairing;
mod retrace;
mod sets;
mod tour;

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
        /// Keep the pen down and ride over ink wherever that is quicker than a lift. Some pens show it.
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
    let advance = |share: f64| advance(if options.retrace { 0.5 * share } else { share });
    let arranged = |joined: Drawing| {
        advance(0.5);
        let simple = simplify(&joined, options)?;
        Ok::<_, Error>(order::arrange(
            &simple,
            machine,
            options.keep_direction,
            &|share| advance(0.5 * share),
        ))
    };
    let finish = |drawing: &Drawing| {
        let lifted = arranged(join(drawing, options)?)?;
        let ridden = options
            .retrace
            .then(|| arranged(retrace(drawing, machine, options)?))
            .transpose()?;
        Ok(ridden
            .filter(|ridden| is_no_slower(ridden, &lifted, machine))
            .unwrap_or(lifted))
    };
    let attempts: [&dyn Fn() -> Result<Drawing>; 3] = [
        &|| finish(&remove_overlaps(drawing, options)?),
        // A path that was planned, such as a turtle's that backs out of every branch, can beat ours.
        &|| finish(drawing),
        &|| order(&simplify(drawing, options)?, machine, options),
    ];
    for attempt in attempts {
        let result = attempt()?;
        if is_no_slower(&result, drawing, machine) {
            return Ok(result);
        }
    }
    Ok(drawing.clone())
}

fn is_no_slower(new: &Drawing, old: &Drawing, machine: &Machine) -> bool {
    machine.stats(new).seconds <= machine.stats(old).seconds + 1e-9
}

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
    each_layer(drawing, options, |lines| {
        overlap::remove(lines, options.overlap_tolerance.to_mm())
    })
}

/// Joins strokes into the fewest trails that draw each once, across gaps up to `merge_tolerance`.
///
/// # Errors
/// As [`optimize`].
pub fn join(drawing: &Drawing, options: &Options) -> Result<Drawing> {
    each_layer(drawing, options, |lines| {
        join::trails(
            lines,
            options.merge_tolerance.to_mm(),
            options.keep_direction,
        )
    })
}

/// As [`join`], and also rides over ink wherever that is quicker on `machine` than a lift and a move.
/// No stretch of a stroke is drawn more than twice.
///
/// # Errors
/// As [`optimize`].
pub fn retrace(drawing: &Drawing, machine: &Machine, options: &Options) -> Result<Drawing> {
    let options = Options {
        retrace: true,
        ..options.clone()
    };
    each_layer(drawing, &options, |lines| {
        retrace::trails(lines, options.merge_tolerance.to_mm(), machine)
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

/// Orders and turns the strokes, and picks where each loop starts, for the least travel on `machine`.
/// The result is never slower.
///
/// # Errors
/// As [`optimize`].
pub fn order(drawing: &Drawing, machine: &Machine, options: &Options) -> Result<Drawing> {
    let given = each_layer(drawing, options, Lines::clone)?;
    let arranged = order::arrange(drawing, machine, options.keep_direction, &|_| ());
    Ok(if is_no_slower(&arranged, &given, machine) {
        arranged
    } else {
        given
    })
}
