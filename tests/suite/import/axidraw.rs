//! The codes that AxiDraw's software reads in a layer's label.

use std::fs;

use inkcap::{
    drawing::{Color, Drawing, Page},
    format,
    machine::Machine,
    prelude::*,
};

use super::{page, pens, read, warnings};
use crate::command_line::Run;

const LINE: &str = r#"<path d="M1 1H5"/>"#;

fn layer(label: &str, body: &str) -> String {
    format!(r#"<g inkscape:groupmode="layer" inkscape:label="{label}">{body}</g>"#)
}

fn labels(svg: &str) -> Vec<&str> {
    let values = svg.split("inkscape:label=\"").skip(1);
    values.filter_map(|rest| rest.split('"').next()).collect()
}

#[test]
fn codes_stay_where_axidraw_reads_them_and_out_of_names() {
    for (label, name, written) in [
        ("!1 broad", "broad", "!1 broad"),
        ("1+S20+H35 brush", "brush", "1+S20+H35 brush"),
        ("!1+d500brush", "brush", "!1+d500 brush"),
        ("+H10-fine", "fine", "1+H10 fine"),
        ("! wash", "wash", "!1 wash"),
        ("!1+S5", "black", "!1+S5 black"),
        ("1 +S20 brush", "+S20 brush", "1 +S20 brush"),
        ("1 !wow", "!wow", "1 !wow"),
        ("1 %", "%", "1 %"),
        ("+Sky", "+Sky", "1 +Sky"),
        ("1+é", "1+é", "1 1+é"),
    ] {
        let first = read(page(&layer(label, LINE)), "").unwrap();
        let svg = format::to_svg(&first.drawing).unwrap();
        assert_eq!((pens(&first), labels(&svg)), (vec![name], vec![written]));
        let second = read(&svg, "").unwrap().drawing;
        assert_eq!(format::to_svg(&second).unwrap(), svg);
    }
}

#[test]
fn an_empty_layer_hands_on_its_pause_and_delay() {
    let hidden = format!(r#"<g display="none">{}</g>"#, layer("!", LINE));
    let layers = [
        hidden,
        layer("1 a", LINE),
        layer("!+D500+S9 change the pen", ""),
        layer("2+D100+H5 b", LINE),
    ];
    let svg = page(&layers.concat());
    let written = format::to_svg(&read(&svg, "").unwrap().drawing).unwrap();
    assert_eq!(labels(&written), ["1 a", "!2+H5+D600 b"]);
    assert!(warnings(&svg, "pens=one").contains("drops the AxiDraw codes"));
}

#[test]
fn the_tool_keeps_codes_in_svg_alone_and_pauses_for_an_axidraw() {
    let run = Run::tool();
    let layers = ["1+S20+H35 brush", "!2 broad", "3 fine"].map(|label| layer(label, LINE));
    fs::write(run.path("a.svg"), page(&layers.concat())).unwrap();
    let summary = run.ok(&[
        "optimize",
        "a.svg",
        "-ob.svg",
        "-ob.json",
        "-ob.gcode",
        "--json",
    ]);
    assert_eq!(
        labels(&run.read("b.svg")),
        ["1+S20+H35 brush", "!2 broad", "3 fine"]
    );
    for text in [summary, run.read("b.json"), run.read("b.gcode")] {
        assert!(text.contains("brush") && !text.contains("H35"), "{text}");
    }
    run.ok(&["convert", "b.svg", "-oc.svg", "--machine=axidraw"]);
    assert_eq!(
        labels(&run.read("c.svg")),
        ["1+S20+H35 brush", "!2 broad", "!3 fine"]
    );
}

#[test]
fn a_copy_of_the_axidraws_profile_pauses_too() {
    let mut drawing = Drawing::new(Page::A5);
    for name in ["!first", "+S20"] {
        drawing.add(
            &Pen::new(name, Color::rgb(0, 0, 0)),
            &Polyline::line((1, 1), (5, 1)),
        );
    }
    let profile = include_str!("../../../src/machine/profiles/axidraw.toml");
    let copy = Machine::from_toml(&profile.replace("\"axidraw\"", "\"mine\"")).unwrap();
    let run = Run::tool();
    for (machine, second) in [(copy, "!2 +S20"), (Machine::blot(), "2 +S20")] {
        let mut options = format::Options::default();
        options.machine = machine;
        format::save(&drawing, run.path("a.svg"), &options).unwrap();
        assert_eq!(labels(&run.read("a.svg")), ["1 !first", second]);
    }
}
