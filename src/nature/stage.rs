//! A scene that several models share.

use super::{
    balls::{Ball, Balls, covering},
    dress::{Dress, GLOW, Heap, LIGHT},
    litter,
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

/// A [`Scene`] with its camera, its light from the upper left, and a note of the room that is taken.
///
/// What is added first keeps its place: a mushroom, stone or tuft that would touch it is left out.
/// Each addition advances its random stream, so no two are alike.
#[derive(Clone, Debug)]
pub struct Stage {
    /// Add lines here, and meshes that take no room, such as a ground of your own.
    pub scene: Scene,
    area: Rect,
    pen_width: f64,
    pub(super) palette: Palette,
    /// A pen's width in scene units.
    pub(super) pen: f64,
    pub(super) azimuth: f64,
    pub(super) elevation: f64,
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
        let pen_width = pen_width.number();
        let (size, azimuth, elevation) = (size.point(), azimuth.number(), elevation.number());
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;
        [size.x, size.y]
            .into_iter()
            .try_for_each(|side| Error::unless_positive("the size of a stage", side))?;
        Error::unless_between("azimuth", azimuth, -720.0..=720.0)?;
        Error::unless_between("elevation", elevation, 0.0..=80.0)?;
        let pen = pen_width * (size.x / area.width()).max(size.y / area.height());
        let (scene, palette, taken, caps) = (Scene::new(), palette.clone(), Vec::new(), Vec::new());
        let mut stage = Self {
            scene,
            area,
            pen_width,
            palette,
            pen,
            azimuth,
            elevation,
            taken,
            caps,
        };
        let sun = stage.sun();
        stage
            .scene
            .light(sun)
            .glow(GLOW)
            .halo(HALO)
            .negative(stage.palette.is_negative());
        Ok(stage)
    }

    /// The direction toward the light.
    pub fn sun(&self) -> DVec3 {
        self.facing(DVec3::ZERO, 1.0).transform_vector3(LIGHT)
    }

    /// Adds a mesh of your own, which later things keep clear of.
    pub fn add(&mut self, mesh: Mesh, style: Style) -> &mut Self {
        self.fill(covering(&mesh));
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
        let radius = radius.number();
        Error::unless_positive("a stone's radius", radius)?;
        let (foot, stone) = (
            foot.point3(),
            litter::pebble(DVec3::ZERO, radius, &mut rng.split())?,
        );
        let has_room = self.take([(foot + DVec3::Z * (0.5 * radius), 1.7 * radius)]);
        if has_room {
            self.scene.add(
                stone.transform(self.facing(foot - DVec3::Z * (0.2 * radius), 1.0)),
                litter::stone_style(pen),
            );
        }
        Ok(has_room)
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
        let (height, rng) = (height.number(), &mut rng.split());
        Error::unless_positive("the height of grass", height)?;
        let foot = foot.point3();
        let has_room = self.take([(foot + DVec3::Z * (0.3 * height), 0.3 * height)]);
        if has_room {
            let (mut dress, mut blades) = (Dress::new(pen, self.pen, false), Heap::default());
            let count = (height / self.pen).sqrt().clamp(3.0, 9.0) as usize;
            litter::tuft(
                &mut dress,
                &mut blades,
                pen,
                DVec3::ZERO,
                height,
                count,
                rng,
            );
            dress.meshes.push((blades.mesh()?, Style::blank()));
            let place = self.facing(foot, 1.0);
            dress.add_placed(&mut self.scene, place);
        }
        Ok(has_room)
    }

    /// Draws everything, as large as fits the area.
    ///
    /// # Errors
    /// As [`Scene::render`].
    pub fn render(&self) -> Result<Picture> {
        self.scene.render(
            &Camera::orbit(self.azimuth, self.elevation),
            self.area,
            self.pen_width,
        )
    }

    pub(super) fn check_size(&self, what: &str, size: f64) -> Result {
        Error::unless_positive(what, size)?;
        Error::unless_within(
            size / self.pen,
            5000,
            "pen widths across one thing",
            "give the stage its true size",
        )
    }

    /// Puts a model that was made to be seen from -y at `foot`, turned to the eye.
    pub(super) fn facing(&self, foot: DVec3, scale: f64) -> DAffine3 {
        let turn = DAffine3::from_rotation_z((self.azimuth + 90.0).to_radians());
        DAffine3::from_translation(foot) * turn * DAffine3::from_scale(DVec3::splat(scale))
    }

    /// Where a point is seen, in scene units to the right and up.
    pub(super) fn seen(&self, p: DVec3) -> Point {
        let view = Camera::orbit(self.azimuth, self.elevation)
            .axes()
            .transpose()
            * p;
        Point::new(view.x, view.y)
    }

    pub(super) fn is_free(&self, ball: Ball) -> bool {
        !self.taken.iter().any(|thing| thing.meets(ball))
    }

    /// Takes the room of `balls` if all of it is free, and says whether it was.
    pub(super) fn take(&mut self, balls: impl IntoIterator<Item = Ball>) -> bool {
        let balls = Balls::new(balls);
        let is_free = !self
            .taken
            .iter()
            .any(|thing| balls.touches(DVec3::ZERO, thing));
        self.taken.extend(is_free.then_some(balls));
        is_free
    }

    pub(super) fn fill(&mut self, balls: impl IntoIterator<Item = Ball>) {
        self.taken.push(Balls::new(balls));
    }
}
