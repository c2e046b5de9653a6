//! `inkcap plot`: a file on the Blot.

use std::{
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::{ArgMatches, Command};

use super::{connect, keyboard::Keyboard, terminal::Terminal};
use crate::{
    Error, Result,
    cli::{
        console, flags,
        summary::{Summary, duration},
    },
    drawing::Drawing,
    format::{Checkpoint, Import, Imported, Source, check_writable},
    machine::{Machine, blot::Blot},
    plot::{Plot, rehearse},
    random::Seed,
    tool::input,
};

const EXAMPLES: &str = "\
Examples:
  inkcap plot plots/roots-7.svg
  inkcap plot poster.svg --fit --layer 2 --port /dev/ttyACM0
  inkcap plot plots/roots-7.svg --resume
  inkcap plot logo.svg --fit --dry-run -o drawn.png";

const AFTER_SECOND_INTERRUPT: &str =
    "The pen may be down: `inkcap machine home` lifts it. --resume carries on.";

pub(in crate::tool) fn command() -> Command {
    let [output, dpi, ..] = flags::outputs(None);
    let own_flags = [
        flags::switch("yes", "Start without asking").short('y'),
        flags::switch(
            "resume",
            "Carry on from where the last plot of this file stopped",
        ),
        flags::option("layer", "N", "Plot one layer, by its number or name"),
        flags::file(
            "checkpoint",
            "Where the place is saved [default: IN.checkpoint]",
        ),
        flags::switch("dry_run", "Plot on a simulator, and open no port"),
        output
            .required(false)
            .help("With --dry-run, write what the simulator drew"),
        dpi,
    ];
    let command = Command::new("plot")
        .about("Plot an SVG on the Blot, in the file's order")
        .after_help(EXAMPLES)
        .args(own_flags);
    input::with_input(command).args(connect::flags())
}

pub(in crate::tool) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let file = input::path(matches, "input");
    let machine = connect::machine(matches)?;
    check_request(file, matches)?;

    let mut imported = connect::read(matches, &machine)?;
    if let Some(wanted) = flags::given(matches, "layer") {
        imported = one_layer(imported, wanted.trim())?;
    }
    let source = Source::file(file, placing_flags(matches))?;
    let mut plot = Plot::new(&imported.drawing, &machine, source)?;
    let checkpoint = checkpoint_path(file, &imported, matches);
    if matches.get_flag("resume") {
        plot.resume(&checkpoint)?;
    }

    let summary = Summary::new(&imported.drawing, &machine, Vec::new());
    let details = summary.details(&imported.numbers);
    console::print(&format!("{}\n{details}\n", summary.text()))?;
    if matches.get_flag("dry_run") {
        return dry_run(plot, &imported.drawing, &machine, matches);
    }
    let session = Session {
        machine: &machine,
        layer_names: layer_names(&imported),
        checkpoint,
    };
    session.run(plot, matches)
}

fn check_request(file: &Path, matches: &ArgMatches) -> Result {
    if matches.contains_id("output") && !matches.get_flag("dry_run") {
        let reason = "goes with --dry-run; `inkcap convert` writes a file";
        return Err(Error::invalid("output", reason));
    }
    if file == Path::new("-") || (file.exists() && !file.is_file()) {
        let reason = "a plot needs an ordinary file, to resume from";
        return Err(Error::file(file, reason));
    }
    Ok(())
}

/// Only the layer with this number or name.
fn one_layer(all: Imported, wanted: &str) -> Result<Imported> {
    let mut is_wanted = Vec::new();
    let mut numbers = Vec::new();
    for (layer, &number) in all.drawing.layers().iter().zip(&all.numbers) {
        let matches = match wanted.parse::<usize>() {
            Ok(wanted) => number == wanted,
            Err(_) => layer.pen().name().eq_ignore_ascii_case(wanted),
        };
        is_wanted.push(matches);
        if matches {
            numbers.push(number);
        }
    }
    if numbers.is_empty() {
        let known = numbered_pens(&all).join(", ");
        let reason = format!("there is no layer {wanted}; the file has {known}");
        return Err(Error::invalid("layer", reason));
    }
    Ok(Imported {
        drawing: all.drawing.only(|index| is_wanted[index]),
        numbers,
        ..all
    })
}

/// Each layer as `2 (red)`.
fn numbered_pens(imported: &Imported) -> Vec<String> {
    let layers = imported.drawing.layers().iter();
    layers
        .zip(&imported.numbers)
        .map(|(layer, number)| format!("{number} ({})", layer.pen().name()))
        .collect()
}

/// Each layer as `layer 2 (red)`.
fn layer_names(imported: &Imported) -> Vec<String> {
    let pens = numbered_pens(imported);
    pens.iter().map(|pen| format!("layer {pen}")).collect()
}

/// The flags that were given to place the drawing, as they were typed.
fn placing_flags(matches: &ArgMatches) -> String {
    let mut names = crate::params::names(&Import::default());
    names.push("layer");
    let mut typed = Vec::new();
    for name in names {
        if let Some(value) = flags::given(matches, name) {
            typed.push(format!("--{} {value}", flags::flag(name)));
        }
    }
    typed.join(" ")
}

fn checkpoint_path(file: &Path, imported: &Imported, matches: &ArgMatches) -> PathBuf {
    if let Some(named) = matches.get_one::<PathBuf>("checkpoint") {
        return named.clone();
    }
    let mut name = file.as_os_str().to_owned();
    // Each layer that is plotted alone keeps its own place.
    if flags::given(matches, "layer").is_some() {
        name.push(format!(".layer-{}", imported.numbers[0]));
    }
    name.push(".checkpoint");
    name.into()
}

fn dry_run(
    plot: Plot,
    drawing: &Drawing,
    machine: &Machine,
    matches: &ArgMatches,
) -> Result<ExitCode> {
    let outputs = input::outputs(matches, machine)?;
    let rehearsal = rehearse(plot, drawing, machine)?;
    let saved = outputs.save(&rehearsal.drawn, &Seed::from(0), Vec::new())?;
    let metres = machine.stats(&rehearsal.drawn).pen_down / 1000.0;
    let seconds = rehearsal.seconds;
    let mut report = vec![format!(
        "dry run: the simulator drew {metres:.2} m in {seconds:.1} s"
    )];
    report.extend(saved.paths.iter().map(console::wrote));
    console::finish(&report.join("\n"))
}

/// A real plot, with the user at the terminal.
struct Session<'a> {
    machine: &'a Machine,
    layer_names: Vec<String>,
    checkpoint: PathBuf,
}

impl Session<'_> {
    fn run(&self, mut plot: Plot, matches: &ArgMatches) -> Result<ExitCode> {
        self.check_checkpoint(matches)?;
        let mut port = connect::open(matches)?;
        let keyboard = Keyboard::listen(AFTER_SECOND_INTERRUPT)?;

        if matches.get_flag("resume") {
            self.remind_of_resuming(&plot);
        } else {
            self.remind_of_origin();
        }
        if let Some(layer) = self.next_layer(&plot) {
            console::remark(&format!("The pen must be the one for {layer}."));
        }
        if !matches.get_flag("yes") && !is_confirmed(&keyboard) {
            console::remark("nothing was plotted; --yes starts without asking");
            return Ok(keyboard.unfinished());
        }

        let mut blot = Blot::new(&mut port, self.machine)?;
        let mut terminal = Terminal::new(&keyboard, &self.layer_names);
        plot.keep_place_at(&self.checkpoint);
        let outcome = plot.run(&mut blot, &mut terminal);
        drop(terminal);

        if let Err(error) = outcome {
            let reason = format!("{error}\n{}", self.how_to_resume(&plot));
            return Err(Error::Plotter { reason });
        }
        if plot.is_finished() {
            return console::finish("done: the pen is up, at the origin");
        }
        console::remark(&self.how_to_resume(&plot));
        Ok(keyboard.unfinished())
    }

    fn check_checkpoint(&self, matches: &ArgMatches) -> Result {
        // Only a saved place is ever replaced.
        if self.checkpoint.exists() && matches.contains_id("checkpoint") {
            Checkpoint::read(&self.checkpoint)?;
        }
        check_writable(&self.checkpoint).map_err(|error| {
            Error::custom(format!("{error}; name another place with --checkpoint"))
        })
    }

    fn next_layer(&self, plot: &Plot) -> Option<&str> {
        Some(&self.layer_names[plot.next_layer()?])
    }

    fn remind_of_origin(&self) {
        if self.checkpoint.exists() {
            console::remark(
                "An unfinished plot is saved. This starts again; --resume would carry on.",
            );
        }
        console::remark(&format!(
            "The origin must be at the {} of the page. It is where the head stood at power-on, \
             or at the last `inkcap machine origin`. The Blot has no limit switches, and cannot \
             tell if it is wrong. Before a machine's first plot, run `inkcap machine check`.",
            self.machine.origin_name()
        ));
    }

    fn remind_of_resuming(&self, plot: &Plot) {
        let progress = plot.progress();
        let percent = progress.percent();
        let left = duration(progress.seconds_left());
        console::remark(&format!("Resuming at {percent}%, with about {left} left."));
        console::remark(&self.after_power_loss());
    }

    fn how_to_resume(&self, plot: &Plot) -> String {
        let pen = match self.next_layer(plot) {
            Some(layer) => format!(", with the pen for {layer}"),
            None => String::new(),
        };
        format!(
            "Stopped at {}%, and the place is saved in {}. \
             To carry on, run the same command with --resume{pen}.\n{}",
            plot.progress().percent(),
            self.checkpoint.display(),
            self.after_power_loss()
        )
    }

    fn after_power_loss(&self) -> String {
        format!(
            "If the Blot has lost power, or its head was moved, it no longer knows where it is: \
             run `inkcap machine motors off`, push the head to the {} where the plot began, \
             and run `inkcap machine origin` before resuming.",
            self.machine.origin_name()
        )
    }
}

fn is_confirmed(keyboard: &Keyboard) -> bool {
    let answer = keyboard.ask("Plot? [y/N]");
    matches!(answer.as_deref(), Some("y" | "yes"))
}
