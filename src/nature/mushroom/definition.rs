//! The text of a species file.

use std::ops::Range;

use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::{
    Species,
    axis::Sway,
    look::Look,
    morph::Pin,
    silhouette::{Part, Silhouette},
};
use crate::{
    geom::{Point, Polyline},
    params::Params,
    params::Value,
    toml_text::{self, Mistake},
};

const FORMAT: i64 = 1;
const MAX_BYTES: usize = 1 << 20;
const MAX_POINTS: usize = 2000;
const MAX_NAME_BYTES: usize = 200;

/// The points of the stem, the gills and the cap.
pub(crate) type Controls = [Vec<Point>; 3];
pub(super) type Item<'a> = Spanned<DeValue<'a>>;
/// Where a mistake is, and what it is.
pub(super) type Parsed<T> = Result<T, (Range<usize>, String)>;

/// A species, with text that gives it again and needs no other file.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Definition {
    pub species: Species,
    pub text: String,
}

impl Definition {
    /// `trace` reads a silhouette that the text names by its file. The error has the line and the cause.
    pub fn parse(
        text: &str,
        trace: impl Fn(&str) -> Result<Controls, String>,
    ) -> Result<Self, String> {
        if text.len() > MAX_BYTES {
            return Err("it is over the limit of 1 MB".into());
        }
        let text = text
            .trim_start_matches('\u{feff}')
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        let located = |(span, reason)| Mistake::at(span, reason).message(&text);
        let root = &toml_text::parse(&text)?;
        check_format(root).map_err(|mistake| mistake.message(&text))?;
        if let Some((key, file)) = root
            .get("silhouette")
            .and_then(|table| table.get_ref().as_table()?.get_key_value("file"))
        {
            let controls = words(file)
                .and_then(|name| trace(&name).map_err(|reason| (file.span(), reason)))
                .map_err(located)?;
            // All on the one line, so that the numbers of later lines still hold.
            let inline = format!(
                "{}traced = {}{}",
                &text[..key.span().start],
                inline(&controls),
                &text[file.span().end..]
            );
            return Self::parse(&inline, trace);
        }
        let species = species(root).map_err(located)?;
        Ok(Self {
            species,
            text: text.clone(),
        })
    }

    /// A nameless species with only a silhouette.
    pub fn traced(controls: &Controls) -> Result<Self, String> {
        Silhouette::through(controls).map_err(|(_, reason)| reason)?;
        Self::parse(
            &format!("format = 1\nsilhouette = {}\n", inline(controls)),
            |_| Err(String::new()),
        )
    }
}

fn inline(controls: &Controls) -> String {
    let list = |part: Part| {
        controls[part as usize]
            .iter()
            .map(|p| format!("[{:.4}, {:.4}]", p.x, p.y))
            .collect::<Vec<_>>()
            .join(", ")
    };
    format!(
        "{{ {} }}",
        Part::ALL
            .map(|part| format!("{part} = [{}]", list(part)))
            .join(", ")
    )
}

/// Species files have always been able to say `format = 1.0`, and recipes hold such files.
fn check_format(root: &DeTable) -> Result<(), Mistake> {
    match root.get("format").map(number) {
        Some(Ok(format)) if format == FORMAT as f64 => Ok(()),
        _ => toml_text::check_format(root, FORMAT),
    }
}

fn species(root: &DeTable) -> Parsed<Species> {
    let mut look = Look::default();
    let settings: Vec<(&str, &str)> = look
        .slots()
        .iter()
        .filter_map(|slot| slot.declared.name.split_once('_'))
        .collect();
    let tables = settings.iter().map(|(table, _)| *table);
    only(
        root,
        ["format", "name", "common", "silhouette", "links"]
            .into_iter()
            .chain(tables),
    )?;
    for (name, item) in root
        .iter()
        .filter(|(name, _)| settings.iter().any(|(table, _)| name.get_ref() == table))
    {
        only(
            table(item)?,
            settings
                .iter()
                .filter(|(table, _)| name.get_ref() == table)
                .map(|(_, key)| *key),
        )?;
        for (key, value) in table(item)? {
            let text = if value.get_ref().is_str() {
                words(value)?
            } else {
                number(value)?.to_string()
            };
            let refuse = |error: crate::Error| {
                (
                    value.span(),
                    format!("{}: {}", key.get_ref(), error.reason()),
                )
            };
            look.set(&format!("{}_{}", name.get_ref(), key.get_ref()), &text)
                .map_err(refuse)?;
        }
    }
    let each = |key: &str| root.get(key).map_or(Ok(&[][..]), list);
    let common = match root.get("common") {
        Some(one) if one.get_ref().is_str() => std::slice::from_ref(one),
        _ => each("common")?,
    };
    let (silhouette, sway) = silhouette(parts(root)?)?;
    Ok(Species {
        name: root.get("name").map(words).transpose()?.unwrap_or_default(),
        common: common.iter().map(words).collect::<Parsed<_>>()?,
        silhouette,
        sway,
        look,
        pins: each("links")?.iter().try_fold(Vec::new(), add_links)?,
    })
}

/// The table that holds the stem, the gills and the cap.
pub(super) fn parts<'a, 'b>(root: &'a DeTable<'b>) -> Parsed<&'a Item<'b>> {
    let outline = root
        .get("silhouette")
        .ok_or((0..0, "it has no [silhouette]".into()))?;
    match (table(outline)?.get("traced"), table(outline)?.len()) {
        (Some(traced), 1) => Ok(traced),
        (Some(traced), _) => Err((
            traced.span(),
            "give either a file or the three parts, not both".into(),
        )),
        (None, _) => Ok(outline),
    }
}

fn silhouette(item: &Item) -> Parsed<(Silhouette, Sway)> {
    let parts = table(item)?;
    only(parts, ["stem", "gills", "cap", "axis", "file"].into_iter())?;
    let part = |part: Part| {
        parts
            .get(part.to_string().as_str())
            .ok_or((item.span(), format!("the silhouette has no {part}")))
    };
    let mut controls = Controls::default();
    for which in Part::ALL {
        controls[which as usize] = pairs(part(which)?)?
            .into_iter()
            .map(|[x, y]| Point::new(x, y))
            .collect();
    }
    let silhouette = Silhouette::through(&controls)
        .map_err(|(which, reason)| (part(which).map_or(item.span(), Spanned::span), reason))?;
    let Some(axis) = parts.get("axis") else {
        return Ok((silhouette, Sway::default()));
    };
    let bounds = Polyline::new(controls.iter().flatten())
        .bounds()
        .unwrap_or_default();
    let points: Vec<_> = pairs(axis)?
        .iter()
        .map(|[x, y]| Point::new(x / bounds.height(), (y - bounds.y0) / bounds.height()))
        .collect();
    Ok((
        silhouette,
        Sway::through(&points).map_err(|reason| (axis.span(), reason))?,
    ))
}

fn add_links(mut pins: Vec<(String, Pin)>, item: &Item) -> Parsed<Vec<(String, Pin)>> {
    let links = table(item)?;
    only(links, ["with", "part", "pairs"].into_iter())?;
    let need = |key: &str| {
        links
            .get(key)
            .ok_or((item.span(), format!("these links have no `{key}`")))
    };
    let (other, mut part) = (words(need("with")?)?, Part::default());
    part.read(&words(need("part")?)?)
        .map_err(|reason| (item.span(), reason))?;
    for fractions in pairs(need("pairs")?)? {
        let last = pins
            .iter()
            .rfind(|(_, pin)| pin.part == part)
            .filter(|(name, _)| *name == other);
        let least = last.map_or([0.0; 2], |(_, pin)| pin.fractions);
        if !(0..2).all(|i| (least[i]..=1.0).contains(&fractions[i])) {
            return Err((
                need("pairs")?.span(),
                "links must not cross: each fraction must be from the one before it to 1".into(),
            ));
        }
        pins.push((other.clone(), Pin { part, fractions }));
    }
    Ok(pins)
}

/// Refuses a key that is not `known`.
fn only<'a>(table: &DeTable, known: impl Iterator<Item = &'a str>) -> Parsed<()> {
    let mut known: Vec<&str> = known.collect();
    known.dedup();
    match table
        .keys()
        .filter(|key| !known.contains(&key.get_ref().as_ref()))
        .min_by_key(|key| key.span().start)
    {
        Some(key) => Err((
            key.span(),
            format!(
                "unknown key {:?}; the keys here are {}",
                key.get_ref(),
                known.join(", ")
            ),
        )),
        None => Ok(()),
    }
}

fn expected<T>(what: &str, item: &Item) -> Parsed<T> {
    Err((item.span(), format!("expected {what}")))
}

fn table<'a, 'b>(item: &'a Item<'b>) -> Parsed<&'a DeTable<'b>> {
    item.get_ref()
        .as_table()
        .map_or_else(|| expected("a table", item), Ok)
}

fn list<'a, 'b>(item: &'a Item<'b>) -> Parsed<&'a [Item<'b>]> {
    match item.get_ref().as_array() {
        Some(items) if items.len() <= MAX_POINTS => Ok(items),
        _ => expected(&format!("a list of at most {MAX_POINTS} items"), item),
    }
}

fn words(item: &Item) -> Parsed<String> {
    let text = item
        .get_ref()
        .as_str()
        .filter(|text| text.len() <= MAX_NAME_BYTES);
    text.map_or_else(
        || {
            expected(
                &format!("text in quotes, of at most {MAX_NAME_BYTES} bytes"),
                item,
            )
        },
        |text| Ok(text.into()),
    )
}

fn number(item: &Item) -> Parsed<f64> {
    let number = match item.get_ref() {
        DeValue::Integer(whole) => i64::from_str_radix(whole.as_str(), whole.radix())
            .ok()
            .map(|whole| whole as f64),
        DeValue::Float(float) => float.as_str().parse().ok(),
        _ => None,
    };
    number
        .filter(|number: &f64| number.is_finite())
        .map_or_else(|| expected("a finite number", item), Ok)
}

pub(super) fn pairs(item: &Item) -> Parsed<Vec<[f64; 2]>> {
    let pair = |item: &Item| match item.get_ref().as_array().map(|items| &items[..]) {
        Some([a, b]) => Ok([number(a)?, number(b)?]),
        _ => expected("a pair of numbers, like [1.5, 4]", item),
    };
    list(item)?.iter().map(pair).collect()
}
