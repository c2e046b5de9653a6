//! CSS that a browser follows.

use inkcap::drawing::Color;

use super::{draws, inks, page, read, warnings};

const LINE: &str = r#"<path d="M0 25H50"/>"#;

#[test]
fn the_background_is_the_paper_however_it_is_set() {
    for css in [
        "svg { background: navy }",
        ":root { background-color: rgb(0 0 128) }",
        "svg { BACKGROUND: no-repeat 100 0 #000080 !important; background: red }",
        ":root { --paper: navy; background: var(--paper) }",
        "svg { background: red; background-color: light-dark(navy, white) }",
    ] {
        let body = format!(
            r#"<style>{css}</style><rect width="9" height="9" fill="navy" stroke="white"/>"#
        );
        let imported = read(page(&body), "").unwrap();
        assert_eq!(imported.drawing.paper(), Color::rgb(0, 0, 128), "{css}");
        assert_eq!(inks(&body, "hatch"), "white 36", "{css}");
    }
    let cleared = format!("<style>svg {{ background-color: red; background: none }}</style>{LINE}");
    assert_eq!(
        read(page(&cleared), "").unwrap().drawing.paper(),
        Color::PAPER
    );
}

#[test]
fn the_cascade_is_a_browsers() {
    for css in [
        ":root { stroke: red } svg { stroke: blue }",
        "svg:root > path { stroke: red }",
        ":host, :root { --a: var(--b); --b: red; stroke: var(--a) }",
        "path { --a: red } g { --a: blue } path { stroke: var(--a) }",
        "path { font: 9px/1.5 'a;}'; /* } */ stroke: red; stroke: nonsense }",
        "path { stroke: blue !important } path { stroke: red ! important } * > path { stroke: lime }",
        "@font-face { src: url(data:a;b,c) } path { oops; Stroke: RED }",
    ] {
        assert_eq!(
            inks(&format!("<style>{css}</style>{LINE}"), ""),
            "red 50",
            "{css}"
        );
    }
    assert_eq!(
        inks(r#"<path d="M0 5H9" style="--a:1;stroke:red"/>"#, ""),
        "red 9"
    );
}

#[test]
fn a_style_sheet_sizes_the_page() {
    for (css, size) in [
        (":root { width: 10cm; height: 400Q }", "100x100mm"),
        ("svg { width: 60mm; height: auto }", "60x30mm"),
        (
            "svg { font-size: 10mm; width: 8rem; height: 2em }",
            "80x20mm",
        ),
        ("svg { width: 100%; height: auto }", "20x20mm"),
    ] {
        let svg = format!(
            r#"<svg width="20mm" height="20mm" viewBox="0 0 2 1"><style>{css}</style><path d="M0 .5H1" stroke="red"/></svg>"#
        );
        assert_eq!(read(svg, "").unwrap().drawing.page().to_string(), size);
    }
}

#[test]
fn a_rem_is_the_font_size_of_the_root() {
    draws(
        r#"<line x1="1rem" x2="2REM" y1="5" y2="5" font-size="3"/>"#,
        "",
        "M16 5H32",
    );
    let css = "<style>:root { font-size: 62.5% } path { stroke-dasharray: 2rem,1rem; transform: translateY(1rem) }</style>";
    draws(&format!("{css}{LINE}"), "", "M0 35H20 M30 35H50");
}

#[cfg(feature = "text")]
#[test]
fn text_follows_its_size_and_case() {
    let drawn = |attributes: &str, text: &str| {
        let body = format!(r#"{LINE}<g {attributes}><text y="50">{text}</text></g>"#);
        read(page(&body), "").unwrap().drawing
    };
    let case = |value: &str| format!(r#"style="text-transform: {value}""#);
    let mixed = "it's <![CDATA[a]]>b<tspan>Cd e&amp;</tspan>";
    assert!(drawn(&case("uppercase"), mixed) == drawn("", "IT'S AB<tspan>CD E&amp;</tspan>"));
    assert!(drawn(&case("lowercase"), mixed) == drawn("", "it's ab<tspan>cd e&amp;</tspan>"));
    assert!(drawn(&case("capitalize"), mixed) == drawn("", "It's Ab<tspan>Cd E&amp;</tspan>"));
    assert!(drawn("", "a") == drawn(r#"font-size="16""#, "a"));
    let shorthand = drawn(r#"style="font: 2rem/1.5 serif""#, "a");
    assert!(shorthand == drawn(r#"font-size="32" font-family="serif""#, "a"));
}

#[test]
fn a_non_scaling_stroke_is_measured_in_pixels() {
    // 96 pixels are 25.4 mm.
    let dashed = r#"d="M0 1H6" stroke-dasharray="96""#;
    for body in [
        format!(r#"<path {dashed} transform="scale(10 5)" vector-effect="non-scaling-stroke"/>"#),
        format!(
            r##"<style>path {{ vector-effect: non-scaling-stroke }}</style>
            <defs><path id="a" {dashed}/></defs><use href="#a" transform="scale(10 5)"/>"##
        ),
    ] {
        draws(&body, "", "M0 5H25.4 M50.8 5H60");
        let drawing = read(page(&body), "").unwrap().drawing;
        assert_eq!(drawing.layers()[0].width(), 0.265);
    }
    let on_group = format!(
        r#"<g vector-effect="non-scaling-stroke"><path {dashed} transform="scale(10 5)"/></g>"#
    );
    draws(&on_group, "", "M0 5H60");
}

#[test]
fn what_is_not_followed_is_named() {
    for (css, name) in [
        (
            "svg { background: linear-gradient(red, blue) }",
            "background images",
        ),
        ("path { stroke-width: calc(1px + 1px) }", "calc"),
        ("path { animation: spin 1s }", "animations"),
        ("path { vector-effect: fixed-position }", "vector-effect"),
        ("path { text-transform: full-width }", "text-transform"),
        ("path { transform: translate(50%) }", "percent"),
        ("path { stroke-width: 1vw }", "1vw"),
        ("path:last-child { stroke: red }", "selectors"),
        ("g { path { stroke: red } }", "selectors"),
        ("@import 'a.css';", "other files"),
    ] {
        let found = warnings(page(&format!("<style>{css}</style>{LINE}")), "");
        assert!(
            found.contains(name) && found.lines().count() == 1,
            "{found}"
        );
    }
    let linked = format!(r#"<?xml-stylesheet href="a.css"?>{}"#, page(LINE));
    assert!(warnings(linked, "").contains("other files"));
}
