//! Time and peak memory of hidden-line removal, mesh and index included: `cargo bench --bench visibility`.
//!
//! Each run is a process of its own, so that its peak is its own. Memory is reported on Linux only.

#[path = "../tests/suite/checking_scene.rs"]
mod checking_scene;

use std::{env, fs, process::Command, time::Instant};

use inkcap::prelude::*;

const RUNS: usize = 7;
/// The larger grid has ten times the triangles of the smaller.
const CASES: [(&str, usize); 4] = [
    ("lines", 400),
    ("lines", 1263),
    ("engraved", 400),
    ("engraved", 1263),
];

/// A bumpy ball with outlines, two hatches and shadows, which needs every stage of the renderer.
fn engraved(n: usize) -> (f64, usize) {
    let bumps = Rng::new(1).noise();
    let mesh = Mesh::surface(n - 1, n - 1, |u, v| {
        let way = inkcap::scene::toward(360.0 * u, 180.0 * v - 90.0);
        way * (1.0 + 0.3 * bumps.at_3d(2.0 * way))
    });
    let (mut scene, mesh) = (Scene::new(), mesh.unwrap());
    let triangles = mesh.triangles().len();
    scene.add(mesh, Style::engraved());
    let picture = scene
        .render(
            &Camera::orbit(0.0, 30.0),
            Rect::new(0.0, 0.0, 200.0, 200.0),
            0.3,
        )
        .unwrap();
    (picture.lines().length(), triangles)
}

fn peak_megabytes() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    Some(
        status
            .split_once("VmHWM:")?
            .1
            .split_whitespace()
            .next()?
            .parse::<u64>()
            .ok()?
            / 1024,
    )
}

fn main() {
    if let Some((scene, n)) = env::var("CASE")
        .ok()
        .and_then(|case| CASES.get(case.parse::<usize>().ok()?))
    {
        let start = Instant::now();
        let (ink, triangles) = if *scene == "lines" {
            checking_scene::visible_length(*n, true)
        } else {
            engraved(*n)
        };
        let (seconds, peak) = (start.elapsed().as_secs_f64(), peak_megabytes().unwrap_or(0));
        println!("{seconds:7.3} s {peak:5} MB  {scene}, {triangles} triangles, {ink:.0} mm of ink");
        return;
    }
    println!("medians of {RUNS} runs");
    for case in 0..CASES.len() {
        let run = |_| {
            Command::new(env::current_exe().unwrap())
                .env("CASE", case.to_string())
                .output()
                .unwrap()
                .stdout
        };
        let mut reports: Vec<_> = (0..RUNS).map(run).collect();
        reports.sort();
        print!("{}", String::from_utf8_lossy(&reports[RUNS / 2]));
    }
}
