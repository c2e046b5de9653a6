//! Whole runs of each sketch, and of `inkcap` on large and awkward files: `cargo bench --bench scale`.
//! The targets and the latest figures are in docs/performance.md.

use std::{
    fs,
    path::Path,
    process::{Command, Stdio},
    time::{Duration, Instant},
};

use inkcap::{
    drawing::{Drawing, Page},
    format,
    prelude::*,
};

const SKETCHES: [(&str, &str); 5] = [
    ("roots", env!("CARGO_BIN_EXE_roots")),
    ("terrain", env!("CARGO_BIN_EXE_terrain")),
    ("mushrooms", env!("CARGO_BIN_EXE_mushrooms")),
    ("vine", env!("CARGO_BIN_EXE_vine")),
    ("forest", env!("CARGO_BIN_EXE_forest")),
];

fn main() {
    let folder = tempfile::tempdir().unwrap();
    for (name, program) in SKETCHES {
        // The second page has ten times the area.
        for (page, seeds) in [("blot", 9), ("395x395", 3)] {
            let once = |seed: usize| {
                run(
                    program,
                    folder.path(),
                    &["--page", page, "--seed", &seed.to_string()],
                )
            };
            let mut runs: Vec<_> = (1..=seeds).map(once).collect();
            runs.sort_by(|a, b| a.0.total_cmp(&b.0));
            let (median, slowest, peak) = (
                runs[seeds / 2].0,
                runs[seeds - 1].0,
                runs.iter().map(|run| run.1).max().unwrap(),
            );
            println!("{name} on {page}: {median:.2} s, at most {slowest:.2} s and {peak} MB");
        }
    }
    files(folder.path());
}

fn files(folder: &Path) {
    let mut rng = Rng::new(1);
    let mut dashes = |count| -> Lines {
        let dash = |_| {
            let start = Point::new(rng.range(3, 197), rng.range(3, 197));
            Polyline::line(
                start,
                start + direction(rng.range(0, 360)) * rng.range(1, 3),
            )
        };
        (0..count).map(dash).collect()
    };
    let (many, million) = (dashes(100_000), dashes(1_000_000));
    let middle = Point::new(100.0, 100.0);
    let spokes = (0..50_000)
        .map(|i| Polyline::line(middle, middle + direction(0.0072 * f64::from(i)) * 95.0));
    let grid = (0..2000).map(|i| 0.1 * f64::from(i));
    let grid = grid.flat_map(|at| {
        [
            Polyline::line((0, at), (200, at)),
            Polyline::line((at, 0), (at, 200)),
        ]
    });
    let long =
        (0..20_000).map(|_| Polyline::line((0, rng.range(0, 200)), (200, rng.range(0, 200))));
    let cases = [
        ("100,000 random segments", many),
        ("1,000,000 random segments", million),
        ("50,000 strokes from one point", spokes.collect()),
        (
            "50,000 identical strokes",
            vec![Polyline::line((10, 10), (150, 120)); 50_000].into(),
        ),
        ("2,000 x 2,000 cross-hatch", grid.collect()),
        ("20,000 page-long lines", long.collect()),
    ];

    for (name, lines) in cases {
        let mut drawing = Drawing::new(Page::new(200.0, 200.0).unwrap());
        drawing.add(&Pen::BLACK, &lines);
        format::save(&drawing, folder.join("in.svg"), &format::Options::default()).unwrap();
        for job in [&["convert"][..], &["optimize"], &["optimize", "--retrace"]] {
            let (seconds, peak, travel) = run(
                env!("CARGO_BIN_EXE_inkcap"),
                folder,
                &[job, &["in.svg", "-oout.svg"]].concat(),
            );
            println!(
                "{name}, {}: {seconds:.2} s, {peak} MB, {travel:.1} m pen up",
                job.join(" ")
            );
        }
    }
}

/// Seconds, megabytes at the peak where Linux tells it, and metres of travel.
fn run(program: &str, folder: &Path, args: &[&str]) -> (f64, u64, f64) {
    let mut command = Command::new(program);
    command
        .current_dir(folder)
        .args(args)
        .arg("--json")
        .stdout(Stdio::piped());
    let (start, mut child, mut peak) = (Instant::now(), command.spawn().unwrap(), 0);
    while child.try_wait().unwrap().is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kilobytes = status
            .split_once("VmHWM:")
            .and_then(|(_, rest)| rest.split_whitespace().next()?.parse().ok());
        peak = kilobytes.unwrap_or(peak);
        std::thread::sleep(Duration::from_millis(5));
    }
    let seconds = start.elapsed().as_secs_f64();
    let summary: serde_json::Value =
        serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    (
        seconds,
        peak / 1000,
        summary["pen_up_mm"].as_f64().unwrap() / 1000.0,
    )
}
