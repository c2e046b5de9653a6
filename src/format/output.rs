//! Choosing a format by a file's name.

use std::path::{Path, PathBuf};

use super::file_name::extension;
use super::{
    gcode::gcode_within, hpgl::hpgl_within, options::Options, staged, to_blot_js, to_json, to_png,
    to_svg_for,
};
use crate::{Error, Result, drawing::Drawing, geom::Rect, machine::Machine};

/// A format that can be written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Format {
    Svg,
    Png,
    Gcode,
    Hpgl,
    Js,
    Json,
}

impl Format {
    pub fn of(path: &Path) -> Result<Self> {
        Ok(match extension(path).as_str() {
            "svg" => Self::Svg,
            "png" => Self::Png,
            "gcode" | "gc" | "nc" | "ngc" => Self::Gcode,
            "hpgl" | "hpg" | "plt" => Self::Hpgl,
            "js" => Self::Js,
            "json" => Self::Json,
            _ => {
                let known =
                    ".svg, .png, .gcode, .hpgl, .js or .json; only the -o of a sweep may be a .gif";
                return Err(Error::invalid(
                    "output",
                    format!("the name {} must end in {known}", path.display()),
                ));
            }
        })
    }

    /// The machine that a file of commands is written for: `chosen`, unless it does not take them.
    pub fn machine(self, chosen: &Machine) -> Option<Machine> {
        let (takes_it, usual) = match self {
            Self::Gcode => (chosen.profile.gcode.is_some(), "grbl-servo"),
            Self::Hpgl => (chosen.profile.hpgl.is_some(), "hp7475a"),
            _ => return None,
        };
        if takes_it {
            Some(chosen.clone())
        } else {
            Machine::named(usual).ok()
        }
    }

    /// The bytes of a file of this format.
    #[cfg(feature = "studio")]
    pub fn encode(self, drawing: &Drawing, options: &Options) -> Result<Vec<u8>> {
        self.encode_within(drawing, drawing.bounds(), options)
    }

    /// In a file of commands, the page is placed so that all of `ink` is on the bed.
    fn encode_within(
        self,
        drawing: &Drawing,
        ink: Option<Rect>,
        options: &Options,
    ) -> Result<Vec<u8>> {
        let machine = self.machine(&options.machine).unwrap_or_default();
        let text = match self {
            Self::Png => return to_png(drawing, options),
            Self::Svg => to_svg_for(drawing, &options.machine),
            Self::Gcode => gcode_within(drawing, &machine, ink),
            Self::Hpgl => hpgl_within(drawing, &machine, ink),
            Self::Js => to_blot_js(drawing),
            Self::Json => to_json(drawing),
        };
        text.map(String::into_bytes)
    }
}

/// Writes `drawing` in the format that the extension of `path` names: `svg`, `png`, `gcode`,
/// `hpgl`, `js` or `json`.
///
/// The file is written under a temporary name and then renamed, so it is never left half written.
///
/// # Errors
/// If the extension is unknown, the file cannot be written, or the format's own function fails.
pub fn save(drawing: &Drawing, path: impl AsRef<Path>, options: &Options) -> Result {
    save_all(&[(path.as_ref().into(), drawing)], options)
}

/// Writes each drawing to its path. No file is replaced until all are complete.
///
/// The drawings are one picture or parts of it, so they are all placed on a bed in the same way.
pub(crate) fn save_all(files: &[(PathBuf, &Drawing)], options: &Options) -> Result {
    let all_ink = files
        .iter()
        .filter_map(|(_, drawing)| drawing.bounds())
        .reduce(|all, part| all.union(part));
    // Encoding comes first, so that an interrupt during the slow part leaves no temporary file.
    let mut encoded = Vec::new();
    for (path, drawing) in files {
        let bytes = Format::of(path)?.encode_within(drawing, all_ink, options)?;
        encoded.push((path.clone(), bytes));
    }
    staged::write_all(&encoded, true)
}
