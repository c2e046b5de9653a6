//! How `inkcap render` outlines, lights and shades its model.

use crate::{
    Error, Result,
    scene::{Camera, DVec3, MAX_TRIANGLES, Mesh, Scene, Shade, Style},
    shade::Engraver,
};

/// The distance between the dots of a stipple where it is darkest, in pen widths.
const STIPPLE_SPACING: f64 = 1.8;
/// The angle between the two families of crossed lines, in degrees.
const CROSSING: f64 = 55.0;
/// The tone of white in full shade.
const DEPTH: f64 = 0.74;
/// The way to the light in true tone, as seen: to the right, up, and toward the eye. It is near
/// enough to the eye that a face is lit, and that the shadow on the floor is short.
const LIGHT: DVec3 = DVec3::new(-0.48, 0.6, 0.64);

/// The bend of an edge that is drawn on a model with flat faces, in degrees.
const CREASE: f64 = 40.0;
/// The same on a rounded model, whose edges only stand for a smooth surface.
const ROUNDED_CREASE: f64 = 85.0;

crate::choice! {
    pub(super) enum Manner { Lines, Crossed, Dots, Engraved, Slices, Stipple, Outline }
}

crate::choice! {
    pub(super) enum Grain { Curves, U, V, Level }
}

crate::params! {
    pub(super) struct Strokes {
        /// Lines, crossed and dots are in true tone. Engraved, slices and stipple are one light
        /// grey: engraved follows the model's texture coordinates, and slices it if it has none.
        style: Manner = Manner::Lines;
        /// Edges that bend by more than this many degrees are drawn. With auto, 40, or 85 for a
        /// rounded model in true tone.
        crease_angle: Option<f64> = None, 0..=180;
        /// How many times the model's facets are cut in four and rounded off. With auto, a coarse,
        /// rounded model is smoothed in true tone.
        smooth: Option<u32> = None, 0..=4;
        /// Draw the outline nearly twice as wide.
        heavy: bool = true;
        /// Lines stop this many pen widths short of an outline in front of them.
        halo: f64 = 2.0, 0..=20;
        /// Draw a line where one piece passes through another. With auto, on in true tone.
        seams: Option<bool> = None;
        /// Cast shadows. With auto, on unless the eye is inside the model, where all would be
        /// dark.
        shadows: Option<bool> = None;
        /// Draw the model's shadow on the floor.
        floor: bool = true;
        /// True tone.
        toning: Toning = Toning::default();
    }
}

crate::params! {
    pub(super) struct Toning {
        /// The model's own colour, from white to black.
        tone: f64 = 0.0, 0..=1;
        /// Its colour at the top, if that differs: it changes evenly from the foot.
        top_tone: Option<f64> = None, 0..=1;
        /// What strokes follow: the model's curves, a texture coordinate, or the level.
        follow: Grain = Grain::Curves;
        /// How much darker hollows and crevices are.
        hollows: f64 = 0.75, 0..=1;
        /// How much paler the furthest part is.
        haze: f64 = 0.0, 0..=1;
        /// From an open drawing that plots quickly, to the full engraving.
        darks: f64 = 1.0, 0..=1;
    }
}

impl Strokes {
    /// The scene of one model. `is_eye_inside` says whether it is seen from within.
    pub fn scene(&self, mut mesh: Mesh, camera: &Camera, is_eye_inside: bool) -> Result<Scene> {
        if self.style == Manner::Slices {
            // Engraving slices a mesh that has no texture coordinates, so they are left behind.
            mesh = Mesh::new(mesh.points().iter().copied(), mesh.triangles().to_vec())?;
        }
        let is_rounded = self.is_in_true_tone() && is_rounded(&mesh);
        let mesh = self.smoothed(mesh, is_rounded)?;
        let usual_crease = if is_rounded { ROUNDED_CREASE } else { CREASE };
        let style = self
            .shading(&mesh)
            .crease_angle(self.crease_angle.unwrap_or(usual_crease))
            .heavy(self.heavy);

        let mut scene = Scene::new();
        scene.add(mesh, style);
        if self.is_in_true_tone() {
            scene.light(camera.axes() * LIGHT);
        }
        scene.halo(self.halo);
        scene.seams(self.seams.unwrap_or(self.is_in_true_tone()));
        scene.shadows(self.shadows.unwrap_or(!is_eye_inside));
        scene.floor(self.floor && self.style != Manner::Outline);
        scene.hollows(self.toning.hollows);
        scene.haze(self.toning.haze);
        scene.darks(self.toning.darks);
        Ok(scene)
    }

    /// What to tell a user whose flags for true tone have no effect.
    pub fn warning(&self) -> Option<String> {
        let is_ignored = !self.is_in_true_tone() && self.toning != Toning::default();
        is_ignored.then(|| {
            let style = self.style;
            format!("--style {style} ignores the flags for true tone; use lines, crossed or dots")
        })
    }

    fn is_in_true_tone(&self) -> bool {
        matches!(self.style, Manner::Lines | Manner::Crossed | Manner::Dots)
    }

    fn shading(&self, mesh: &Mesh) -> Style {
        let engraver = match self.style {
            Manner::Lines => Engraver::lines(),
            Manner::Crossed => Engraver::lines().crossed(CROSSING),
            Manner::Dots => Engraver::stipple(),
            Manner::Engraved | Manner::Slices => return Style::engraved(),
            Manner::Stipple => return Style::outline().stipple(STIPPLE_SPACING),
            Manner::Outline => return Style::outline(),
        };
        Style::outline().shade(self.toning.shade(engraver, mesh))
    }

    fn smoothed(&self, mut mesh: Mesh, is_rounded: bool) -> Result<Mesh> {
        /// The facets of a model with fewer triangles than this show in its outline.
        const COARSE: usize = 3000;

        let triangles = mesh.triangles().len();
        let is_coarse = is_rounded && triangles < COARSE;
        let rounds = self.smooth.unwrap_or(if is_coarse { 2 } else { 0 });
        let finer = triangles as f64 * f64::from(4_u32.pow(rounds));
        Error::unless_within(finer, MAX_TRIANGLES, "triangles", "use a lower --smooth")?;
        for _ in 0..rounds {
            mesh = mesh.subdivided();
        }
        Ok(mesh)
    }
}

/// Whether a model's facets only stand for a smooth surface. Those of a die or a gem are meant.
fn is_rounded(mesh: &Mesh) -> bool {
    const FEWEST_TRIANGLES: usize = 200;
    const MOST_FLAT_EDGES: f64 = 0.3;

    mesh.triangles().len() >= FEWEST_TRIANGLES && mesh.share_of_flat_edges() < MOST_FLAT_EDGES
}

impl Toning {
    fn shade(&self, engraver: Engraver, mesh: &Mesh) -> Shade {
        let (low, high) = mesh.bounds().unwrap_or_default();
        let at_foot = self.tone;
        let change = self.top_tone.unwrap_or(at_foot) - at_foot;
        let change_per_unit = change / (high.z - low.z).max(f64::MIN_POSITIVE);
        let shade = Shade::new(engraver)
            .depth(DEPTH)
            .local_tone_by(move |spot| at_foot + change_per_unit * (spot.at.z - low.z));
        match self.follow {
            Grain::Curves => shade,
            Grain::U => shade.along_u(),
            Grain::V => shade.along_v(),
            Grain::Level => shade.slices(DVec3::Z),
        }
    }
}
