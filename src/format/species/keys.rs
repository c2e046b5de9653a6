//! What each key of a species file means.

use toml::de::DeTable;

use super::values::{self, Item, Parsed, check_keys};
use crate::{
    nature::mushroom::{Controls, Look, Part, PinnedLink, Silhouette, Species, SpeciesBend},
    params::{Params, Value},
    toml_text::Mistake,
};

/// The species that a file's top table describes.
pub(super) fn species(root: &DeTable) -> Parsed<Species> {
    let look_keys = LookKeys::new();
    let mut known = vec!["format", "name", "common", "silhouette", "links"];
    known.extend(look_keys.tables());
    check_keys(root, &known)?;

    let look = look(root, &look_keys)?;
    let (silhouette, bend) = silhouette(silhouette_table(root)?)?;
    let name = root.get("name").map(values::text).transpose()?;
    Ok(Species {
        name: name.unwrap_or_default(),
        common_names: common_names(root)?,
        silhouette,
        look,
        bend,
        links: links(root)?,
    })
}

/// The table and the key of each field of [`Look`]: `cap_tone` is `tone` in `[cap]`.
struct LookKeys(Vec<(&'static str, &'static str)>);

impl LookKeys {
    fn new() -> Self {
        let mut look = Look::default();
        let fields = look.slots().into_iter().map(|slot| slot.declared.name);
        Self(fields.filter_map(|field| field.split_once('_')).collect())
    }

    fn tables(&self) -> Vec<&'static str> {
        let mut tables: Vec<_> = self.0.iter().map(|&(table, _)| table).collect();
        tables.dedup();
        tables
    }

    fn keys_in(&self, table: &str) -> Vec<&'static str> {
        let in_table = self.0.iter().filter(|&&(own, _)| own == table);
        in_table.map(|&(_, key)| key).collect()
    }
}

fn look(root: &DeTable, look_keys: &LookKeys) -> Parsed<Look> {
    let mut look = Look::default();
    for (name, item) in root {
        let name = name.get_ref();
        let known = look_keys.keys_in(name);
        if known.is_empty() {
            continue;
        }
        let table = values::table(item)?;
        check_keys(table, &known)?;
        for (key, value) in table {
            set_field(&mut look, name, key.get_ref(), value)?;
        }
    }
    Ok(look)
}

/// Sets a field from text, as a flag would, which also checks its range.
fn set_field(look: &mut Look, table: &str, key: &str, value: &Item) -> Parsed<()> {
    let text = if value.get_ref().is_str() {
        values::text(value)?
    } else {
        values::number(value)?.to_string()
    };
    look.set(&format!("{table}_{key}"), &text)
        .map_err(|error| Mistake::at(value.span(), format!("{key}: {}", error.reason())))
}

/// `common` is a list of names, or one name alone.
fn common_names(root: &DeTable) -> Parsed<Vec<String>> {
    match root.get("common") {
        None => Ok(Vec::new()),
        Some(one) if one.get_ref().is_str() => Ok(vec![values::text(one)?]),
        Some(several) => values::list(several)?.iter().map(values::text).collect(),
    }
}

/// The table that holds the stem, the gills and the cap: `silhouette`, or the `traced` inside it.
pub(super) fn silhouette_table<'a, 'text>(root: &'a DeTable<'text>) -> Parsed<&'a Item<'text>> {
    let Some(item) = root.get("silhouette") else {
        return Err(Mistake::at(0..0, "it has no [silhouette]"));
    };
    let table = values::table(item)?;
    match table.get("traced") {
        None => Ok(item),
        Some(traced) if table.len() == 1 => Ok(traced),
        Some(traced) => {
            let reason = "give either a file or the three parts, not both";
            Err(Mistake::at(traced.span(), reason))
        }
    }
}

fn silhouette(item: &Item) -> Parsed<(Silhouette, SpeciesBend)> {
    let table = values::table(item)?;
    check_keys(table, &["stem", "gills", "cap", "axis", "file"])?;
    let mut controls = Controls::default();
    for part in Part::ALL {
        controls.0[part as usize] = values::points(part_in(item, part)?)?;
    }
    let silhouette = match Silhouette::through(&controls) {
        Ok(silhouette) => silhouette,
        Err(fault) => return Err(Mistake::at(part_in(item, fault.part)?.span(), fault.reason)),
    };
    let bend = match table.get("axis") {
        Some(axis) => bend(axis, &controls)?,
        None => SpeciesBend::default(),
    };
    Ok((silhouette, bend))
}

fn part_in<'a, 'text>(silhouette: &'a Item<'text>, part: Part) -> Parsed<&'a Item<'text>> {
    let points = values::table(silhouette)?.get(part.to_string().as_str());
    points.ok_or_else(|| Mistake::at(silhouette.span(), format!("the silhouette has no {part}")))
}

/// The axis is in the same unit as the parts.
fn bend(axis: &Item, controls: &Controls) -> Parsed<SpeciesBend> {
    let points = controls.normalized(&values::points(axis)?);
    SpeciesBend::through(&points).map_err(|reason| Mistake::at(axis.span(), reason))
}

fn links(root: &DeTable) -> Parsed<Vec<PinnedLink>> {
    let mut links = Vec::new();
    if let Some(tables) = root.get("links") {
        for table in values::list(tables)? {
            add_links(&mut links, table)?;
        }
    }
    Ok(links)
}

/// Adds the links of one `[[links]]` table.
fn add_links(links: &mut Vec<PinnedLink>, item: &Item) -> Parsed<()> {
    check_keys(values::table(item)?, &["with", "part", "pairs"])?;
    let with = values::text(link_key(item, "with")?)?;
    let mut part = Part::default();
    part.read(&values::text(link_key(item, "part")?)?)
        .map_err(|reason| Mistake::at(item.span(), reason))?;

    let pairs = link_key(item, "pairs")?;
    for [from, to] in values::pairs(pairs)? {
        let link = PinnedLink {
            with: with.clone(),
            part,
            from,
            to,
        };
        if !can_come_next(&link, links) {
            let reason = "links must not cross: each fraction must be from the one before it to 1";
            return Err(Mistake::at(pairs.span(), reason));
        }
        links.push(link);
    }
    Ok(())
}

fn link_key<'a, 'text>(links: &'a Item<'text>, key: &str) -> Parsed<&'a Item<'text>> {
    let value = values::table(links)?.get(key);
    value.ok_or_else(|| Mistake::at(links.span(), format!("these links have no `{key}`")))
}

fn can_come_next(link: &PinnedLink, earlier: &[PinnedLink]) -> bool {
    let is_on_part = (0.0..=1.0).contains(&link.from) && (0.0..=1.0).contains(&link.to);
    match earlier.iter().rfind(|other| other.part == link.part) {
        Some(last) if last.with == link.with => is_on_part && link.follows(last),
        _ => is_on_part,
    }
}
