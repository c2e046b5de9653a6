//! `inkcap convert`, `optimize`, `preview`, `stats`, `diff` and `completions`.

use std::fs;

use inkcap::format;
use serde_json::Value;

use crate::{command_line::Run, import::page, machines::lopsided};

/// A folder with the lopsided drawing as `f.svg`.
pub fn with_drawing() -> Run {
    let run = Run::tool();
    format::save(&lopsided(), run.path("f.svg"), &Default::default()).unwrap();
    run
}

#[test]
fn convert_keeps_everything_and_spares_its_input() {
    let run = with_drawing();
    assert_eq!(run.ok(&["convert", "f.svg", "-o", "-"]), run.read("f.svg"));
    let piped = run
        .command(&["convert", "-", "-o", "-"])
        .stdin(fs::File::open(run.path("f.svg")).unwrap())
        .output();
    assert_eq!(piped.unwrap().stdout, run.read("f.svg").as_bytes());
    run.fails(&["convert", "f.svg", "-o", "./f.svg"], 2, "also an input");
    run.fails(&["convert", "f.svg"], 2, "--output");
    run.fails(&["convert", "f.svg", "-o", "f.pdf"], 2, "must end in");
    run.fails(
        &["convert", "none.svg", "-o", "a.svg"],
        1,
        "cannot read none.svg",
    );
    run.fails(
        &[
            "convert",
            "--fit",
            "f.svg",
            "--page=a0",
            "-oa.svg",
            "-oa.gcode",
        ],
        1,
        "beyond the 420 x 420 mm bed",
    );
}

#[test]
fn each_pen_can_have_its_own_file() {
    let run = with_drawing();
    let output = run.output(&["convert", "f.svg", "--per-pen", "-oa.svg", "-oa.gcode"]);
    assert!(String::from_utf8_lossy(&output.stderr).contains("is for grbl-servo"));
    assert_eq!(
        [run.read("a-1-black.svg"), run.read("a-2-red.svg")]
            .map(|svg| svg.matches("<polyline").count()),
        [4, 1]
    );
    assert!(!run.read("a-2-red.gcode").contains("M0\n") && !run.path("a.svg").exists());
}

#[test]
fn stats_count_what_is_there() {
    let run = Run::tool();
    fs::write(
        run.path("a.svg"),
        page(r#"<path d="M0 100V50"/><path d="M30 50H70" stroke="red"/>"#),
    )
    .unwrap();
    let stats: Value = run.ok(&["stats", "a.svg", "--json"]).parse().unwrap();
    // 50 drawn, 30 across, 40 drawn, and 70 + 50 home, at 25 mm a second, with two lifts.
    assert_eq!(
        [
            &stats["pen_down_mm"],
            &stats["plot_seconds"],
            &stats["pens"][1]["pen_down_mm"]
        ],
        [90.0, 10.2, 40.0]
    );
    assert!(
        run.ok(&["stats", "a.svg"])
            .contains("layer 2: red (#ff0000, 1 mm), 1 stroke")
    );
}

#[test]
fn diff_compares_ink_and_not_text() {
    let run = with_drawing();
    assert!(
        run.ok(&["optimize", "f.svg", "--retrace", "-oquick.svg"])
            .contains("before optimising: 5 strokes")
    );
    assert!(
        run.read("quick.svg") != run.read("f.svg")
            && run.ok(&["diff", "f.svg", "quick.svg"]).contains("same")
    );
    for (name, old, new, complaint) in [
        ("moved.svg", "40,55", "42,55", "2.0"),
        ("blue.svg", "#c82424", "blue", "#0000ff ink"),
    ] {
        fs::write(run.path(name), run.read("f.svg").replace(old, new)).unwrap();
        let output = run.output(&["diff", "f.svg", name, "-o", "d.png", "--tolerance=0.001"]);
        let said = String::from_utf8_lossy(&output.stdout);
        assert!(
            output.status.code() == Some(1)
                && said.contains(complaint)
                && run.path("d.png").exists(),
            "{said}"
        );
    }
    run.ok(&["diff", "--ignore-color", "f.svg", "blue.svg"]);
    run.fails(&["diff", "f.svg", "none.svg"], 2, "cannot read");
}

#[test]
fn a_preview_shows_travel_only_when_asked() {
    let run = with_drawing();
    let pink = |flags: &[&str]| {
        assert!(
            run.ok(&[&["preview", "f.svg", "-op.png", "--dpi=400"], flags].concat())
                .starts_with("5 strokes with 2 pens")
        );
        let image = resvg::tiny_skia::Pixmap::load_png(run.path("p.png")).unwrap();
        image
            .pixels()
            .iter()
            .filter(|p| p.blue() > p.green().saturating_add(50))
            .count()
    };
    assert!(pink(&[]) == 0 && pink(&["--travel"]) > 3000);
    run.fails(&["preview", "f.svg", "-op.svg"], 2, "a preview is a .png");
}

#[test]
fn every_subcommand_has_an_example_and_a_completion() {
    let run = Run::tool();
    let (help, script) = (run.ok(&["--help"]), run.ok(&["completions", "bash"]));
    let listed = help
        .split_once("Commands:\n")
        .unwrap()
        .1
        .lines()
        .take_while(|line| !line.is_empty());
    for name in listed
        .filter_map(|line| line.get(2..)?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
    {
        assert!(
            run.ok(&[name, "--help"])
                .contains(&format!("\n  inkcap {name} "))
                && script.contains(name),
            "{name}"
        );
    }
}

#[test]
fn a_rectangle_that_collapses_is_an_error_and_no_panic() {
    let run = Run::tool();
    for (element, attribute) in [("pattern", "fill"), ("mask", "mask"), ("filter", "filter")] {
        let inside = if element == "filter" {
            "<feOffset/>"
        } else {
            r#"<path d="M0 0H4V9z"/>"#
        };
        let body = format!(
            r##"<{element} id="a" x="0" width="1e-30" height="9">{inside}</{element}><circle cx="30" cy="30" r="12" {attribute}="url(#a)"/>"##
        );
        fs::write(run.path("a.svg"), crate::import::page(&body)).unwrap();
        let said = String::from_utf8(run.output(&["stats", "a.svg"]).stderr).unwrap();
        assert!(
            said.starts_with("error: a.svg: a size in it is too small")
                && said.lines().count() == 1,
            "{said}"
        );
    }
}
