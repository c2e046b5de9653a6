//! `--sweep`: frames, sheets and animations.

use std::{fs::File, io::BufReader};

use inkcap::prelude::*;
use serde_json::Value;

use crate::{command_line::Run, oracle::assert_near, vine::ink};

/// What `roots` prints for a small picture with these flags as well.
#[track_caller]
fn small(run: &Run, flags: &[&str]) -> String {
    run.ok(&[&["--seed=1", "--page=40x30", "--preset=classic"], flags].concat())
}

fn open_png(run: &Run, name: &str) -> png::Reader<BufReader<File>> {
    let file = BufReader::new(File::open(run.path(name)).unwrap());
    png::Decoder::new(file).read_info().unwrap()
}

fn next_frame(png: &mut png::Reader<BufReader<File>>) -> Vec<u8> {
    let mut pixels = vec![0; png.output_buffer_size().unwrap()];
    png.next_frame(&mut pixels).unwrap();
    pixels
}

#[test]
fn each_frame_is_the_picture_of_its_value() {
    let run = Run::new();
    for (sweep, third) in [
        ("girth=2..0.5", "--girth=1"),
        ("steps=10..110", "--steps=77"),
        ("pen-width=0.1mm..0.04cm", "--pen-width=0.3"),
    ] {
        let flags = [
            "--sweep",
            sweep,
            "--frames=4",
            "-oa.svg",
            "--sheet=s.png",
            "--json",
        ];
        let report: Value = small(&run, &flags).parse().unwrap();
        assert_eq!(report["plots"].as_array().unwrap().len(), 4);
        assert!(
            run.read("a-3.svg") == small(&run, &[third, "-o-"]),
            "{sweep}"
        );
        assert!(run.path("s.png").exists(), "{sweep}");
    }
    small(&run, &["--sweep=girth=1..2", "--frames=10"]);
    assert!(run.path("plots/roots-1-girth-01.svg").exists());
    assert!(run.path("plots/roots-1-girth.png").exists());
}

#[test]
fn animations_hold_the_frames_in_order() {
    let run = Run::new();
    let outputs = [
        "--sweep=girth=0.5..3",
        "--frames=3",
        "--fps=5",
        "--hold=1",
        "--dpi=100",
        "-oa.png",
        "-oa.gif",
        "-of{frame}.png",
    ];
    small(&run, &outputs);
    let mut film = open_png(&run, "a.png");
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut gif = options
        .read_info(File::open(run.path("a.gif")).unwrap())
        .unwrap();
    for (number, delay) in [(1, 20), (2, 20), (3, 120)] {
        let still = next_frame(&mut open_png(&run, &format!("f{number}.png")));
        assert!(next_frame(&mut film) == still);
        assert_eq!(film.info().frame_control.unwrap().delay_num, delay);

        // A GIF has few colours, so its red need only be near.
        let indexed = gif.read_next_frame().unwrap().unwrap();
        assert_eq!(indexed.delay, delay);
        let mut pixels = indexed.buffer.chunks(4).zip(still.chunks(3));
        assert!(pixels.all(|(rgba, rgb)| rgba[0].abs_diff(rgb[0]) < 24));
    }
    assert!(gif.read_next_frame().unwrap().is_none());
}

/// Seen square on, a slab is as wide as its side. From a corner it is as wide as its diagonal.
#[test]
fn a_turning_terrain_keeps_one_scale_and_replays() {
    let run = Run::of(env!("CARGO_BIN_EXE_terrain"));
    run.ok(&[
        "--seed=1",
        "--page=90x120",
        "--cells=40",
        "--caption=",
        "--sweep=azimuth=0..45",
        "--frames=2",
        "-ot.svg",
    ]);
    let [side, diagonal]: [Rect; 2] =
        ["t-1.svg", "t-2.svg"].map(|name| ink(&run, name).bounds().unwrap());
    assert_near(diagonal.width() / side.width(), 2_f64.sqrt(), 0.02);
    assert_near(side.center().x, diagonal.center().x, 0.2);
    assert_eq!(run.ok(&["--from=t-1.svg", "-o-"]), run.read("t-1.svg"));
}

#[test]
fn a_mushroom_grows_from_one_spot() {
    let run = Run::of(env!("CARGO_BIN_EXE_mushrooms"));
    run.ok(&[
        "--seed=1",
        "--page=60x60",
        "--species=parasol",
        "--count=1",
        "--ground=0",
        "--caption=",
        "--sweep=age=0..0.6",
        "--frames=2",
        "-om.svg",
    ]);
    let [young, grown]: [Rect; 2] =
        ["m-1.svg", "m-2.svg"].map(|name| ink(&run, name).bounds().unwrap());
    assert!(young.height() < 0.7 * grown.height() && (young.y0 - grown.y0).abs() < 1.0);
}

#[test]
fn a_wrong_sweep_names_the_cause() {
    let run = Run::new();
    for (args, message) in [
        (&["--sweep=girth"][..], "write one like"),
        (
            &["--sweep=habit=1..2"],
            "not a numeric parameter; choose from",
        ),
        (&["--sweep=girth=1..9"], "girth: must be from 0 to 4"),
        (&["--sweep=trunks=auto..3"], "is not a number"),
        (&["--sweep=girth=1..2", "--frames=1"], "--frames"),
        (
            &["--sweep=girth=1..2", "--seeds=1..2"],
            "cannot be used with",
        ),
        (
            &["--sweep=girth=1..2", "--frames=1000", "--dpi=1000"],
            "--dpi",
        ),
        (
            &["--sweep=girth=1..2", "-oa.png", "--sheet=a.png"],
            "the animation",
        ),
        (&["--frames=3"], "--sweep"),
        (&["-oa.gif"], "of a sweep may be a .gif"),
    ] {
        run.fails(args, 2, message);
    }
}
