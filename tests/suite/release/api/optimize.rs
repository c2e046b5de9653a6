//! The public items of `inkcap::optimize`.

use std::{
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
};

use inkcap::{
    drawing::{Drawing, Length},
    machine::Machine,
    optimize::{Options, join, optimize, order, remove_overlaps, retrace, simplify},
};

// Release 0.1.0.

// inkcap::optimize::Options

fn _options_fields(this: Options) {
    let _: bool = this.retrace;
    let _: bool = this.keep_direction;
    let _: Length = this.merge_tolerance;
    let _: Length = this.overlap_tolerance;
    let _: Length = this.simplify_tolerance;
}

fn _options_impls()
where
    Options: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

fn _join(drawing: &Drawing, options: &Options) -> inkcap::Result<Drawing> {
    join(drawing, options)
}

fn _optimize(drawing: &Drawing, machine: &Machine, options: &Options) -> inkcap::Result<Drawing> {
    optimize(drawing, machine, options)
}

fn _order(drawing: &Drawing, machine: &Machine, options: &Options) -> inkcap::Result<Drawing> {
    order(drawing, machine, options)
}

fn _remove_overlaps(drawing: &Drawing, options: &Options) -> inkcap::Result<Drawing> {
    remove_overlaps(drawing, options)
}

fn _retrace(drawing: &Drawing, machine: &Machine, options: &Options) -> inkcap::Result<Drawing> {
    retrace(drawing, machine, options)
}

fn _simplify(drawing: &Drawing, options: &Options) -> inkcap::Result<Drawing> {
    simplify(drawing, options)
}
