//! Setting a Blot up: the first check, jogging, and the servo's range. All against the simulator.

use std::fs;

use inkcap::{
    machine::{Machine, Simulator},
    prelude::{Point, Vec2},
};

use crate::{
    command_line::Run,
    machines::lopsided,
    oracle::{assert_at, assert_same_ink},
    tool::with_drawing,
    wire::{Ended, connect, well},
};

/// How the motors of a machine are plugged in.
#[derive(Clone, Copy, Debug)]
struct Wiring {
    first_is_reversed: bool,
    second_is_reversed: bool,
    are_exchanged: bool,
}

impl Wiring {
    fn all() -> impl Iterator<Item = Self> {
        (0..8).map(|bits| Self {
            first_is_reversed: bits & 1 != 0,
            second_is_reversed: bits & 2 != 0,
            are_exchanged: bits & 4 != 0,
        })
    }

    /// Where the head really goes when the firmware sends it to `point`.
    fn head(self, point: Point) -> Point {
        let sign = |is_reversed| if is_reversed { -1.0 } else { 1.0 };
        let mut first = sign(self.first_is_reversed) * (point.x + point.y);
        let mut second = sign(self.second_is_reversed) * (point.y - point.x);
        if self.are_exchanged {
            std::mem::swap(&mut first, &mut second);
        }
        Point::new((first - second) / 2.0, (first + second) / 2.0)
    }

    /// What someone who watches that move would type.
    fn seen(self, point: Point) -> &'static str {
        match self.head(point) {
            Point { x: 1.0, .. } => "right",
            Point { x: -1.0, .. } => "Left",
            Point { y: 1.0, .. } => "u",
            _ => "down",
        }
    }

    fn answers(self) -> String {
        let x = self.seen(Point::new(1.0, 0.0));
        let y = self.seen(Point::new(0.0, 1.0));
        format!("\n\n{x}\n\n{y}\n")
    }
}

fn check(run: &Run, blot: &mut Simulator, flags: &[&str], typed: &str) -> Ended {
    let args = [&["machine", "check", "--up-delay=0"], flags].concat();
    connect(run, blot, &args, typed, well)
}

#[test]
fn the_check_names_each_wiring_and_its_remedy_draws_upright() {
    let mut findings = Vec::new();
    for wiring in Wiring::all() {
        let run = with_drawing();
        let mut blot = Simulator::default();
        let ended = check(&run, &mut blot, &[], &wiring.answers());
        assert!(blot.ink().is_empty() && blot.position() == Point::ZERO);
        assert!(ended.requests.last().unwrap()[2..].starts_with(b"motorsOff"));
        let words = ["right way round", "mirrored", "upside down", "a quarter"];
        findings.extend(words.into_iter().filter(|word| ended.said.contains(word)));
        assert_eq!(ended.code == Some(0), ended.said.contains(words[0]));

        let remedy: Vec<_> = ended
            .said
            .lines()
            .filter(|l| l.contains("_axis ="))
            .collect();
        let profile = run
            .ok(&["machine", "profile"])
            .replace("[motion]", &(remedy.join("\n") + "\n[motion]"));
        fs::write(run.path("mine.toml"), &profile).unwrap();
        let again = check(&run, &mut blot, &["--machine=mine.toml"], &wiring.answers());
        assert_eq!(again.code, Some(0), "{wiring:?}: {}", again.said);

        let mut blot = Simulator::new(&Machine::from_toml(&profile).unwrap());
        let plot = ["plot", "f.svg", "-y", "--machine=mine.toml", "--layer=2"];
        assert_eq!(connect(&run, &mut blot, &plot, "", well).code, Some(0));
        let on_paper = blot.ink().map_points(|point, _| wiring.head(point));
        assert_same_ink(&on_paper, lopsided().layers()[1].lines(), 0.0125);
        assert!(blot.faults().is_empty());
    }
    let expected = [
        "right way round",
        "mirrored",
        "mirrored",
        "upside down",
        "mirrored",
        "a quarter",
        "a quarter",
        "mirrored",
    ];
    assert_eq!(findings, expected);
}

#[test]
fn the_check_explains_a_head_that_does_not_move_straight() {
    for (typed, advice) in [
        ("\n\nslant\n", "only one motor"),
        ("\n\nagain\n\nnowhere\n", "power supply"),
        ("\n\nleft\n\nright\n", "not at right angles"),
        ("", "stopped"),
    ] {
        let mut blot = Simulator::default();
        let ended = check(&Run::tool(), &mut blot, &[], typed);
        assert_eq!(ended.code, Some(1));
        assert!(ended.said.contains(advice), "{}", ended.said);
        assert!(ended.said.contains("inkcap machine origin"));
        assert_eq!(blot.position(), Point::ZERO);
    }
}

#[test]
fn a_jog_is_from_wherever_the_head_is_and_takes_the_origin_along() {
    let run = Run::tool();
    let mut blot = Simulator::default();
    // Another program left the head at (10, 20.5).
    blot.feed(b"\x05\x02go\x08\x01\x03\x20\x41\x01\x04\xa4\x41\x02\0");
    let strokes = blot.ink().len();
    for (words, offset) in [
        (&["jog", "right"][..], Vec2::new(5.0, 0.0)),
        (&["jog", "UP", "1cm"], Vec2::new(0.0, 10.0)),
        (&["jog", "left", "0,5"], Vec2::new(-0.5, 0.0)),
        (&["home"], Vec2::ZERO),
    ] {
        let expected = blot.position() + offset;
        let args = [&["machine"], words].concat();
        let ended = connect(&run, &mut blot, &args, "", well);
        assert_eq!(ended.code, Some(0), "{}", ended.said);
        assert_at(blot.position(), expected.x, expected.y);
    }
    assert!(blot.ink().len() == strokes && !blot.pen_is_down());

    let too_far = connect(&run, &mut blot, &["machine", "jog", "up", "2m"], "", well);
    assert!(too_far.requests.is_empty() && too_far.said.contains("125 mm"));
}

#[test]
fn a_pulse_that_the_firmware_clamps_is_warned_of() {
    let run = with_drawing();
    let warning = "from 1000 to 2000 only, so 900 for the raised pen acts as 1000";
    let profile = run.ok(&["machine", "profile"]);
    fs::write(run.path("m.toml"), profile.replace("up = 1000", "up = 900")).unwrap();
    for args in [
        &["plot", "f.svg", "--dry-run", "--servo-up=900"][..],
        &["plot", "f.svg", "--dry-run", "--machine=m.toml"],
        &["stats", "f.svg", "--machine=m.toml"],
        &["convert", "f.svg", "--machine=m.toml", "-og.js"],
    ] {
        let output = run.output(args);
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success());
        assert_eq!(said.matches(warning).count(), 1, "{said}");
    }
    let in_range = run.output(&["plot", "f.svg", "--dry-run", "--servo-down=2000"]);
    assert!(in_range.stderr.is_empty());

    // Both of these come out as 1000, so the pen never moves.
    let stuck = ["--servo-up=600", "--servo-down=950"];
    let report = run.ok(&[&["plot", "f.svg", "--dry-run"][..], &stuck].concat());
    assert!(report.contains("drew 0.00 m"), "{report}");
}
