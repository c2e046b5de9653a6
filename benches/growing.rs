//! Each step of `grow`, on some branches and on ten times as many: `cargo bench --bench growing`.
//! The larger case has ten times the area, so it is as crowded as the smaller.

use divan::Bencher;
use inkcap::{
    grow::{Branch, Bud, Colony, Room, Shading, Tree, Walk},
    prelude::*,
};

const PEN_WIDTH: f64 = 0.3;
/// The numbers of plants, which stand in a row.
const PLANTS: [usize; 2] = [10, 100];
/// The side of each plant's square, in millimetres.
const PLOT: f64 = 60.0;

fn main() {
    divan::main();
}

fn bed(plants: usize) -> Rect {
    Rect::new(0.0, 0.0, plants as f64 * PLOT, PLOT)
}

fn trunks(plants: usize, length: f64) -> impl Iterator<Item = Bud> {
    (0..plants).map(move |i| Bud::new(((i as f64 + 0.5) * PLOT, PLOT - 2.0), -90, length))
}

fn children(branch: &Branch, rng: &mut Rng) -> Vec<Bud> {
    if branch.generation() == 3 {
        return vec![];
    }
    let length = 0.55 * branch.length();
    let turns = [-60, 60, -40, 40];
    turns
        .map(|turn| branch.bud(rng.unit(), turn, length))
        .into()
}

fn grown(plants: usize) -> Tree {
    let mut room = Room::new(bed(plants), PEN_WIDTH).unwrap();
    let mut tree = Tree::new(PEN_WIDTH).unwrap();
    let walk = Walk::toward(-90);
    let rng = &mut Rng::new(1);
    tree.grow_in(&mut room, trunks(plants, 50.0), &walk, rng, children)
        .unwrap();
    tree
}

#[divan::bench(args = PLANTS, sample_count = 5)]
fn walk_and_branch(plants: usize) -> Tree {
    grown(plants)
}

#[divan::bench(args = PLANTS, sample_count = 5)]
fn colonize(bencher: Bencher, plants: usize) {
    let rng = &mut Rng::new(1);
    let points = rng.poisson_disc(bed(plants), 2).unwrap();
    let mut stalks = Tree::new(PEN_WIDTH).unwrap();
    stalks
        .grow(trunks(plants, 5.0), &Walk::ahead(), rng, |_, _| vec![])
        .unwrap();
    bencher.bench_local(|| stalks.clone().colonize(&points, &Colony::new(2), rng));
}

#[divan::bench(args = PLANTS, sample_count = 5)]
fn thicken(bencher: Bencher, plants: usize) {
    let tree = grown(plants);
    bencher.bench_local(|| tree.thicken());
}

#[divan::bench(args = PLANTS, sample_count = 5)]
fn shade(bencher: Bencher, plants: usize) {
    let bodies = grown(plants).thicken().unwrap();
    bencher.bench_local(|| bodies.shade(&Shading::default(), &mut Rng::new(1)));
}
