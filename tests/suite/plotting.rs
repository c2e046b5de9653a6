//! `inkcap plot` and `inkcap machine`, against the simulator.

use std::fs;

use inkcap::{
    drawing::{Drawing, Page, Pen},
    format,
    machine::{Machine, Simulator},
    prelude::{Lines, Point, Polyline, Rect, Rng},
};
use serialport::{SerialPort, TTYPort};

use crate::{
    command_line::Run,
    import::page,
    machines::lopsided,
    oracle::{assert_near, assert_same_ink, distance},
    tool::with_drawing,
    wire::{Fate, connect, once, well},
};

/// A Blot's step is 0.0125 mm.
const STEP: f64 = 0.0125;
const PLOT: [&str; 5] = ["plot", "f.svg", "--yes", "--up-delay=0", "--down-delay=0"];
/// The requests of a whole plot of the lopsided drawing are more than this.
const REQUESTS: usize = 38;

fn plot(more: &[&'static str]) -> Vec<&'static str> {
    [&PLOT, more].concat()
}

fn all_ink() -> Lines {
    lopsided().strokes().cloned().collect()
}

/// Asserts that the whole drawing is there, with no more than `again` millimetres drawn twice.
#[track_caller]
fn assert_finished(run: &Run, blot: &Simulator, again: f64) {
    assert_same_ink(&blot.ink(), &all_ink(), STEP);
    assert!(
        blot.ink().length() <= all_ink().length() + again + 0.1,
        "{} mm",
        blot.ink().length()
    );
    assert!(blot.position() == Point::ZERO && !blot.pen_is_down() && blot.faults().is_empty());
    assert!(!run.path("f.svg.checkpoint").exists());
}

#[test]
fn a_plot_draws_the_file_in_its_order() {
    let (run, mut blot) = (with_drawing(), Simulator::default());
    let ended = connect(&run, &mut blot, &["plot", "f.svg"], "y\n\n", well);
    assert_eq!(ended.code, Some(0), "{}", ended.said);
    assert_finished(&run, &blot, 0.0);
    assert!(
        blot.ink()
            .iter()
            .zip(&all_ink())
            .all(|(a, b)| a.points()[0].distance(b.points()[0]) < STEP)
    );
    assert!(
        ended.requests.len() > REQUESTS
            && ended.requests[1] == b"\x0a\x05servo\x04\xe8\x03\x01\x02\x01\0"
    );
    for part in [
        "125 x 125 mm",
        "layer 2: red",
        "about",
        "bottom left corner",
        "Plot? [y/N]",
        "pen for layer 2 (red)",
    ] {
        assert!(ended.said.contains(part), "{part}: {}", ended.said);
    }
}

#[test]
fn roots_then_plot_works_and_takes_the_time_that_was_said() {
    let (run, mut blot) = (Run::tool(), Simulator::default());
    let path = run.path("f.svg");
    let summary: serde_json::Value = Run::new()
        .ok(&["--seed=3", "--json", "-o", path.to_str().unwrap()])
        .parse()
        .unwrap();
    let drawing = format::read_svg(&path, &Default::default())
        .unwrap()
        .drawing;
    assert_eq!(connect(&run, &mut blot, &PLOT, "", well).code, Some(0));
    assert_eq!(blot.ink().len(), drawing.strokes().count());
    blot.ink()
        .iter()
        .zip(drawing.strokes())
        .for_each(|(a, b)| assert_same_ink(a.as_ref(), b.as_ref(), STEP));

    let said = summary["plot_seconds"].as_f64().unwrap();
    assert_near(
        blot.seconds() + 0.3 * blot.ink().len() as f64,
        said,
        0.01 * said,
    );
    let rehearsal = run.ok(&["plot", "f.svg", "--dry-run", "-odrawn.svg"]);
    assert_near(
        rehearsal
            .split(" m in ")
            .nth(1)
            .unwrap()
            .split(' ')
            .next()
            .unwrap()
            .parse()
            .unwrap(),
        said,
        0.01 * said,
    );
    run.ok(&["diff", "f.svg", "drawn.svg", "--tolerance=0.02"]);
}

#[test]
fn nothing_moves_without_a_yes_or_beyond_the_bed() {
    let (run, mut blot) = (with_drawing(), Simulator::default());
    run.ok(&["convert", "f.svg", "--page=a4", "--fit", "-obig.svg"]);
    for (args, typed, message) in [
        (&["plot", "f.svg"][..], "\n", "nothing was plotted"),
        (&["plot", "f.svg"], "", "--yes"),
        (&["plot", "big.svg", "--yes"], "", "--fit"),
        (&["machine", "frame", "big.svg"], "", "--fit"),
        (
            &["plot", "f.svg", "--yes", "--resume"],
            "",
            "nothing to resume",
        ),
        (
            &["plot", "f.svg", "--yes", "--layer=3"],
            "",
            "1 (black), 2 (red)",
        ),
        (
            &["plot", "f.svg", "--yes", "--machine=axidraw"],
            "",
            "drives only a Blot",
        ),
        (
            &["plot", "f.svg", "--yes", "--checkpoint=big.svg"],
            "",
            "saved place is damaged",
        ),
        (
            &["plot", "f.svg", "--yes", "--checkpoint=no/place"],
            "",
            "--checkpoint",
        ),
    ] {
        let ended = connect(&run, &mut blot, args, typed, well);
        assert!(
            ended.code != Some(0) && ended.requests.is_empty() && ended.said.contains(message),
            "{}",
            ended.said
        );
    }
    let fitted = connect(
        &run,
        &mut blot,
        &["plot", "big.svg", "-y", "--fit", "--margin=0", "--pens=one"],
        "",
        well,
    );
    assert!(fitted.code == Some(0) && blot.faults().is_empty());
    assert_near(blot.ink().bounds().unwrap().width(), 125.0, STEP);
}

#[test]
fn replies_may_be_split_noisy_and_as_late_as_the_move_is_long() {
    let (run, mut blot) = (with_drawing(), Simulator::default());
    fs::write(
        run.path("m.toml"),
        run.ok(&["machine", "profile"])
            .replace("patience = 3", "patience = 1"),
    )
    .unwrap();
    // Request 2 is the first move, which may be across the whole bed.
    let fate = |number| {
        if number == 2 {
            Fate::Late(2.0)
        } else {
            Fate::Noisy
        }
    };
    assert_eq!(
        connect(&run, &mut blot, &plot(&["--machine=m.toml"]), "\n", fate).code,
        Some(0)
    );
    assert_finished(&run, &blot, 0.0);
}

#[test]
fn after_any_fault_resuming_completes_the_same_ink() {
    let quick = Run::tool()
        .ok(&["machine", "profile"])
        .replace("speed = 25", "speed = 1e5")
        .replace("patience = 3", "patience = 0.3");
    let case = |seed: u64| {
        let (run, mut blot, mut rng) = (with_drawing(), Simulator::default(), Rng::new(seed));
        fs::write(run.path("m.toml"), &quick).unwrap();
        let fate = *rng
            .choice(&[
                Fate::RequestLost,
                Fate::ReplyLost,
                Fate::ReplyGarbled,
                Fate::Unplugged,
            ])
            .unwrap();
        // The first request is repeated until it is answered.
        let when = rng.range(1, REQUESTS) as usize;
        let failed = connect(
            &run,
            &mut blot,
            &plot(&["--machine=m.toml"]),
            "\n",
            once(when, fate),
        );
        assert!(
            failed.code == Some(1)
                && failed.said.contains("--resume")
                && failed.said.contains("lost power"),
            "{}",
            failed.said
        );
        // Silence is followed by nothing but a lift.
        assert!(
            failed
                .requests
                .iter()
                .skip(when + 1)
                .all(|request| request.starts_with(b"\x0a\x05servo\x04\xe8"))
        );
        // A busy computer can miss so short a deadline, which is one more fault to resume from.
        let resume = |_: &u32| {
            connect(
                &run,
                &mut blot,
                &plot(&["--machine=m.toml", "--resume"]),
                "\n",
                well,
            )
            .code
                == Some(0)
        };
        let faults = (1..5).find(resume).unwrap();
        assert_finished(&run, &blot, 25.0 * f64::from(faults));
    };
    std::thread::scope(|scope| {
        for first in 0..8 {
            scope.spawn(move || (first..200).step_by(8).for_each(case));
        }
    });
}

#[test]
fn ctrl_c_goes_home_and_a_resume_carries_on_mid_stroke() {
    let (run, mut blot) = (with_drawing(), Simulator::default());
    let stopped = connect(&run, &mut blot, &PLOT, "\n", once(5, Fate::Interrupted));
    assert!(
        stopped.code == Some(130) && blot.position() == Point::ZERO && !blot.pen_is_down(),
        "{}",
        stopped.said
    );
    assert!(blot.ink().len() == 1 && blot.ink().length() < all_ink()[0].length());

    let refusal = |args: &[&'static str]| {
        let ended = connect(&run, &mut Simulator::default(), &plot(args), "", well);
        assert!(ended.code == Some(1) && ended.requests.is_empty());
        ended.said
    };
    assert!(refusal(&["--resume", "--fit"]).contains("placement has changed"));
    let original = run.read("f.svg");
    fs::write(run.path("f.svg"), original.replace("40,55", "41,55")).unwrap();
    assert!(refusal(&["--resume"]).contains("file has changed"));
    fs::write(run.path("f.svg"), original).unwrap();
    assert_eq!(
        connect(&run, &mut blot, &plot(&["--resume"]), "\n", well).code,
        Some(0)
    );
    assert_finished(&run, &blot, 0.0);
}

/// 460 lines, all drawn from left to right, so that long and short moves never cancel.
fn with_hatching() -> (Run, Lines) {
    let run = Run::tool();
    let lines: Lines = (0..460)
        .map(|row| 5.0 + 0.25 * f64::from(row))
        .map(|y| Polyline::line((5, y), (120, y)))
        .collect();
    let mut drawing = Drawing::new(Page::BLOT);
    drawing.add(&Pen::BLACK, &lines);
    format::save(&drawing, run.path("f.svg"), &Default::default()).unwrap();
    (run, lines)
}

#[test]
fn hatching_stays_in_place_across_stops_of_every_kind() {
    let (run, lines) = with_hatching();
    let mut blot = Simulator::default();
    let first = connect(&run, &mut blot, &PLOT, "", once(700, Fate::Interrupted));
    assert_eq!(first.code, Some(130));
    let stops = [Fate::Interrupted, Fate::Killed, Fate::Unplugged];
    for fate in stops.repeat(2) {
        connect(&run, &mut blot, &plot(&["--resume"]), "", once(500, fate));
    }
    let last = connect(&run, &mut blot, &plot(&["--resume"]), "", well);
    assert_eq!(last.code, Some(0), "{}", last.said);

    assert!(blot.position().distance(Point::ZERO) < 0.05 && blot.faults().is_empty());
    assert!(blot.ink().length() > lines.length() - 0.05 * lines.len() as f64);
    for point in blot.ink().iter().flat_map(Polyline::points) {
        assert!(distance(*point, &lines) < 0.05, "{point}");
    }
}

#[test]
fn stray_bytes_on_the_port_cost_one_repeated_request() {
    for stray in [
        &b"AT\r"[..],
        b"AT\rAT\rAT+GCAP\r",
        b"\x7e\0\x78\xf0\x7e",
        b"\x05\x02go",
    ] {
        let (run, mut blot) = (with_drawing(), Simulator::default());
        blot.feed(stray);
        let ended = connect(&run, &mut blot, &PLOT, "\n", well);
        assert_eq!(ended.code, Some(0), "{}", ended.said);
        assert_eq!(ended.requests[0], ended.requests[1]);
        assert_same_ink(&blot.ink(), &all_ink(), STEP);
    }
}

#[test]
fn a_kill_costs_at_most_a_seconds_drawing() {
    for when in (0..REQUESTS).step_by(3) {
        let (run, mut blot) = (with_drawing(), Simulator::default());
        assert_eq!(
            connect(&run, &mut blot, &PLOT, "\n", once(when, Fate::Killed)).code,
            None
        );
        assert_eq!(
            connect(&run, &mut blot, &plot(&["--resume"]), "\n", well).code,
            Some(0)
        );
        assert_finished(&run, &blot, 25.0);
    }
}

#[test]
fn with_nobody_to_change_the_pen_the_plot_stops_there() {
    let (run, mut blot) = (with_drawing(), Simulator::default());
    let stopped = connect(&run, &mut blot, &PLOT, "", well);
    assert!(
        stopped.code == Some(1) && stopped.said.contains("--resume, with the pen for layer 2"),
        "{}",
        stopped.said
    );
    assert_same_ink(&blot.ink(), lopsided().layers()[0].lines(), STEP);
    assert_eq!(
        connect(&run, &mut blot, &plot(&["--resume"]), "", well).code,
        Some(0)
    );
    assert_finished(&run, &blot, 0.0);
}

#[test]
fn a_layer_is_chosen_by_the_number_in_its_label() {
    let run = Run::tool();
    let layer = |label, y| {
        format!(
            r#"<g inkscape:groupmode="layer" inkscape:label="{label}"><path d="M0 {y}H9"/></g>"#
        )
    };
    fs::write(
        run.path("f.svg"),
        page(&(layer("7 sky", 10) + &layer("notes", 50) + &layer("1 sea", 90))),
    )
    .unwrap();
    for (flag, y) in [
        ("--layer=1", 10),
        ("--layer=7", 90),
        ("--layer=SKY", 90),
        ("--layer=2", 50),
    ] {
        let mut blot = Simulator::default();
        assert_eq!(
            connect(&run, &mut blot, &plot(&[flag]), "", well).code,
            Some(0)
        );
        assert_same_ink(&blot.ink(), &[Polyline::line((0, y), (9, y))], STEP);
    }
}

/// The fixtures are never regenerated: every later version must open them.
#[test]
fn checkpoint_format_1_opens() {
    let (run, mut blot) = (Run::tool(), Simulator::default());
    for (name, copy) in [
        ("checkpoint-1.svg", "f.svg"),
        ("checkpoint-1.json", "f.svg.checkpoint"),
    ] {
        fs::copy(
            format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR")),
            run.path(copy),
        )
        .unwrap();
    }
    assert_eq!(
        connect(&run, &mut blot, &plot(&["--resume"]), "", well).code,
        Some(0)
    );
    assert_same_ink(
        &blot.ink(),
        &[Polyline::new([(50, 90), (90, 90), (90, 80)])],
        STEP,
    );
}

#[test]
fn single_commands_do_one_thing() {
    let (run, mut blot) = (with_drawing(), Simulator::new(&Machine::blot()));
    let mut command = |args: &[&str]| {
        let ended = connect(&run, &mut blot, &[&["machine"], args].concat(), "", well);
        assert_eq!(ended.code, Some(0), "{}", ended.said);
        ended.requests
    };
    assert_eq!(
        command(&["pen", "up", "--servo-up=900"]),
        [b"\x0a\x05servo\x04\x84\x03\x01\x01\x01\0"]
    );
    assert_eq!(
        command(&["motors", "off"])[1],
        b"\x0b\x09motorsOff\x02\x01\0"
    );
    assert_eq!(command(&["origin"])[1], b"\x0b\x09setOrigin\x02\x01\0");
    // Played to a Blot whose pen stays down, the moves show the frame.
    let mut tracer = Simulator::default();
    for request in command(&["frame", "f.svg"])
        .iter()
        .filter(|request| request[2..].starts_with(b"go"))
    {
        tracer.feed(request);
    }
    let frame: Rect = lopsided().bounds().unwrap();
    assert_same_ink(
        &tracer.ink(),
        &[
            Polyline::rect(frame),
            Polyline::line((0, 0), frame.origin()),
        ],
        STEP,
    );
    assert!(blot.ink().is_empty() && blot.position() == Point::ZERO);
    run.ok(&["machine", "ports"]);
}

#[test]
fn a_port_that_cannot_be_opened_gets_its_remedy() {
    let run = with_drawing();
    run.fails(&["machine", "home", "--port=./absent"], 1, "no such port");
    run.fails(
        &["machine", "home", "--port=f.svg"],
        1,
        "that it is a serial port",
    );
    let (_wire, port) = TTYPort::pair().unwrap();
    let _held = serialport::new(port.name().unwrap(), 115_200)
        .open()
        .unwrap();
    run.fails(
        &["machine", "home", "--port", &port.name().unwrap()],
        1,
        "Blot editor",
    );
}
