//! Time and peak memory of hidden-line removal, mesh and index included:
//! `cargo bench --bench visibility`.
//!
//! Each run is a process of its own, so that its peak is its own. Memory is reported on Linux only.

#[path = "../tests/suite/checking_scene.rs"]
mod checking_scene;

use std::{env, fs, process::Command, time::Instant};

use inkcap::prelude::*;

const RUNS: usize = 7;
/// The environment variable that tells a run which of the [`CASES`] it is.
const CASE_VARIABLE: &str = "CASE";

/// The points along each side of a mesh.
const SMALL_GRID: usize = 400;
/// This grid has ten times the triangles.
const LARGE_GRID: usize = 1263;

struct Case {
    name: &'static str,
    /// Renders a mesh of a grid's size, and gives the millimetres of ink and the triangles.
    render: fn(usize) -> (f64, usize),
    grid: usize,
}

const CASES: [Case; 4] = [
    Case {
        name: "lines",
        render: lines,
        grid: SMALL_GRID,
    },
    Case {
        name: "lines",
        render: lines,
        grid: LARGE_GRID,
    },
    Case {
        name: "engraved",
        render: engraved,
        grid: SMALL_GRID,
    },
    Case {
        name: "engraved",
        render: engraved,
        grid: LARGE_GRID,
    },
];

fn main() {
    if let Some(case) = requested_case() {
        measure(case);
        return;
    }
    println!("medians of {RUNS} runs");
    for index in 0..CASES.len() {
        let mut reports: Vec<String> = (0..RUNS).map(|_| run_in_new_process(index)).collect();
        // A report starts with its time at a fixed width, so this sorts by time.
        reports.sort();
        print!("{}", reports[RUNS / 2]);
    }
}

fn requested_case() -> Option<&'static Case> {
    let index: usize = env::var(CASE_VARIABLE).ok()?.parse().ok()?;
    CASES.get(index)
}

/// Runs this program again for one case, and gives what it prints.
fn run_in_new_process(index: usize) -> String {
    let output = Command::new(env::current_exe().unwrap())
        .env(CASE_VARIABLE, index.to_string())
        .output()
        .unwrap();
    String::from_utf8_lossy(&output.stdout).into_owned()
}

fn measure(case: &Case) {
    let start = Instant::now();
    let (ink, triangles) = (case.render)(case.grid);
    let seconds = start.elapsed().as_secs_f64();
    let peak = peak_megabytes().unwrap_or(0);
    let name = case.name;
    println!("{seconds:7.3} s {peak:5} MB  {name}, {triangles} triangles, {ink:.0} mm of ink");
}

fn peak_megabytes() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let (_, after_label) = status.split_once("VmHWM:")?;
    let kilobytes: u64 = after_label.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes / 1024)
}

/// The scene that the tests check visibility with.
fn lines(grid: usize) -> (f64, usize) {
    checking_scene::visible_length(grid, true)
}

/// A bumpy ball with outlines, two hatches and shadows, which needs every stage of the renderer.
fn engraved(grid: usize) -> (f64, usize) {
    let mesh = bumpy_ball(grid);
    let triangles = mesh.triangles().len();
    let mut scene = Scene::new();
    scene.add(mesh, Style::engraved());

    let camera = Camera::orbit(0.0, 30.0);
    let area = Rect::new(0.0, 0.0, 200.0, 200.0);
    let picture = scene.render(&camera, area, Pen::DEFAULT_WIDTH).unwrap();
    (picture.lines().length(), triangles)
}

fn bumpy_ball(grid: usize) -> Mesh {
    /// The tallest bump, as a share of the radius.
    const BUMP_HEIGHT: f64 = 0.3;
    let bumps = Rng::new(1).noise();
    let ball = Mesh::surface(grid - 1, grid - 1, |u, v| {
        let longitude = 360.0 * u;
        let latitude = 180.0 * v - 90.0;
        let way = toward(longitude, latitude);
        way * (1.0 + BUMP_HEIGHT * bumps.at_3d(2.0 * way))
    });
    ball.unwrap()
}
