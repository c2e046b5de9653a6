//! What goes where on the page.

use rayon::prelude::*;

use super::{
    Figure, Layout, Mushrooms, Plate, Species, Subject, figure::Studio, group::Company, invent_name,
};
use crate::{
    Error, Result,
    drawing::Text,
    geom::{Rect, Vec2},
    random::Rng,
};

/// The most species on one plate.
const MAX_SPECIES: u64 = 64;
/// How often a seed that is given no species invents one.
const INVENTED: f64 = 0.2;
/// The shape of a cell that suits most species: its width over its height.
const CELL_ASPECT: f64 = 0.85;
/// The gap round each cell, as a share of its shorter side.
const GUTTER: f64 = 0.03;

pub(super) fn compose(studio: &Studio, subject: Subject, area: Rect, rng: &Rng) -> Result<Plate> {
    let settings = studio.settings;
    let (Subject::Species(given) | Subject::Morph(given)) = subject;
    Error::unless_within(
        given.len() as f64,
        MAX_SPECIES,
        "species",
        "draw several plates",
    )?;
    let layout = settings.layout.unwrap_or(match subject {
        Subject::Species([_, _, ..]) => Layout::Plate,
        Subject::Morph([_, _, _, ..]) => Layout::Grid,
        _ => Layout::Specimen,
    });
    let (species, columns) = cast(settings, layout, subject, area, &mut rng.fork("cast"))?;

    let (title, lettered) = (
        settings.caption.as_deref(),
        settings.caption.as_deref() != Some(""),
    );
    let titled = lettered && title.is_some() && layout != Layout::Specimen;
    let mut captions: Vec<Text> = title
        .filter(|_| titled)
        .map(|title| Text::caption(title, area, studio.pen_width))
        .into_iter()
        .collect();
    let cells = cells(
        if titled {
            Text::above_caption(area, studio.pen_width)
        } else {
            area
        },
        species.len(),
        columns,
    );

    let figure = |(i, (species, &cell)): (usize, (&Species, &Rect))| {
        // The figures of a grid stand alike, so that only the species changes across it.
        let own = rng.fork(if layout == Layout::Grid { 0 } else { i });
        let company = company(settings, layout, species, cell, &mut own.fork("count"));
        let name = if species.name().is_empty() {
            invent_name(
                &mut rng
                    .fork("name")
                    .fork(i)
                    .fork(species.silhouette()[2].length()),
            )
        } else {
            species.name().into()
        };
        let room = if lettered {
            Text::above_caption(cell, studio.pen_width)
        } else {
            cell
        };
        let (picture, count) = studio.draw(species, company, room, &own)?;
        // Side by side, figures stand on one line, each on its name.
        let above = picture
            .lines()
            .bounds()
            .filter(|_| layout != Layout::Specimen)
            .map_or(0.0, |ink| ink.y0 - room.y0);
        Ok(Figure {
            picture: picture.translate(Vec2::new(0.0, -above)),
            name,
            count,
        })
    };
    let figures: Vec<Figure> = species
        .par_iter()
        .zip(&cells)
        .enumerate()
        .map(figure)
        .collect::<Vec<_>>()
        .into_iter()
        .collect::<Result<_>>()?;
    if lettered {
        let words = |figure: &Figure| title.filter(|_| !titled).unwrap_or(&figure.name).to_owned();
        captions.extend(Text::captions(
            figures.iter().map(words).zip(cells),
            studio.pen_width,
        ));
    }
    Ok(Plate {
        figures,
        captions,
        layout,
    })
}

/// The species of each figure, and how many figures stand in a row.
fn cast(
    settings: &Mushrooms,
    layout: Layout,
    subject: Subject,
    area: Rect,
    rng: &mut Rng,
) -> Result<(Vec<Species>, usize)> {
    let mut drawn = Species::atlas().to_vec();
    rng.shuffle(&mut drawn);
    let blend = settings.blend.unwrap_or(rng.range(0.3, 0.7));
    let alone = |species: Species| Ok((vec![species], 1));
    let row = |from: &Species, to: &Species, count: usize| {
        (0..count)
            .map(|i| from.blend(to, i as f64 / (count - 1) as f64))
            .collect::<Result<Vec<_>>>()
    };
    let in_rows = |species: Vec<Species>| Ok((species.clone(), columns(species.len(), area)));
    let (across, down) = (settings.columns as usize, settings.rows as usize);
    match (layout, subject) {
        (Layout::Specimen, Subject::Species([]))
            if settings.blend.is_none() && !rng.chance(INVENTED) =>
        {
            alone(drawn.swap_remove(0))
        }
        (Layout::Specimen, Subject::Species([]) | Subject::Morph([])) => {
            alone(drawn[0].blend(&drawn[1], blend)?)
        }
        (Layout::Specimen, Subject::Species([only])) => alone(only.clone()),
        (Layout::Specimen, Subject::Morph([from, to])) => alone(from.blend(to, blend)?),
        (_, Subject::Morph([_])) => Err(Error::invalid(
            "morph",
            "needs two species, with a comma between them",
        )),
        (Layout::Specimen, _) => Err(Error::invalid(
            "layout",
            "a specimen is one species, or a morph of two",
        )),
        (Layout::Plate, Subject::Species([])) => in_rows(Species::atlas().to_vec()),
        (Layout::Plate, Subject::Species(given)) => in_rows(given.to_vec()),
        (_, Subject::Species(controls) | Subject::Morph(controls)) => {
            let [a, b, c, d] = match if controls.is_empty() {
                &drawn[..4]
            } else {
                controls
            } {
                [from, to] => return Ok((row(from, to, across * down)?, across)),
                [a, b, c] => [a, b, c, c],
                [a, b, c, d] => [a, b, c, d],
                _ => {
                    return Err(Error::invalid(
                        "morph",
                        "a grid needs two, three or four species",
                    ));
                }
            };
            if down < 2 {
                return Err(Error::invalid(
                    "rows",
                    "a grid of three or four species needs two rows or more",
                ));
            }
            let rows = row(a, c, down)?
                .into_iter()
                .zip(row(b, d, down)?)
                .map(|(left, right)| row(&left, &right, across));
            Ok((rows.collect::<Result<Vec<_>>>()?.concat(), across))
        }
    }
}

/// The number of columns that gives the largest figures.
fn columns(count: usize, area: Rect) -> usize {
    let size = |columns: &usize| {
        (area.width() / (*columns as f64 * CELL_ASPECT))
            .min(area.height() / count.div_ceil(*columns) as f64)
    };
    (1..=count)
        .rev()
        .max_by(|a, b| size(a).total_cmp(&size(b)))
        .unwrap_or(1)
}

/// From the top left. A short last row is centred.
fn cells(area: Rect, count: usize, columns: usize) -> Vec<Rect> {
    let (width, height) = (
        area.width() / columns as f64,
        area.height() / count.div_ceil(columns) as f64,
    );
    let cell = |i: usize| {
        let (row, column) = (i / columns, i % columns);
        let indent = 0.5 * columns.saturating_sub(count - row * columns) as f64;
        let corner = (
            area.x0 + (column as f64 + indent) * width,
            area.y1 - (row + 1) as f64 * height,
        );
        Rect::from_origin_size(corner, (width, height))
            .inset(-GUTTER * width.min(height) * f64::from(count > 1))
    };
    (0..count).map(cell).collect()
}

/// As many as fill the cell, so broad species come in fewer than slender ones.
fn company(
    settings: &Mushrooms,
    layout: Layout,
    species: &Species,
    cell: Rect,
    rng: &mut Rng,
) -> Company {
    let (fewest, most) = match (settings.count, layout) {
        (Some(count), _) => (count as usize, count as usize),
        (None, Layout::Specimen | Layout::Plate) if species.look.group_tufted > 0.5 => (2, 5),
        (None, Layout::Specimen) => (2, rng.int(3, 5)),
        (None, Layout::Plate) => (2, 3),
        (None, Layout::Grid) => (1, 1),
    };
    Company {
        fewest,
        most,
        aspect: 1.33 * cell.width() / cell.height(),
    }
}
