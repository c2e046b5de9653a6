//! Machine profiles, their time models, and the files written for them.

use inkcap::{
    drawing::{Drawing, Page},
    format,
    machine::Machine,
    prelude::*,
};
use serde_json::Value;

use crate::{
    command_line::Run,
    oracle::{assert_near, assert_same_ink},
};

/// No mirror image or turn of this is the same: an F, a dot, a spiral, and a tick in another pen.
pub fn lopsided() -> Drawing {
    let mut drawing = Drawing::new(Page::BLOT);
    let spiral = Polyline::new(
        (0..14).map(|i| Point::new(90.0, 30.0) + direction(50 * i) * f64::from(2 + i)),
    );
    let letter = [
        Polyline::new([(10, 20), (10, 110), (70, 110)]),
        Polyline::line((10, 70), (40, 70)),
    ];
    drawing.add(
        &Pen::BLACK,
        &[&letter[..], &[Polyline::dot((55.5, 15.25)), spiral]].concat(),
    );
    drawing.add(&Pen::RED, &Polyline::new([(80, 80), (90, 70), (120, 100)]));
    drawing
}

pub fn profile(name: &str, changes: &[(&str, &str)]) -> String {
    let text = Run::tool().ok(&["machine", "profile", name]);
    changes.iter().fold(text, |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    })
}

fn one_stroke(points: &[(f64, f64)]) -> Drawing {
    let mut drawing = Drawing::new(Page::A3);
    drawing.add(&Pen::BLACK, &Polyline::new(points));
    drawing
}

/// The ink of each pen, as a controller would draw it from a pen that is down at first.
fn run_gcode(text: &str, up: &str, down: &str) -> Vec<Vec<Polyline>> {
    let (mut pens, mut head, mut stroke) = (vec![Vec::new()], Point::ZERO, Some(Vec::new()));
    let (mut modes, mut has_feed) = (Vec::new(), false);
    for line in text.lines().filter(|line| !line.starts_with(';')) {
        let word = |letter: char| {
            line.split(' ')
                .find_map(|word| word.strip_prefix(letter)?.parse::<f64>().ok())
        };
        match line.split(' ').next().unwrap() {
            _ if line == up => pens
                .last_mut()
                .unwrap()
                .extend(stroke.take().filter(|s| !s.is_empty()).map(Polyline::from)),
            _ if line == down => stroke = Some(vec![head]),
            code @ ("G0" | "G1") => {
                has_feed = code == "G1" && (has_feed || word('F').is_some());
                assert!(
                    modes == ["G21", "G90"]
                        && stroke.is_some() == (code == "G1")
                        && has_feed == stroke.is_some(),
                    "{line}"
                );
                head = Point::new(word('X').unwrap(), word('Y').unwrap());
                stroke.iter_mut().for_each(|stroke| stroke.push(head));
            }
            "M0" if stroke.is_none() => pens.push(Vec::new()),
            "G4" => assert_eq!(word('P'), Some(0.2)),
            _ => modes.push(line),
        }
    }
    assert!(head == Point::ZERO && stroke.is_none() && modes.len() == 2);
    pens
}

pub fn run_hpgl(text: &str, unit: f64) -> Vec<Vec<Polyline>> {
    assert!(text.starts_with("IN;"));
    let mut pens = Vec::<Vec<Vec<Point>>>::new();
    let (mut head, mut is_down) = (Point::ZERO, false);
    for (name, numbers) in text
        .split_terminator(';')
        .map(str::trim)
        .filter_map(|c| c.split_at_checked(2))
    {
        let numbers: Vec<i32> = numbers
            .split_terminator(',')
            .map(|n| n.parse().unwrap())
            .collect();
        if name == "SP" && numbers != [0] {
            pens.push(Vec::new());
            assert_eq!(numbers, [pens.len() as i32]);
        }
        if !std::mem::replace(&mut is_down, name == "PD") && is_down {
            pens.last_mut().unwrap().push(vec![head]);
        }
        for &[x, y] in numbers.as_chunks().0 {
            head = Point::new(f64::from(x) * unit, f64::from(y) * unit);
            if is_down {
                pens.last_mut().unwrap().last_mut().unwrap().push(head);
            }
        }
    }
    assert!(head == Point::ZERO && !is_down);
    pens.into_iter()
        .map(|pen| pen.into_iter().map(Polyline::from).collect())
        .collect()
}

#[track_caller]
fn assert_draws(
    pens: &[Vec<Polyline>],
    drawing: &Drawing,
    map: impl Fn(Point) -> (f64, f64),
    tolerance: f64,
) {
    assert_eq!(pens.len(), drawing.layers().len());
    for (found, layer) in pens.iter().zip(drawing.layers()) {
        assert_eq!(found.len(), layer.lines().len());
        assert_same_ink(found, &layer.lines().map_points(|p, _| map(p)), tolerance);
    }
}

#[test]
fn gcode_draws_the_drawing() {
    for (name, up, down) in [
        ("grbl-servo", "M5", "M3 S1000"),
        ("GRBL_Z", "G0 Z3", "G1 Z0 F1200"),
    ] {
        let text = format::to_gcode(&lopsided(), &Machine::named(name).unwrap()).unwrap();
        assert_draws(&run_gcode(&text, up, down), &lopsided(), Point::into, 0.001);
        assert_eq!(text.contains("G4"), name == "grbl-servo");
    }
    let changes = [(r#""bottom-left""#, "\"top-right\"\ny_axis = \"down\"")];
    let text = format::to_gcode(
        &lopsided(),
        &Machine::from_toml(&profile("grbl-servo", &changes)).unwrap(),
    )
    .unwrap();
    assert_draws(
        &run_gcode(&text, "M5", "M3 S1000"),
        &lopsided(),
        |p| (p.x - 125.0, 125.0 - p.y),
        0.001,
    );
    let marlin = Machine::from_toml(&profile(
        "grbl-servo",
        &[(r#"= "seconds""#, r#"= "milliseconds""#)],
    ))
    .unwrap();
    assert!(
        format::to_gcode(&lopsided(), &marlin)
            .unwrap()
            .contains("M5\nG4 P200\n")
    );
}

#[test]
fn hpgl_draws_the_drawing() {
    let hp = Machine::named("hp7475a").unwrap();
    let mut drawing = lopsided();
    drawing.add(&Pen::BLUE, &Polyline::circle((60, 60), 50));
    assert_draws(
        &run_hpgl(&format::to_hpgl(&drawing, &hp).unwrap(), 0.02488),
        &drawing,
        Point::into,
        0.02,
    );
    let centred = Machine::from_toml(&profile(
        "hp7475a",
        &[("bottom-left", "center"), ("= 0.02488", "= 0.025")],
    ))
    .unwrap();
    assert_draws(
        &run_hpgl(&format::to_hpgl(&drawing, &centred).unwrap(), 0.025),
        &drawing,
        |p| (p.x - 62.5, p.y - 62.5),
        0.02,
    );

    let tall = one_stroke(&[(10.0, 30.0), (200.0, 400.0)]);
    assert_draws(
        &run_hpgl(&format::to_hpgl(&tall, &hp).unwrap(), 0.02488),
        &tall,
        |p| (420.0 - p.y, p.x),
        0.02,
    );
    let beyond = format::to_hpgl(&one_stroke(&[(0.0, 0.0), (297.0, 420.0)]), &hp)
        .unwrap_err()
        .to_string();
    assert!(
        beyond.contains("402 x 274 mm bed") && beyond.contains("--fit"),
        "{beyond}"
    );
    (0..4).for_each(|i| {
        drawing.add(
            &Pen::new("more", Color::rgb(i, 0, 0)),
            &Polyline::dot((1, 1)),
        )
    });
    assert!(
        format::to_hpgl(&drawing, &hp)
            .unwrap_err()
            .to_string()
            .contains("--per-pen")
    );
}

#[test]
fn json_and_javascript_hold_the_points_with_y_up() {
    let lines = |json: &Value| {
        serde_json::from_value::<Vec<Vec<[f64; 2]>>>(json.clone())
            .unwrap()
            .into_iter()
            .map(Polyline::new)
            .collect()
    };
    let json: Value = serde_json::from_str(&format::to_json(&lopsided()).unwrap()).unwrap();
    let pens: Vec<_> = json["layers"]
        .as_array()
        .unwrap()
        .iter()
        .map(|layer| lines(&layer["polylines"]))
        .collect();
    assert_draws(&pens, &lopsided(), Point::into, 0.001);
    assert_eq!(
        (&json["format"], &json["layers"][1]["pen"]),
        (&1.into(), &"red".into())
    );

    let js = format::to_blot_js(&lopsided()).unwrap();
    let calls = js
        .strip_prefix("setDocDimensions(125, 125);")
        .unwrap()
        .split("drawLines(")
        .skip(1);
    let pens: Vec<_> = calls
        .map(|call| lines(&call.split_once(", {").unwrap().0.parse().unwrap()))
        .collect();
    assert_draws(&pens, &lopsided(), Point::into, 0.001);
    assert!(js.contains(r##"{ stroke: "#c82424" }"##));
}

#[test]
fn a_pens_name_stays_text() {
    let name = "a\"); M3 (x) !~?\u{2028}é\\";
    let mut drawing = Drawing::new(Page::BLOT);
    drawing.add(&Pen::new(name, Color::rgb(0, 0, 0)), &Polyline::dot((1, 1)));
    let gcode = format::to_gcode(&drawing, &Machine::named("grbl-z").unwrap()).unwrap();
    for text in [gcode, format::to_blot_js(&drawing).unwrap()] {
        assert!(
            text.is_ascii() && text.contains(" pen 1: a___ M3 _x_ ______\n"),
            "{text}"
        );
    }
    assert_eq!(
        format::to_json(&drawing).unwrap().parse::<Value>().unwrap()["layers"][0]["pen"],
        name
    );
}

/// 40 mm/s down, 80 up, 500 mm/s², and 0.4 s for the pen. From rest to rest a long move takes
/// d/v + v/a, and a short one 2 sqrt(d/a).
#[test]
fn acceleration_follows_the_textbook() {
    let seconds = |points: &[_]| {
        Machine::named("grbl-servo")
            .unwrap()
            .stats(&one_stroke(points))
            .seconds
            - 0.4
    };
    let straight = 100.0 / 40.0 + 40.0 / 500.0 + 100.0 / 80.0 + 80.0 / 500.0;
    assert_near(seconds(&[(0.0, 0.0), (60.0, 80.0)]), straight, 1e-9);
    assert_near(
        seconds(&[(0.0, 0.0), (0.3, 0.4), (30.0, 40.0), (60.0, 80.0)]),
        straight,
        1e-9,
    );
    assert_near(seconds(&[(0.0, 0.0), (0.0, 1.25)]), 2.0 * 0.1, 1e-9);
    assert_near(
        seconds(&[(0.0, 0.0), (0.0, 100.0), (0.0, 0.0)]),
        2.0 * (2.5 + 0.08),
        1e-6,
    );
    // A right angle is taken at v² = a δ sin 45° / (1 - sin 45°), which saves (2 V v - v²) / (a V) on a stop.
    let corner = (5.0 / (2.0_f64.sqrt() - 1.0)).sqrt();
    let stopping = (60.0 + 80.0) / 40.0 + 2.0 * 0.08 + 100.0 / 80.0 + 0.16;
    assert_near(
        seconds(&[(0.0, 0.0), (60.0, 0.0), (60.0, 80.0)]),
        stopping - (80.0 - corner) * corner / 20_000.0,
        1e-9,
    );
}

#[test]
fn a_profile_with_a_mistake_names_the_line() {
    for (old, new, message) in [
        (
            "draw_speed = 25",
            "draw_speed = 0",
            "line 9: this must be from 0.01",
        ),
        ("draw_speed", "drawspeed", "line 9: unknown key `drawspeed`"),
        ("bottom-left", "middle", "line 5: unknown value `middle`"),
        ("[125, 125]", "[125, nan]", "line 4: each side"),
        (
            "servo_up = 1000",
            "servo_up = 90",
            "line 17: a servo's pulse",
        ),
        ("name = \"blot\"", "", "missing key `name`"),
        ("format = 1", "format = 2\nnew = 1", "upgrade inkcap"),
        ("format = 1", "", "format = 1"),
        ("[motion]", "x_axis = \"up\"\n[motion]", "at right angles"),
    ] {
        let said = Machine::from_toml(&profile("blot", &[(old, new)]))
            .unwrap_err()
            .to_string();
        assert!(said.contains(message), "{said}");
    }
}

/// The fixture is never regenerated: every later version must open it.
#[test]
fn profile_format_1_opens() {
    let machine = format::read_machine(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/fixtures/machine-1.toml"
    ))
    .unwrap();
    let text = format::to_gcode(&one_stroke(&[(148.5, 210.0), (150.0, 215.0)]), &machine).unwrap();
    assert!(
        text.contains("G28\nM280 P0 S90\nG4 P250\n")
            && text.contains("G1 X-1.5 Y-5 F1800")
            && text.ends_with("M84\n")
    );
    assert!(format::to_hpgl(&lopsided(), &machine).is_ok());
}

#[test]
fn a_sketch_writes_every_format_and_its_recipe_keeps_the_profile() {
    let run = Run::new();
    std::fs::write(
        run.path("mine.toml"),
        profile("grbl-z", &[("G0 Z3", "G0 Z7")]),
    )
    .unwrap();
    let flags = [
        "--seed=1",
        "--page=50x50",
        "--machine=mine.toml",
        "-oa.svg",
        "-oa.gcode",
        "-oa.hpgl",
        "-oa.js",
        "-oa.json",
    ];
    assert!(run.ok(&flags).contains("on grbl-z"));
    std::fs::remove_file(run.path("mine.toml")).unwrap();
    run.ok(&["--from=a.svg", "-ob.gcode"]);
    assert!(run.read("b.gcode") == run.read("a.gcode") && !run.read("a.svg").contains("mine.toml"));
    let drawing = format::read_svg(run.path("a.svg"), &Default::default())
        .unwrap()
        .drawing;
    assert_draws(
        &run_gcode(&run.read("a.gcode"), "G0 Z7", "G1 Z0 F1200"),
        &drawing,
        Point::into,
        0.002,
    );
    assert_draws(
        &run_hpgl(&run.read("a.hpgl"), 0.02488),
        &drawing,
        Point::into,
        0.02,
    );
    run.fails(&["--machine=bolt"], 2, "is not one of blot, axidraw");
}
