//! Timings: `cargo bench`. The targets and the latest figures are in docs/performance.md.

use divan::Bencher;
use inkcap::{
    drawing::{Drawing, Page, Palette},
    format,
    machine::Machine,
    nature::{
        mushroom::{Mushrooms, Subject},
        roots::RootSystem,
        terrain::Terrain,
        vine::Vine,
    },
    optimize::{Options, optimize},
    prelude::*,
};

fn main() {
    divan::main();
}

/// The sketches' default pen, in millimetres.
const PEN_WIDTH: f64 = Pen::DEFAULT_WIDTH;
/// The sketches' default margin, in millimetres.
const MARGIN: f64 = 5.0;

fn area(page: Page) -> Rect {
    page.inside(MARGIN).unwrap()
}

/// Times `draw`, with a new seed for each sample.
fn bench_seeds<T>(bencher: Bencher, draw: impl Fn(&Rng) -> inkcap::Result<T>) {
    let mut seed = 0;
    bencher.bench_local(|| {
        seed += 1;
        draw(&Rng::new(seed)).unwrap()
    });
}

fn grow(bencher: Bencher, system: RootSystem, page: Page) {
    let area = area(page);
    bench_seeds(bencher, |rng| system.draw(area, PEN_WIDTH, rng));
}

#[divan::bench(sample_count = 500)]
fn roots_classic(bencher: Bencher) {
    grow(bencher, RootSystem::classic(), Page::BLOT);
}

#[divan::bench(sample_count = 50)]
fn roots_default(bencher: Bencher) {
    grow(bencher, RootSystem::default(), Page::BLOT);
}

#[divan::bench(sample_count = 10)]
fn roots_a3(bencher: Bencher) {
    grow(bencher, RootSystem::default(), Page::A3);
}

#[divan::bench(sample_count = 24)]
fn terrain_default(bencher: Bencher) {
    let area = area(Page::BLOT);
    bench_seeds(bencher, |rng| {
        Terrain::default().draw(area, PEN_WIDTH, &Palette::default(), rng)
    });
}

#[divan::bench(sample_count = 24)]
fn mushrooms_default(bencher: Bencher) {
    let area = area(Page::BLOT);
    bench_seeds(bencher, |rng| {
        let subject = Subject::Species(&[]);
        Mushrooms::default().draw(subject, area, PEN_WIDTH, &Palette::default(), rng)
    });
}

#[divan::bench(sample_count = 24)]
fn vine_default(bencher: Bencher) {
    let area = area(Page::BLOT);
    bench_seeds(bencher, |rng| {
        Vine::default().draw(None, area, PEN_WIDTH, &Palette::default(), rng)
    });
}

/// A typical drawing: the default roots, in one pen.
fn plate() -> Drawing {
    let grown = RootSystem::default()
        .draw(area(Page::BLOT), PEN_WIDTH, &Rng::new(1))
        .unwrap();
    let mut drawing = Drawing::new(Page::BLOT);
    for lines in [grown.roots, grown.crown, grown.soil] {
        drawing.add(&Pen::BLACK, &lines);
    }
    drawing
}

fn optimized_plate() -> Drawing {
    optimize(&plate(), &Machine::blot(), &Options::default()).unwrap()
}

#[divan::bench(sample_count = 30)]
fn optimize_plate(bencher: Bencher) {
    let plate = plate();
    bencher.bench(|| optimize(&plate, &Machine::blot(), &Options::default()).unwrap());
}

#[divan::bench(sample_count = 30)]
fn svg_plate(bencher: Bencher) {
    let plate = optimized_plate();
    bencher.bench(|| format::to_svg(&plate).unwrap());
}

#[divan::bench(sample_count = 30)]
fn read_svg_plate(bencher: Bencher) {
    let file = tempfile::Builder::new().suffix(".svg").tempfile().unwrap();
    format::save(&optimized_plate(), file.path(), &Default::default()).unwrap();
    bencher.bench(|| format::read_svg(file.path(), &format::Import::default()).unwrap());
}

/// 2,000 small discs under one clip path of 10,000 points.
#[divan::bench(args = [r#"fill="black""#, r#"fill="none" stroke="black""#], sample_count = 10)]
fn read_svg_clipped(bencher: Bencher, paint: &str) {
    let mut points = String::new();
    for i in 0..10_000 {
        let degrees = 0.036 * f64::from(i);
        let radius = 80.0 + 15.0 * direction(40.0 * degrees).y;
        let point = Point::new(100.0, 100.0) + direction(degrees) * radius;
        points += &format!("{},{} ", point.x, point.y);
    }
    let mut rng = Rng::new(1);
    let mut discs = String::new();
    for _ in 0..2000 {
        let x = rng.range(5, 195);
        let y = rng.range(5, 195);
        discs += &format!(r#"<circle cx="{x}" cy="{y}" r="2"/>"#);
    }
    let svg = format!(
        r#"<svg width="200mm" height="200mm" viewBox="0 0 200 200">
            <clipPath id="c"><polygon points="{points}"/></clipPath>
            <g clip-path="url(#c)" {paint}>{discs}</g>
        </svg>"#
    );
    let file = tempfile::Builder::new().suffix(".svg").tempfile().unwrap();
    std::fs::write(file.path(), svg).unwrap();
    bencher.bench(|| format::read_svg(file.path(), &format::Import::default()).unwrap());
}

#[divan::bench(sample_count = 30)]
fn png_plate(bencher: Bencher) {
    let plate = optimized_plate();
    bencher.bench(|| format::to_png(&plate, &format::Options::default()).unwrap());
}

/// A wave of 41 points, 80 mm across and 6 mm wide at its start.
#[divan::bench(args = ["even", "linear", "smoothstep"], sample_count = 200)]
fn thicken(bencher: Bencher, taper: &str) {
    let wave: Polyline = (0..=40)
        .map(|i| (2 * i, 8.0 * direction(15 * i).y))
        .collect();
    let width: fn(f64) -> f64 = match taper {
        "even" => |_| 6.0,
        "linear" => |t| lerp(6, 0.3, t),
        _ => |t| lerp(6, 0.3, smoothstep(0, 1, t)),
    };
    bencher.bench(|| wave.thicken(width));
}

/// Discs that lie about three deep, whatever their number.
#[divan::bench(args = [1_000, 10_000, 100_000], sample_count = 5)]
fn stacked_discs(bencher: Bencher, count: u32) {
    const RADIUS: f64 = 3.0;
    let side = RADIUS * f64::from(count).sqrt();
    let mut rng = Rng::new(1);
    let mut discs = Vec::new();
    for _ in 0..count {
        let x = rng.range(0.0, side);
        let y = rng.range(0.0, side);
        discs.push(Polyline::circle((x, y), RADIUS));
    }
    bencher.bench(|| {
        let mut stack = Stack::new();
        for disc in &discs {
            stack.push(disc);
        }
        stack.visible()
    });
}
