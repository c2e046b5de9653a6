//! A block cut out of the country, as in an old geological diagram.
//!
//! `pose` picks the piece and the eye. The top is `tonal` or `linework`, and `faces`
//! draws the `section` through the `beds` and the water.

mod beds;
mod faces;
mod light;
mod linework;
mod piece;
mod pose;
mod section;
mod tonal;
mod waters;
mod woods;

use std::sync::Arc;

pub(super) use pose::{Extent, Pose};

use super::{country::Country, ground::Ground, manner::Manner, view::View};
use crate::{
    Result,
    drawing::Palette,
    geom::{Point, Rect, direction},
    random::Rng,
    scene::{Picture, Scene, toward},
};
use beds::{Beds, Mass, Vent};
use piece::Piece;
use section::Section;

/// How dark the cut faces are under a top in one of the line styles, against one in full tone.
const AMONG_LINES: f64 = 0.7;

/// How a block is drawn.
pub(super) struct Block<'a> {
    pub pose: Pose,
    pub style: Manner,
    /// About how many beds show on a cut face.
    pub strata: u32,
    /// How much they are tilted and folded, from 0 to 1.
    pub upheaval: f64,
    /// The cells along the longer side of the mesh, or `None` to suit the pen.
    pub cells: Option<usize>,
    /// Where the light is, in degrees to the left of the eye and above the level.
    pub sun_azimuth: f64,
    pub sun_elevation: f64,
    pub darks: f64,
    pub palette: &'a Palette,
}

impl Block<'_> {
    /// Draws the block as large as fits in `area`, for a pen `pen_width` mm wide.
    pub fn draw(
        &self,
        country: &Arc<Country>,
        area: Rect,
        pen_width: f64,
        rng: &Rng,
    ) -> Result<Picture> {
        let view = self.view(country, area, pen_width);
        let piece = Piece {
            country,
            area: self.pose.area,
            base: self.pose.base(country),
            cells: self.mesh_cells(country, &view),
        };

        let mut scene = Scene::new();
        scene
            .light(view.sun)
            .darks(self.darks)
            .negative(view.is_negative());
        if self.style == Manner::Tonal {
            tonal::add(&mut scene, &piece, &view, self.darks, &rng.fork("cover"))?;
        } else {
            linework::add(&mut scene, &piece, self.style, &view, rng)?;
        }
        let beds = self.beds(&piece, &rng.fork("beds"));
        let section = Section {
            country: Arc::clone(country),
            beds,
            pen_width: view.pen_width,
            strength: if self.style == Manner::Tonal {
                1.0
            } else {
                AMONG_LINES
            },
        };
        faces::add(&mut scene, &piece, section, &view, &mut rng.fork("faces"))?;
        scene.render(&self.pose.camera(), area, pen_width)
    }

    fn view(&self, country: &Country, area: Rect, pen_width: f64) -> View<'_> {
        let pose = &self.pose;
        let seen = pose.size_seen(country);
        let metres_per_mm = (seen.width / area.width()).max(seen.height / area.height());
        View {
            palette: self.palette,
            pen_width: pen_width * metres_per_mm,
            front: toward(pose.azimuth, 0.0),
            foreshortening: direction(pose.elevation).y,
            sun: toward(pose.azimuth - self.sun_azimuth, self.sun_elevation),
        }
    }

    fn mesh_cells(&self, country: &Country, view: &View) -> [usize; 2] {
        /// A cell is no smaller than this many pen widths, nor this share of the country's own.
        const IN_PEN_WIDTHS: f64 = 1.4;
        const IN_CELLS: f64 = 0.6;

        let size = self.pose.area.size();
        let cell = match self.cells {
            Some(count) => size.max_side() / count as f64,
            None => (IN_PEN_WIDTHS * view.pen_width).max(IN_CELLS * country.cell()),
        };
        [size.width, size.height].map(|side| (side / cell).round().max(1.0) as usize)
    }

    fn beds(&self, piece: &Piece, rng: &Rng) -> Beds {
        let rim = piece.edges().concat();
        let mean_height = rim.iter().map(|&p| piece.height(p)).sum::<f64>() / rim.len() as f64;
        let mass = Mass {
            area: piece.area,
            base: piece.base,
            height: mean_height - piece.base,
            front: direction(self.pose.seen_from),
            vent: self.pose.vent.map(|at| vent_under(at, piece)),
        };
        Beds::new(&mass, self.strata, self.upheaval, rng)
    }
}

/// The inside of the volcano whose crater is over `at`.
fn vent_under(at: Point, piece: &Piece) -> Vent {
    let lowest = piece.country.lowest();
    Vent {
        at,
        plain: lowest,
        rise: piece.top() - lowest,
        chamber: piece.base.midpoint(lowest),
    }
}
