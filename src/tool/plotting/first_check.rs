//! `inkcap machine check`: two small moves from the middle of the bed, and what they show.

use std::process::ExitCode;

use super::keyboard::Keyboard;
use crate::{
    Result,
    cli::console,
    geom::Point,
    machine::{
        Bearings, Direction, Machine, Plotter,
        wiring::{Seen, Verdict},
    },
};

/// Millimetres: easy to see, and far from any edge of the bed.
const TRIAL_MOVE: f64 = 15.0;

const INTRODUCTION: &str = "\
The head will make two short moves with the pen up, and you say which way it went. Stand where you
will when you plot: up is away from you, and down is toward you.";

const QUESTION: &str = "Which way did it go? [left, right, up, down, slanting, nowhere, or again]";

const NOT_MOVING: &str = "\
The head did not move. The motors need their own power supply, as well as the USB cable: check that,
and that both motors are plugged in.";

const ONE_MOTOR: &str = "\
The head moves on a slant when only one motor turns. Switch the power off, check both motors' plugs
and drivers, and that each pulley grips its shaft, and run this check again.";

const IMPOSSIBLE: &str = "\
Those two ways are not at right angles, which no wiring gives. Check that the belt is tight and
threaded as the assembly guide shows, and run this check again.";

const ORIGIN_IS_LOST: &str =
    "The origin is now in the middle of the bed: set it again before you plot.";

/// Why the check did not get its two answers.
enum Halt {
    UserStopped,
    Fault(&'static str),
}

/// What the user saw, if it was a straight move and they said so.
type Answer<T> = std::result::Result<T, Halt>;

/// The exit code is success only if the machine draws upright.
pub(super) fn run(plotter: &mut dyn Plotter, machine: &Machine) -> Result<ExitCode> {
    let keyboard = Keyboard::listen(ORIGIN_IS_LOST)?;
    console::remark(INTRODUCTION);
    plotter.raise_pen()?;
    plotter.release()?;
    let answer = keyboard.ask("Push the head to the middle of the bed, and press Enter (q stops):");
    let watched = if answer.is_some_and(|answer| !answer.starts_with(['q', 'n'])) {
        watch_both_moves(plotter, &keyboard)?
    } else {
        Err(Halt::UserStopped)
    };

    // The origin is in the middle now, and the user must push the head to the true one.
    plotter.release()?;
    plotter.wait()?;
    let (finding, code) = match watched {
        Ok(seen) if seen.verdict(machine) == Verdict::Upright => {
            (explain(seen, machine), ExitCode::SUCCESS)
        }
        Ok(seen) => (explain(seen, machine), ExitCode::FAILURE),
        Err(Halt::Fault(advice)) => (advice.into(), ExitCode::FAILURE),
        Err(Halt::UserStopped) => ("The check was stopped.".into(), keyboard.unfinished()),
    };
    console::print(&format!(
        "{finding}\nThe motors are off. Before you plot, push the head to the {} of the bed, \
         and run `inkcap machine origin`.\n",
        machine.origin_name()
    ))?;
    Ok(code)
}

fn watch_both_moves(plotter: &mut dyn Plotter, keyboard: &Keyboard) -> Result<Answer<Seen>> {
    plotter.start(Bearings::HOME)?;
    plotter.set_origin()?;
    let x = match watch_move(plotter, keyboard, Point::new(TRIAL_MOVE, 0.0))? {
        Ok(way) => way,
        Err(halt) => return Ok(Err(halt)),
    };
    let y = watch_move(plotter, keyboard, Point::new(0.0, TRIAL_MOVE))?;
    Ok(y.map(|y| Seen { x, y }))
}

/// Moves from the middle to `target`, asks which way that was, and goes back.
fn watch_move(
    plotter: &mut dyn Plotter,
    keyboard: &Keyboard,
    target: Point,
) -> Result<Answer<Direction>> {
    loop {
        // The pause keeps the way back from being taken for the next move.
        let answer = keyboard.ask("Watch the head, and press Enter to move it:");
        if answer.is_none_or(|answer| answer.starts_with('q')) {
            return Ok(Err(Halt::UserStopped));
        }
        plotter.travel(target)?;
        plotter.wait()?;
        let answer = keyboard.ask(QUESTION);
        plotter.go_home()?;
        let Some(answer) = answer else {
            return Ok(Err(Halt::UserStopped));
        };
        if let Some(meaning) = understand(&answer) {
            return Ok(meaning);
        }
    }
}

/// An answer may be cut short. One that means nothing here asks to see the move again.
fn understand(answer: &str) -> Option<Answer<Direction>> {
    if answer.is_empty() {
        return None;
    }
    let mut ways = Direction::ALL.into_iter();
    if let Some(way) = ways.find(|way| way.name().starts_with(answer)) {
        Some(Ok(way))
    } else if "slanting".starts_with(answer) {
        Some(Err(Halt::Fault(ONE_MOTOR)))
    } else if "nowhere".starts_with(answer) {
        Some(Err(Halt::Fault(NOT_MOVING)))
    } else if "quit".starts_with(answer) {
        Some(Err(Halt::UserStopped))
    } else {
        None
    }
}

/// What the machine would do to a drawing, and how to mend it.
fn explain(seen: Seen, machine: &Machine) -> String {
    let (effect, rewiring) = match seen.verdict(machine) {
        Verdict::Upright => return "This Blot draws the right way round.".into(),
        Verdict::Impossible => return IMPOSSIBLE.into(),
        Verdict::UpsideDown => ("turned upside down", "turn both motors' plugs over"),
        Verdict::QuarterLeft => (
            "turned a quarter counter-clockwise",
            "exchange the two motors' plugs and turn one over",
        ),
        Verdict::QuarterRight => (
            "turned a quarter clockwise",
            "exchange the two motors' plugs and turn one over",
        ),
        Verdict::MirroredAcrossAxis => ("mirrored", "exchange the two motors' plugs"),
        Verdict::MirroredAcrossDiagonal => ("mirrored", "turn one motor's plug over"),
    };
    let Seen { x, y } = seen;
    format!(
        "This Blot would draw {effect}, and a plot would run off the bed. There are two remedies.\n\
         - Tell inkcap. Run `inkcap machine profile > mine.toml`, put these lines above [motion], \
         and give --machine mine.toml to every `inkcap plot` and `inkcap machine`:\n\
         \x20   x_axis = \"{x}\"\n\
         \x20   y_axis = \"{y}\"\n\
         - Or mend the machine, for the Blot editor too. With the power off, {rewiring}. \
         Then run this check again: it may take two rounds."
    )
}
