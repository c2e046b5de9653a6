//! How the ink of two drawings differs.

use std::collections::BTreeMap;

use rstar::{AABB, PointDistance, RTree, RTreeObject};

use crate::{
    Error, Result,
    drawing::{Color, Drawing, Layer, Page, Pen},
    geom::{Lines, Point, Polyline, nearest_on_segment},
};

/// The most ink of one pen that is compared: two days of plotting on a Blot.
const MAX_METRES: u64 = 5000;
/// In a snapshot, ink within this many millimetres of the other drawing's is common to both.
const TOLERANCE: f64 = 0.05;
/// The distance between the places where ink is compared.
const SAMPLE: f64 = 0.04;
/// Segments are indexed in pieces no longer than this, so that their boxes stay tight.
const PIECE: f64 = 2.0;

pub(crate) struct Difference {
    /// One sentence for each thing that changed.
    pub changes: Vec<String>,
    pub picture: Drawing,
}

impl Difference {
    /// Layers are paired by their number, and their pens must agree too.
    pub fn between(old: &Drawing, new: &Drawing) -> Result<Self> {
        let (mut changes, mut pairs) = (Vec::new(), Vec::new());
        for i in 0..old.layers().len().max(new.layers().len()) {
            let (was, is) = (old.layers().get(i), new.layers().get(i));
            let title = format!(
                "layer {} ({})",
                i + 1,
                is.or(was).map_or("", |layer| layer.pen().name())
            );
            if describe(was) != describe(is) {
                changes.push(format!(
                    "{title}: the pen was {} and is {}",
                    describe(was),
                    describe(is)
                ));
            }
            pairs.push((
                title,
                [was, is].map(|layer| layer.map(Layer::lines).cloned().unwrap_or_default()),
            ));
        }
        Self::of_pairs(old, new, pairs, TOLERANCE, changes)
    }

    /// Compares the ink of each colour, or all of it together, whatever its layers.
    pub fn of_ink(old: &Drawing, new: &Drawing, tolerance: f64, by_color: bool) -> Result<Self> {
        let mut pairs = BTreeMap::<String, [Lines; 2]>::new();
        for (side, drawing) in [old, new].into_iter().enumerate() {
            for layer in drawing.layers() {
                let title = if by_color {
                    format!("{} ink", layer.pen().color())
                } else {
                    "ink".into()
                };
                pairs.entry(title).or_default()[side].extend(layer.lines().iter().cloned());
            }
        }
        Self::of_pairs(old, new, pairs, tolerance, Vec::new())
    }

    fn of_pairs(
        old: &Drawing,
        new: &Drawing,
        pairs: impl IntoIterator<Item = (String, [Lines; 2])>,
        tolerance: f64,
        mut changes: Vec<String>,
    ) -> Result<Self> {
        let [was, is] = [old, new].map(|drawing| drawing.page().rect().size());
        if (was - is).max_side().max((is - was).max_side()) > tolerance {
            changes.insert(
                0,
                format!("the page was {} and is {}", old.page(), new.page()),
            );
        }
        let (mut common, mut lost, mut added) = (Lines::new(), Lines::new(), Lines::new());
        for (title, [before, after]) in pairs {
            let total = before.length();
            Error::unless_within(
                total.max(after.length()) / 1000.0,
                MAX_METRES,
                "metres of ink",
                "compare a part",
            )?;
            let (gone, come) = rayon::join(
                || unmatched(&before, &after, tolerance),
                || unmatched(&after, &before, tolerance),
            );
            if !gone.is_empty() || !come.is_empty() {
                changes.push(format!(
                    "{title}: {} lost and {} new, of {total:.1} mm",
                    amount(&gone),
                    amount(&come)
                ));
            }
            common.extend(after);
            lost.extend(gone);
            added.extend(come);
        }

        let page = old.page().rect().union(new.page().rect());
        let mut picture = Drawing::new(Page::new(page.width(), page.height())?)
            .with_pen_width(new.pen_width())
            .with_paper(Color::rgb(255, 255, 255));
        picture.add(&Pen::new("common", Color::rgb(190, 190, 190)), &common);
        picture.add(&Pen::new("lost", Color::rgb(220, 0, 0)), &lost);
        picture.add(&Pen::new("new", Color::rgb(0, 160, 0)), &added);
        Ok(Self { changes, picture })
    }
}

fn describe(layer: Option<&Layer>) -> String {
    layer.map_or("absent".into(), |layer| {
        let width = (layer.width() * 1000.0).round() / 1000.0;
        format!("{} {} {width} mm", layer.pen().name(), layer.pen().color())
    })
}

fn amount(lines: &Lines) -> String {
    match lines.iter().filter(|line| line.length() == 0.0).count() {
        0 => format!("{:.2} mm", lines.length()),
        1 => format!("{:.2} mm and 1 dot", lines.length()),
        dots => format!("{:.2} mm and {dots} dots", lines.length()),
    }
}

struct Segment(Point, Point);

impl RTreeObject for Segment {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        AABB::from_corners([self.0.x, self.0.y], [self.1.x, self.1.y])
    }
}

impl PointDistance for Segment {
    fn distance_2(&self, &[x, y]: &[f64; 2]) -> f64 {
        let p = Point::new(x, y);
        p.distance_squared(nearest_on_segment(p, self.0, self.1))
    }
}

/// The parts of `lines` that lie away from all of `others`.
fn unmatched(lines: &Lines, others: &Lines, tolerance: f64) -> Lines {
    let mut segments = Vec::new();
    for line in others {
        segments.extend(
            line.subdivided(PIECE)
                .segments()
                .map(|(a, b)| Segment(a, b)),
        );
    }
    let tree = RTree::bulk_load(segments);
    let alone = |p: &Point| {
        tree.locate_within_distance([p.x, p.y], tolerance * tolerance)
            .next()
            .is_none()
    };
    let mut found = Lines::new();
    for line in lines {
        let fine = line.subdivided(SAMPLE);
        // Judging each small piece by its middle leaves a line a line, and a dot a dot.
        let pieces: Vec<(Point, Point)> = fine.segments().collect();
        let runs = pieces
            .split(|(a, b)| !alone(&a.midpoint(*b)))
            .filter(|run| !run.is_empty());
        let whole = |run: &[(Point, Point)]| {
            Polyline::new(
                [run[0].0]
                    .into_iter()
                    .chain(run.iter().map(|piece| piece.1)),
            )
        };
        found.extend(runs.map(|run| whole(run).simplify(1e-6)));
    }
    found
}
