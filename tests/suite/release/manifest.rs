//! What another crate relies on in `Cargo.toml`.

use serde_json::Value;

fn manifest() -> Value {
    toml::from_str(include_str!("../../../Cargo.toml")).unwrap()
}

#[test]
fn every_feature_is_still_there_and_on_by_default() {
    let features = &manifest()["features"];
    let defaults = features["default"].as_array().unwrap();
    for name in ["models", "serial", "studio", "text"] {
        assert!(features[name].is_array(), "{name} is gone");
        assert!(defaults.contains(&name.into()), "{name} is not a default");
    }
}

/// Their types are part of ours, and those of another minor version are other types.
#[test]
fn the_re_exported_crates_keep_their_versions() {
    let dependencies = &manifest()["dependencies"];
    for (name, released) in [("glam", "0.34"), ("kurbo", "0.13")] {
        let entry = &dependencies[name];
        let version = entry.get("version").unwrap_or(entry).as_str().unwrap();
        let is_compatible = version == released || version.starts_with(&format!("{released}."));
        assert!(is_compatible, "{name} was {released} and is {version}");
    }
}
