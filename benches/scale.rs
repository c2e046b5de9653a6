//! Whole runs of each sketch, and of `inkcap` on large and awkward files:
//! `cargo bench --bench scale`.
//! The targets and the latest figures are in docs/performance.md.

use std::{
    fs,
    path::Path,
    process::{Command, Stdio},
    thread,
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

/// The side of the awkward files' square page, in millimetres.
const SIDE: f64 = 200.0;
/// The points along a side of a tile of heights, at one second of arc.
const TILE_SIDE: u32 = 3601;
/// How often a running program's memory is looked at.
const POLL: Duration = Duration::from_millis(5);

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    for (name, program) in SKETCHES {
        time_sketch(name, program, "blot", 9, folder);
        // This page has ten times the area.
        time_sketch(name, program, "395x395", 3, folder);
    }
    time_heights(folder);
    for (name, lines) in awkward_drawings() {
        time_tool(name, &lines, folder);
    }
}

/// Runs a sketch for each of the first `seeds`, and prints the median and the worst.
fn time_sketch(name: &str, program: &str, page: &str, seeds: usize, folder: &Path) {
    let mut times = Vec::new();
    let mut peak = 0;
    for seed in 1..=seeds {
        let seed = seed.to_string();
        let cost = run(program, folder, &["--page", page, "--seed", &seed]);
        times.push(cost.seconds);
        peak = peak.max(cost.peak_megabytes);
    }
    times.sort_by(f64::total_cmp);
    let median = times[seeds / 2];
    let slowest = times[seeds - 1];
    println!("{name} on {page}: {median:.2} s, at most {slowest:.2} s and {peak} MB");
}

/// Draws a whole tile of real land, from SRTM's format and from the slowest kind of GeoTIFF.
fn time_heights(folder: &Path) {
    let heights = mountains();
    let bytes = heights
        .iter()
        .flat_map(|&height| (height as i16).to_be_bytes());
    fs::write(folder.join("N45E007.hgt"), Vec::from_iter(bytes)).unwrap();
    time_place("N45E007.hgt", folder);

    #[cfg(feature = "heights")]
    {
        use tiff::encoder::{Compression, TiffEncoder, colortype::Gray32Float};

        let file = fs::File::create(folder.join("lzw.tif")).unwrap();
        let encoder = TiffEncoder::new(std::io::BufWriter::new(file)).unwrap();
        encoder
            .with_compression(Compression::Lzw)
            .write_image::<Gray32Float>(TILE_SIDE, TILE_SIDE, &heights)
            .unwrap();
        time_place("lzw.tif", folder);
    }
}

fn time_place(file: &str, folder: &Path) {
    for view in ["block", "vista"] {
        let args = [
            "--seed=1",
            "--heights-width=79",
            "--heights",
            file,
            "--view",
            view,
        ];
        let cost = run(env!("CARGO_BIN_EXE_terrain"), folder, &args);
        println!(
            "{file} as a {view}: {:.2} s, {} MB",
            cost.seconds, cost.peak_megabytes
        );
    }
}

/// The heights of a tile, in metres.
fn mountains() -> Vec<f32> {
    let noise = Rng::new(1).noise();
    let points = (0..TILE_SIDE * TILE_SIDE)
        .map(|index| Vec2::new((index % TILE_SIDE).into(), (index / TILE_SIDE).into()));
    points
        .map(|point| (2000.0 + 2000.0 * noise.fbm(point / 500.0, 7)) as f32)
        .collect()
}

/// Saves `lines` as an SVG, and prints what it costs `inkcap` to convert and to optimise that.
fn time_tool(name: &str, lines: &Lines, folder: &Path) {
    let mut drawing = Drawing::new(Page::new(SIDE, SIDE).unwrap());
    drawing.add(&Pen::BLACK, lines);
    format::save(&drawing, folder.join("in.svg"), &format::Options::default()).unwrap();

    for job in ["convert", "optimize", "optimize --retrace"] {
        let mut args: Vec<&str> = job.split(' ').collect();
        args.extend(["in.svg", "-oout.svg"]);
        let cost = run(env!("CARGO_BIN_EXE_inkcap"), folder, &args);
        println!(
            "{name}, {job}: {:.2} s, {} MB, {:.1} m pen up",
            cost.seconds, cost.peak_megabytes, cost.travel_metres
        );
    }
}

fn awkward_drawings() -> Vec<(&'static str, Lines)> {
    let rng = &mut Rng::new(1);
    vec![
        ("100,000 random segments", dashes(100_000, rng)),
        ("1,000,000 random segments", dashes(1_000_000, rng)),
        ("50,000 strokes from one point", spokes(50_000)),
        ("50,000 identical strokes", copies(50_000)),
        ("2,000 x 2,000 cross-hatch", cross_hatch(2_000)),
        ("20,000 page-long lines", long_lines(20_000, rng)),
    ]
}

/// Short segments all over the page.
fn dashes(count: u32, rng: &mut Rng) -> Lines {
    const LONGEST: f64 = 3.0;
    let mut lines = Lines::new();
    for _ in 0..count {
        let x = rng.range(LONGEST, SIDE - LONGEST);
        let y = rng.range(LONGEST, SIDE - LONGEST);
        let way = direction(rng.range(0, 360));
        let length = rng.range(1.0, LONGEST);
        let start = Point::new(x, y);
        lines.push(Polyline::line(start, start + way * length));
    }
    lines
}

/// Lines out from the middle of the page.
fn spokes(count: u32) -> Lines {
    const LENGTH: f64 = 95.0;
    let middle = Point::new(0.5 * SIDE, 0.5 * SIDE);
    let step = 360.0 / f64::from(count);
    (0..count)
        .map(|i| middle + direction(step * f64::from(i)) * LENGTH)
        .map(|tip| Polyline::line(middle, tip))
        .collect()
}

/// One line, over and over.
fn copies(count: usize) -> Lines {
    let line = Polyline::line((10, 10), (150, 120));
    vec![line; count].into()
}

/// `count` lines across the page, and as many up it.
fn cross_hatch(count: u32) -> Lines {
    let spacing = SIDE / f64::from(count);
    let mut lines = Lines::new();
    for i in 0..count {
        let at = spacing * f64::from(i);
        lines.push(Polyline::line((0, at), (SIDE, at)));
        lines.push(Polyline::line((at, 0), (at, SIDE)));
    }
    lines
}

/// Lines from the left edge of the page to the right.
fn long_lines(count: u32, rng: &mut Rng) -> Lines {
    let mut lines = Lines::new();
    for _ in 0..count {
        let left = (0, rng.range(0, SIDE));
        let right = (SIDE, rng.range(0, SIDE));
        lines.push(Polyline::line(left, right));
    }
    lines
}

/// What one run of a program took.
struct Cost {
    seconds: f64,
    /// Zero on a system other than Linux.
    peak_megabytes: u64,
    /// How far the pen would travel in the air to plot the result.
    travel_metres: f64,
}

fn run(program: &str, folder: &Path, args: &[&str]) -> Cost {
    let start = Instant::now();
    let mut child = Command::new(program)
        .current_dir(folder)
        .args(args)
        .arg("--json")
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();

    // The peak can be read only while the program runs.
    let mut kilobytes = 0;
    while child.try_wait().unwrap().is_none() {
        kilobytes = peak_kilobytes(child.id()).unwrap_or(kilobytes);
        thread::sleep(POLL);
    }
    let seconds = start.elapsed().as_secs_f64();

    let output = child.wait_with_output().unwrap();
    let summary: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    Cost {
        seconds,
        peak_megabytes: kilobytes / 1000,
        travel_metres: summary["pen_up_mm"].as_f64().unwrap() / 1000.0,
    }
}

/// The most memory that a process has held so far, where Linux tells it.
fn peak_kilobytes(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let (_, after_label) = status.split_once("VmHWM:")?;
    after_label.split_whitespace().next()?.parse().ok()
}
