//! `inkcap plot`: a file on the Blot.

use std::{
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::{ArgMatches, Command, value_parser};

use super::{
    input,
    operator::{Keyboard, Nobody, Terminal},
    plotter,
};
use crate::{
    Error, Result,
    drawing::{Drawing, Pen},
    format::{Checkpoint, Import, Imported, check_writable},
    machine::{
        Machine, Simulator,
        blot::{Blot, Course, Operator},
    },
    random::Seed,
    sketch::{
        console, flags,
        summary::{Summary, duration},
    },
};

pub(super) fn command() -> Command {
    let [output, dpi, ..] = flags::outputs(None);
    let checkpoint = flags::option(
        "checkpoint",
        "FILE",
        "Where the place is saved [default: IN.checkpoint]",
    );
    let command = Command::new("plot")
        .about("Plot an SVG on the Blot, in the file's order")
        .after_help(
            "Examples:\n  inkcap plot plots/roots-7.svg\n  inkcap plot poster.svg --fit --layer 2 --port /dev/ttyACM0\n  \
             inkcap plot plots/roots-7.svg --resume\n  inkcap plot logo.svg --fit --dry-run -o drawn.png",
        )
        .args([
            flags::switch("yes", "Start without asking").short('y'),
            flags::switch("resume", "Carry on from where the last plot of this file stopped"),
            flags::option("layer", "N", "Plot one layer, by its number or name"),
            checkpoint.value_parser(value_parser!(PathBuf)),
            flags::switch("dry_run", "Plot on a simulator, and open no port"),
            output.required(false).help("With --dry-run, write what the simulator drew"),
            dpi,
        ]);
    input::with_input(command).args(plotter::flags())
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let (file, machine) = (input::path(matches, "input"), plotter::machine(matches)?);
    if matches.contains_id("output") && !matches.get_flag("dry_run") {
        return Err(Error::invalid(
            "output",
            "goes with --dry-run; `inkcap convert` writes a file",
        ));
    }
    if file == Path::new("-") || file.exists() && !file.is_file() {
        return Err(Error::file(
            file,
            "a plot needs an ordinary file, to resume from",
        ));
    }
    let Imported {
        drawing, numbers, ..
    } = one_layer(
        plotter::read(matches, &machine)?,
        flags::given(matches, "layer"),
    )?;
    let course = Course::new(&drawing, &machine)?;
    let mut beside = file.to_owned();
    // Each layer that is plotted alone keeps its own place.
    let layer =
        flags::given(matches, "layer").map_or(String::new(), |_| format!(".layer-{}", numbers[0]));
    beside
        .as_mut_os_string()
        .push(format!("{layer}.checkpoint"));
    let path = matches.get_one::<PathBuf>("checkpoint").unwrap_or(&beside);
    let fresh = Checkpoint::start(file, course.fingerprint(), placement(matches))?;
    let checkpoint = if matches.get_flag("resume") {
        saved(path, &fresh, &course)?
    } else {
        fresh
    };

    let summary = Summary::new(&drawing, &machine, Vec::new());
    console::print(&format!(
        "{}\n{}\n",
        summary.text(),
        summary.details(&numbers)
    ))?;
    if matches.get_flag("dry_run") {
        return rehearse(&drawing, &course, checkpoint.done, &machine, matches);
    }
    // Only a saved place is ever replaced.
    if path.exists() && matches.contains_id("checkpoint") {
        Checkpoint::read(path)?;
    }
    check_writable(path)
        .map_err(|error| Error::custom(format!("{error}; name another place with --checkpoint")))?;
    let mut port = plotter::open(matches)?;
    let pens = drawing
        .layers()
        .iter()
        .zip(numbers)
        .map(|(layer, n)| format!("layer {n} ({})", layer.pen().name()));
    let (keyboard, bar) = (Keyboard::listen()?, console::share_bar("{msg}"));
    let mut terminal = Terminal {
        course: &course,
        keyboard,
        bar,
        pens: pens.collect(),
        checkpoint,
        path,
        has_failed_to_save: false,
    };
    console::remark(&reminder(&terminal, &machine, matches.get_flag("resume")));
    if !matches.get_flag("yes") {
        let answer = terminal.keyboard.ask("Plot? [y/N]");
        if !answer
            .as_deref()
            .is_some_and(|answer| ["y", "yes"].contains(&answer))
        {
            console::remark("nothing was plotted; --yes starts without asking");
            return Ok(Keyboard::stopped());
        }
    }

    let mut place = terminal.checkpoint.done;
    terminal.save(place);
    let outcome = course.run(
        &mut Blot::new(&mut port, &machine)?,
        &mut place,
        &mut terminal,
    );
    terminal.bar.finish_and_clear();
    if outcome.is_ok() && place == course.end() {
        let _ = std::fs::remove_file(path);
        return console::finish("done: the pen is up, at the origin");
    }
    let advice = how_to_resume(&terminal, place, &machine);
    outcome.map_err(|error| Error::Plotter {
        reason: format!("{error}\n{advice}"),
    })?;
    console::remark(&advice);
    Ok(Keyboard::stopped())
}

fn one_layer(all: Imported, wanted: Option<&str>) -> Result<Imported> {
    let Some(wanted) = wanted.map(str::trim) else {
        return Ok(all);
    };
    let name = |i: usize| all.drawing.layers()[i].pen().name();
    let is_wanted = |i: usize| {
        wanted
            .parse()
            .map_or(name(i).eq_ignore_ascii_case(wanted), |n: usize| {
                n == all.numbers[i]
            })
    };
    let places = 0..all.numbers.len();
    let numbers: Vec<_> = places
        .clone()
        .filter(|&i| is_wanted(i))
        .map(|i| all.numbers[i])
        .collect();
    if numbers.is_empty() {
        let known: Vec<_> = places
            .map(|i| format!("{} ({})", all.numbers[i], name(i)))
            .collect();
        return Err(Error::invalid(
            "layer",
            format!(
                "there is no layer {wanted}; the file has {}",
                known.join(", ")
            ),
        ));
    }
    Ok(Imported {
        drawing: all.drawing.only(is_wanted),
        numbers,
        warnings: Vec::new(),
    })
}

/// The flags that were given to place the drawing, as they were typed.
fn placement(matches: &ArgMatches) -> String {
    let names = flags::names(&Import::default())
        .into_iter()
        .chain(["layer"]);
    let given = names.filter_map(|name| {
        Some(format!(
            "--{} {}",
            flags::flag(name),
            flags::given(matches, name)?
        ))
    });
    given.collect::<Vec<_>>().join(" ")
}

/// The saved place, if it is of this very plot.
fn saved(path: &Path, fresh: &Checkpoint, course: &Course) -> Result<Checkpoint> {
    if !path.exists() {
        return Err(Error::file(
            path,
            "no place is saved, so there is nothing to resume; leave out --resume",
        ));
    }
    let saved = Checkpoint::read(path)?;
    let flags = if saved.flags.is_empty() {
        "no placing flags".into()
    } else {
        saved.flags.replace(char::is_control, " ")
    };
    let reason = if saved.file != fresh.file {
        "the drawing's file has changed since this place was saved; put the old one back".into()
    } else if saved.course != fresh.course {
        format!(
            "the placement has changed since this place was saved; use the same machine and flags ({flags})"
        )
    } else if saved.done > course.end() {
        "the saved place is past the end of the plot; put it right".into()
    } else {
        return Ok(saved);
    };
    Err(Error::file(
        path,
        format!("{reason}, or start again without --resume"),
    ))
}

fn after_power_loss(machine: &Machine) -> String {
    format!(
        "If the Blot has lost power, or its head was moved, it no longer knows where it is: run `inkcap machine \
         motors off`, push the head to the {} where the plot began, and run `inkcap machine origin` before resuming.",
        machine.origin_name()
    )
}

fn reminder(terminal: &Terminal, machine: &Machine, is_resuming: bool) -> String {
    let (course, place) = (terminal.course, terminal.checkpoint.done);
    let pen = course
        .layer(place)
        .map(|layer| format!("The pen must be the one for {}.", terminal.pens[layer]));
    let lines = if is_resuming {
        let left = duration(course.clock(course.end()) - course.clock(place));
        [
            Some(format!(
                "Resuming at {}%, with about {left} left.",
                course.percent(place)
            )),
            Some(after_power_loss(machine)),
        ]
    } else {
        let origin = format!(
            "The origin must be at the {} of the page. It is where the head stood at power-on, or at the last \
             `inkcap machine origin`. The Blot has no limit switches, and cannot tell if it is wrong.",
            machine.origin_name()
        );
        let unfinished = "An unfinished plot is saved. This starts again; --resume would carry on.";
        [
            terminal.path.exists().then(|| unfinished.into()),
            Some(origin),
        ]
    };
    lines
        .into_iter()
        .chain([pen])
        .flatten()
        .collect::<Vec<_>>()
        .join("\n")
}

fn how_to_resume(terminal: &Terminal, place: usize, machine: &Machine) -> String {
    let course = terminal.course;
    let pen = course.layer(place).map_or(String::new(), |layer| {
        format!(", with the pen for {}", terminal.pens[layer])
    });
    format!(
        "Stopped at {}%, and the place is saved in {}. To carry on, run the same command with --resume{pen}.\n{}",
        course.percent(place),
        terminal.path.display(),
        after_power_loss(machine)
    )
}

fn rehearse(
    drawing: &Drawing,
    course: &Course,
    mut place: usize,
    machine: &Machine,
    matches: &ArgMatches,
) -> Result<ExitCode> {
    let (outputs, mut simulator) = (input::outputs(matches, machine)?, Simulator::new(machine));
    course.run(
        &mut Blot::new(&mut simulator, machine)?,
        &mut place,
        &mut Nobody,
    )?;
    if let Some(fault) = simulator.faults().first() {
        return Err(Error::Plotter {
            reason: format!("in the simulator, {fault}"),
        });
    }
    let (ink, mut drawn) = (simulator.ink(), Drawing::new(drawing.page()));
    drawn.add(
        &Pen::BLACK,
        &ink.transform(machine.place(drawing, false)?.inverse()),
    );
    let written = outputs.save(&drawn, &Seed::from(0), Vec::new())?.paths;
    let report = format!(
        "dry run: the simulator drew {:.2} m in {:.1} s",
        ink.length() / 1000.0,
        simulator.seconds()
    );
    console::finish(
        &written
            .iter()
            .fold(report, |report, path| report + "\n" + &console::wrote(path)),
    )
}
