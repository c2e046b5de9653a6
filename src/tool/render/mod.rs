//! `inkcap render`: a 3D model as pen lines.

mod strokes;

use std::{path::Path, process::ExitCode};

use clap::{ArgMatches, Command};
use strokes::Strokes;

use super::input;
use crate::{
    Error, Result,
    cli::{self, flags, outputs::Outputs},
    drawing::parse_number,
    format::{ModelFormat, read_model},
    random::Seed,
    scene::{Camera, DVec3, Mesh},
    sketch::Setup,
};

/// The angle that the view from `--eye` spans unless `--perspective` is given, in degrees.
const EYE_PERSPECTIVE: f64 = 60.0;
/// An eye this near to its target, as a share of the model's size, looks in no direction.
const SAME_PLACE: f64 = 1e-9;

const EXAMPLES: &str = "\
Examples:
  inkcap render teapot.stl
  inkcap render fox.glb --azimuth 30 --style crossed --tone 0.4 -o fox.svg
  inkcap render house.obj --eye 0,1.6,2 --target 0,1.6,0 --page a4 -o room.png";

crate::choice! {
    enum Up { X, Y, Z, MinusX, MinusY, MinusZ }
}

crate::params! {
    struct Look {
        /// The model's axis that points up. With auto, z for STL, and y for OBJ and glTF.
        up: Option<Up> = None;
        /// Where the eye is, in degrees counter-clockwise from +x. From -90 it faces the model's
        /// front.
        azimuth: f64 = -58.0, -360..=360;
        /// Height of the eye above the level, in degrees.
        elevation: f64 = 24.0, -90..=90;
        /// The angle that the view spans, in degrees: 0 is orthographic. With auto, 0, or 60
        /// with --eye.
        perspective: Option<f64> = None, 0..=150;
        /// Stand at x,y,z, in the model's own coordinates, in place of the azimuth and
        /// elevation.
        eye: String = String::new();
        /// With --eye, look at x,y,z instead of the model's middle.
        target: String = String::new();
    }
}

/// Where `--eye` and `--target` put the camera, if they were given.
#[derive(Clone, Copy)]
struct Viewpoint {
    eye: Option<DVec3>,
    target: Option<DVec3>,
}

pub(super) fn command() -> Command {
    Command::new("render")
        .about("Draw an STL, OBJ or glTF model as pen lines")
        .after_help(EXAMPLES)
        .arg(input::file(
            "input",
            "MODEL",
            "A .stl, .obj, .gltf or .glb file",
        ))
        .arg(flags::seed("Picks a palette's hues [default: 0]"))
        .args(flags::outputs(Some("plots/MODEL.svg and .png")))
        .args(flags::parameters::<Look>("View"))
        .args(flags::parameters::<Strokes>("Strokes"))
        .args(flags::parameters::<Setup>("Paper and pen"))
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let path = input::path(matches, "input");
    let setup = flags::read::<Setup>(matches)?;
    let look = flags::read::<Look>(matches)?;
    let strokes = flags::read::<Strokes>(matches)?;
    let seed: Seed = flags::given(matches, "seed").unwrap_or("0").parse()?;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let outputs = Outputs::for_setup(&stem, &setup, &seed, matches)?;
    let viewpoint = Viewpoint::read(&look)?;

    // A scene has z up, so the model is turned, and the viewpoint with it.
    let up = look.up.unwrap_or(Up::usual_for(path)?);
    let mesh = read_model(path)?.map_points(|point| up.to_z(point));
    let viewpoint = viewpoint.turned(up);

    let camera = look.camera(&mesh, viewpoint)?;
    let is_eye_inside = viewpoint.is_inside(&mesh);
    let rendered = cli::paint(&seed, &setup, |canvas| {
        if let Some(warning) = strokes.warning() {
            canvas.warn(warning);
        }
        let scene = strokes.scene(mesh, &camera, is_eye_inside)?;
        canvas.draw_scene(&scene, &camera, canvas.area())?;
        Ok(())
    })?;
    outputs.deliver(rendered, &seed)
}

impl Up {
    /// The axis that points up in most files of this one's format.
    fn usual_for(path: &Path) -> Result<Self> {
        let is_stl = ModelFormat::of(path)? == ModelFormat::Stl;
        Ok(if is_stl { Self::Z } else { Self::Y })
    }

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

impl Viewpoint {
    fn read(look: &Look) -> Result<Self> {
        Ok(Self {
            eye: parse_place("eye", &look.eye)?,
            target: parse_place("target", &look.target)?,
        })
    }

    fn turned(self, up: Up) -> Self {
        Self {
            eye: self.eye.map(|point| up.to_z(point)),
            target: self.target.map(|point| up.to_z(point)),
        }
    }

    /// Whether the eye is within the box round the model.
    fn is_inside(self, mesh: &Mesh) -> bool {
        let (low, high) = mesh.bounds().unwrap_or_default();
        self.eye.is_some_and(|eye| eye.clamp(low, high) == eye)
    }
}

/// Reads `x,y,z` for the flag called `name`. An empty text is no place.
fn parse_place(name: &str, text: &str) -> Result<Option<DVec3>> {
    if text.is_empty() {
        return Ok(None);
    }
    let numbers: Vec<_> = text.split(',').map(parse_number).collect();
    let [Ok(x), Ok(y), Ok(z)] = numbers[..] else {
        let reason = format!("{text:?} is not a place; write three numbers, like 0,1.5,-2");
        return Err(Error::invalid(name, reason));
    };
    Ok(Some(DVec3::new(x, y, z)))
}

impl Look {
    fn camera(&self, mesh: &Mesh, viewpoint: Viewpoint) -> Result<Camera> {
        match (viewpoint.eye, viewpoint.target) {
            (Some(eye), target) => self.camera_at(eye, target, mesh),
            (None, Some(_)) => Err(Error::invalid("target", "needs --eye as well")),
            (None, None) => {
                let degrees = self.perspective.unwrap_or(0.0);
                Ok(Camera::orbit_in_perspective(
                    self.azimuth,
                    self.elevation,
                    degrees,
                ))
            }
        }
    }

    fn camera_at(&self, eye: DVec3, target: Option<DVec3>, mesh: &Mesh) -> Result<Camera> {
        let (low, high) = mesh.bounds().unwrap_or_default();
        let size = low.distance(high);
        let target = target.unwrap_or(low.midpoint(high));
        if eye.distance(target) <= SAME_PLACE * size {
            let reason = "is at the place that it looks at; give another --target";
            return Err(Error::invalid("eye", reason));
        }
        Ok(match self.perspective.unwrap_or(EYE_PERSPECTIVE) {
            0.0 => Camera::orthographic(eye, target, size),
            degrees => Camera::perspective(eye, target, degrees),
        })
    }
}
