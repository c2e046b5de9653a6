//! The recipe in an SVG, and `--from`.

use std::fs;

use crate::command_line::Run;

/// The traits that say what a picture is of.
const SUBJECT: [&str; 12] = [
    "habit", "trunks", "name", "count", "species", "kind", "style", "layers", "water", "leaf",
    "support", "azimuth",
];

/// A folder that holds `a.svg`, and that file's text.
fn plotted() -> (Run, String) {
    let run = Run::new();
    let args = [
        "--preset=classic",
        "--seed",
        "</metadata>&\"é\n\u{1}\u{ffff}]]>",
        "--caption",
        "<b> & Cèpe",
        "--page=3x4in",
        "--spread=100.10000000000001",
        "--pen-width=1pt",
        "--trunks=auto",
        "-o",
        "a.svg",
    ];
    run.ok(&args);
    let svg = run.read("a.svg");
    (run, svg)
}

fn recipe(svg: &str) -> serde_json::Value {
    let document = roxmltree::Document::parse(svg).unwrap();
    let element = document
        .descendants()
        .find(|node| node.has_tag_name("recipe"))
        .unwrap();
    serde_json::from_str(element.text().unwrap()).unwrap()
}

#[test]
fn a_recipe_gives_the_same_bytes_and_flags_override_it() {
    let (run, svg) = plotted();
    assert_eq!(run.ok(&["--from=a.svg", "-o", "-"]), svg);
    assert!(
        run.output(&["--from=a.svg", "-o", "b.svg"])
            .stderr
            .is_empty()
    );
    assert!(!svg.contains("a.svg"));

    let changed = run.ok(&["--from=a.svg", "--seed=4", "--page=a6", "-o", "-"]);
    assert!(
        changed.contains("\"seed\":\"4\"")
            && changed.contains("148mm")
            && changed.contains("100.10000000000001")
    );
}

#[test]
fn a_recipe_survives_other_programs_ways_of_saving() {
    let (run, svg) = plotted();
    let utf16 = |text: &str| {
        text.encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>()
    };
    let variants = [
        format!("\u{feff}{}", svg.replace('\n', "\r\n")).into_bytes(),
        svg.replace('\n', "").into_bytes(),
        format!("\n{svg}").into_bytes(),
        svg.replace("inkcap:recipe xmlns:inkcap", "ns1:recipe xmlns:ns1")
            .replace("</inkcap:", "</ns1:")
            .into_bytes(),
        utf16(&format!("\u{feff}{svg}")),
        utf16(&svg),
        svg.replace("UTF-8", "ISO-8859-1")
            .chars()
            .map(|c| c as u8)
            .collect(),
    ];
    for (i, bytes) in variants.iter().enumerate() {
        fs::write(run.path("b.svg"), bytes).unwrap();
        assert!(run.ok(&["--from=b.svg", "-o", "-"]) == svg, "variant {i}");
    }
}

#[test]
fn a_damaged_recipe_is_refused_with_its_file_and_the_cause() {
    let (run, svg) = plotted();
    let cases = [
        (String::new(), "it is empty"),
        (svg[..svg.len() / 2].into(), "its XML is damaged"),
        ("<html/>".into(), "not SVG"),
        ("<svg/>".into(), "holds no recipe"),
        (
            format!(
                "<svg>{}{}</svg>",
                "<g>".repeat(100_000),
                "</g>".repeat(100_000)
            ),
            "holds no recipe",
        ),
        (svg.replace("\"seed\":", "\"seed\""), "recipe is damaged"),
        (
            svg.replace("\"seed\":", &format!("\"x\":{}", "[".repeat(10_000))),
            "recipe is damaged",
        ),
        (
            svg.replace("\"format\":1", "\"format\":2"),
            "upgrade inkcap",
        ),
        (
            svg.replace("\"sketch\":\"roots\"", "\"sketch\":\"vine\""),
            "for the sketch \"vine\"",
        ),
        (
            svg.replace("\"steps\":185", "\"steps\":-4"),
            "steps: -4 is negative",
        ),
        (
            svg.replace("\"steps\":185", "\"steps\":{}"),
            "steps: is not a number",
        ),
        (
            svg.replace("\"margin\":\"5mm\"", "\"margin\":\"5m\""),
            "margin: 5000 mm leaves no room",
        ),
    ];
    for (text, cause) in cases {
        fs::write(run.path("b.svg"), text).unwrap();
        run.fails(&["--from=b.svg"], 1, "error: b.svg: ");
        run.fails(&["--from=b.svg"], 1, cause);
    }
    run.fails(&["--from=absent.svg"], 1, "cannot read absent.svg");
}

#[test]
fn another_versions_recipe_works_and_warns() {
    let (run, svg) = plotted();
    let old = svg
        .replace(env!("CARGO_PKG_VERSION"), "0.0.1")
        .replace("\"steps\":", "\"paces\":");
    fs::write(run.path("b.svg"), old).unwrap();
    let warning = String::from_utf8(run.output(&["--from=b.svg", "-o", "c.svg"]).stderr).unwrap();
    for part in [
        "inkcap 0.0.1",
        "lacks steps",
        "ignores its \"paces\"",
        "the picture may differ",
    ] {
        assert!(warning.contains(part), "{warning}");
    }
    assert_eq!(run.read("c.svg"), svg);
}

/// The fixtures are never regenerated: every later version must keep all that they say. Among them are a
/// whole profile, a species file, guides, and a frame of a sweep.
#[test]
fn each_sketchs_recipe_of_format_1_opens_whole() {
    let programs = [
        ("recipe-1", env!("CARGO_BIN_EXE_roots")),
        ("recipe-1-terrain", env!("CARGO_BIN_EXE_terrain")),
        ("recipe-1-mushrooms", env!("CARGO_BIN_EXE_mushrooms")),
        ("recipe-1-vine", env!("CARGO_BIN_EXE_vine")),
        ("recipe-1-forest", env!("CARGO_BIN_EXE_forest")),
    ];
    for (name, program) in programs {
        let path = format!("{}/tests/fixtures/{name}.svg", env!("CARGO_MANIFEST_DIR"));
        let old = recipe(&std::fs::read_to_string(&path).unwrap());
        let new = recipe(&Run::of(program).ok(&["--from", &path, "-o", "-"]));
        assert_eq!(
            (&new["seed"], &new["framing"]),
            (&old["seed"], &old["framing"]),
            "{name}"
        );
        for part in ["settings", "parameters"] {
            for (key, value) in old[part].as_object().unwrap() {
                // What was left to the seed may now be pinned to what the seed chose.
                let was_auto = value.is_null() || value == "auto";
                if was_auto && old["traits"].get(key).is_some() {
                    continue;
                }
                assert_eq!(&new[part][key], value, "{name}: {key}");
            }
        }
        for key in SUBJECT {
            if let Some(chosen) = old["traits"].get(key) {
                assert_eq!(&new["traits"][key], chosen, "{name}: {key}");
            }
        }
    }
}

#[test]
fn recipe_format_1_opens() {
    let fixture = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/recipe-1.svg");
    let svg = Run::new().ok(&["--from", fixture, "-o", "-"]);
    for part in [
        "\"seed\":\"old oak\"",
        "\"spread\":150.5",
        "\"caption\":\"Chêne\"",
        "width=\"60mm\"",
        "\"curl\":false",
    ] {
        assert!(svg.contains(part), "{part}");
    }
}

/// The traits of the roots that `line` draws, with their fine parts left out to save time.
fn roots_traits(run: &Run, line: &str) -> serde_json::Value {
    let line = format!("{line} --rootlets=0 --hairs=0 --soil=0 --pen-width=1.5 --raw -o out.svg");
    run.ok(&Vec::from_iter(line.split(' ')));
    recipe(&run.read("out.svg"))["traits"].clone()
}

#[test]
fn a_seed_grows_the_same_plants_on_any_paper() {
    let run = Run::new();
    for seed in 1..=10 {
        let on_blot = roots_traits(&run, &format!("--seed={seed}"));
        for page in ["--page=a4", "--page=a5 --landscape"] {
            let traits = roots_traits(&run, &format!("--seed={seed} {page}"));
            assert_eq!(traits, on_blot, "{seed} {page}");
        }
    }
}

#[test]
fn a_recipe_keeps_its_subject_on_another_page_until_a_seed_is_given() {
    let run = Run::new();
    let strip = roots_traits(&run, "--seed=3 --page=400x80");
    run.write("strip.svg", run.read("out.svg"));
    let square = roots_traits(&run, "--seed=3");
    assert_ne!(strip, square);

    assert_eq!(roots_traits(&run, "--from=strip.svg --page=blot"), strip);
    let reseeded = roots_traits(&run, "--from=strip.svg --page=blot --seed=3");
    assert_eq!(reseeded, square);
}

#[test]
fn an_old_recipe_gets_the_traits_that_it_recorded() {
    let run = Run::of(env!("CARGO_BIN_EXE_vine"));
    let svg = run.ok(&["--seed=1", "--page=40x40", "--grow=0.2", "-o", "-"]);
    let chosen = recipe(&svg)["traits"].to_string();
    let others = r#"{"leaf":"ivy","support":"trellis"}"#;
    assert!(svg.contains(&chosen) && chosen != others);
    let old = svg.replace(env!("CARGO_PKG_VERSION"), "0.1.0");
    run.write("old.svg", old.replace(&chosen, others));

    let replayed = run.ok(&["--from=old.svg", "-o", "-"]);
    assert_eq!(recipe(&replayed)["traits"].to_string(), others);
}
