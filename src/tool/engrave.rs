//! `inkcap engrave`: a photograph as pen lines.

use std::process::ExitCode;

use clap::{ArgMatches, Command};

use super::input;
use crate::{
    Error, Result,
    cli::{self, flags, outputs::Outputs, summary::duration},
    format::read_photo,
    machine::Machine,
    random::Seed,
    shade::{Engraver, Engraving, Flow, Levels, Photo},
    sketch::{Canvas, Rendered, Setup},
};

/// A stipple that takes longer than this many seconds to plot is warned of.
const LONG_PLOT: f64 = 3600.0;
/// The angle between the two families of crossed lines, in degrees.
const CROSSING: f64 = 60.0;

const EXAMPLES: &str = "\
Examples:
  inkcap engrave portrait.jpg
  inkcap engrave cat.png --style crossed --edges --page a4 -o cat.svg
  inkcap engrave moon.jpg --paper dark --black 0.1 -o moon.png";

crate::choice! {
    enum Manner { Lines, Crossed, Stipple }
}

crate::params! {
    struct Strokes {
        /// Engraved lines, lines that are crossed in the shadows, or dots.
        style: Manner = Manner::Lines;
        /// Draw outlines and fine lines too.
        edges: bool = false;
        /// From 0, an open drawing that plots quickly, to 1, the full engraving.
        darks: f64 = 1.0, 0..=1;
        /// The slant of the lines where the picture has no form to follow, in degrees
        /// counter-clockwise from level.
        slant: f64 = 30.0, -180..=180;
        /// How readily the lines turn to follow the picture's forms. At 0 they are all straight.
        /// With auto, 1, or 0.1 for crossed lines.
        follow: Option<f64> = None, 0..=10;
    }
}

crate::params! {
    struct Tones {
        /// The grey that counts as black, where 0 is black and 1 white. With auto, nearly the
        /// picture's darkest.
        black: Option<f64> = None, 0..=1;
        /// The grey that counts as white. With auto, nearly the picture's lightest.
        white: Option<f64> = None, 0..=1;
        /// Above 1 the middle tones take less ink, and below 1 more. With auto, they are made to
        /// draw as open lines.
        gamma: Option<f64> = None, 0.2..=5;
        /// Local contrast, which brings out features that are small or faint.
        detail: f64 = 1.0, 0..=3;
    }
}

pub(super) fn command() -> Command {
    Command::new("engrave")
        .about("Draw a PNG or JPEG picture as an engraving")
        .after_help(EXAMPLES)
        .arg(input::file("input", "PICTURE", "A PNG or JPEG file"))
        .arg(flags::seed(
            "Varies the strokes, and picks a palette's hues [default: 0]",
        ))
        .args(flags::outputs(Some("plots/PICTURE.svg and .png")))
        .args(flags::parameters::<Strokes>("Strokes"))
        .args(flags::parameters::<Tones>("Levels"))
        .args(flags::parameters::<Setup>("Paper and pen"))
}

pub(super) fn run(matches: &ArgMatches) -> Result<ExitCode> {
    let path = input::path(matches, "input");
    let setup = flags::read::<Setup>(matches)?;
    let strokes = flags::read::<Strokes>(matches)?;
    let tones = flags::read::<Tones>(matches)?;
    tones.check_order()?;
    let seed: Seed = flags::given(matches, "seed").unwrap_or("0").parse()?;
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let outputs = Outputs::for_setup(&stem, &setup, &seed, matches)?;

    let photo = read_photo(path)?;
    let mut rendered = cli::paint(&seed, &setup, |canvas| {
        let levels = tones.levels(canvas.palette().is_negative());
        let fitted = photo.fit(canvas.area(), canvas.pen_width())?;
        strokes.engrave(&fitted.with_levels(levels), canvas)
    })?;
    if strokes.style == Manner::Stipple {
        warn_if_slow(&mut rendered, &setup.machine);
    }
    outputs.deliver(rendered, &seed)
}

impl Tones {
    fn check_order(&self) -> Result {
        match (self.black, self.white) {
            (Some(black), Some(white)) if black >= white => {
                let reason = format!("must be less than --white, which is {white}, not {black}");
                Err(Error::invalid("black", reason))
            }
            _ => Ok(()),
        }
    }

    fn levels(&self, is_negative: bool) -> Levels {
        Levels {
            black: self.black,
            white: self.white,
            gamma: self.gamma,
            detail: self.detail,
            is_negative,
        }
    }
}

impl Strokes {
    fn engrave(&self, photo: &Photo, canvas: &mut Canvas) -> Result {
        let pen_width = canvas.pen_width();
        if photo.bounds().size().min_side() < 2.0 * pen_width {
            canvas.warn("the picture is thinner than the pen can draw; use a larger --page");
        }
        let engraving = Engraving {
            engraver: self.style.engraver().seed(&mut canvas.rng("engraving")),
            flow: Flow {
                slant: self.slant,
                follow: self.follow.unwrap_or(self.style.usual_follow()),
            },
            has_edges: self.edges,
            darks: self.darks,
        };
        canvas.draw(engraving.strokes(photo, pen_width)?);
        Ok(())
    }
}

impl Manner {
    /// Lines that cross make a clean net only where they run nearly straight.
    fn usual_follow(self) -> f64 {
        if self == Self::Crossed { 0.1 } else { 1.0 }
    }

    fn engraver(self) -> Engraver {
        // Short flicks and a steady hand keep a face's small features.
        let lines = Engraver::lines().widest(6).flicks(7).waver(0.5);
        match self {
            Self::Lines => lines,
            Self::Crossed => lines.crossed(CROSSING),
            Self::Stipple => Engraver::stipple(),
        }
    }
}

fn warn_if_slow(rendered: &mut Rendered, machine: &Machine) {
    let seconds = machine.stats(&rendered.drawing).seconds;
    if seconds > LONG_PLOT {
        rendered.warnings.push(format!(
            "each dot is a lift of the pen, so this takes {} to plot; a wider pen, a smaller \
             page or --style lines is quicker",
            duration(seconds)
        ));
    }
}
