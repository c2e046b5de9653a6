//! The public items of `inkcap::machine`.

use std::{
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
};

use inkcap::{
    drawing::Drawing,
    machine::{Machine, Stats},
};

// Release 0.1.0.

// inkcap::machine::Machine

fn _machine_stats(this: &Machine, drawing: &Drawing) -> Stats {
    Machine::stats(this, drawing)
}

fn _machine_blot() -> Machine {
    Machine::blot()
}

fn _machine_named(name: &str) -> inkcap::Result<Machine> {
    Machine::named(name)
}

fn _machine_from_toml(text: &str) -> inkcap::Result<Machine> {
    Machine::from_toml(text)
}

fn _machine_name(this: &Machine) -> &str {
    Machine::name(this)
}

fn _machine_impls()
where
    Machine: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::machine::Stats

fn _stats_fields(this: Stats) {
    let _: usize = this.strokes;
    let _: f64 = this.pen_down;
    let _: f64 = this.pen_up;
    let _: f64 = this.seconds;
}

fn _stats_impls()
where
    Stats: Clone
        + Copy
        + Debug
        + Default
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}
