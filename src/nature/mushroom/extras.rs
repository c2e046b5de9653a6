//! Which of a field guide's extras are asked for.

use crate::params::{Kind, Value};

/// The small drawings that a field guide puts beside a figure.
///
/// As a parameter it is `on`, `off`, or any of `section`, `spores` and `scale` with commas between.
///
/// ```
/// use inkcap::nature::mushroom::{Extras, Mushrooms};
///
/// let mut extras = Extras::NONE;
/// extras.spores = true;
/// let mut mushrooms = Mushrooms::default();
/// mushrooms.extras = Some(extras);
/// assert_eq!(extras.to_string(), "spores");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extras {
    /// A grown mushroom cut in half, in outline.
    pub section: bool,
    /// A few spores, with their magnification.
    pub spores: bool,
    /// A bar of so many centimetres, at the scale of the figure.
    pub scale: bool,
}

impl Extras {
    /// None of them.
    pub const NONE: Self = Self {
        section: false,
        spores: false,
        scale: false,
    };
    /// All of them.
    pub const ALL: Self = Self {
        section: true,
        spores: true,
        scale: true,
    };

    /// Each one's name, and whether it is asked for.
    fn by_name(&mut self) -> [(&'static str, &mut bool); 3] {
        [
            ("section", &mut self.section),
            ("spores", &mut self.spores),
            ("scale", &mut self.scale),
        ]
    }

    fn ask_for(&mut self, word: &str) -> Result<(), String> {
        let named = self.by_name().into_iter().find(|(name, _)| *name == word);
        let Some((_, is_asked)) = named else {
            return Err(format!(
                "{word:?} is not on, off, section, spores or scale; put commas between names"
            ));
        };
        *is_asked = true;
        Ok(())
    }
}

impl std::fmt::Display for Extras {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match *self {
            Self::NONE => f.pad("off"),
            Self::ALL => f.pad("on"),
            mut some => {
                let asked = some
                    .by_name()
                    .into_iter()
                    .filter(|(_, is_asked)| **is_asked);
                let names: Vec<_> = asked.map(|(name, _)| name).collect();
                f.pad(&names.join(","))
            }
        }
    }
}

impl Value for Extras {
    fn kind(&self) -> Kind {
        Kind::Text
    }

    fn read(&mut self, text: &str) -> Result<(), String> {
        let mut extras = Self::NONE;
        match text.trim().to_lowercase().as_str() {
            "off" => {}
            "on" => extras = Self::ALL,
            names => {
                for word in names.split(',') {
                    extras.ask_for(word.trim())?;
                }
            }
        }
        *self = extras;
        Ok(())
    }

    fn json(&self) -> serde_json::Value {
        self.to_string().into()
    }

    fn examples(&self) -> Vec<String> {
        let words = ["auto", "on", "off", "section", "spores", "scale"];
        words.map(String::from).to_vec()
    }
}
