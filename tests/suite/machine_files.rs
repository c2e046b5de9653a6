//! Files of commands, held against what the machines make of them.

use inkcap::{
    drawing::{Drawing, Page},
    format,
    machine::Machine,
    prelude::*,
};
use serde_json::Value;

use crate::{
    command_line::Run,
    machines::{lopsided, profile, run_hpgl},
    oracle::{assert_near, assert_same_ink},
    tool::with_drawing,
};

/// GRBL 1.1 with a servo on its spindle pin, as far as `gcode.c` and `motion_control.c` decide what
/// that pin does.
#[derive(Default)]
struct Grbl {
    is_in_laser_mode: bool,
    /// Whether the servo lowers the pen, and does not raise it, when it has power.
    power_lowers_pen: bool,
    is_in_g1: bool,
    spindle_is_on: bool,
    head: Point,
    /// Whether the pen was down at the last dwell, and so has had time to get there.
    settled_pen_is_down: Option<bool>,
    ink: Vec<Vec<Point>>,
}

impl Grbl {
    fn pen_is_down(&self) -> bool {
        let has_power = self.spindle_is_on && (self.is_in_g1 || !self.is_in_laser_mode);
        has_power == self.power_lowers_pen
    }

    fn run(mut self, program: &str) -> Vec<Polyline> {
        for line in program.lines() {
            match line.split(' ').next().unwrap() {
                "M3" => self.spindle_is_on = true,
                "M5" => self.spindle_is_on = false,
                "G4" => self.dwell(),
                code @ ("G0" | "G1") => {
                    self.is_in_g1 = code == "G1";
                    self.go(line);
                }
                _ => {}
            }
        }
        self.ink.into_iter().map(Polyline::from).collect()
    }

    fn dwell(&mut self) {
        self.settled_pen_is_down = Some(self.pen_is_down());
        if self.pen_is_down() {
            self.ink.push(vec![self.head]);
        }
    }

    fn go(&mut self, line: &str) {
        let word = |letter: char| {
            let mut words = line.split(' ');
            words.find_map(|word| word.strip_prefix(letter)?.parse::<f64>().ok())
        };
        let Some(target) = word('X').zip(word('Y')).map(Point::from) else {
            return;
        };
        if target != self.head {
            let pen = Some(self.pen_is_down());
            assert_eq!(self.settled_pen_is_down, pen, "the pen is late: {line}");
        }
        self.head = target;
        if self.settled_pen_is_down == Some(true) {
            self.ink.last_mut().unwrap().push(target);
        }
    }
}

#[test]
fn a_servo_pen_draws_in_laser_mode_and_out_of_it_in_either_sense() {
    let exchanged = [
        (r#"pen_up = "M5""#, r#"pen_up = "M3 S700""#),
        (r#"pen_down = "M3 S1000""#, r#"pen_down = "M5""#),
    ];
    let expected: Vec<_> = lopsided().strokes().cloned().collect();
    for changes in [&[][..], &exchanged] {
        let machine = Machine::from_toml(&profile("grbl-servo", changes)).unwrap();
        let program = format::to_gcode(&lopsided(), &machine).unwrap();
        for is_in_laser_mode in [false, true] {
            let grbl = Grbl {
                is_in_laser_mode,
                power_lowers_pen: changes.is_empty(),
                ..Grbl::default()
            };
            let ink = grbl.run(&program);
            assert_eq!(ink.len(), expected.len());
            assert_same_ink(&ink, &expected, 0.001);
        }
    }
}

fn framed(page: Page, margin: f64) -> Drawing {
    let mut drawing = Drawing::new(page);
    drawing.add(&Pen::BLACK, &Polyline::rect(page.inside(margin).unwrap()));
    drawing
}

/// The limits, in plotter units, are those of vpype's table of devices.
#[test]
fn hpgl_stays_within_the_limits_of_each_paper() {
    let hp = Machine::named("hp7475a").unwrap();
    for (sides, limits) in [
        ([210.0, 297.0], [11_040.0, 7_721.0]),
        ([148.0, 210.0], [11_040.0, 7_721.0]),
        ([215.9, 279.4], [10_365.0, 7_962.0]),
        ([297.0, 420.0], [16_158.0, 11_040.0]),
        ([279.4, 431.8], [16_640.0, 10_365.0]),
    ] {
        let [short, long] = sides;
        for page in [Page::new(short, long), Page::new(long, short)] {
            let drawing = framed(page.unwrap(), 12.0);
            let pens = run_hpgl(&format::to_hpgl(&drawing, &hp).unwrap(), 1.0);
            let ink = pens[0][0].bounds().unwrap();
            let reach = Rect::new(0.0, 0.0, limits[0], limits[1]);
            assert!(reach.contains_rect(ink), "{sides:?}: {ink}");
            assert_near(ink.width() * 0.02488, long - 24.0, 0.03);
        }
    }
    let refusal = format::to_hpgl(&framed(Page::A4, 5.0), &hp).unwrap_err();
    let message = "274 x 192 mm bed of hp7475a with A4 paper";
    assert!(refusal.to_string().contains(message), "{refusal}");
    assert!(refusal.to_string().ends_with("--margin 12"), "{refusal}");
}

#[test]
fn each_pens_file_is_placed_as_the_whole_drawing_is() {
    let run = Run::tool();
    let mut drawing = framed(Page::A4, 12.0);
    drawing.add(&Pen::RED, &Polyline::line((20, 20), (40, 30)));
    format::save(&drawing, run.path("f.svg"), &Default::default()).unwrap();
    run.ok(&["convert", "f.svg", "-oall.hpgl"]);
    run.ok(&["convert", "f.svg", "-oone.hpgl", "--per-pen"]);
    let together = run_hpgl(&run.read("all.hpgl"), 1.0);
    let alone = run_hpgl(&run.read("one-2-red.hpgl"), 1.0);
    assert_eq!(alone[0], together[1]);
}

#[test]
fn a_profile_can_start_and_end_its_hpgl() {
    let changes = [
        (r#"start = """#, r#"start = "\u001b.N;19:VS10""#),
        (r#"end = """#, r#"end = "PG;""#),
    ];
    let machine = Machine::from_toml(&profile("hp7475a", &changes)).unwrap();
    let text = format::to_hpgl(&lopsided(), &machine).unwrap();
    assert!(
        text.starts_with("IN;\n\u{1b}.N;19:VS10;\nPU;SP1;"),
        "{text}"
    );
    assert!(text.ends_with("SP0;\nPG;\n"));
}

#[test]
fn the_time_is_for_the_machine_that_the_file_is_for() {
    let run = with_drawing();
    let summary = |args: &[&str]| -> Value {
        let args = [args, &["f.svg", "--json"]].concat();
        run.ok(&args).parse().unwrap()
    };
    for (output, name) in [("-ox.gcode", "grbl-servo"), ("-ox.hpgl", "hp7475a")] {
        for command in ["convert", "optimize"] {
            let implied = summary(&[command, output, "-ox.png"]);
            let named = summary(&[command, output, "--machine", name]);
            for key in ["machine", "plot_seconds", "before"] {
                assert_eq!(implied[key], named[key]);
            }
        }
    }
    let both = run.ok(&["convert", "f.svg", "-ox.svg", "-ox.gcode"]);
    assert!(both.contains("on the Blot") && both.contains("on grbl-servo"));
    let sketch = Run::new().ok(&["--seed=1", "--page=50x50", "-ox.gcode"]);
    assert!(sketch.contains("on grbl-servo") && !sketch.contains("Blot"));
}

/// The seconds are what AxiDraw's own software (3.9.7, at its defaults) gives for the SVG.
#[test]
fn the_axidraws_time_is_near_what_its_software_says() {
    let mut drawing = Drawing::new(Page::BLOT);
    let mut rng = Rng::new(1);
    for i in 0..600 {
        let start = Point::new(f64::from(10 + i % 30 * 3), f64::from(10 + i / 30 * 5));
        let mut turtle = Turtle::at(start);
        for _ in 0..rng.int(1, 8) {
            turtle.left(rng.range(-30, 30)).forward(rng.range(0.3, 1.5));
        }
        drawing.add(&Pen::BLACK, &turtle.lines());
    }
    let seconds = Machine::named("axidraw").unwrap().stats(&drawing).seconds;
    assert_near(seconds, 355.5, 0.03 * seconds);
}
