//! A scene that several models share.

use super::{
    assembly::{Assembly, GLOW, LIGHT},
    balls::{Ball, Balls, covering},
    litter,
    mesh_builder::MeshBuilder,
};
use crate::{
    Error, Result,
    drawing::{Palette, Pen},
    geom::{Coords, Coords3, InkMap, Number, Point, Rect},
    random::Rng,
    scene::{Camera, DAffine3, DVec3, Mesh, Picture, Scene, Style},
};

/// Lines stop this many pen widths short of an outline in front, which parts a crowd.
const HALO: f64 = 1.8;

/// The most pen widths that one thing may measure. Its detail, and so its cost, grows with them.
const MAX_PEN_WIDTHS: u64 = 5000;

/// A [`Scene`] with its camera, its light from the upper left, and a note of the room that is
/// taken.
///
/// What is added first keeps its place: a mushroom, stone or tuft that would touch it is left out.
/// Each addition advances its random stream, so no two are alike.
#[derive(Clone, Debug)]
pub struct Stage {
    /// Add lines here, and meshes that take no room, such as a ground of your own.
    pub scene: Scene,
    area: Rect,
    /// A pen's width on paper.
    pen_width_mm: f64,
    pub(super) palette: Palette,
    /// A pen's width in scene units.
    pub(super) pen_width: f64,
    pub(super) azimuth: f64,
    pub(super) elevation: f64,
    /// The room that each thing takes.
    taken: Vec<Balls>,
    /// Where the caps of mushrooms are seen, in scene units.
    pub(super) caps: Vec<Rect>,
}

impl Stage {
    /// An empty stage, to be drawn in `area` with a pen `pen_width` mm wide.
    ///
    /// `size` is about how wide and high the scene will look, in its own units, which sets how fine
    /// the detail is. The azimuth and elevation are those of [`Camera::orbit`].
    ///
    /// # Errors
    /// If `size` is not above zero, the elevation is not from 0 to 80 degrees, or the area is under
    /// 20 pen widths across or over 25 million square pen widths.
    pub fn new(
        size: impl Coords,
        azimuth: impl Number,
        elevation: impl Number,
        area: Rect,
        pen_width: impl Number,
        palette: &Palette,
    ) -> Result<Self> {
        let size = size.point();
        let azimuth = azimuth.number();
        let elevation = elevation.number();
        let pen_width = pen_width.number();
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;
        for side in [size.x, size.y] {
            Error::unless_positive("the size of a stage", side)?;
        }
        Error::unless_between("azimuth", azimuth, -720.0..=720.0)?;
        Error::unless_between("elevation", elevation, 0.0..=80.0)?;

        // The scene will be scaled until its width or its height fills the area.
        let units_per_mm = (size.x / area.width()).max(size.y / area.height());
        let mut stage = Self {
            scene: Scene::new(),
            area,
            pen_width_mm: pen_width,
            palette: palette.clone(),
            pen_width: pen_width * units_per_mm,
            azimuth,
            elevation,
            taken: Vec::new(),
            caps: Vec::new(),
        };
        let sun = stage.sun();
        stage
            .scene
            .light(sun)
            .glow(GLOW)
            .halo(HALO)
            .negative(palette.is_negative());
        Ok(stage)
    }

    /// The direction toward the light.
    pub fn sun(&self) -> DVec3 {
        self.placement(DVec3::ZERO, 1.0).transform_vector3(LIGHT)
    }

    /// Adds a mesh of your own, which later things keep clear of.
    pub fn add(&mut self, mesh: Mesh, style: Style) -> &mut Self {
        self.occupy(covering(&mesh));
        self.scene.add(mesh, style);
        self
    }

    /// Adds a stone that lies at `foot`, unless there is no room, and says whether it did.
    ///
    /// # Errors
    /// If `radius` is not above zero.
    pub fn add_stone(
        &mut self,
        foot: impl Coords3,
        radius: impl Number,
        pen: &Pen,
        rng: &mut Rng,
    ) -> Result<bool> {
        /// The radius of the room that a stone takes, and how far it is sunk, in its own radii.
        const ROOM: f64 = 1.7;
        const SUNK: f64 = 0.2;

        let foot = foot.point3();
        let radius = radius.number();
        Error::unless_positive("a stone's radius", radius)?;
        let stone = litter::pebble(DVec3::ZERO, radius, &mut rng.split())?;

        let middle = foot + DVec3::Z * (0.5 * radius);
        if !self.occupy_if_free([(middle, ROOM * radius)]) {
            return Ok(false);
        }
        let place = self.placement(foot - DVec3::Z * (SUNK * radius), 1.0);
        let style = litter::stone_style(pen);
        self.scene.add(stone.transform(place), style);
        Ok(true)
    }

    /// Adds a tuft of grass up to `height` high, unless there is no room, and says whether it did.
    ///
    /// # Errors
    /// If `height` is not above zero.
    pub fn add_grass(
        &mut self,
        foot: impl Coords3,
        height: impl Number,
        pen: &Pen,
        rng: &mut Rng,
    ) -> Result<bool> {
        /// The radius of the room that a tuft takes, as a share of its height.
        const ROOM: f64 = 0.3;
        const FEWEST_BLADES: f64 = 3.0;
        const MOST_BLADES: f64 = 9.0;

        let foot = foot.point3();
        let height = height.number();
        let rng = &mut rng.split();
        Error::unless_positive("the height of grass", height)?;

        let room = ROOM * height;
        if !self.occupy_if_free([(foot + DVec3::Z * room, room)]) {
            return Ok(false);
        }
        // The larger a tuft is on paper, the more blades it has.
        let pen_widths_high = height / self.pen_width;
        let count = pen_widths_high.sqrt().clamp(FEWEST_BLADES, MOST_BLADES) as usize;

        let mut assembly = Assembly::new(pen, self.pen_width, false);
        let mut blades = MeshBuilder::default();
        let origin = DVec3::ZERO;
        let tuft = litter::GrassTuft {
            foot: origin,
            height,
            blades: count,
        };
        litter::add_tuft(&mut assembly, &mut blades, pen, tuft, rng);
        assembly.add_mesh(blades.mesh()?, Style::blank());

        let place = self.placement(foot, 1.0);
        assembly.add_placed(&mut self.scene, place);
        Ok(true)
    }

    /// Draws everything, as large as fits the area.
    ///
    /// # Errors
    /// As [`Scene::render`].
    pub fn render(&self) -> Result<Picture> {
        let camera = self.camera();
        self.scene.render(&camera, self.area, self.pen_width_mm)
    }

    fn camera(&self) -> Camera {
        Camera::orbit(self.azimuth, self.elevation)
    }

    /// Refuses a thing of no size, or one far larger than the stage was made for.
    pub(super) fn check_size(&self, what: &str, size: f64) -> Result {
        Error::unless_positive(what, size)?;
        Error::unless_within(
            size / self.pen_width,
            MAX_PEN_WIDTHS,
            "pen widths across one thing",
            "give the stage its true size",
        )
    }

    /// Puts a model that was made to be seen from -y at `foot`, turned to the eye.
    pub(super) fn placement(&self, foot: DVec3, scale: f64) -> DAffine3 {
        let turn = DAffine3::from_rotation_z((self.azimuth + 90.0).to_radians());
        DAffine3::from_translation(foot) * turn * DAffine3::from_scale(DVec3::splat(scale))
    }

    /// Where a point is seen, in scene units to the right and up.
    pub(super) fn project(&self, point: DVec3) -> Point {
        let in_view = self.camera().axes().transpose() * point;
        Point::new(in_view.x, in_view.y)
    }

    /// Whether `ball` is clear of everything on the stage.
    pub(super) fn is_free(&self, ball: Ball) -> bool {
        !self.taken.iter().any(|thing| thing.meets(ball))
    }

    /// Takes the room of `balls` if all of it is free, and says whether it was.
    pub(super) fn occupy_if_free(&mut self, balls: impl IntoIterator<Item = Ball>) -> bool {
        let balls = Balls::new(balls);
        for thing in &self.taken {
            if balls.touches(DVec3::ZERO, thing) {
                return false;
            }
        }
        self.taken.push(balls);
        true
    }

    /// Takes the room of `balls`, whether or not it is free.
    pub(super) fn occupy(&mut self, balls: impl IntoIterator<Item = Ball>) {
        self.taken.push(Balls::new(balls));
    }
}
