//! The ways to draw the top of the land.

use super::{SIDE, Setting, hachure, land::Land};
use crate::{
    Result,
    geom::{Point, heading},
    nature::{dress::Dress, litter},
    random::Rng,
    scene::{DAffine3, DVec3, Hatch, Line3, Mesh, Scene, Style},
};

/// The distance between profiles, in pen widths.
const RIDGE_INTERVAL: f64 = 5.2;
/// The height between contours, in pen widths.
const CONTOUR_INTERVAL: f64 = 3.1;
/// The side of a small slab, in pen widths.
const SMALL_SIDE: f64 = 250.0;
/// Only the stressed contours cross land whose tone is below this.
const HIGHLIGHT: f64 = 0.11;

crate::choice! {
    /// How the land is drawn.
    #[non_exhaustive]
    pub enum Manner {
        /// Profile lines, one behind another.
        Ridges,
        /// Level lines, with every fifth stressed.
        Contours,
        /// Strokes down the slope, closer in the shade.
        Hachures,
        /// Outlines and hatching by the light, with cast shadows.
        Engraved,
        /// Bare but for crumbs of soil and shadows, as ground for other things. No seed chooses it.
        Turf,
    }
}

impl Manner {
    pub(super) fn choose(rng: &mut Rng) -> Self {
        let weights = [
            (Self::Ridges, 2.0),
            (Self::Contours, 2.0),
            (Self::Hachures, 3.0),
            (Self::Engraved, 3.0),
        ];
        rng.weighted(&weights).copied().unwrap_or_default()
    }

    /// Adds the top of the land. Below `shore` it is under water.
    pub(super) fn add(
        self,
        scene: &mut Scene,
        land: &Land,
        shore: Option<f64>,
        setting: &Setting,
        rng: &Rng,
    ) -> Result {
        let (mesh, ink) = (land.mesh()?, setting.palette.ink(0));
        let outline = Style::outline().crease_angle(180.0).heavy(true).pen(ink);
        if let Some(level) = shore {
            for line in mesh.slices(DVec3::Z, &[level]).into_iter().flatten() {
                scene.add_line(line.pen(ink).keep_clear(0.9));
            }
        }
        let right = DVec3::Z.cross(setting.front)
            * if setting.palette.is_negative() {
                -1.0
            } else {
                1.0
            };
        let style = match self {
            Self::Ridges => {
                ridges(scene, &mesh, land, setting);
                outline
            }
            Self::Engraved => {
                // The first family runs down the slopes that take the most ink.
                let first = Hatch::slices(setting.front - 1.2 * right)
                    .spacing(1.7)
                    .tones(0.25, 0.8);
                outline.hatch(first).hatch(
                    Hatch::slices(setting.front + 0.5 * right)
                        .spacing(2.2)
                        .tones(0.85, 1.0),
                )
            }
            Self::Turf => {
                crumbs(scene, land, setting, &mut rng.fork("crumbs"));
                outline.hatch(Hatch::slices(setting.front).spacing(2.1).tones(0.55, 0.85))
            }
            Self::Contours => {
                contours(scene, &mesh, land, shore.unwrap_or(0.0), setting);
                outline
            }
            Self::Hachures => {
                for line in hachure::strokes(land, shore.unwrap_or(-1.0), setting, rng)? {
                    scene.add_line(line.pen(ink));
                }
                outline
            }
        };
        scene.add(mesh, style);
        Ok(())
    }
}

fn crumbs(scene: &mut Scene, land: &Land, setting: &Setting, rng: &mut Rng) {
    let (ink, pens) = (setting.palette.ink(0), SIDE / setting.pen);
    let (mut dress, patches) = (Dress::new(ink, setting.pen, false), rng.noise());
    let turn = DAffine3::from_rotation_z(heading(setting.right()).to_radians());
    for i in 0..(pens * pens * setting.foreshortening / 60.0) as usize {
        let p = Point::new(rng.range(0.03, 0.97), rng.range(0.03, 0.97));
        if rng.chance(0.5 + 1.5 * patches.at(p.to_vec2() * 5.0)) {
            let at = DVec3::new(
                p.x * SIDE,
                p.y * SIDE,
                land.height((p.to_vec2() * SIDE).to_point()),
            );
            litter::crumb(&mut dress, ink, turn.inverse().transform_point3(at), i, rng);
        }
    }
    dress.add_placed(scene, turn);
}

/// Unbroken profiles square to the view. In the shade, another runs between each two.
fn ridges(scene: &mut Scene, mesh: &Mesh, land: &Land, setting: &Setting) {
    let interval = RIDGE_INTERVAL * setting.pen;
    let reach = (1.5 * SIDE / interval) as i32;
    for between in [false, true] {
        let levels: Vec<f64> = (-reach..=reach)
            .map(|i| (f64::from(i) + 0.5 * f64::from(between)) * interval)
            .collect();
        for (i, lines) in mesh.slices(setting.front, &levels).iter().enumerate() {
            let threshold = [0.47, 0.57, 0.43, 0.52][i % 4];
            let is_lit =
                |p: &DVec3| between && setting.tone(land, Point::new(p.x, p.y), 3.0) < threshold;
            for run in lines
                .iter()
                .flat_map(|line| line.points().split(is_lit))
                .filter(|run| run.len() > 1)
            {
                let line = Line3::new(run.iter().copied()).pen(setting.palette.ink(0));
                scene.add_line(line.keep_clear(if between { 1.5 } else { 1.1 }));
            }
        }
    }
}

/// Where they crowd, the stressed lines stay, then the second of each five, and so on.
fn contours(scene: &mut Scene, mesh: &Mesh, land: &Land, bottom: f64, setting: &Setting) {
    // A larger page has more lines, but not so many that they close into one grey.
    let interval =
        CONTOUR_INTERVAL * setting.pen * (SIDE / (SMALL_SIDE * setting.pen)).sqrt().sqrt().max(1.0);
    let mut numbers: Vec<usize> = (1..=((land.top() - bottom) / interval) as usize).collect();
    numbers.sort_by_key(|number| [0, 3, 1, 4, 2][number % 5]);
    let levels: Vec<f64> = numbers
        .iter()
        .map(|&number| bottom + number as f64 * interval)
        .collect();
    for (number, lines) in numbers.iter().zip(mesh.slices(DVec3::Z, &levels)) {
        let stressed = number % 5 == 0;
        let threshold = HIGHLIGHT * [0.0, 1.2, 0.6, 0.8, 1.3][number % 5];
        let is_lit = |p: &DVec3| setting.tone(land, Point::new(p.x, p.y), 5.0) < threshold;
        for run in lines
            .iter()
            .flat_map(|line| line.points().split(is_lit))
            .filter(|run| run.len() > 1)
        {
            let line = Line3::new(run.iter().copied())
                .pen(setting.palette.ink(0))
                .heavy(stressed);
            scene.add_line(line.keep_clear(if stressed { 2.2 } else { 1.7 }));
        }
    }
}
