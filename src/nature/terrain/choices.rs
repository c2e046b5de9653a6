//! What the seed chooses, where the parameters leave it open.

use super::{
    block::Pose,
    formation::Formation,
    manner::Manner,
    settings::{Terrain, Viewpoint},
    water,
};
use crate::{Error, Result, random::Rng};

/// How often a seed gives a vista, and how often a block is in a line style.
const CHANCE_OF_VISTA: f64 = 0.5;
const CHANCE_OF_LINES: f64 = 0.08;

/// The subject of a picture.
pub(super) struct Choices {
    pub kind: Formation,
    pub view: Viewpoint,
    pub style: Manner,
    /// The share of the land to flood, or `None` for its own waters.
    pub water: Option<f64>,
}

impl Choices {
    /// Whether this is the tutorial's own picture: a slab of noise, in lines.
    pub fn is_slab(&self) -> bool {
        self.kind.is_noise() && self.view == Viewpoint::Block && self.style != Manner::Tonal
    }
}

impl Terrain {
    /// The choices for land that the seed makes.
    pub(super) fn choose(&self, rng: &Rng) -> Result<Choices> {
        if self.kind == Some(Formation::Real) {
            let reason = "real land needs its heights; give --heights FILE, or another kind";
            return Err(Error::invalid("kind", reason));
        }
        if self.asks_for_noise() {
            return self.choose_noise(rng);
        }
        let seeds_kind = Formation::choose_carved(&mut rng.fork("kind"));
        Ok(self.choose_look(self.kind.unwrap_or(seeds_kind), rng))
    }

    /// The choices for a real place.
    pub(super) fn choose_real(&self, rng: &Rng) -> Result<Choices> {
        if self.layers.is_some() || self.kind.is_some_and(Formation::is_noise) {
            let name = if self.layers.is_some() {
                "layers"
            } else {
                "kind"
            };
            let reason = "a real place is not made of noise; leave this out, or the heights";
            return Err(Error::invalid(name, reason));
        }
        let mut choices = self.choose_look(self.kind.unwrap_or(Formation::Real), rng);
        choices.style = self.style.unwrap_or(Manner::Tonal);
        // Only a block is sure to show all of the place.
        choices.view = self.asked_view().unwrap_or(Viewpoint::Block);
        Ok(choices)
    }

    /// The choices for the tutorial's land, which is a block in lines unless more is asked for.
    pub(super) fn choose_noise(&self, rng: &Rng) -> Result<Choices> {
        if let Some(kind) = self.kind.filter(|kind| !kind.is_noise()) {
            let reason = format!("{kind} land has no layers of noise; leave out one of the two");
            return Err(Error::invalid("layers", reason));
        }
        let has_the_layers = |kind: &Formation| self.layers.is_none_or(|n| n == kind.layers());
        let seeds_kind = Formation::choose(self.layers, &mut rng.fork("formation"));
        let seeds_water = water::choose_share(&mut rng.fork("water"));
        let view = self.asked_view().unwrap_or(Viewpoint::Block);
        let seeds_style = match view {
            Viewpoint::Block => Manner::choose(&mut rng.fork("style")),
            Viewpoint::Vista => Manner::Tonal,
        };
        Ok(Choices {
            kind: self.kind.filter(has_the_layers).unwrap_or(seeds_kind),
            view,
            style: self.style.unwrap_or(seeds_style),
            water: Some(self.water.unwrap_or(seeds_water)),
        })
    }

    fn choose_look(&self, kind: Formation, rng: &Rng) -> Choices {
        let seeds_view = if rng.fork("view").chance(CHANCE_OF_VISTA) {
            Viewpoint::Vista
        } else {
            Viewpoint::Block
        };
        // The line styles are at their best on a block.
        let is_in_lines = seeds_view == Viewpoint::Block
            && self.asked_view() != Some(Viewpoint::Vista)
            && rng.fork("lines").chance(CHANCE_OF_LINES);
        let seeds_style = if is_in_lines {
            // Beside full tone, profiles and level lines look thin.
            [Manner::Hachures, Manner::Engraved][rng.fork("style").int(0, 1)]
        } else {
            Manner::Tonal
        };
        Choices {
            kind,
            view: self.asked_view().unwrap_or(seeds_view),
            style: self.style.unwrap_or(seeds_style),
            water: self.water,
        }
    }

    /// Whether a parameter is set that belongs to the tutorial's land.
    fn asks_for_noise(&self) -> bool {
        if self.layers.is_some() {
            return true;
        }
        if let Some(kind) = self.kind {
            return kind.is_noise();
        }
        let hints_at_noise = self.given_cells().is_some() || self.style == Some(Manner::Turf);
        hints_at_noise && self.view.is_none() && self.style != Some(Manner::Tonal)
    }

    /// The view that is given, or else the one whose own parameters are set.
    fn asked_view(&self) -> Option<Viewpoint> {
        let views = [Viewpoint::Vista, Viewpoint::Block];
        let implied = views
            .into_iter()
            .find(|&view| !self.given_for(view).is_empty());
        self.view.or(implied)
    }

    /// The names of the parameters that are set, among those that only `view` has.
    fn given_for(&self, view: Viewpoint) -> Vec<&'static str> {
        let usual = Self::default();
        let outlook = &self.outlook;
        let own: &[(&str, bool)] = match view {
            Viewpoint::Block => &[
                ("strata", self.strata != usual.strata),
                ("depth", self.depth != usual.depth),
                ("cells", self.cells != usual.cells),
                ("azimuth", self.azimuth != usual.azimuth),
                ("elevation", self.elevation != usual.elevation),
                ("perspective", self.perspective != usual.perspective),
                ("vary", self.vary != usual.vary),
            ],
            Viewpoint::Vista => &[
                ("standpoint", outlook.standpoint.is_some()),
                ("bearing", outlook.bearing.is_some()),
                ("lens", outlook.lens.is_some()),
                ("border", outlook.border.is_some()),
            ],
        };
        let given = own.iter().filter(|(_, is_given)| *is_given);
        given.map(|&(name, _)| name).collect()
    }

    /// A sentence for each parameter that is set, but does nothing to this subject.
    pub(super) fn warnings(&self, choices: &Choices) -> Vec<String> {
        let view = choices.view;
        let other = match view {
            Viewpoint::Block => Viewpoint::Vista,
            Viewpoint::Vista => Viewpoint::Block,
        };
        let mut warnings = Vec::new();
        for name in self.given_for(other) {
            // Noise is worked out on the cells in either view.
            if !(name == "cells" && choices.kind.is_noise()) {
                warnings.push(format!(
                    "--{name} does nothing to a {view}; it needs --view {other}"
                ));
            }
        }
        if let Some(kind) = self.kind.filter(|&kind| kind != choices.kind) {
            let layers = kind.layers();
            warnings.push(format!(
                "--kind {kind} is set aside, since it needs --layers {layers}"
            ));
        }
        let is_toneless = choices.is_slab() && choices.style != Manner::Engraved;
        if is_toneless && self.darks != Self::default().darks {
            let style = choices.style;
            warnings.push(format!(
                "--darks does nothing to noise in {style}; try --style tonal"
            ));
        }
        warnings
    }

    /// The cells of the mesh, unless they are left at their default.
    pub(super) fn given_cells(&self) -> Option<usize> {
        (self.cells != Self::default().cells).then_some(self.cells as usize)
    }

    /// The seed's pose, but for what the parameters set.
    pub(super) fn overrule(&self, seeds: Pose) -> Pose {
        let usual = Self::default();
        // Whoever aims the eye expects no perspective that they did not ask for.
        let is_aimed = self.azimuth != usual.azimuth || self.elevation != usual.elevation;
        let seeds_perspective = if is_aimed { 0.0 } else { seeds.perspective };
        Pose {
            depth: self.given_or(self.depth, usual.depth, seeds.depth),
            azimuth: self.given_or(self.azimuth, usual.azimuth, seeds.azimuth),
            elevation: self.given_or(self.elevation, usual.elevation, seeds.elevation),
            perspective: self.given_or(self.perspective, usual.perspective, seeds_perspective),
            ..seeds
        }
    }

    fn given_or(&self, given: f64, default: f64, seeds: f64) -> f64 {
        if self.vary && given == default {
            seeds
        } else {
            given
        }
    }
}
