//! Reading other programs' SVG. What is expected follows from the SVG specification.

mod axidraw;
mod bad_files;
mod css;
mod flags;
mod paint;

use std::{fs, io::Write, path::Path};

use inkcap::{
    drawing::{Drawing, Page},
    format::{self, Import, Imported, read_svg},
    params::Params,
    prelude::*,
};
use serde_json::Value;

use crate::oracle::assert_same_ink;

/// A 100 mm page in which a unit is a millimetre, with black strokes and no fill.
pub fn page(body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100" fill="none" stroke="black">{body}</svg>"#
    )
}

fn read(bytes: impl AsRef<[u8]>, flags: &str) -> inkcap::Result<Imported> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes.as_ref()).unwrap();
    let mut options = Import::default();
    for flag in flags.split_whitespace() {
        let (name, value) = flag.split_once('=').unwrap_or((flag, "on"));
        options.set(name, value).unwrap();
    }
    read_svg(file.path(), &options)
}

/// The strokes with y down, as the file has them.
fn strokes(drawing: &Drawing) -> Lines {
    drawing
        .strokes()
        .map(|line| line.map_points(|p, _| (p.x, drawing.page().height() - p.y)))
        .collect()
}

/// Asserts that `body` draws the ink of the path data `expected`, in as many strokes, with no warning.
#[track_caller]
fn draws(body: &str, flags: &str, expected: &str) {
    let Imported {
        drawing, warnings, ..
    } = read(page(body), flags).unwrap();
    let (found, expected) = (
        strokes(&drawing),
        Lines::from_path_data(expected, 0.001).unwrap(),
    );
    assert_same_ink(&found, &expected, 0.03);
    assert_eq!(
        (found.len(), warnings),
        (expected.len(), vec![]),
        "{found:?}"
    );
}

#[track_caller]
fn refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let message = read(bytes, "").map(drop).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn every_case_reads_as_its_rule_says() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/svg-cases");
    let cases: Value =
        serde_json::from_slice(&fs::read(folder.join("expected.json")).unwrap()).unwrap();
    assert_eq!(
        cases.as_object().unwrap().len(),
        fs::read_dir(&folder).unwrap().count() - 1
    );
    for (name, expected) in cases.as_object().unwrap() {
        let flags = expected["flags"].as_str().unwrap_or("");
        let flags = flags
            .replace(' ', "=")
            .replace("=--", " ")
            .replace("--", "");
        let Imported {
            drawing, warnings, ..
        } = match read(fs::read(folder.join(name)).unwrap(), &flags) {
            Ok(imported) if name != "text-css.svg" || imported.warnings.is_empty() => imported,
            // Its font is not installed.
            _ if name == "text-css.svg" => continue,
            other => other.unwrap(),
        };
        assert_eq!(
            warnings.len(),
            usize::from(name == "off-page.svg"),
            "{name}: {warnings:?}"
        );
        let (lines, page) = (strokes(&drawing), drawing.page());
        let Rect { x0, y0, x1, y1 } = lines.bounds().unwrap();
        for (key, found, slack) in [
            ("page_mm", vec![page.width(), page.height()], 0.01),
            ("bounds_mm", vec![x0, y0, x1, y1], 0.1),
            ("pen_down_mm", vec![lines.length()], 0.3),
            ("strokes", vec![lines.len() as f64], 0.0),
            ("layers", vec![drawing.layers().len() as f64], 0.0),
        ] {
            let Some(wanted) = expected.get(key) else {
                continue;
            };
            for (wanted, found) in wanted
                .as_array()
                .unwrap_or(&vec![wanted.clone()])
                .iter()
                .zip(found)
            {
                assert!(
                    (wanted.as_f64().unwrap() - found).abs() <= slack,
                    "{name}: {key} has {found}"
                );
            }
        }
    }
}

#[test]
fn symbols_markers_and_nested_pages_are_placed_and_cut() {
    let symbol = r##"<symbol id="s" viewBox="0 0 2 2"><path d="M-5 1H1V2"/></symbol><use xlink:href="#s" x="10" y="20" width="20" height="20"/>"##;
    draws(symbol, "", "M10 30H20V40");
    let marker = r##"<marker id="m" orient="auto" markerUnits="userSpaceOnUse" overflow="visible"><path d="M-3 2L0 0" stroke="black" fill="none"/></marker><path d="M50 10V40" marker-end="url(#m)"/>"##;
    draws(marker, "", "M50 10V40 M48 37L50 40");
    draws(
        r#"<svg x="10" y="10" width="20" height="20"><path d="M-50 5H90"/></svg>"#,
        "",
        "M10 15H30",
    );
}

#[test]
fn css_with_units_and_variables_is_followed() {
    draws(
        r#"<path d="M0 0H10" style="transform: translate(20px, 30px) rotate(0.25turn)"/>"#,
        "",
        "M20 30V40",
    );
    draws(
        r#"<style>g > path { transform: translateX(48px) scaleY(2) }</style><g><path d="M0 5H10"/></g>"#,
        "",
        "M48 10H58",
    );
    let body = r#"<style>:root { --ink: red }</style><path d="M0 1H9" stroke="var(--ink)"/><g style="--ink:blue"><path d="M0 2H9" style="stroke:var(--ink)"/></g><path d="M0 3H9" stroke="var(--no, rgb(0, 128, 0))"/>"#;
    assert_eq!(
        pens(&read(page(body), "").unwrap()),
        ["red", "blue", "green"]
    );
}

#[test]
fn clip_paths_unite_nest_and_keep_their_edges() {
    let two = r##"<clipPath id="c"><rect x="10" width="20" height="99"/><path d="M20 0V99H50V0Z"/></clipPath>"##;
    draws(
        &format!(r##"{two}<path d="M0 5H99" clip-path="url(#c)"/>"##),
        "",
        "M10 5H50",
    );
    draws(
        &format!(
            r##"{two}<g transform="translate(5)" clip-path="url(#c)"><path d="M0 5H40" clip-path="url(#c)" transform="translate(9)"/></g>"##
        ),
        "",
        "M24 5H54",
    );
    draws(
        &format!(r##"{two}<path d="M50 5V20" clip-path="url(#c)"/>"##),
        "",
        "M50 5V20",
    );
    draws(
        &format!(
            r##"{two}<rect width="100" height="100" fill="red" stroke="none" clip-path="url(#c)"/>"##
        ),
        "",
        "M10 0H50V99H10Z",
    );
    let half = r##"<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height="1"/></clipPath><path d="M20 20L40 40" clip-path="url(#c)"/>"##;
    draws(half, "", "M20 20L30 30");
    draws(r#"<rect width="100" height="100"/>"#, "", "M0 0H100V100H0Z");
}

#[test]
fn dashes_keep_their_order_scale_and_dots() {
    let body =
        r#"<path d="M5 5H20" stroke-dasharray="4 2" stroke-dashoffset="1" transform="scale(2)"/>"#;
    draws(body, "", "M10 10H16 M20 10H28 M32 10H40");
    let starts: Vec<_> = strokes(&read(page(body), "").unwrap().drawing)
        .iter()
        .map(|l| l.points()[0].x.round())
        .collect();
    assert_eq!(starts, [10.0, 20.0, 32.0]);
    draws(
        r#"<path d="M10 5H35" stroke-dasharray="0 10" stroke-linecap="round"/>"#,
        "",
        "M10 5h0 M20 5h0 M30 5h0",
    );
    draws(
        r#"<path d="M10 5H90" stroke-dasharray="0.00001"/><path d="M10 9H90" stroke-dasharray="5 0"/>"#,
        "",
        "M10 5H90 M10 9H90",
    );
}

#[test]
fn what_a_browser_does_not_show_is_not_plotted() {
    for unseen in [
        r#"<path d="M0 9H9" visibility="hidden"/>"#,
        r#"<g opacity="0"><path d="M0 9H9"/></g>"#,
        r#"<path d="M0 9H9" stroke="transparent"/>"#,
        r#"<path d="M0 9H9" stroke-width="0"/>"#,
        r#"<path d="M0 9H9" stroke="none" fill="black"/>"#,
        r#"<path d="M9 9h0"/>"#,
        r#"<g transform="scale(0)"><path d="M0 9H9"/></g>"#,
    ] {
        draws(&format!(r#"{unseen}<path d="M1 1H5"/>"#), "", "M1 1H5");
    }
}

#[test]
fn fills_give_outlines_hatching_and_cover() {
    let crossed = r#"stroke="none" fill="black" d="M10 10H30V30H10Z M20 10H40V30H20Z""#;
    draws(&format!("<path {crossed}/>"), "", "M10 10H40V30H10Z");
    draws(
        &format!(r#"<path fill-rule="evenodd" {crossed}/>"#),
        "",
        "M10 10H20V30H10Z M30 10H40V30H30Z",
    );
    let square =
        |fill: &str| format!(r#"<rect x="10" y="15" width="20" height="20" fill="{fill}"/>"#);
    let (outline, flags) = ("M10 15H30V35H10Z", "hatch hatch-angle=0 hatch-spacing=10");
    draws(
        &square("black"),
        flags,
        &format!("{outline} M10 20H30 M10 30H30"),
    );
    draws(&square("white"), flags, outline);
    let line = r#"<path d="M0 25H50"/>"#;
    draws(
        &format!("{line}{}", square("white")),
        "",
        &format!("M0 25H50 {outline}"),
    );
    draws(
        &format!("{line}{}", square("white")),
        "occlude",
        &format!("M0 25H10 M30 25H50 {outline}"),
    );
    draws(
        &format!("{}{line}", square("white")),
        "occlude",
        &format!("M0 25H50 {outline}"),
    );
    draws(
        &format!("{line}{}", square("rgba(0,0,0,0.5)")),
        "occlude",
        &format!("M0 25H50 {outline}"),
    );
}

#[test]
fn a_pattern_of_lines_is_tiled_and_joined() {
    let body = r##"<pattern id="p" width="4" height="10" patternUnits="userSpaceOnUse"><path d="M0 5H4" stroke="black"/></pattern><rect x="10" y="10" width="30" height="20" fill="url(#p)" stroke="none"/>"##;
    draws(body, "", "M10 15H40 M10 25H40");
}

#[test]
fn a_pattern_of_stripes_has_no_seams() {
    let body = r##"<pattern id="p" width="4" height="10" patternUnits="userSpaceOnUse"><rect width="4" height="5" fill="black" stroke="none"/></pattern><rect x="10" y="10" width="30" height="20" fill="url(#p)" stroke="none"/>"##;
    draws(body, "", "M10 10H40V15H10Z M10 20H40V25H10Z");
}

#[test]
fn newer_colours_are_read_and_unknown_ones_fall_back() {
    for paint in [
        r#"stroke="blue" style="stroke:color(display-p3 1 0 0)""#,
        r#"style="stroke: light-dark(rgb(255, 0, 0), white)""#,
        r#"color="red" stroke="currentcolor""#,
        r#"stroke="rgb(255 0 0 / 50%)""#,
        r##"stroke="#ff0000 icc-color(x, 1)""##,
        r#"stroke="red" style="stroke:oops""#,
    ] {
        let imported = read(page(&format!(r#"<path d="M1 1H5" {paint}/>"#)), "").unwrap();
        assert_eq!(
            (pens(&imported), imported.warnings.len()),
            (vec!["red"], usize::from(paint.contains("oops"))),
            "{paint}"
        );
    }
    assert_eq!(
        pens(
            &read(
                page(r#"<rect width="9" height="9" fill="red" stroke="white"/>"#),
                ""
            )
            .unwrap()
        ),
        ["red"]
    );
}

#[test]
fn css_that_is_not_followed_is_named() {
    for (css, name) in [
        ("@media screen { a { fill: red } }", "at-rules"),
        ("a:not(b) { fill: red }", "selectors"),
        ("circle { r: 9 }", "set by CSS"),
    ] {
        let warnings = read(
            page(&format!(r#"<style>{css}</style><path d="M1 1H5"/>"#)),
            "",
        )
        .unwrap()
        .warnings;
        assert!(
            warnings.len() == 1 && warnings[0].contains(name),
            "{warnings:?}"
        );
    }
}

#[test]
fn the_size_of_the_page_may_be_in_its_style_or_in_capitals() {
    for size in [
        r#"style="width:100mm;height:10cm""#,
        r#"width="100MM" height="100MM""#,
    ] {
        let text =
            format!(r#"<svg {size} viewBox="0 0 9 9"><path d="M1 1H5" stroke="red"/></svg>"#);
        assert_eq!(
            read(text, "").unwrap().drawing.page().to_string(),
            "100x100mm"
        );
    }
    assert!(read(r#"<svg><rect width="90" height="90"/></svg>"#, "").is_ok());
}

#[test]
fn a_white_fill_leaves_the_edges_that_a_browser_shows() {
    let square = |size: u32, paint: &str| {
        format!(r#"<rect x="10" y="10" width="{size}" height="{size}" {paint}/>"#)
    };
    draws(
        &(square(20, "") + &square(20, r#"fill="white" stroke="none""#)),
        "occlude",
        "M10 10H30V30H10Z",
    );
    let hole = r#"<rect x="15" y="15" width="5" height="5" fill="white" stroke="none"/>"#;
    draws(
        &(square(20, r#"fill="red""#) + hole),
        "occlude",
        "M10 10H30V30H10Z M15 15H20V20H15Z",
    );
}

/// The name and the length of ink, to a tenth of a millimetre, of each pen.
#[track_caller]
fn inks(body: &str, flags: &str) -> String {
    let drawing = read(page(body), flags).unwrap().drawing;
    let layers = drawing.layers().iter().map(|layer| {
        let length = (layer.lines().length() * 10.0).round() / 10.0;
        format!("{} {length}", layer.pen().name())
    });
    layers.collect::<Vec<_>>().join(", ")
}

#[track_caller]
fn warnings(svg: impl AsRef<[u8]>, flags: &str) -> String {
    read(svg, flags).unwrap().warnings.join("\n")
}

fn pens(imported: &Imported) -> Vec<&str> {
    imported
        .drawing
        .layers()
        .iter()
        .map(|layer| layer.pen().name())
        .collect()
}

#[test]
fn layers_are_pens_and_sublayers_are_not() {
    let layer = |id: &str, label: &str, body: &str| {
        format!(r#"<g {id} inkscape:groupmode="layer" inkscape:label="{label}">{body}</g>"#)
    };
    let (line, red) = (
        r#"<path d="M1 1H5"/>"#,
        r#"<path d="M1 2H5" stroke="red"/>"#,
    );
    let body = [
        layer(r#"id="a""#, "!2 ink", &layer("", "inner", line)),
        layer(r#"id="a""#, "3 ink", line),
        layer("", "3D view", &format!("{line}{red}")),
        red.into(),
    ];
    let imported = read(page(&body.concat()), "").unwrap();
    assert_eq!(pens(&imported), ["ink", "ink (2)", "3D view", "red"]);
    assert!(imported.warnings[0].contains("--pens colors"));
    assert_eq!(
        pens(&read(page(&body.concat()), "pens=colors").unwrap()),
        ["black", "red"]
    );
    assert_eq!(
        pens(&read(page(&body.concat()), "pens=one").unwrap()),
        ["black"]
    );
}

#[test]
fn what_cannot_be_plotted_is_named_once_and_never_loaded() {
    let mut other = tempfile::Builder::new().suffix(".svg").tempfile().unwrap();
    other
        .write_all(page(r#"<path id="x" d="M0 50H99"/>"#).as_bytes())
        .unwrap();
    let other = other.path().display();
    let body = format!(
        r##"<image href="{other}" width="99" height="99"/><use href="{other}#x"/><filter id="f"><feGaussianBlur stdDeviation="1"/></filter>
        <mask id="m"><rect width="99" height="99" fill="white"/></mask><path d="M1 1L5 5" filter="url(#f)" mask="url(#m)"/>"##
    );
    let Imported {
        drawing, warnings, ..
    } = read(page(&body), "").unwrap();
    assert_eq!((drawing.strokes().count(), warnings.len()), (1, 1));
    assert!(
        warnings[0].ends_with("clones from other files, filters, images, masks"),
        "{warnings:?}"
    );
    refused(
        format!(
            r#"<!DOCTYPE svg [<!ENTITY e SYSTEM "{other}">]>{}"#,
            page("&e;")
        ),
        "XML is damaged",
    );
}

/// Whatever fonts are installed, the missing one is named.
#[cfg(feature = "text")]
#[test]
fn text_becomes_outlines_and_a_missing_font_warns() {
    let body = r#"<path d="M1 1H5"/><text x="20" y="60" font-size="30" font-family="No Such Face" fill="red" stroke="none">O</text>"#;
    let Imported {
        drawing, warnings, ..
    } = read(page(body), "").unwrap();
    assert!(
        warnings[0].contains("\"No Such Face\" is not installed"),
        "{warnings:?}"
    );
    if !warnings[0].contains("left out") {
        let letter = drawing.layers()[1].lines();
        assert!(letter.len() == 2 && letter.iter().all(Polyline::is_closed));
        crate::oracle::assert_near(letter.bounds().unwrap().y0, 40.0, 1.0);
    }
}

#[test]
fn placing_centres_or_scales_with_the_tolerance_on_paper() {
    let ring = page(r#"<circle cx="3" cy="3" r="0.5"/>"#);
    let fitted = read(&ring, "page=blot fit").unwrap().drawing;
    assert_same_ink(
        &strokes(&fitted),
        &[Polyline::circle((62.5, 62.5), 57.5)],
        0.04,
    );
    let centred = read(&ring, "page=a5 landscape").unwrap().drawing;
    assert_same_ink(
        &strokes(&centred),
        &[Polyline::circle((105, 74), 0.5)],
        0.02,
    );
    let message = read(page(r#"<path d="M0 0H90"/>"#), "page=50x50")
        .unwrap_err()
        .to_string();
    assert!(message.contains("--fit"), "{message}");
}

#[test]
fn our_own_files_come_back_byte_for_byte_packed_or_not() {
    let snapshots = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/snapshots")).unwrap();
    for text in snapshots.filter_map(|entry| fs::read_to_string(entry.unwrap().path()).ok()) {
        let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        packed.write_all(text.as_bytes()).unwrap();
        for bytes in [text.clone().into_bytes(), packed.finish().unwrap()] {
            let Imported {
                drawing, warnings, ..
            } = read(bytes, "").unwrap();
            assert!(
                format::to_svg(&drawing).unwrap() == text
                    && warnings.is_empty()
                    && drawing.recipe().is_some()
            );
        }
    }
}

/// usvg takes a million elements, so runs of strokes are combined before it sees them.
#[test]
fn combining_many_strokes_changes_none() {
    let kinds = r#"<path d="m1 2h3"/><polyline points="1,3 4,3"/><line x1="1" y1="4" x2="4" y2="4"/><polygon points="1,5 4,5 4,6"/><path d="M1 7H4 oops"/><path d="m1 8h3" stroke="red"/><path d="m1 9h3"/>"#;
    let (few, many) = (
        read(page(kinds), "").unwrap().drawing,
        read(page(&kinds.repeat(30_000)), "").unwrap().drawing,
    );
    for (few, many) in few.layers().iter().zip(many.layers()) {
        assert_eq!(many.lines().len(), 30_000 * few.lines().len());
        assert!(
            many.lines()
                .iter()
                .eq(few.lines().iter().cycle().take(many.lines().len()))
        );
    }
    assert_eq!(many.page(), Page::new(100.0, 100.0).unwrap());
}

#[test]
fn fitting_leaves_the_pen_alone_and_warns_when_it_crowds_a_sketch() {
    let line = page(r#"<path d="M10 10H90" stroke-width="0.5"/>"#);
    let plate = include_str!("../fixtures/recipe-1.svg");
    for (svg, size, width, warned) in [
        (&*line, "20x20", 0.5, 0),
        (&line, "a3", 0.5, 0),
        (plate, "20x20", 0.3, 1),
        (plate, "a3", 0.3, 0),
    ] {
        let Imported {
            drawing, warnings, ..
        } = read(svg, &format!("fit page={size}")).unwrap();
        assert_eq!(
            (drawing.layers()[0].width(), warnings.len()),
            (width, warned),
            "{warnings:?}"
        );
    }
}
