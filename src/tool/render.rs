//! `inkcap render`: a 3D model as pen lines.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::input;

use crate::{
    Error, Result,
    drawing::parse_number,
    format::{ModelFormat, read_model},
    random::Seed,
    scene::{Camera, DVec3, Mesh, Scene, Style},
    sketch::{Canvas, Setup, flags, outputs::Outputs, paint},
};

crate::choice! {
    enum Up { X, Y, Z, MinusX, MinusY, MinusZ }
}

crate::choice! {
    enum Shading { Engraved, Slices, Stipple, Outline }
}

crate::params! {
    struct Look {
        /// The model's axis that points up. With auto, z for STL, and y for OBJ and glTF.
        up: Option<Up> = None;
        /// Where the eye is, in degrees counter-clockwise from +x. From -90 it faces the model's front.
        azimuth: f64 = -58.0, -360..=360;
        /// Height of the eye above the level, in degrees.
        elevation: f64 = 24.0, -90..=90;
        /// The angle that the view spans, in degrees: 0 is orthographic. With auto, 0, or 60 with --eye.
        perspective: Option<f64> = None, 0..=150;
        /// Stand at x,y,z, in the model's own coordinates, in place of the azimuth and elevation.
        eye: String = String::new();
        /// With --eye, look at x,y,z instead of the model's middle.
        target: String = String::new();
        /// Engraved follows the model's texture coordinates, and slices it if it has none.
        style: Shading = Shading::Engraved;
        /// Edges that bend by more than this many degrees are drawn.
        crease_angle: f64 = 40.0, 0..=180;
        /// Draw the outline nearly twice as wide.
        heavy: bool = true;
        /// Lines stop this many pen widths short of an outline in front of them.
        halo: f64 = 2.0, 0..=20;
        /// Cast shadows. With auto, on unless the eye is inside the model, where all would be dark.
        shadows: Option<bool> = None;
        /// Draw the model's shadow on the floor.
        floor: bool = true;
    }
}

pub(super) fn command() -> Command {
    Command::new("render")
        .about("Draw an STL, OBJ or glTF model as pen lines")
        .after_help(
            "Examples:\n  inkcap render teapot.stl\n  inkcap render fox.glb --azimuth 30 --style stipple -o fox.svg\n  \
             inkcap render house.obj --eye 0,1.6,2 --target 0,1.6,0 --page a4 -o room.png",
        )
        .arg(input::file("input", "MODEL", "A .stl, .obj, .gltf or .glb file"))
        .arg(flags::seed("Picks a palette's hues [default: 0]"))
        .args(flags::outputs(Some("plots/MODEL.svg and .png")))
        .args(flags::parameters::<Look>("View and strokes"))
        .args(flags::parameters::<Setup>("Paper and pen"))
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let path = input::path(matches, "input");
    let (setup, mut look) = (
        flags::read::<Setup>(matches)?,
        flags::read::<Look>(matches)?,
    );
    let seed: Seed = flags::given(matches, "seed").unwrap_or("0").parse()?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let outputs = Outputs::for_setup(&name, &setup, &seed, matches)?;
    let (eye, target) = (place("eye", &look.eye)?, place("target", &look.target)?);

    let up = look
        .up
        .unwrap_or(if ModelFormat::of(path)? == ModelFormat::Stl {
            Up::Z
        } else {
            Up::Y
        });
    let mesh = read_model(path)?.map_points(|p| up.to_z(p));
    let camera = look.camera(&mesh, eye.map(|p| up.to_z(p)), target.map(|p| up.to_z(p)))?;
    let (low, high) = mesh.bounds().unwrap_or_default();
    let is_inside = eye
        .map(|p| up.to_z(p))
        .is_some_and(|p| p.clamp(low, high) == p);
    look.shadows = look.shadows.or(Some(!is_inside));
    outputs.deliver(
        paint(seed.clone(), &setup, |canvas| {
            look.draw(mesh, &camera, canvas)
        })?,
        &seed,
    )
}

fn place(name: &str, text: &str) -> Result<Option<DVec3>> {
    let numbers: std::result::Result<Vec<f64>, _> = text.split(',').map(parse_number).collect();
    match numbers.as_deref() {
        _ if text.is_empty() => Ok(None),
        Ok(&[x, y, z]) => Ok(Some(DVec3::new(x, y, z))),
        _ => Err(Error::invalid(
            name,
            format!("{text:?} is not a place; write three numbers, like 0,1.5,-2"),
        )),
    }
}

impl Up {
    /// Turns the model, without mirroring it. A y-up model's front, +z, comes to face -y.
    fn to_z(self, DVec3 { x, y, z }: DVec3) -> DVec3 {
        DVec3::from(match self {
            Self::X => [-z, y, x],
            Self::Y => [x, -z, y],
            Self::Z => [x, y, z],
            Self::MinusX => [z, y, -x],
            Self::MinusY => [x, z, -y],
            Self::MinusZ => [-x, y, -z],
        })
    }
}

impl Look {
    fn camera(&self, mesh: &Mesh, eye: Option<DVec3>, target: Option<DVec3>) -> Result<Camera> {
        let (low, high) = mesh.bounds().unwrap_or_default();
        let Some(eye) = eye else {
            if target.is_some() {
                return Err(Error::invalid("target", "needs --eye as well"));
            }
            return Ok(Camera::orbit_in_perspective(
                self.azimuth,
                self.elevation,
                self.perspective.unwrap_or(0.0),
            ));
        };
        let target = target.unwrap_or(low.midpoint(high));
        if eye.distance(target) <= 1e-9 * low.distance(high) {
            return Err(Error::invalid(
                "eye",
                "is at the place that it looks at; give another --target",
            ));
        }
        Ok(match self.perspective.unwrap_or(60.0) {
            0.0 => Camera::orthographic(eye, target, low.distance(high)),
            degrees => Camera::perspective(eye, target, degrees),
        })
    }

    fn draw(&self, mesh: Mesh, camera: &Camera, canvas: &mut Canvas) -> Result {
        let (mesh, style) = match self.style {
            Shading::Engraved => (mesh, Style::engraved()),
            Shading::Slices => (
                Mesh::new(mesh.points().iter().copied(), mesh.triangles().to_vec())?,
                Style::engraved(),
            ),
            Shading::Stipple => (mesh, Style::outline().stipple(1.8)),
            Shading::Outline => (mesh, Style::outline()),
        };
        let mut scene = Scene::new();
        scene.add(
            mesh,
            style.crease_angle(self.crease_angle).heavy(self.heavy),
        );
        scene.halo(self.halo).shadows(self.shadows != Some(false));
        scene.floor(self.floor && self.style != Shading::Outline);
        canvas.draw_scene(&scene, camera, canvas.area()).map(drop)
    }
}
