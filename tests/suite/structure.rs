//! The rule that each module uses only those listed above it in `src/lib.rs`.

use std::{fs, path::Path};

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries
            .map(|entry| source(&entry.unwrap().path()))
            .collect(),
        Err(_) => fs::read_to_string(path.with_extension("rs")).unwrap_or_default(),
    }
}

#[test]
fn imports_run_one_way() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let lib = source(&src.join("lib"));
    let modules: Vec<_> = lib
        .lines()
        .filter_map(|line| {
            line.trim_start_matches("pub ")
                .strip_prefix("mod ")?
                .strip_suffix(';')
        })
        .collect();
    assert!(modules.len() > 10);
    for (i, module) in modules.iter().enumerate() {
        let text = source(&src.join(module));
        let code: String = text
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"))
            .collect();
        let paths = code.split("crate::").skip(1).map(|rest| {
            let end = if rest.starts_with('{') {
                rest.find(';')
            } else {
                rest.find(|c: char| !c.is_alphanumeric())
            };
            &rest[..end.unwrap()]
        });
        for word in paths.flat_map(|path| path.split(|c: char| !c.is_alphanumeric() && c != '_')) {
            assert!(!modules[i + 1..].contains(&word), "{module} uses {word}");
        }
    }
}
