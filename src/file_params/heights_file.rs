//! The heights of a real place as parameters: the file, and how to read it.

use std::{fmt, path::Path, sync::Arc};

use serde_json::Value as Json;

use crate::{
    Result,
    format::{
        Crop, Encoding, Reading, Sea, Span, Survey, is_stored, read_survey, restore_survey,
        store_survey,
    },
    nature::terrain::Heights,
    params::{Declared, Field, Kind, Params, Slot, Value, is_auto, nest},
};

/// The parameters `--heights FILE`, `--heights-crop`, `--heights-encoding`, `--heights-sea`,
/// `--heights-width` and `--heights-range`, as one field of a sketch.
///
/// A recipe holds the heights, so it replays without the file. The file is read when `heights` is
/// set, so code sets the crop, the encoding, the sea and the range before that.
///
/// ```no_run
/// use inkcap::{params::Params, sketch::HeightsFile};
///
/// let mut place = HeightsFile::default();
/// place.set("heights-crop", "45.976,7.659,12km")?;
/// place.set("heights", "N45E007.hgt")?;
/// let matterhorn = place.get()?.expect("a file was given");
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct HeightsFile(Flags);

crate::params! {
    // Flags are applied in this order, so the first four are known when the file is read.
    struct Flags {
        /// The part of --heights to draw: WEST,SOUTH,EAST,NORTH in shares of the file or in its
        /// coordinates, or a square as LATITUDE,LONGITUDE,12km.
        heights_crop: Option<Crop> = None;
        /// What the pixels of a --heights picture stand for.
        heights_encoding: Option<Encoding> = None;
        /// The level of the sea in --heights, in metres, or none. With auto, 0 if it shows a coast.
        heights_sea: Option<Sea> = None;
        /// The real heights of the lowest and highest points drawn, in metres: LOW,HIGH.
        heights_range: Option<Span> = None;
        /// A GeoTIFF, .hgt, .asc or .png file with the heights of a real place. With auto, the seed
        /// makes the land.
        heights: Source = Source::default();
        /// The real width of the whole --heights file, in kilometres.
        heights_width: Option<f64> = None, 0.001..=50000;
    }
}

/// The value of `--heights`.
#[derive(Clone, Default)]
struct Source {
    /// How the next file will be read.
    reading: Reading,
    loaded: Option<Arc<Loaded>>,
}

struct Loaded {
    /// What a recipe holds.
    stored: String,
    /// What `stored` gives back, so that a file and its recipe draw the same.
    survey: Survey,
    /// There is none if the heights came from a recipe.
    file: Option<FileRead>,
}

struct FileRead {
    name: String,
    warnings: Vec<String>,
}

impl HeightsFile {
    /// The heights, if any were given.
    ///
    /// # Errors
    /// If the crop, encoding or sea has changed since the file was read, in a way that needs more
    /// of the file than was kept; or if the width or range is absurd for the land.
    pub fn get(&self) -> Result<Option<Heights>> {
        Ok(self.survey()?.map(|survey| survey.heights))
    }

    /// Whether there are heights whose width and height are both known, from the file or a flag.
    /// If not, their proportions are a guess, and no exaggeration can be stated.
    pub fn is_to_scale(&self) -> bool {
        self.0.heights.loaded.is_some() && self.guesses().is_empty()
    }

    /// What was assumed or mended in reading the file, and any flag that has no effect. A sketch
    /// passes these to [`Canvas::warn`](crate::sketch::Canvas::warn).
    pub fn warnings(&self) -> Vec<String> {
        let Some(loaded) = &self.0.heights.loaded else {
            let is_ignored = self.0 != Flags::default();
            let warning = "the --heights-... flags are ignored, because there is no --heights";
            return Vec::from_iter(is_ignored.then(|| warning.into()));
        };
        let Some(FileRead { name, warnings }) = &loaded.file else {
            return Vec::new();
        };
        let all = warnings.iter().cloned().chain(self.guesses());
        all.map(|warning| format!("{name}: {warning}")).collect()
    }

    /// Warnings of what neither the file nor a flag has said.
    fn guesses(&self) -> Vec<String> {
        let Ok(Some(survey)) = self.survey() else {
            return Vec::new();
        };
        let mut guesses = Vec::new();
        if !survey.has_metres() && self.0.heights_range.is_none() {
            guesses.push(format!(
                "its greys are taken for {:.0} to {:.0} m; give the real heights with \
                 --heights-range LOW,HIGH",
                survey.heights.lowest(),
                survey.heights.highest()
            ));
        }
        if !survey.has_scale() && self.0.heights_width.is_none() {
            guesses.push(format!(
                "it has no scale, and is taken to be {:.2} km wide; give the real width with \
                 --heights-width",
                survey.file_width() / 1000.0
            ));
        }
        guesses
    }

    /// What is stored, with every flag applied.
    fn survey(&self) -> Result<Option<Survey>> {
        let Some(loaded) = &self.0.heights.loaded else {
            return Ok(None);
        };
        let mut survey = loaded.survey.clone();
        survey.check_encoding(self.0.heights_encoding)?;
        if let Some(crop) = self.0.heights_crop {
            survey = survey.cropped(crop)?;
        }
        if let Some(span) = self.0.heights_range {
            survey = survey.spanning(span)?;
        }
        if let Some(sea) = self.0.heights_sea {
            survey = survey.flooded(sea)?;
        }
        if let Some(kilometres) = self.0.heights_width {
            survey = survey.with_file_width(1000.0 * kilometres)?;
        }
        Ok(Some(survey))
    }

    fn reading(&self) -> Reading {
        // A level is in the metres of the range, so it must wait until the land has those.
        let sea = match self.0.heights_range {
            Some(_) => self.0.heights_sea.and(Some(Sea::Absent)),
            None => self.0.heights_sea,
        };
        Reading {
            crop: self.0.heights_crop,
            encoding: self.0.heights_encoding,
            sea,
        }
    }
}

impl Params for HeightsFile {
    const NAME: &'static str = "HeightsFile";
    const DOC: &'static str = "The heights of a real place.";

    fn slots(&mut self) -> Vec<Slot<'_>> {
        // A slot sees only its own value, so the file's is told of the others here.
        self.0.heights.reading = self.reading();
        self.0.slots()
    }
}

impl Field for HeightsFile {
    fn add_slots<'a>(&'a mut self, declared: Declared, slots: &mut Vec<Slot<'a>>) {
        nest(self, declared, slots);
    }
}

impl Source {
    fn stored(&self) -> &str {
        self.loaded.as_ref().map_or("auto", |loaded| &loaded.stored)
    }

    fn load(&mut self, stored: String, file: Option<FileRead>) -> Reasoned {
        let survey = restore_survey(&stored)?;
        self.loaded = Some(Arc::new(Loaded {
            stored,
            survey,
            file,
        }));
        Ok(())
    }
}

type Reasoned = std::result::Result<(), String>;

impl Value for Source {
    fn kind(&self) -> Kind {
        Kind::Text
    }

    fn read(&mut self, text: &str) -> Reasoned {
        // The studio's copied command gives the heights as a recipe would.
        if is_stored(text) || is_auto(text) {
            return self.read_inline(text);
        }
        let (survey, warnings) =
            read_survey(Path::new(text), &self.reading).map_err(|error| error.to_string())?;
        let name = text.into();
        self.load(store_survey(&survey), Some(FileRead { name, warnings }))
    }

    fn read_inline(&mut self, text: &str) -> Reasoned {
        if is_auto(text) {
            self.loaded = None;
            return Ok(());
        }
        self.load(text.into(), None)
    }

    fn json(&self) -> Json {
        self.stored().into()
    }

    fn examples(&self) -> Vec<String> {
        vec!["auto".into()]
    }
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        self.stored() == other.stored()
    }
}

/// The stored text is too long to print.
impl fmt::Debug for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let survey = self.loaded.as_ref().map(|loaded| &loaded.survey);
        survey.fmt(formatter)
    }
}

/// Makes parameters of types that are read from their own text.
macro_rules! text_values {
    ($($kind:ty),*) => {$(
        impl Value for $kind {
            fn kind(&self) -> Kind {
                Kind::Text
            }

            fn read(&mut self, text: &str) -> Reasoned {
                *self = text.parse()?;
                Ok(())
            }

            fn json(&self) -> Json {
                self.to_string().into()
            }
        }
    )*};
}

text_values!(Crop, Sea, Span);
