//! The tones and textures of a single mushroom, measured on a raster at the pen's true width.

use inkcap::{
    drawing::{Color, Palette},
    nature::mushroom::{Mushrooms, Species, Subject},
    params::Params,
    prelude::*,
};

const PEN_WIDTH: f64 = 0.3;
/// The side of a pixel, in millimetres.
const PIXEL: f64 = 0.1;

/// One grown mushroom with no ground, and each part in a pen of its own.
struct Portrait {
    species: Species,
    /// The side of the page, in millimetres.
    side: f64,
    /// `bowing` shows the top of the cap, and `gills` its underside.
    composition: &'static str,
    darks: &'static str,
    palette: Palette,
}

struct Parts {
    cap: Lines,
    gills: Lines,
    stem: Lines,
}

impl Portrait {
    fn of(name: &str) -> Self {
        Self::of_species(Species::named(name).unwrap())
    }

    /// A plain dome on a plain stem, with these `keys` of a species file.
    fn of_dome(keys: &str) -> Self {
        const DOME: &str = "format = 1
            silhouette.stem = [[1, 0], [1, 6]]
            silhouette.gills = [[3, 5.8], [5, 6]]
            silhouette.cap = [[4, 8.5], [0, 10]]
            stem = { bend = 0, flecks = 0 }
            base.earth = 0";
        Self::of_species(Species::from_toml(&format!("{DOME}\n{keys}")).unwrap())
    }

    fn of_species(species: Species) -> Self {
        Self {
            species,
            side: 90.0,
            composition: "bowing",
            darks: "1",
            palette: Palette::default(),
        }
    }

    fn draw(&self) -> Parts {
        let mut mushrooms = Mushrooms::default();
        for (name, text) in [
            ("count", "1"),
            ("age", "0.55"),
            ("ground", "0"),
            ("composition", self.composition),
            ("eye_lift", "0"),
            ("caption", ""),
            ("extras", "off"),
            ("elevation", "20"),
            ("darks", self.darks),
            ("cap_pen", "red"),
            ("gills_pen", "blue"),
            ("stem_pen", "green"),
        ] {
            mushrooms.set(name, text).unwrap();
        }
        let species = [self.species.clone()];
        let area = Rect::new(0.0, 0.0, self.side, self.side);
        let rng = inkcap::random::Rng::new(1);
        let subject = Subject::Species(&species);
        let plate = mushrooms.draw(subject, area, PEN_WIDTH, &self.palette, &rng);
        let picture = &plate.unwrap().figures[0].picture;
        let [cap, gills, stem] = [Pen::RED, Pen::BLUE, Pen::GREEN].map(|wanted| {
            let layers = picture.layers().filter(|(pen, _)| *pen == Some(&wanted));
            layers.map(|(_, lines)| lines.clone()).collect()
        });
        Parts { cap, gills, stem }
    }
}

/// Whether each pixel is inked, row by row from the bottom, with a bare border.
struct Raster(Vec<Vec<bool>>);

impl Raster {
    /// The ink of `lines`, drawn `width` millimetres wide.
    fn of(lines: &Lines, width: f64) -> Self {
        let bounds = lines.bounds().unwrap().inflate(2.0, 2.0);
        let columns = (bounds.width() / PIXEL) as usize;
        let mut rows = vec![vec![false; columns]; (bounds.height() / PIXEL) as usize];
        let radius = 0.5 * width / PIXEL;
        for line in lines.resample(0.5 * PIXEL).unwrap().iter() {
            for &point in line.points() {
                let center = ((point - bounds.origin()) / PIXEL).to_point();
                for y in (center.y - radius) as usize..=(center.y + radius).ceil() as usize {
                    for x in (center.x - radius) as usize..=(center.x + radius).ceil() as usize {
                        rows[y][x] |= center.distance(Point::new(x as f64, y as f64)) <= radius;
                    }
                }
            }
        }
        Self(rows)
    }

    /// The number of bare patches that ink surrounds.
    fn islands(mut self) -> usize {
        let mut patches = 0;
        for y in 0..self.0.len() {
            for x in 0..self.0[y].len() {
                if !self.0[y][x] {
                    self.flood(x, y);
                    patches += 1;
                }
            }
        }
        // One of them is the paper round the drawing.
        patches - 1
    }

    fn flood(&mut self, x: usize, y: usize) {
        let mut waiting = vec![[x, y]];
        while let Some([x, y]) = waiting.pop() {
            let pixel = self.0.get_mut(y).and_then(|row| row.get_mut(x));
            if let Some(inked @ false) = pixel {
                *inked = true;
                waiting.extend([[x + 1, y], [x.wrapping_sub(1), y]]);
                waiting.extend([[x, y + 1], [x, y.wrapping_sub(1)]]);
            }
        }
    }
}

/// The share of the paper that is inked, between the first and the last ink of each row.
fn cover(lines: &Lines) -> f64 {
    let mut inked = 0;
    let mut spanned = 0;
    for row in Raster::of(lines, PEN_WIDTH).0 {
        if let Some(first) = row.iter().position(|&pixel| pixel) {
            spanned += 1 + row.iter().rposition(|&pixel| pixel).unwrap() - first;
            inked += row.iter().filter(|&&pixel| pixel).count();
        }
    }
    inked as f64 / spanned as f64
}

/// The number of lights that are over two pen widths across, and so are not gaps between strokes.
fn lights(lines: &Lines) -> usize {
    Raster::of(lines, 2.6 * PEN_WIDTH).islands()
}

/// The part of the box round `lines` that lies between these shares of its width and its height.
fn window(lines: &Lines, across: [f64; 2], up: [f64; 2]) -> Rect {
    let bounds = lines.bounds().unwrap();
    let [x0, x1] = across.map(|share| bounds.x0 + share * bounds.width());
    let [y0, y1] = up.map(|share| bounds.y0 + share * bounds.height());
    Rect::new(x0, y0, x1, y1)
}

/// The share of a [`window`] that the strokes would cover if none overlapped.
fn tone_in(lines: &Lines, across: [f64; 2], up: [f64; 2]) -> f64 {
    let window = window(lines, across, up);
    lines.cut(&Polyline::rect(window)).length() * PEN_WIDTH / window.area()
}

/// The share of the ink in a [`window`] that runs more across the page than up it.
fn level_share(lines: &Lines, across: [f64; 2], up: [f64; 2]) -> f64 {
    let inside = lines.cut(&Polyline::rect(window(lines, across, up)));
    let segments = inside.iter().flat_map(|line| line.points().windows(2));
    let steps = segments.map(|ends| ends[1] - ends[0]);
    let level = steps.filter(|step| step.x.abs() > step.y.abs());
    level.map(|step| step.length()).sum::<f64>() / inside.length()
}

#[test]
fn a_coloured_cap_is_dark_above_a_pale_stem() {
    for (species, least) in [("fly agaric", 0.6), ("russula", 0.6), ("cep", 0.5)] {
        let parts = Portrait::of(species).draw();
        let cap = cover(&parts.cap);
        let stem = cover(&parts.stem);
        assert!(cap > least, "{species}: {cap}");
        assert!(stem < cap - 0.2, "{species}: {stem} under {cap}");
    }
}

#[test]
fn fewer_darks_open_a_cap() {
    let open = Portrait {
        darks: "0",
        ..Portrait::of("russula")
    };
    let full = cover(&Portrait::of("russula").draw().cap);
    assert!(cover(&open.draw().cap) < 0.5 * full);
}

#[test]
fn on_dark_paper_the_white_stem_takes_the_ink() {
    let portrait = Portrait {
        palette: Palette::new(
            Color::rgb(0, 0, 0),
            [Pen::new("white", Color::rgb(255, 255, 255))],
        ),
        ..Portrait::of("russula")
    };
    let parts = portrait.draw();
    assert!(cover(&parts.stem) > cover(&parts.cap) + 0.1);
}

#[test]
fn warts_nets_and_pits_get_finer_with_the_page() {
    let marks_on = |species, side| {
        let parts = Portrait {
            side,
            ..Portrait::of(species)
        }
        .draw();
        match species {
            "cep" => lights(&parts.stem),
            "morel" => parts.cap.iter().filter(|line| line.is_closed()).count(),
            _ => lights(&parts.cap),
        }
    };
    for species in ["fly agaric", "cep", "morel"] {
        let small = marks_on(species, 90.0);
        let large = marks_on(species, 200.0);
        assert!(small >= 15, "{species}: {small}");
        assert!(large > 2 * small, "{species}: {small} and {large}");
    }
}

#[test]
fn gills_darken_toward_the_stem() {
    let portrait = Portrait {
        composition: "gills",
        ..Portrait::of("fly agaric")
    };
    let gills = portrait.draw().gills;
    let [near_rim, half_way, near_stem] =
        [0.04, 0.2, 0.33].map(|left| tone_in(&gills, [left, left + 0.08], [0.4, 0.6]));
    assert!(near_rim + 0.05 < half_way, "{near_rim} and {half_way}");
    assert!(half_way + 0.05 < near_stem, "{half_way} and {near_stem}");
}

#[test]
fn pores_gills_and_scales_get_finer_with_the_page() {
    for (species, least_gain) in [("cep", 2.0), ("russula", 1.4), ("hedgehog", 1.5)] {
        let [small, large] = [90.0, 200.0].map(|side| {
            let portrait = Portrait {
                side,
                composition: if species == "hedgehog" {
                    "bowing"
                } else {
                    "gills"
                },
                ..Portrait::of(species)
            };
            let parts = portrait.draw();
            let marks = if species == "hedgehog" {
                parts.cap
            } else {
                parts.gills
            };
            marks.len() as f64
        });
        assert!(large > least_gain * small, "{species}: {small} and {large}");
    }
}

#[test]
fn shading_follows_the_markings_and_never_grids_them() {
    let level_in_front = |keys| {
        level_share(
            &Portrait::of_dome(keys).draw().cap,
            [0.42, 0.58],
            [0.15, 0.45],
        )
    };
    assert!(level_in_front("cap = { tone = 0.5, strokes = 'rings' }") > 0.9);
    assert!(level_in_front("cap = { tone = 0.5, strokes = 'rings', striae = 0.9 }") < 0.1);
    assert!(level_in_front("cap = { tone = 0.5, strokes = 'radial', zones = 1 }") > 0.9);
}

#[test]
fn ring_strokes_do_not_close_to_a_bulls_eye() {
    let portrait = Portrait::of_dome("cap = { tone = 0.4, strokes = 'rings' }");
    let level = level_share(&portrait.draw().cap, [0.35, 0.65], [0.5, 0.9]);
    assert!(level > 0.95, "{level}");
}

#[test]
fn a_white_stem_is_round_and_has_a_shadow_under_the_cap() {
    let stem = Portrait::of_dome("").draw().stem;
    let lit = tone_in(&stem, [0.25, 0.45], [0.3, 0.55]);
    let shaded = tone_in(&stem, [0.65, 0.85], [0.3, 0.55]);
    let under_cap = tone_in(&stem, [0.3, 0.5], [0.88, 0.96]);
    assert!(lit < 0.15, "{lit}");
    assert!(shaded > lit + 0.25, "{shaded}");
    assert!(under_cap > lit + 0.25, "{under_cap}");
}

#[test]
fn a_marked_cap_or_a_sac_is_darker_away_from_the_light() {
    for (species, up) in [
        ("shaggy inkcap", [0.45, 0.7]),
        ("hedgehog", [0.35, 0.65]),
        ("earthstar", [0.3, 0.6]),
    ] {
        let cap = Portrait::of(species).draw().cap;
        let lit = tone_in(&cap, [0.2, 0.4], up);
        let shaded = tone_in(&cap, [0.65, 0.85], up);
        assert!(shaded > lit + 0.15, "{species}: {lit} and {shaded}");
    }
}

#[test]
fn crazing_opens_pale_cracks_in_a_dark_cap() {
    let whole = cover(&Portrait::of_dome("cap.tone = 0.9").draw().cap);
    let crazed = cover(
        &Portrait::of_dome("cap = { tone = 0.9, crazing = 1 }")
            .draw()
            .cap,
    );
    assert!(
        (0.5 * whole..0.9 * whole).contains(&crazed),
        "{crazed} of {whole}"
    );
}
