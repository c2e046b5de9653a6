//! Species files, silhouettes traced in SVG, and the messages about TOML that profiles share.

use std::fs;

use inkcap::{
    drawing::Palette,
    format::read_species,
    machine::Machine,
    nature::mushroom::{Mushrooms, Species, Subject},
    prelude::*,
};

use crate::{mushrooms::program, oracle::distance};

const FILE: &str = include_str!("../fixtures/species-1.toml");
const PROFILE: &str = include_str!("../fixtures/machine-1.toml");

/// The left half of a mushroom with straight parts, drawn backwards, in a group that is scaled.
const TRACED: &str = r#"<svg xmlns="http://www.w3.org/2000/svg"
xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
width="80mm" height="80mm" viewBox="0 0 80 80">
<image href="photo.jpg" width="80" height="80"/>
<g transform="translate(50 70) scale(2)" fill="none" stroke="red">
<path id="path1" inkscape:label="Cap" d="M0 -20L-10 -14"/>
<polyline id="gills" points="-10,-14 -2,-12.05"/>
<path inkscape:label="stem" transform="translate(-2)" d="M0 -12V0"/>
</g></svg>"#;

#[test]
fn format_1_opens_however_it_was_saved_and_its_recipe_needs_no_file() {
    let run = program();
    let clean = Species::from_toml(FILE).unwrap();
    let windows = format!("\u{feff}{}", FILE.replace('\n', "\r\n"));
    let mut plots = Vec::new();
    for bytes in [
        FILE.into(),
        windows.clone().into_bytes(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ] {
        fs::write(run.path("my, own.toml"), bytes).unwrap();
        assert_eq!(read_species(run.path("my, own.toml")).unwrap(), clean);
        plots.push(run.ok(&[
            "--species",
            "my, own.toml",
            "--seed=1",
            "--page=50x50",
            "--count=1",
            "-o",
            "-",
        ]));
    }
    assert!(plots.iter().all(|plot| *plot == plots[0]) && !plots[0].contains("own.toml"));
    fs::remove_file(run.path("my, own.toml")).unwrap();
    fs::write(run.path("a.svg"), &plots[0]).unwrap();
    assert!(run.ok(&["--from=a.svg", "-o", "-"]) == plots[0]);
}

#[test]
fn a_mistake_is_refused_with_its_line_and_its_cause() {
    let cases = [
        (
            "warts = 0.3",
            "wart = 0.3",
            "line 20: unknown key \"wart\"; the keys here are tone,",
        ),
        ("[skirt]", "[skirts]", "line 36: unknown key \"skirts\""),
        (
            "warts = 0.3",
            "warts = 3",
            "line 20: warts: must be from 0 to 2, not 3",
        ),
        (
            "warts = 0.3",
            "warts = nan",
            "line 20: expected a finite number",
        ),
        (
            "\"blades\"",
            "\"spines\"",
            "line 26: kind: \"spines\" is not one of blades, pores",
        ),
        (
            "gills = [[3, 5.8], [5, 6]]",
            "",
            "line 6: the silhouette has no gills",
        ),
        (
            "gills = [[3, 5.8], [5, 6]]",
            "gills = []",
            "line 8: the gills has no length",
        ),
        (
            "[3, 5.8]",
            "[3, 9.5]",
            "line 9: the silhouette crosses itself: the cap crosses the gills",
        ),
        ("[1, 0.2]", "[-1, 0.2]", "line 7: the stem crosses the axis"),
        (
            "[1, 0.2]",
            "[1, 0.2], [0, 3]",
            "line 7: the stem crosses the axis",
        ),
        ("[0, 9]", "[1, 9]", "line 9: the cap must end on the axis"),
        ("[0, 9]", "[0, 9, 1]", "line 9: expected a pair of numbers"),
        ("[5, 6]", "[1e300, 6]", "within 20 times"),
        (
            "[[0.2, 0.6]]",
            "[[0.2, 0.6], [0.3, 0.5]]",
            "line 59: links must not cross",
        ),
        (
            "format = 1",
            "format = 2",
            "line 2: this inkcap reads format 1 only",
        ),
        ("format = 1\nname", "name", "begin the file with format = 1"),
        ("[\"everything cap\"]", &"[".repeat(10_000), "line 4: "),
    ];
    for (good, bad, cause) in cases {
        assert_says(&species_error(good, bad), cause);
    }
    let run = program();
    fs::write(run.path("a.toml"), FILE.replace("warts", "wart")).unwrap();
    run.fails(
        &["--species=a.toml"],
        2,
        "--species: a.toml: line 20: unknown key",
    );
}

/// A file with its first `good` text replaced by `bad`.
fn changed(file: &str, good: &str, bad: &str) -> String {
    assert!(file.contains(good), "{good}");
    file.replacen(good, bad, 1)
}

fn species_error(good: &str, bad: &str) -> String {
    let error = Species::from_toml(&changed(FILE, good, bad)).unwrap_err();
    error.to_string()
}

fn profile_error(good: &str, bad: &str) -> String {
    let error = Machine::from_toml(&changed(PROFILE, good, bad)).unwrap_err();
    error.to_string()
}

#[track_caller]
fn assert_says(message: &str, part: &str) {
    assert!(message.contains(part), "{message:?} lacks {part:?}");
}

#[test]
fn a_wrong_format_line_is_explained_in_species_and_profiles() {
    let cases = [
        ("format = \"1\"", "the format is text, not a number; leave"),
        ("format = '1'", "the format is text, not a number; leave"),
        (
            "format = 1.5",
            "the format is a whole number; write it with",
        ),
        ("format = [1]", "the format is a whole number; write format"),
        ("format = 0", "there is no such format; write format = 1"),
        ("format = 1,0", "1,0 has a decimal comma"),
        ("format = 2\nnew = 1", "this inkcap reads format 1 only"),
    ];
    for (bad, cause) in cases {
        let species = species_error("format = 1", bad);
        let profile = profile_error("format = 1", bad);
        assert_says(&species, &format!("line 2: {cause}"));
        assert_says(&profile, &format!("line 1: {cause}"));
    }
    let missing = "line 1: it has no format; begin the file with format = 1";
    assert_says(&species_error("format = 1", ""), missing);
    assert_says(&profile_error("format = 1", ""), missing);

    // Release 0.1.0 opened a species file like this, so it still opens.
    assert!(Species::from_toml(&changed(FILE, "format = 1", "format = 1.0")).is_ok());
    let profile = profile_error("format = 1", "format = 1.0");
    assert_says(&profile, "line 1: the format is a whole number");
}

#[test]
fn a_word_processors_characters_are_named_in_species_and_profiles() {
    let cases = [
        (
            "x\u{a0}= 1",
            "column 2 holds a no-break space (U+00A0); replace it with an ordinary",
        ),
        ("\u{a0}", "column 1 holds a no-break space"),
        (
            "x = [1,\u{202f}2]",
            "column 8 holds a no-break space (U+202F)",
        ),
        (
            "x = 1\u{a0}000",
            "column 6 holds a no-break space (U+00A0); delete it",
        ),
        (
            "x = 1\u{200b}",
            "column 6 holds a zero-width space (U+200B); delete it",
        ),
        (
            "x =\u{2009}1",
            "column 4 holds a typographic space (U+2009)",
        ),
        (
            "x\u{ad}y = 1",
            "column 2 holds an invisible character (U+00AD)",
        ),
        (
            "\u{feff}x = 1",
            "column 1 holds an invisible byte-order mark",
        ),
        ("x ＝ 1", "column 3 holds a full-width character"),
        (
            "x = “a”",
            "column 5 holds a curly quote (U+201C); replace it with a straight \"",
        ),
        (
            "x = ‘a’",
            "column 5 holds a curly quote (U+2018); replace it with a straight '",
        ),
        ("x = \"a”", "column 7 holds a curly quote (U+201D)"),
        ("x = [\"a”, \"b\"]", "column 8 holds a curly quote (U+201D)"),
        (
            "x = −4",
            "column 5 holds a typographic minus or dash (U+2212); replace it with a plain -",
        ),
        (
            "x = [1, –4]",
            "column 9 holds a typographic minus or dash (U+2013)",
        ),
        ("x = -0,25", "-0,25 has a decimal comma; write -0.25"),
        (
            "x = { y = 0,3, z = 1 }",
            "0,3 has a decimal comma; write 0.3",
        ),
        ("x = 1,000", "1,000 has a comma; write 1.000 or 1000"),
        (
            "x = 1.000,5",
            "1.000,5 has a comma; use a point for decimals",
        ),
        ("```toml", "``` is Markdown's fence round the text"),
        // What is legal earlier on the line is passed over.
        (
            "x = ['\\', \"é\\\"\u{a0}#\", −1]",
            "column 20 holds a typographic minus",
        ),
        (
            "x = [\"\"\"“\"\"\"\", 1,5, −1]",
            "column 21 holds a typographic minus",
        ),
    ];
    for (line, cause) in cases {
        let bad = format!("{line}\nname =");
        assert_says(&species_error("name =", &bad), &format!("line 3: {cause}"));
        assert_says(&profile_error("name =", &bad), &format!("line 2: {cause}"));
    }
}

#[test]
fn what_spoils_a_value_unseen_is_named_too() {
    let comma = "if 5,8 has a decimal comma, write it with a point";
    assert_says(&species_error("[3, 5.8]", "[3, 5,8]"), comma);
    assert_says(&profile_error("[300, 450.5]", "[300, 5,8]"), comma);
    for sound in ["[300,450]", "[300,450,]", "[300, 450, 50]"] {
        assert!(Machine::from_toml(&changed(PROFILE, "[300, 450.5]", sound)).is_ok());
    }

    let space = "it holds a zero-width space (U+200B): delete it";
    assert_says(&species_error("blades", "blades\u{200b}"), space);
    assert_says(&profile_error("center", "center\u{200b}"), space);
    assert_says(
        &profile_error("G28", "G0 Z−1"),
        "it holds a typographic minus",
    );
}

#[test]
fn such_characters_are_legal_in_strings_and_comments_and_never_blamed_there() {
    let legal = "# “0,5”\u{a0}−\u{200b} it's\nname = \"“0,5”\u{a0}−\u{200b}\" # \"";
    let species = changed(FILE, "name = \"", legal);
    let profile = changed(PROFILE, "name = \"", legal);
    assert_eq!(
        Species::from_toml(&species).unwrap().name(),
        "“0,5”\u{a0}−\u{200b}"
    );
    assert_eq!(
        Machine::from_toml(&profile).unwrap().name(),
        "“0,5”\u{a0}−\u{200b}"
    );

    // Nor does a slip on a later line take the place of the first mistake.
    let broken = "x = = 1\ny = −1\n";
    let errors = [
        Species::from_toml(&(species + broken)).unwrap_err(),
        Machine::from_toml(&(profile + broken)).unwrap_err(),
    ];
    for message in errors.map(|error| error.to_string()) {
        assert!(
            !message.contains("U+") && !message.contains("comma"),
            "{message}"
        );
    }
}

/// How far the cap of an even blend passes from `point`.
fn cap_misses_by(from: &Species, to: &Species, point: Point) -> f64 {
    let blend = from.blend(to, 0.5).unwrap();
    let [_, _, cap] = blend.silhouette();
    distance(point, cap.as_ref())
}

#[test]
fn a_files_links_override_the_automatic_ones_in_either_direction() {
    let own = Species::from_toml(FILE).unwrap();
    let morel = Species::named("morel").unwrap();
    let on_own_cap = own.silhouette()[2].point_at(0.2);
    let on_morels_cap = morel.silhouette()[2].point_at(0.6);
    let half_way = on_own_cap.midpoint(on_morels_cap);
    assert!(cap_misses_by(&own, &morel, half_way) < 0.005);
    assert!(cap_misses_by(&morel, &own, half_way) < 0.005);

    let (without_links, _) = FILE.split_once("[[links]]").unwrap();
    let unlinked = Species::from_toml(without_links).unwrap();
    assert!(cap_misses_by(&unlinked, &morel, half_way) > 0.015);
}

fn morph_error(file: &str) -> String {
    let own = Species::from_toml(file).unwrap();
    let morel = Species::named("morel").unwrap();
    morel.blend(&own, 0.5).unwrap_err().to_string()
}

#[test]
fn links_that_misspell_a_name_or_cross_under_two_names_are_refused() {
    let misspelt = changed(FILE, "\"morel\"", "\"morle\"");
    assert_says(&morph_error(&misspelt), "did you mean");

    let more = "[[links]]\nwith = \"Morchella\"\npart = \"cap\"\npairs = [[0.1, 0.9]]";
    let crossing = format!("{FILE}\n{more}");
    assert_says(&morph_error(&crossing), "the links on the cap cross");
}

#[test]
fn a_traced_silhouette_is_read_alone_or_from_a_species_file() {
    let run = program();
    fs::write(run.path("traced.svg"), TRACED).unwrap();
    let file = "format = 1\nname = \"Agaricus meus\"\n\
                [silhouette]\nfile = \"traced.svg\"\n\
                [cap]\nwarts = 1\n";
    fs::write(run.path("a.toml"), file).unwrap();
    let alone = read_species(run.path("traced.svg")).unwrap();
    let named = read_species(run.path("a.toml")).unwrap();
    assert_eq!(alone.silhouette(), named.silhouette());
    assert_eq!(named.name(), "Agaricus meus");

    let ends = [(0.1, 0.6), (0.5, 0.7), (0.0, 1.0)].map(Point::from);
    for (part, expected) in alone.silhouette().iter().zip(ends) {
        let end = part.point_at(1.0);
        assert!(end.distance(expected) < 0.025, "{end}");
    }

    run.fails(
        &["--morph=cep,traced.svg", "-o", "./traced.svg"],
        2,
        "is also an input",
    );
    run.ok(&[
        "--species=a.toml",
        "--page=50x50",
        "--count=1",
        "-o",
        "plot.svg",
    ]);
    fs::remove_file(run.path("traced.svg")).unwrap();
    assert!(run.ok(&["--from=plot.svg", "-o", "-"]) == run.read("plot.svg"));
    run.fails(
        &["--species=a.toml"],
        2,
        "a.toml: line 4: cannot read traced.svg",
    );

    let mistakes = [
        (
            "id=\"gills\"",
            "id=\"underside\"",
            "no path labelled \"gills\"",
        ),
        ("V0\"", "V0H1Z\"", "line 8: the stem must be an open line"),
        (
            "-10,-14 -2,-12.05",
            "-10,-14 -2,-5",
            "the stem and the gills do not meet",
        ),
    ];
    for (good, bad, cause) in mistakes {
        fs::write(run.path("b.svg"), TRACED.replace(good, bad)).unwrap();
        run.fails(&["--species=b.svg"], 2, cause);
    }
}

/// The fixture, with one digit in twenty changed at random.
fn with_stray_digits(rng: &mut Rng) -> String {
    let mut file = String::new();
    for character in FILE.chars() {
        if character.is_ascii_digit() && rng.chance(0.05) {
            file.push(char::from(b'0' + rng.int(0, 9)));
        } else {
            file.push(character);
        }
    }
    file
}

#[test]
fn any_sound_silhouette_with_any_settings_draws_without_a_panic() {
    let area = Rect::new(0.0, 0.0, 25.0, 25.0);
    let palette = Palette::default();
    let mut drawn = 0;
    for seed in 0..150 {
        let rng = &mut Rng::new(seed);
        let Ok(species) = Species::from_toml(&with_stray_digits(rng)) else {
            continue;
        };
        let subject = Subject::Species(&[species]);
        let plate = Mushrooms::default().draw(subject, area, 0.3, &palette, rng);
        let ink = plate.unwrap().figures[0].picture.lines();
        assert!(area.contains_rect(ink.bounds().unwrap()), "seed {seed}");
        drawn += 1;
    }
    assert!(drawn > 15, "{drawn}");
}

fn file_with_axis(axis: &str) -> String {
    let parts = "stem = [[0.6, 0], [0.5, 9]]\ngills = [[2, 9]]\ncap = [[1.5, 9.7], [0, 10]]";
    format!("format = 1\n[silhouette]\n{parts}\naxis = {axis}\n")
}

/// The x of the middle of the ink in a thin band at height `y`.
fn middle_at(ink: &Lines, y: f64) -> f64 {
    let band = Polyline::rect(Rect::new(0.0, y, 125.0, y + 2.0));
    ink.cut(&band).bounds().unwrap().center().x
}

#[test]
fn an_axis_carries_the_cap_to_its_side() {
    let run = program();
    for (axis, side) in [("[[1, 4.5], [3, 9]]", 1.0), ("[[-3, 9]]", -1.0)] {
        fs::write(run.path("a.toml"), file_with_axis(axis)).unwrap();
        run.ok(&[
            "--seed=1",
            "--species=a.toml",
            "--count=1",
            "--age=0.55",
            "--composition=family",
            "--extras=off",
            "--bend=0",
            "--ground=0",
            "--caption=",
            "-oa.svg",
        ]);
        let ink = crate::vine::ink(&run, "a.svg");
        // From a tenth to six tenths of its height, either axis moves about 0.15 of that height.
        let moved = side * (middle_at(&ink, 74.0) - middle_at(&ink, 16.0)) / 115.0;
        assert!((0.1..0.22).contains(&moved), "{axis}: {moved}");
    }
    fs::write(run.path("a.toml"), file_with_axis("[[1, 5], [2, 4]]")).unwrap();
    run.fails(&["--species=a.toml"], 2, "line 6: the axis must rise");
}
