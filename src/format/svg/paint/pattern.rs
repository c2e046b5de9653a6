//! A pattern's tiles: where they lie, and joining their paint across the seams.

use usvg::Pattern;

use super::{
    clip::{CRUMB, SLACK},
    coat::{Coat, Edge, Kind},
    shape::affine,
    tint::Tint,
};
use crate::{
    Error, Result,
    geom::{Affine, Lines, Polyline, Rect, is_tame},
};

/// Ends that are this near, in millimetres, meet at a seam.
const SEAM: f64 = 10.0 * SLACK;

/// The tiles that an area touches.
pub struct Grid {
    /// From the pattern's own space, with the corner of a tile at the origin.
    to_paper: Affine,
    tile: Rect,
    /// The columns and rows, counted in tiles.
    span: Rect,
}

impl Grid {
    /// `None` if the area is empty.
    pub fn over(area: &Lines, pattern: &Pattern, to_paper: Affine) -> Option<Self> {
        let rect = pattern.rect();
        let corner = (f64::from(rect.x()), f64::from(rect.y()));
        let tile = Rect::new(0.0, 0.0, rect.width().into(), rect.height().into());
        let to_paper = to_paper * affine(pattern.transform()) * Affine::translate(corner);
        let per_tile = Affine::scale_non_uniform(1.0 / tile.width(), 1.0 / tile.height());
        let span = area.transform(per_tile * to_paper.inverse()).bounds()?;
        Some(Self {
            to_paper,
            tile,
            span: span.expand(),
        })
    }

    pub fn count(&self) -> f64 {
        self.span.area()
    }

    /// The map from each tile to the paper, row by row.
    pub fn tiles(&self) -> impl Iterator<Item = Affine> {
        let Rect { x0, y0, x1, y1 } = self.span;
        (y0 as i64..y1 as i64).flat_map(move |row| {
            (x0 as i64..x1 as i64).map(move |column| {
                let x = column as f64 * self.tile.width();
                let y = row as f64 * self.tile.height();
                self.to_paper * Affine::translate((x, y))
            })
        })
    }

    /// The outline of the tile that `to_paper` places.
    pub fn outline(&self, to_paper: Affine) -> Result<Lines> {
        let outline = Polyline::rect(self.tile).transform(to_paper);
        if !is_tame(outline.as_ref()) {
            return Err(Error::custom("a pattern's tile is too large to work with"));
        }
        Ok(outline.into())
    }
}

/// What coats must share to be joined.
#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    Stroke { tint: Tint },
    Fill { tint: Tint, edge: Edge },
}

/// Like coats from all the tiles.
pub struct Run {
    pub look: Look,
    /// That of the first stroke, in millimetres.
    pub pen_width: f64,
    pieces: Lines,
}

impl Run {
    /// The centre lines of a run of strokes.
    pub fn lines(&self) -> Lines {
        self.pieces.merge(SEAM).simplify(CRUMB)
    }

    /// The area of a run of fills. It is grown a little, to close the seams.
    pub fn rings(&self) -> Lines {
        self.pieces.filled(true).offset(SLACK).simplify(SLACK)
    }

    fn of(coat: Coat) -> Option<Self> {
        match coat.kind {
            Kind::Stroke(stroke) => Some(Self {
                look: Look::Stroke { tint: stroke.tint },
                pen_width: stroke.pen_width,
                pieces: stroke.lines,
            }),
            Kind::Fill(fill) => Some(Self {
                look: Look::Fill {
                    tint: Tint {
                        is_opaque: fill.tint.is_opaque && !fill.is_veiled,
                        ..fill.tint
                    },
                    edge: fill.edge,
                },
                pen_width: 0.0,
                pieces: fill.area.rings().clone(),
            }),
            Kind::Image(_) => None,
        }
    }
}

/// The coats of all the tiles so far, in as few runs as keep each tile's order of painting.
pub struct Runs {
    pub runs: Vec<Run>,
    /// Whether fills hide strokes. If not, a stroke's place in the order does not matter.
    occludes: bool,
}

impl Runs {
    pub fn new(occludes: bool) -> Self {
        Self {
            runs: Vec::new(),
            occludes,
        }
    }

    pub fn add_tile(&mut self, coats: Vec<Coat>) {
        // The run that the tile's last coat joined. The next may not go beneath it.
        let mut reached = 0;
        for part in coats.into_iter().filter_map(Run::of) {
            if self.occludes || matches!(part.look, Look::Fill { .. }) {
                reached = self.join(part, reached);
            } else {
                self.join(part, 0);
            }
        }
    }

    /// Adds `part` to the first run like it from `lowest` up, and returns that run's place.
    fn join(&mut self, part: Run, lowest: usize) -> usize {
        let mut places = lowest..self.runs.len();
        let Some(place) = places.find(|&place| self.runs[place].look == part.look) else {
            self.runs.push(part);
            return self.runs.len() - 1;
        };
        self.runs[place].pieces.extend(part.pieces);
        place
    }
}
