//! The flags that say how large a file is, what of it is kept, and what gets a pen.

use std::fs;

use inkcap::prelude::*;

use super::{draws, inks, page, read, strokes, warnings};
use crate::{command_line::Run, oracle::assert_same_ink};

/// A file with these attributes on its root, and a line 90 units long.
fn sized(attributes: &str) -> String {
    format!(r#"<svg {attributes}><path d="M0 9H90" stroke="red"/></svg>"#)
}

#[test]
fn the_input_dpi_sizes_whatever_has_no_unit() {
    for (attributes, size) in [
        (r#"viewBox="0 0 180 90""#, "50.8x25.4mm"),
        (
            r#"width="180px" height="90px" viewBox="0 0 180 90""#,
            "50.8x25.4mm",
        ),
        (r#"width="210mm" height="297mm""#, "210x297mm"),
    ] {
        let imported = read(sized(attributes), "input-dpi=90").unwrap();
        assert_eq!(imported.drawing.page().to_string(), size);
        assert!((strokes(&imported.drawing).length() - 25.4).abs() < 1e-3);
        assert!(imported.warnings.is_empty());
    }
    let true_size = r#"<path d="M0 9H90"/>"#;
    assert_eq!(inks(true_size, "input-dpi=72"), "black 90");
    assert!(warnings(page(true_size), "input-dpi=72").contains("changes nothing"));
}

#[test]
fn a_generator_with_a_scale_of_its_own_is_warned_of() {
    let comment = "<!-- Generator: Adobe Illustrator 27.0.0, SVG Export Plug-In -->";
    let pixels = r#"width="100px" height="100px" viewBox="0 0 100 100""#;
    let illustrator = format!("{comment}{}", sized(pixels));
    let exported = sized(&format!(r#"id="Layer_1" data-name="Layer 1" {pixels}"#));
    let inkscape =
        |version: &str, size: &str| sized(&format!(r#"inkscape:version="{version}" {size}"#));
    for (svg, flag) in [
        (&illustrator, "--input-dpi 72"),
        (&exported, "--input-dpi 72"),
        (&inkscape("0.91 r13725", pixels), "--input-dpi 90"),
        (
            &inkscape("0.48.4 r9939", r#"width="9cm" height="9cm""#),
            "--input-dpi 90",
        ),
    ] {
        assert!(warnings(svg, "").contains(flag), "{svg}");
        assert_eq!(warnings(svg, "input-dpi=96") + &warnings(svg, "fit"), "");
        assert!(read(svg, "").unwrap().drawing == read(svg, "input-dpi=96").unwrap().drawing);
    }
    let millimetres = r#"width="9cm" height="9cm" viewBox="0 0 90 90""#;
    for sound in [
        format!("{comment}{}", sized(millimetres)),
        inkscape("0.91 r13725", millimetres),
        inkscape("0.92.4", pixels),
        inkscape("1.3 (0e150ed, 2023-07-21)", pixels),
    ] {
        assert_eq!(warnings(&sound, ""), "", "{sound}");
    }
}

#[test]
fn no_crop_keeps_strokes_hatching_and_patterns_off_the_page() {
    let line = r#"<path d="M-20 9H90"/>"#;
    draws(line, "no-crop", "M-20 9H90");
    assert!(warnings(page(line), "").contains("--no-crop"));
    let square =
        |fill: &str| format!(r#"<rect x="-10" y="15" width="20" height="20" fill="{fill}"/>"#);
    assert_eq!(
        inks(
            &square("black"),
            "no-crop hatch hatch-angle=0 hatch-spacing=10"
        ),
        "black 120"
    );
    let pattern = r#"<pattern id="p" width="5" height="10" patternUnits="userSpaceOnUse"><path d="M0 2H5"/></pattern>"#;
    assert_eq!(
        inks(&format!("{pattern}{}", square("url(#p)")), "no-crop"),
        "black 120"
    );
}

#[test]
fn a_page_of_any_size_can_be_fitted() {
    for side in [1e-4, 2.0, 1e5, 1e9] {
        let half = side / 2.0;
        let svg = format!(
            r#"<svg viewBox="0 0 {side} {side}"><rect width="{side}" height="{side}" fill="white"/>
            <rect x="{half}" y="{half}" width="{half}" height="{half}"/></svg>"#
        );
        let fitted = read(&svg, "fit page=100x100").unwrap().drawing;
        let expected = Polyline::rect(Rect::new(5.0, 5.0, 95.0, 95.0));
        assert_same_ink(&strokes(&fitted), &[expected], 0.01);
        let message = read(&svg, "fit").unwrap_err().to_string();
        assert!(message.contains("--fit with --page"), "{message}");
    }
}

#[test]
fn each_top_level_group_can_be_a_pen() {
    let line = r#"<path d="M0 9H10"/>"#;
    let body = format!(
        r#"<defs><g/></defs><g id="sky">{line}<g id="cloud">{line}</g>
        <g inkscape:groupmode="layer" inkscape:label="% note">{line}</g></g>
        <a><g id="_1" data-name="!1 sea">{line}</g></a><g>{line}</g><g>{line}</g><g id="empty"/>
        <g inkscape:groupmode="layer" inkscape:label="7 land">{line}</g><path d="M0 1H5" stroke="red"/>"#
    );
    assert_eq!(
        inks(&body, "pens=groups"),
        "sky 20, !1 sea 10, black 10, black (4) 10, land 10, red 5"
    );
    let illustrator = format!(
        r#"<switch><g xmlns:i="urn:i" i:extraneous="self"><g id="a">{line}</g><g id="b">{line}</g></g></switch>"#
    );
    assert_eq!(inks(&illustrator, "pens=groups"), "a 10, b 10");
}

#[test]
fn every_command_that_reads_svg_takes_the_flags() {
    let run = Run::tool();
    let wide = sized(r#"viewBox="0 0 72 72""#);
    fs::write(run.path("a.svg"), &wide).unwrap();
    fs::write(run.path("b.svg"), wide.replace("H90", "H80")).unwrap();
    let flags = ["--input-dpi", "72", "--no-crop"];
    for command in [
        &["convert", "a.svg", "-oc.svg", "--pens=groups"][..],
        &["optimize", "a.svg", "-od.svg", "--pens=groups"],
        &["preview", "a.svg", "-oa.png", "--pens=groups"],
        &["stats", "a.svg", "--pens=groups"],
        &["diff", "a.svg", "c.svg"],
    ] {
        run.ok(&[command, &flags].concat());
    }
    assert!(run.read("c.svg").contains("0,3.175 31.75,3.175"));
    run.ok(&["diff", "a.svg", "b.svg"]);
    let output = run.output(&["diff", "a.svg", "b.svg", "--no-crop"]);
    assert_eq!(output.status.code(), Some(1));
}
