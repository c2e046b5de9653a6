//! The gap that a line leaves where it passes behind an outline.
//!
//! Each outline carries an unseen band a little behind it, which hides lines as any surface does.
//! After Appel, Rohlf and Stein, "The Haloed Line Effect for Hidden Line Elimination" (1979).

use glam::DVec2;

use super::{
    occluders::{Occluders, PageMesh},
    view::{Projected, View},
    visible::{Gatherer, Trace, flatten},
};
use crate::{
    geom::{Lines, Polyline},
    parallel,
};

/// A halo cuts only lines that are this many of its own widths further off than its outline, so
/// that it spares those on the same surface.
const DEPTH: f64 = 8.0;
/// Each segment's band runs on past its ends by this share of its width, to close up at bends.
const OVERHANG: f64 = 0.3;

pub(super) struct Halos {
    bands: Occluders,
}

impl Halos {
    /// A band `width` millimetres to each side of every outline.
    pub fn new<'a>(outlines: impl Iterator<Item = &'a Trace>, width: f64, view: &View) -> Self {
        let mut bands = PageMesh::default();
        let segments = outlines.flat_map(|trace| trace.windows(2));
        for (pair, number) in segments.zip(0..) {
            bands.add_polygon(band(pair[0], pair[1], width, view), number);
        }
        Self {
            bands: Occluders::new(bands),
        }
    }

    /// The parts of `traces` that are behind no halo.
    pub fn cut(&self, traces: &[Trace]) -> Lines {
        let parts: Vec<Polyline> = parallel::flat_map(traces, |trace| {
            self.cut_one(trace).into_iter().map(|part| flatten(&part))
        });
        parts.into()
    }

    fn cut_one(&self, trace: &Trace) -> Vec<Trace> {
        let mut gatherer = Gatherer::default();
        let mut hidden = Vec::new();
        for pair in trace.windows(2) {
            self.bands.hidden(pair[0], pair[1], &mut hidden);
            gatherer.add(pair[0], pair[1], &hidden);
        }
        gatherer.traces
    }
}

/// The corners of the band along one segment of an outline.
fn band(from: Projected, to: Projected, width: f64, view: &View) -> [Projected; 4] {
    let along = (to - from).truncate().normalize_or(DVec2::X) * width;
    let left = along.perp();
    let overhang = along * OVERHANG;
    let start = pushed_back(from, width, view);
    let end = pushed_back(to, width, view);
    [
        start + (left - overhang).extend(0.0),
        start + (-left - overhang).extend(0.0),
        end + (-left + overhang).extend(0.0),
        end + (left + overhang).extend(0.0),
    ]
}

/// The same place on the page, at the depth of a halo `width` millimetres wide.
fn pushed_back(point: Projected, width: f64, view: &View) -> Projected {
    let in_scene = view.unproject(point);
    let depth = view.scene_length(DEPTH * width, in_scene);
    view.project_lifted(in_scene, -depth)
}
