//! A plot on the simulator.

use super::{
    job::Plot,
    operator::{Operator, Progress},
};
use crate::{
    Error, Result,
    drawing::{Drawing, Pen},
    machine::{Machine, Simulator, blot::Blot},
};

/// What the simulator did.
pub(crate) struct Rehearsal {
    /// Its ink, on the drawing's page, all in one pen.
    pub drawn: Drawing,
    pub seconds: f64,
}

/// Runs what is left of `plot`, which is of `drawing`, with no pause.
pub(crate) fn rehearse(mut plot: Plot, drawing: &Drawing, machine: &Machine) -> Result<Rehearsal> {
    let mut simulator = Simulator::new(machine);
    plot.run(&mut Blot::new(&mut simulator, machine)?, &mut Nobody)?;
    if let Some(fault) = simulator.faults().first() {
        let reason = format!("in the simulator, {fault}");
        return Err(Error::Plotter { reason });
    }
    let to_page = machine.place(drawing)?.inverse();
    let mut drawn = Drawing::new(drawing.page());
    drawn.add(&Pen::BLACK, &simulator.ink().transform(to_page));
    Ok(Rehearsal {
        drawn,
        seconds: simulator.seconds(),
    })
}

/// Lets a plot run straight through.
struct Nobody;

impl Operator for Nobody {
    fn show(&mut self, _: Progress) {}

    fn warn(&mut self, _: String) {}

    fn wants_to_stop(&self) -> bool {
        false
    }

    fn change_pen(&mut self, _: usize) -> bool {
        true
    }
}
