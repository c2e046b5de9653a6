//! Choosing a format by a file's name.

use std::path::{Path, PathBuf};

use super::{Options, staged, to_blot_js, to_gcode, to_hpgl, to_json, to_png, to_svg_for};
use crate::{Error, Result, drawing::Drawing, machine::Machine};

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
        Ok(match super::extension(path).as_str() {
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

    pub fn encode(self, drawing: &Drawing, options: &Options) -> Result<Vec<u8>> {
        let machine = self.machine(&options.machine).unwrap_or_default();
        let text = match self {
            Self::Png => return to_png(drawing, options),
            Self::Svg => to_svg_for(drawing, &options.machine),
            Self::Gcode => to_gcode(drawing, &machine),
            Self::Hpgl => to_hpgl(drawing, &machine),
            Self::Js => to_blot_js(drawing),
            Self::Json => to_json(drawing),
        };
        text.map(String::into_bytes)
    }
}

/// Writes each drawing to its path. No file is replaced until all are complete.
pub(crate) fn save_all(files: &[(PathBuf, &Drawing)], options: &Options) -> Result {
    // Encoding comes first, so that an interrupt during the slow part leaves no temporary file.
    let encoded = files
        .iter()
        .map(|(path, drawing)| Ok((path.clone(), Format::of(path)?.encode(drawing, options)?)));
    staged::write_all(&encoded.collect::<Result<Vec<_>>>()?, true)
}
