//! How much text a document's entities stand for, worked out before they are expanded.

use std::collections::BTreeMap;

use crate::format::svg::Reasoned;

const MAX_MEGABYTES: f64 = 64.0;
const MEGABYTE: f64 = 1e6;
/// roxmltree follows entities this deep.
const MAX_DEPTH: usize = 10;

struct Entity<'a> {
    name: &'a str,
    value: &'a str,
}

impl<'a> Entity<'a> {
    /// Reads what follows `<!ENTITY`.
    fn parse(declaration: &'a str) -> Option<Self> {
        let opening = declaration.find(['"', '\''])?;
        let (head, quoted) = declaration.split_at(opening);
        let (quote, rest) = quoted.split_at(1);
        Some(Self {
            name: head.split_whitespace().next_back()?,
            value: rest.split_once(quote)?.0,
        })
    }
}

/// Refuses a text whose entities expand beyond the limit.
pub fn check(text: &str) -> Reasoned<()> {
    let declarations = text.split("<!ENTITY").skip(1);
    let entities: Vec<_> = declarations.filter_map(Entity::parse).collect();
    if entities.is_empty() {
        return Ok(());
    }
    // Each round takes in one more level of entities within entities.
    let mut sizes = BTreeMap::new();
    for _ in 0..MAX_DEPTH {
        for entity in &entities {
            let size = entity.value.len() as f64 + growth(entity.value, &sizes);
            let known = sizes.entry(entity.name).or_insert(size);
            *known = size.max(*known);
        }
    }
    if growth(text, &sizes) > MAX_MEGABYTES * MEGABYTE {
        return Err(format!(
            "its entities expand to over the limit of {MAX_MEGABYTES} MB"
        ));
    }
    Ok(())
}

/// The bytes that the references in `text` stand for.
fn growth(text: &str, sizes: &BTreeMap<&str, f64>) -> f64 {
    text.split('&')
        .skip(1)
        .filter_map(|reference| sizes.get(reference.split_once(';')?.0))
        .sum()
}
