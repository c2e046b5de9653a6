//! `terrain --heights`, as a user runs it.

use std::fs;

use serde_json::Value;

use super::files::{IN_METRES, Land};
use crate::command_line::Run;

/// A folder with `a.asc` and `a.png` in it.
fn folder() -> Run {
    let run = Run::of(env!("CARGO_BIN_EXE_terrain"));
    let land = Land::rugged(48, 32);
    fs::write(run.path("a.asc"), land.asc(IN_METRES)).unwrap();
    fs::write(run.path("a.png"), land.mapbox()).unwrap();
    run
}

/// Draws a small plate, and gives its summary. Spaces part the `flags`.
#[track_caller]
fn draw(run: &Run, flags: &str) -> Value {
    let line = format!("--seed=1 --page=50x40 --json {flags}");
    run.ok(&Vec::from_iter(line.split(' '))).parse().unwrap()
}

#[test]
fn a_recipe_replays_to_the_byte_without_the_file_or_its_name() {
    for flags in [
        "--heights=a.asc --heights-crop=0.1,0.2,0.9,1 --exaggeration=0.5",
        "--heights=a.png --heights-width=9 --heights-range=-90,800 --heights-sea=0",
        "--heights=a.asc --standpoint=0.1,0.5 --bearing=80",
    ] {
        let run = folder();
        draw(&run, &format!("{flags} -oplate.svg"));
        for name in ["a.asc", "a.png"] {
            fs::remove_file(run.path(name)).unwrap();
            assert!(!run.read("plate.svg").contains(name));
        }
        let again = run.ok(&["--from=plate.svg", "-o-"]);
        assert!(again == run.read("plate.svg"), "{flags}");
    }
}

#[test]
fn the_exaggeration_and_what_was_guessed_are_stated() {
    let summary = draw(&folder(), "--heights=a.png --exaggeration=2.5 -oplate.svg");
    assert_eq!(summary["traits"]["exaggeration"], "2.5");
    assert!(summary["warnings"].to_string().contains("--heights-width"));

    let summary = draw(&folder(), "--heights-sea=0 --cells=16 -oplate.svg");
    assert!(summary["warnings"].to_string().contains("no --heights"));
}

#[test]
fn each_frame_of_a_sweep_holds_the_heights() {
    let run = folder();
    draw(
        &run,
        "--heights=a.asc --sweep=heights-width=2..4 --frames=2 -of.svg",
    );
    fs::remove_file(run.path("a.asc")).unwrap();
    assert!(run.read("f-1.svg") != run.read("f-2.svg"));
    assert!(run.ok(&["--from=f-2.svg", "-o-"]) == run.read("f-2.svg"));
}

#[test]
fn a_wrong_flag_is_named() {
    let run = folder();
    for (flag, message) in [
        ("--heights-crop=1,1,0,0", "holds nothing"),
        ("--heights-crop=45,7,3km", "not in degrees"),
        ("--heights-crop=0,0,0.01,0.01", "--heights-crop"),
        (
            "--heights-encoding=mapbox",
            "--heights-encoding must be auto",
        ),
        ("--heights-range=9,1", "--heights-range"),
        ("--heights-sea=deep", "--heights-sea"),
    ] {
        run.fails(&["--heights=a.asc", flag], 2, message);
    }
    run.fails(&["--heights=absent.tif"], 2, "absent.tif");
}

#[test]
fn the_ends_of_every_range_draw() {
    let run = folder();
    for flags in [
        "--heights-width=0.001",
        "--heights-width=50000",
        "--heights-range=0,0.000001",
        "--heights-sea=100000",
        "--exaggeration=50",
    ] {
        for view in ["block", "vista"] {
            draw(
                &run,
                &format!("--heights=a.asc {flags} --view={view} -oplate.svg"),
            );
        }
    }
}
