//! A new crate's `Cargo.toml`.

use toml::de::{DeTable, DeValue};

use super::dependency::{Dependency, quoted};
use crate::{Error, Result, toml_text};

/// The profile is taken from here, so that the two cannot drift apart. `cargo package` lays the
/// file out anew, so it is read as TOML and not copied as lines.
const OWN_MANIFEST: &str = include_str!("../../../Cargo.toml");

pub(super) fn text(name: &str, dependency: &Dependency) -> Result<String> {
    let name = quoted(name);
    let profile = dev_profile(OWN_MANIFEST)
        .ok_or_else(|| Error::custom("inkcap was built without its dev profile"))?;
    Ok(format!(
        "[package]\n\
         name = {name}\n\
         version = \"0.1.0\"\n\
         edition = \"2024\"\n\
         \n\
         [dependencies]\n\
         inkcap = {dependency}\n\
         \n\
         # A plain `cargo run` is quick to build and quick to draw: only the crates that a sketch\n\
         # spends its time in are optimised.\n\
         {profile}\n\
         # The crate stands alone, even in another workspace's folder. A member's profile is ignored.\n\
         [workspace]\n"
    ))
}

/// The `[profile.dev]` and `[profile.dev.package]` tables of `manifest`, for a crate that uses it.
fn dev_profile(manifest: &str) -> Option<String> {
    let root = toml_text::parse(manifest).ok()?;
    let dev = root.get("profile")?.get_ref().get("dev")?;
    let mut settings = dev.get_ref().as_table()?.clone();
    let packages = settings.remove("package")?;
    let mut packages = entries(packages.get_ref().as_table()?, manifest);

    // There inkcap is a dependency like any other, which `"*"` would leave unoptimised.
    if !packages.iter().any(|entry| entry.starts_with("inkcap ")) {
        let level = &manifest[settings.get("opt-level")?.span()];
        packages.push(format!("inkcap = {{ opt-level = {level} }}"));
    }
    Some(format!(
        "[profile.dev]\n{}\n\n[profile.dev.package]\n{}\n",
        entries(&settings, manifest).join("\n"),
        packages.join("\n")
    ))
}

/// Each `key = value` of a `table` from `manifest`, on one line.
fn entries(table: &DeTable, manifest: &str) -> Vec<String> {
    let mut lines = Vec::new();
    for (key, value) in table {
        let value = match value.get_ref() {
            DeValue::Table(inner) => format!("{{ {} }}", entries(inner, manifest).join(", ")),
            _ => manifest[value.span()].into(),
        };
        lines.push(format!("{} = {value}", spelled(key.get_ref())));
    }
    lines
}

/// `key`, in quotes if it needs them.
fn spelled(key: &str) -> String {
    let is_bare = key
        .chars()
        .all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
    if is_bare { key.into() } else { quoted(key) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_profile_is_the_same_however_the_manifest_is_laid_out() {
        let written = "[profile.dev]\nopt-level = 1\n\
            [profile.dev.package]\n\"*\".opt-level = 0\nlibm = { opt-level = \"s\" }\n";
        let packaged = "[profile.dev]\nopt-level = 1\n\
            [profile.dev.package.\"*\"]\nopt-level = 0\n\
            [profile.dev.package.libm]\nopt-level = \"s\"\n";
        let wanted = "[profile.dev]\nopt-level = 1\n\n\
            [profile.dev.package]\n\"*\" = { opt-level = 0 }\nlibm = { opt-level = \"s\" }\n\
            inkcap = { opt-level = 1 }\n";
        assert_eq!(dev_profile(written).unwrap(), wanted);
        assert_eq!(dev_profile(packaged).unwrap(), wanted);
    }
}
