//! That ten times the work takes about ten times as long: `cargo bench --bench tools`.
//! Each argument multiplies the area of a page 100 mm square. The figures are in docs/tools.md.

use divan::{Bencher, counter::ItemsCount};
use inkcap::{
    geom::{self, Circle, SpatialIndex, Streamlines, Voronoi},
    prelude::*,
    shade::Engraver,
};

fn main() {
    divan::main();
}

const AREAS: [u32; 3] = [1, 10, 100];

fn page(times: u32) -> Rect {
    let side = 100.0 * f64::from(times).sqrt();
    Rect::new(0.0, 0.0, side, side)
}

fn hills() -> impl Fn(Point) -> f64 {
    let noise = Rng::new(1).noise();
    move |p| noise.at((p.x / 30.0, p.y / 30.0))
}

fn scatter(times: u32) -> Vec<Point> {
    Rng::new(1).poisson_disc(page(times), 2).unwrap()
}

/// Times `work`, which says how many things it made, so that their rate is printed too.
fn bench_counted(bencher: Bencher, work: impl Fn() -> usize) {
    bencher.counter(ItemsCount::new(work())).bench_local(work);
}

#[divan::bench(args = AREAS, sample_count = 3)]
fn streamlines(bencher: Bencher, times: u32) {
    let hills = hills();
    bench_counted(bencher, || {
        let lines = Streamlines::new(1).trace(&page(times), |p| direction(180.0 * hills(p)));
        lines.unwrap().len()
    });
}

#[divan::bench(args = AREAS, sample_count = 3)]
fn engraver(bencher: Bencher, times: u32) {
    let hills = hills();
    let tone = |p| 0.5 + hills(p);
    let way = |p| direction(90.0 * hills(p));
    bench_counted(bencher, || {
        let lines = Engraver::lines().shade(&page(times), 0.3, tone, way);
        lines.unwrap().len()
    });
}

#[divan::bench(args = AREAS, sample_count = 3)]
fn contours(bencher: Bencher, times: u32) {
    let hills = hills();
    bench_counted(bencher, || {
        let levels = geom::contours(&page(times), 0.5, -10..10, |p| 10.0 * hills(p));
        levels.unwrap().iter().map(|lines| lines.len()).sum()
    });
}

#[divan::bench(args = AREAS, sample_count = 3)]
fn nearest_then_add(bencher: Bencher, times: u32) {
    let points = scatter(times);
    bench_counted(bencher, || {
        let mut index = SpatialIndex::new();
        for point in &points {
            divan::black_box(index.nearest(point));
            index.add_point(point);
        }
        points.len()
    });
}

#[divan::bench(args = AREAS, sample_count = 3)]
fn voronoi_cells(bencher: Bencher, times: u32) {
    let points = scatter(times);
    bench_counted(bencher, || {
        Voronoi::new(&points, &page(times)).unwrap().cells().len()
    });
}

#[divan::bench(args = AREAS, sample_count = 3)]
fn packing(bencher: Bencher, times: u32) {
    bench_counted(bencher, || {
        let circles: Vec<Circle> = Rng::new(1).pack_circles(&page(times), 1, 8).unwrap();
        circles.len()
    });
}
