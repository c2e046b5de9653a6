//! Which species are on a plate, and in what order.

use std::ops::Range;

use super::{
    invention::invent,
    page::best_columns,
    repertoire::Repertoire,
    settings::{Layout, Mushrooms, Subject},
    species::Species,
};
use crate::{Error, Result, geom::Rect, nature::assembly::fractions, random::Rng};

/// The most species on one plate.
const MAX_SPECIES: u64 = 64;
/// How often a seed that is given no species invents one.
const INVENTION_CHANCE: f64 = 0.5;
/// How often it blends two instead, in the classic repertoire.
const CLASSIC_BLEND_CHANCE: f64 = 0.2;
/// How far a seed blends two species, when the user does not say.
const SEEDED_BLEND: Range<f64> = 0.3..0.7;

pub(super) struct Lineup {
    pub layout: Layout,
    /// The species of each figure, from the top left.
    pub species: Vec<Species>,
    /// How many figures stand in a row.
    pub columns: usize,
}

impl Lineup {
    /// What `subject` asks for. Whatever it leaves open, the seed takes from `atlas`.
    pub fn choose(
        settings: &Mushrooms,
        subject: Subject,
        atlas: &[Species],
        area: Rect,
        rng: &mut Rng,
    ) -> Result<Self> {
        let (Subject::Species(given) | Subject::Morph(given)) = subject;
        let remedy = "draw several plates";
        Error::unless_within(given.len() as f64, MAX_SPECIES, "species", remedy)?;
        if let Subject::Morph([_]) = subject {
            let reason = "needs two species, with a comma between them";
            return Err(Error::invalid("morph", reason));
        }

        let atlas = settings.repertoire.of(atlas);
        // Only caps on stems are blended unasked: half a shelf, or half a sac, is an oddity.
        let mut shuffled = atlas.to_vec();
        shuffled.retain(|species| species.look.has_cap() && !species.look.is_shelf());
        rng.shuffle(&mut shuffled);
        let layout = settings.layout.unwrap_or(usual_layout(subject));
        let (species, columns) = match (layout, subject) {
            (Layout::Specimen, Subject::Species([])) if has_free_choice(settings) => {
                (vec![found_or_invented(atlas, &rng.fork("species"))], 1)
            }
            (Layout::Specimen, _) => (vec![specimen(settings, subject, &shuffled, rng)?], 1),
            (Layout::Plate, Subject::Species(_)) => {
                let species = if given.is_empty() { atlas } else { given };
                (species.to_vec(), best_columns(species.len(), area))
            }
            // A plate of a morph is a grid too.
            (Layout::Plate | Layout::Grid, _) => {
                let corners = if given.is_empty() {
                    &shuffled[..4]
                } else {
                    given
                };
                let columns = settings.columns as usize;
                (grid(corners, columns, settings.rows as usize)?, columns)
            }
        };
        Ok(Self {
            layout,
            species,
            columns,
        })
    }
}

/// The layout that suits the number of species.
fn usual_layout(subject: Subject) -> Layout {
    match subject {
        Subject::Species(given) if given.len() > 1 => Layout::Plate,
        Subject::Morph(given) if given.len() > 2 => Layout::Grid,
        _ => Layout::Specimen,
    }
}

/// Whether a seed that is given no species may choose any, or invent one.
fn has_free_choice(settings: &Mushrooms) -> bool {
    settings.repertoire == Repertoire::Full && settings.blend.is_none()
}

/// A species of the atlas, or an invention.
fn found_or_invented(atlas: &[Species], rng: &Rng) -> Species {
    let is_invented = rng.fork("whether").chance(INVENTION_CHANCE);
    match rng.fork("which").choice(atlas) {
        Some(found) if !is_invented => found.clone(),
        _ => invent(atlas, rng),
    }
}

/// The species of a plate that has one figure: one that is given, or a blend.
fn specimen(
    settings: &Mushrooms,
    subject: Subject,
    shuffled_atlas: &[Species],
    rng: &mut Rng,
) -> Result<Species> {
    let seeded_blend = rng.range(SEEDED_BLEND.start, SEEDED_BLEND.end);
    let blend = settings.blend.unwrap_or(seeded_blend);
    let invents = settings.blend.is_some() || rng.chance(CLASSIC_BLEND_CHANCE);
    match subject {
        Subject::Species([]) if !invents => Ok(shuffled_atlas[0].clone()),
        Subject::Species([]) | Subject::Morph([]) => {
            shuffled_atlas[0].blend(&shuffled_atlas[1], blend)
        }
        Subject::Species([only]) => Ok(only.clone()),
        Subject::Morph([from, to]) => from.blend(to, blend),
        _ => {
            let reason = "a specimen is one species, or a morph of two";
            Err(Error::invalid("layout", reason))
        }
    }
}

/// The species of a grid, row by row.
fn grid(corners: &[Species], columns: usize, rows: usize) -> Result<Vec<Species>> {
    let [top_left, top_right, bottom_left, bottom_right] = match corners {
        // One morph runs on from row to row, like lines of text.
        [from, to] => return steps(from, to, columns * rows),
        [left, right, bottom] => [left, right, bottom, bottom],
        [a, b, c, d] => [a, b, c, d],
        _ => {
            let reason = "a grid needs two, three or four species";
            return Err(Error::invalid("morph", reason));
        }
    };
    if rows < 2 {
        let reason = "a grid of three or four species needs two rows or more";
        return Err(Error::invalid("rows", reason));
    }
    let left_column = steps(top_left, bottom_left, rows)?;
    let right_column = steps(top_right, bottom_right, rows)?;
    let mut species = Vec::new();
    for (left, right) in left_column.iter().zip(&right_column) {
        species.extend(steps(left, right, columns)?);
    }
    Ok(species)
}

/// `count` even steps of a morph, with both its ends.
fn steps(from: &Species, to: &Species, count: usize) -> Result<Vec<Species>> {
    fractions(count - 1).map(|t| from.blend(to, t)).collect()
}
