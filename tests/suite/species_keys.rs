//! The keys of a species file, against the manual's table of them.

use inkcap::{
    drawing::Palette,
    nature::mushroom::{Mushrooms, Species, Subject},
    prelude::*,
};

const PLAIN: &str = "format = 1
    silhouette.stem = [[1, 0], [0.8, 6]]
    silhouette.gills = [[3, 5.8], [5, 6]]
    silhouette.cap = [[4, 8], [0, 9]]";

fn plain_with(keys: &str) -> inkcap::Result<Species> {
    Species::from_toml(&format!("{PLAIN}\n{keys}"))
}

/// A key as the manual gives it, with its values as TOML.
struct Documented {
    key: String,
    default: String,
    /// The two ends of its range, or all its choices.
    values: Vec<String>,
}

/// The keys in the manual's table. One row may give several, with one default or range for all.
fn documented_keys() -> Vec<Documented> {
    let manual = include_str!("../../docs/species-files.md");
    let (_, table) = manual.split_once("| key | default |").unwrap();
    let rows = table.lines().skip(2).take_while(|row| !row.is_empty());
    let mut keys = Vec::new();
    for row in rows {
        let row = row.replace('`', "'");
        let cells: Vec<Vec<&str>> = row
            .split(" | ")
            .map(|cell| cell.split(", ").collect())
            .collect();
        for (i, key) in cells[0].iter().enumerate() {
            let ranges = &cells[2];
            let values: Vec<&str> = match ranges[i % ranges.len()].split_once(" to ") {
                Some(ends) => <[&str; 2]>::from(ends).into(),
                None => ranges.clone(),
            };
            keys.push(Documented {
                key: key.trim_matches(['|', ' ', '\'']).into(),
                default: cells[1][i % cells[1].len()].into(),
                values: values.into_iter().map(String::from).collect(),
            });
        }
    }
    keys
}

/// The keys that the reader offers in place of the unknown one in `line`.
fn keys_offered_for(line: &str) -> Vec<String> {
    let message = plain_with(line).unwrap_err().to_string();
    let (_, keys) = message.split_once("the keys here are ").unwrap();
    keys.split(", ").map(String::from).collect()
}

#[test]
fn the_manual_gives_every_key_with_its_default_and_its_range() {
    let documented = documented_keys();
    for Documented {
        key,
        default,
        values,
    } in &documented
    {
        let with = |value: &str| plain_with(&format!("{key} = {value}"));
        assert_eq!(with(default).unwrap(), plain_with("").unwrap(), "{key}");
        assert!(values.iter().all(|value| with(value).is_ok()), "{key}");
        for (end, step) in values.iter().zip([-0.001, 0.001]) {
            if let Ok(end) = end.parse::<f64>() {
                assert!(with(&(end + step).to_string()).is_err(), "{key}");
            }
        }
    }

    let mut tables = keys_offered_for("unknown = 1");
    tables.retain(|table| !["format", "name", "common", "silhouette", "links"].contains(&&**table));
    for table in tables {
        for key in keys_offered_for(&format!("{table}.unknown = 1")) {
            let key = format!("{table}.{key}");
            assert!(documented.iter().any(|own| own.key == key), "{key}");
        }
    }
}

#[test]
fn every_key_draws_at_each_end_of_its_range_on_one_form_or_another() {
    let area = Rect::new(0.0, 0.0, 20.0, 20.0);
    let mut mushrooms = Mushrooms::default();
    mushrooms.count = Some(1);
    mushrooms.ground = 0.0;
    let mut forms = ["", "form.sac = 1", "", "form.shelf = 1", ""]
        .iter()
        .cycle();
    for (seed, documented) in (0..).zip(documented_keys()) {
        let Documented {
            key,
            default,
            values,
        } = documented;
        for value in values.iter().filter(|&value| *value != default) {
            let form = forms.next().filter(|_| !key.starts_with("form"));
            let keys = format!("{key} = {value}\n{}", form.unwrap_or(&""));
            let subject = Subject::Species(&[plain_with(&keys).unwrap()]);
            let plate = mushrooms.draw(subject, area, 0.3, &Palette::default(), &Rng::new(seed));
            let ink = plate.unwrap().figures[0].picture.lines();
            assert!(area.contains_rect(ink.bounds().unwrap()), "{keys}");
        }
    }
}
