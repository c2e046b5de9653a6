//! Plants side by side: taproots, turnips and bare trunks. A lone one is a row of one.

use super::{
    form::Form,
    site::Site,
    start::{Laterals, Layout, Start, across},
};
use crate::{
    geom::direction,
    nature::pick::{Between, Pick, jitter},
    nature::roots::{
        crown::{Crown, Foliage, Rosette},
        parameters::Trunk,
    },
    random::Rng,
};

/// The chance that a plant's leaves are toothed, and not broad.
const TOOTHED_CHANCE: f64 = 0.55;

/// One plant's share of the page.
struct Plot {
    /// The x of its middle.
    middle: f64,
    /// Its width.
    span: f64,
    /// The plant's size, as a share of the largest one's.
    stature: f64,
    has_neighbours: bool,
}

/// Trunks that hang from the ground, just as their parameters say.
pub(super) fn arrange_bare(site: &Site, trunks: Vec<Trunk>, rng: &mut Rng) -> Layout {
    let plots = divide(site, trunks.len(), rng);
    let mut layout = Layout::default();
    for (trunk, plot) in trunks.into_iter().zip(plots) {
        let head = site.on_ground(plot.middle);
        let girth = site.plant.choose_girth(1, rng);
        let start = site.start(trunk, head, plot.span, girth);
        layout.starts.push(start);
    }
    layout
}

/// Taproots and turnips, each under a rosette of leaves.
pub(super) fn arrange_leafy(site: &Site, trunks: Vec<Trunk>, rng: &mut Rng) -> Layout {
    let plots = divide(site, trunks.len(), rng);
    let mut layout = Layout::default();
    for (trunk, plot) in trunks.into_iter().zip(plots) {
        let mut start = taproot(site, trunk, &plot, rng);
        let mut top_half_width = start.half_width();
        if site.plant.choose_globe(rng) {
            let radius = swell_into_globe(&mut start, site, &plot, rng);
            top_half_width = GLOBE.top * radius;
        }
        let foliage = if rng.chance(TOOTHED_CHANCE) {
            &Foliage::TOOTHED
        } else {
            &Foliage::BROAD
        };
        layout.crowns.push(Crown::Rosette(Rosette {
            base: start.head(),
            base_half_width: top_half_width,
            span: plot.span,
            stature: plot.stature,
            foliage,
        }));
        layout.starts.push(start);
    }
    layout
}

/// Divides the page's width into `count` plots, from left to right.
fn divide(site: &Site, count: usize, rng: &mut Rng) -> Vec<Plot> {
    // Sizes are spread from small to large and then shuffled, so that every row has some of each.
    let mut sizes: Vec<f64> = (0..count)
        .map(|i| 1.0 + site.plant.unevenness * across(i, count) * rng.range(0.6, 1.0))
        .collect();
    rng.shuffle(&mut sizes);
    let total: f64 = sizes.iter().sum();
    let largest = sizes.iter().copied().fold(0.0, f64::max);

    let mut plots = Vec::new();
    let mut left = site.area.x0;
    for size in sizes {
        let span = site.area.width() * size / total;
        plots.push(Plot {
            middle: left + 0.5 * span,
            span,
            stature: (size / largest).sqrt(),
            has_neighbours: count > 1,
        });
        left += span;
    }
    plots
}

/// A stout trunk whose shoulders stand out of the ground.
fn taproot(site: &Site, trunk: Trunk, plot: &Plot, rng: &mut Rng) -> Start {
    // How far the head stands above the ground, in half-widths, and at most as a share of the sky.
    const RISE: f64 = 0.7;
    const MOST_RISE: f64 = 0.3;
    // How far the trunk runs straight before it begins to wander, in half-widths.
    const NECK: f64 = 1.1;

    let foot = site.choose_foot(plot.middle, plot.span, rng);
    let girth = plot.stature * site.plant.choose_girth(1, rng);
    let mut start = site.start(trunk, foot, plot.span, girth);
    start.form = Form::Shouldered;
    start.heading += jitter(site.plant.lean, rng);

    let half_width = start.half_width();
    let mut head = foot;
    head.y += (RISE * half_width).min(MOST_RISE * (site.area.y1 - foot.y));
    start.lead = vec![head, head + direction(start.heading) * (NECK * half_width)];

    if plot.has_neighbours {
        keep_to_plot(&mut start, plot, rng);
    } else {
        fill_page(&mut start, site, plot);
    }
    start.depth = rng.unit();
    start
}

/// Gives a plant a few short laterals that soon hang down, clear of its neighbours.
fn keep_to_plot(start: &mut Start, plot: &Plot, rng: &mut Rng) {
    start.droop = 0.9;
    start.reach = plot.stature * rng.range(0.95, 1.1);
    start.laterals = Some(Laterals {
        count: 3.0,
        length: 0.8,
    });
}

/// Gives a lone plant many laterals that strike out sideways, the further on a wider page.
fn fill_page(start: &mut Start, site: &Site, plot: &Plot) {
    let breadth = plot.span / site.bed().height();
    start.droop = 0.35;
    start.reach = 1.05;
    start.laterals = Some(Laterals {
        count: 4.5,
        length: breadth.clamp(0.75, 1.5),
    });
}

/// How a turnip differs from the taproot that it is made from.
struct Globe {
    /// The ball's radius, in half-widths of the taproot.
    radius: Between,
    /// The greatest radius, as a share of the plot's width.
    most_of_span: f64,
    /// The greatest radius, as a share of the bed's depth.
    most_of_depth: f64,
    /// The half-width of the top that the leaves stand on, in radii.
    top: f64,
    /// How far the trunk runs straight through the ball before it begins to wander, in radii.
    straight: f64,
    /// Multiplies the girth, for the tail.
    tail_girth: f64,
    /// Multiplies the length, for the tail.
    tail_length: f64,
    /// Multiplies the girth of the laterals, which would otherwise thin with the tail.
    lateral_girth: f64,
    /// Multiplies their number and length.
    laterals: Laterals,
}

const GLOBE: Globe = Globe {
    radius: 2.1..=2.6,
    most_of_span: 0.27,
    most_of_depth: 0.16,
    top: 0.55,
    straight: 2.3,
    tail_girth: 0.55,
    tail_length: 0.7,
    lateral_girth: 1.5,
    laterals: Laterals {
        count: 0.7,
        length: 1.5,
    },
};

/// Turns a taproot into a turnip, and gives the radius of its ball.
fn swell_into_globe(start: &mut Start, site: &Site, plot: &Plot, rng: &mut Rng) -> f64 {
    let radius = (start.half_width() * GLOBE.radius.pick(rng))
        .min(GLOBE.most_of_span * plot.span)
        .min(GLOBE.most_of_depth * site.bed().height());
    let head = start.head();
    let below_ball = head + direction(start.heading) * (GLOBE.straight * radius);

    start.form = Form::Globe { radius };
    start.lead = vec![head, below_ball];
    start.trunk.girth *= GLOBE.tail_girth;
    start.reach *= GLOBE.tail_length;
    start.child_girth *= GLOBE.lateral_girth;
    if let Some(laterals) = &mut start.laterals {
        laterals.count *= GLOBE.laterals.count;
        laterals.length *= GLOBE.laterals.length;
    }
    radius
}
