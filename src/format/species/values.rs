//! Taking a value of the right type from TOML, or saying where it is not.

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use crate::{geom::Point, toml_text::Mistake};

const MAX_ITEMS: usize = 2000;
const MAX_TEXT_BYTES: usize = 200;

/// A value, with its place in the file.
pub(super) type Item<'text> = Spanned<DeValue<'text>>;
pub(super) type Parsed<T> = Result<T, Mistake>;

fn expected(what: &str, item: &Item) -> Mistake {
    Mistake::at(item.span(), format!("expected {what}"))
}

pub(super) fn table<'a, 'text>(item: &'a Item<'text>) -> Parsed<&'a DeTable<'text>> {
    let table = item.get_ref().as_table();
    table.ok_or_else(|| expected("a table", item))
}

/// Refuses the first key of `table` that is not `known`.
pub(super) fn check_keys(table: &DeTable, known: &[&str]) -> Parsed<()> {
    let unknown = table
        .keys()
        .filter(|key| !known.contains(&key.get_ref().as_ref()))
        .min_by_key(|key| key.span().start);
    let Some(key) = unknown else {
        return Ok(());
    };
    let name = key.get_ref();
    let known = known.join(", ");
    let reason = format!("unknown key {name:?}; the keys here are {known}");
    Err(Mistake::at(key.span(), reason))
}

pub(super) fn list<'a, 'text>(item: &'a Item<'text>) -> Parsed<&'a [Item<'text>]> {
    match item.get_ref().as_array() {
        Some(items) if items.len() <= MAX_ITEMS => Ok(items),
        _ => {
            let what = format!("a list of at most {MAX_ITEMS} items");
            Err(expected(&what, item))
        }
    }
}

pub(super) fn text(item: &Item) -> Parsed<String> {
    match item.get_ref().as_str() {
        Some(text) if text.len() <= MAX_TEXT_BYTES => Ok(text.into()),
        _ => {
            let what = format!("text in quotes, of at most {MAX_TEXT_BYTES} bytes");
            Err(expected(&what, item))
        }
    }
}

pub(super) fn number(item: &Item) -> Parsed<f64> {
    let number = match item.get_ref() {
        DeValue::Integer(whole) => {
            let whole = i64::from_str_radix(whole.as_str(), whole.radix());
            whole.ok().map(|whole| whole as f64)
        }
        DeValue::Float(float) => float.as_str().parse().ok(),
        _ => None,
    };
    match number {
        Some(number) if number.is_finite() => Ok(number),
        _ => Err(expected("a finite number", item)),
    }
}

/// A list of pairs of numbers.
pub(super) fn pairs(item: &Item) -> Parsed<Vec<[f64; 2]>> {
    list(item)?.iter().map(pair).collect()
}

/// A list of pairs of numbers, as points.
pub(super) fn points(item: &Item) -> Parsed<Vec<Point>> {
    let pairs = pairs(item)?.into_iter();
    Ok(pairs.map(|[x, y]| Point::new(x, y)).collect())
}

fn pair(item: &Item) -> Parsed<[f64; 2]> {
    match item.get_ref().as_array().map(|items| &items[..]) {
        Some([first, second]) => Ok([number(first)?, number(second)?]),
        _ => Err(expected("a pair of numbers, like [1.5, 4]", item)),
    }
}
