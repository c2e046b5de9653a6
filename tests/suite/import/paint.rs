//! A fill's edge is drawn where a viewer would see an edge, in the colour that shows there.

use inkcap::prelude::*;

use super::{draws, inks, page, read, refused, strokes, warnings};
use crate::oracle::assert_same_ink;

const WHITE_PAGE: &str = r#"<rect width="100" height="100" fill="white" stroke="none"/>"#;
const LINE: &str = r#"<path d="M0 25H50"/>"#;
const WHITE_LINE: &str = r#"<path d="M0 25H50" stroke="white"/>"#;

/// An unstroked square.
fn square(x: u32, y: u32, size: u32, fill: &str) -> String {
    format!(r#"<rect x="{x}" y="{y}" width="{size}" height="{size}" fill="{fill}" stroke="none"/>"#)
}

#[test]
fn paper_coloured_paint_on_bare_paper_gets_no_pen() {
    let stroked = r#"<rect x="60" y="60" width="9" height="9" fill="white" stroke="white"/>"#;
    for unseen in [
        square(60, 60, 9, "white"),
        square(60, 60, 9, "#fefefe"),
        square(60, 60, 9, "#ffffff80"),
        square(90, 90, 50, "white"),
        square(60, 60, 9, "white") + &square(65, 65, 9, "white"),
        format!("{WHITE_PAGE}{stroked}"),
        square(0, 0, 100, "ivory") + &square(60, 60, 9, "ivory"),
        r#"<rect width="100" height="100" fill="navy" stroke="navy"/>"#.into(),
        r#"<path d="M2 2H98V98H2Z" fill="white" stroke="white" stroke-width="4"/>"#.into(),
    ] {
        for flags in ["", "occlude", "hatch"] {
            draws(&format!("{unseen}{LINE}"), flags, "M0 25H50");
        }
    }
}

#[test]
fn a_knock_out_is_drawn_with_the_pen_of_what_it_is_cut_from() {
    let red = square(10, 10, 20, "red");
    let blue = square(30, 10, 20, "blue");
    let inside = red.clone() + &square(15, 15, 5, "white");
    let across = format!("{red}{blue}{}", square(25, 15, 10, "white"));
    let corner = red.clone() + &square(20, 20, 20, "white");
    let flush = red.clone() + &square(20, 20, 10, "white");
    for flags in ["", "occlude"] {
        assert_eq!(inks(&inside, flags), "red 100");
    }
    assert_eq!(inks(&across, ""), "red 100, blue 100");
    assert_eq!(inks(&across, "occlude"), "red 80, blue 90");
    for notched in [corner, flush] {
        draws(&notched, "", "M10 10H30V30H10Z M30 20H20V30");
        draws(&notched, "occlude", "M20 30H10V10H30V20 M30 20H20V30");
    }
    let abutting = red.clone() + &square(30, 10, 20, "white");
    for flags in ["", "occlude"] {
        assert_eq!(inks(&abutting, flags), "red 80");
    }
    let twice = red.clone() + &square(15, 15, 10, "white") + &square(18, 18, 2, "white");
    assert_eq!(inks(&twice, ""), "red 120");

    let layers = format!(
        r#"<g inkscape:groupmode="layer" inkscape:label="dark">{red}</g>
        <g inkscape:groupmode="layer" inkscape:label="holes">{}</g>"#,
        square(15, 15, 5, "white")
    );
    assert_eq!(inks(&layers, ""), "dark 100");
    let on_black = square(0, 0, 100, "black") + &square(10, 10, 20, "white");
    assert_eq!(
        inks(&(on_black + &square(15, 15, 5, "black")), ""),
        "white 100"
    );
}

#[test]
fn a_fill_has_no_edge_against_its_own_colour() {
    let red = square(10, 10, 20, "red");
    assert_eq!(
        inks(&(red.clone() + &square(15, 15, 5, "red")), ""),
        "red 80"
    );
    let overlapping = red.clone() + &square(20, 20, 20, "red");
    assert_eq!(inks(&overlapping, ""), "red 160");
    assert_eq!(inks(&overlapping, "occlude"), "red 120");
    let parted = red + r#"<rect x="15" y="15" width="5" height="5" fill="red" stroke="white"/>"#;
    assert_eq!(inks(&parted, "occlude"), "red 100");
}

#[test]
fn white_strokes_stay_unless_the_page_is_said_to_be_white() {
    assert_eq!(
        inks(&format!("{LINE}{WHITE_LINE}"), ""),
        "black 50, white 50"
    );
    let filled = r#"<line x2="9" fill="black" stroke="white"/><path d="M0 5H4H9" fill="black" stroke="white"/>"#;
    assert_eq!(inks(filled, ""), "white 18");
    assert_eq!(inks(&square(10, 10, 20, "white"), ""), "white 80");

    let unseen = format!("{WHITE_PAGE}{LINE}{WHITE_LINE}");
    assert_eq!(inks(&unseen, ""), "black 50");
    assert!(warnings(page(&unseen), "").contains("colour of its background"));
    refused(
        page(&format!("{WHITE_PAGE}{WHITE_LINE}")),
        "remove the background",
    );
    let grid = format!("{WHITE_PAGE}{}{WHITE_LINE}", square(10, 10, 20, "gray"));
    assert_eq!(inks(&grid, ""), "gray 100");
    let image = r#"<image href="a.png" x="10" y="20" width="30" height="10"/>"#;
    assert_eq!(
        inks(&format!("{WHITE_PAGE}{image}{WHITE_LINE}"), ""),
        "white 30"
    );
}

#[test]
fn a_fill_that_can_be_seen_through_hides_only_its_own_group() {
    let defs = r#"<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="red" stop-opacity=".5"/></linearGradient>
        <mask id="m"><rect width="99" height="99" fill="gray"/></mask>
        <filter id="f"><feGaussianBlur stdDeviation="5"/></filter>
        <filter id="s"><feDropShadow/></filter>"#;
    let red = square(10, 10, 20, "red");
    let fading = square(10, 10, 20, "url(#g)");
    assert_eq!(
        inks(&format!("{defs}{LINE}{fading}"), "occlude"),
        "black 50, red 80"
    );
    for effect in [
        r#"style="mix-blend-mode: Darken""#,
        r#"opacity=".5""#,
        r#"mask="url(#m)""#,
        r#"filter="url(#f)""#,
    ] {
        let over = format!("{defs}{LINE}<g {effect}>{red}</g>");
        assert_eq!(inks(&over, "occlude"), "black 50, red 80", "{effect}");
        let within = format!("{defs}<g {effect}>{LINE}{red}</g>");
        assert_eq!(inks(&within, "occlude"), "black 30, red 80", "{effect}");
    }
    let shadowed = format!(r#"{defs}{LINE}<g filter="url(#s)">{red}</g>"#);
    assert_eq!(inks(&shadowed, "occlude"), "black 30, red 80");
    let white = square(15, 15, 5, "white");
    let multiplied = format!(r#"{red}<g style="mix-blend-mode:multiply">{white}</g>"#);
    assert_eq!(inks(&multiplied, "occlude"), "red 80");
}

#[test]
fn a_gradient_is_drawn_in_a_colour_that_shows() {
    for stops in [
        &["red", "white"][..],
        &["white", "red"],
        &["red", "white", "red"],
        &["red", "transparent"],
    ] {
        let stops: String = (stops.iter().zip([0.0, 0.5, 1.0]))
            .map(|(color, at)| format!(r#"<stop offset="{at}" stop-color="{color}"/>"#))
            .collect();
        let body = format!(r#"<radialGradient id="g">{stops}</radialGradient>"#)
            + &square(10, 15, 20, "url(#g)");
        assert_eq!(
            inks(&body, "hatch hatch-angle=0 hatch-spacing=10"),
            "red 120"
        );
    }
    let sky =
        r#"<linearGradient id="g"><stop stop-color="white"/><stop offset="1"/></linearGradient>"#;
    let body = format!("{sky}{}{LINE}", square(0, 0, 100, "url(#g)"));
    draws(&body, "", "M0 25H50");
}

#[test]
fn a_pattern_keeps_its_order_of_painting() {
    let tiled = |tile: &str| {
        format!(
            r#"<pattern id="p" width="10" height="10" patternUnits="userSpaceOnUse">{tile}</pattern>"#
        ) + &square(20, 20, 20, "url(#p)")
    };
    let line = r#"<path d="M0 5H10" stroke="blue"/>"#;
    let beneath = r#"<path d="M0 22H50"/>"#;
    let on_red = tiled(&(square(0, 0, 10, "red") + line));
    assert_eq!(
        inks(&format!("{beneath}{on_red}"), "occlude"),
        "black 30, blue 40, red 80"
    );
    let faint = format!(
        r#"{beneath}<g fill-opacity=".5">{}</g>"#,
        on_red.replace(r#"fill="red""#, r#"fill="red" fill-opacity="1""#)
    );
    assert_eq!(inks(&faint, "occlude"), "black 50, blue 40, red 80");
    let on_white = tiled(&(square(0, 0, 10, "white") + line));
    assert_eq!(
        inks(&format!("{beneath}{on_white}"), "occlude"),
        "black 30, blue 40"
    );
    let holes = tiled(&(square(0, 0, 10, "red") + &square(4, 4, 2, "white")));
    assert_eq!(inks(&holes, ""), "red 112.1");
    let covered = tiled(&(line.to_owned() + &square(4, 4, 2, "white")));
    assert_eq!(inks(&covered, "occlude"), "blue 32.1");
}

#[test]
fn small_fills_are_cut_by_a_long_clip_path_as_by_all_of_it() {
    let star = (0..2000).map(|i| {
        let radius = if i % 40 < 20 { 45.0 } else { 25.0 };
        Point::new(50.0, 50.0) + direction(0.18 * f64::from(i)) * radius
    });
    let star = Polyline::new(star).close();
    let points: String = (star.points().iter())
        .map(|p| format!("{},{} ", p.x, p.y))
        .collect();
    let mut squares = String::new();
    let mut expected = Lines::new();
    for (x, y) in (0..100).map(|i| (i % 10 * 10, i / 10 * 10)) {
        squares += &square(x, y, 6, "red");
        let rect = Rect::from_origin_size((f64::from(x), f64::from(y)), (6.0, 6.0));
        expected.extend(Polyline::rect(rect).intersection(&star));
    }
    let body = format!(
        r#"<clipPath id="c"><polygon points="{points}"/></clipPath><g clip-path="url(#c)">{squares}</g>"#
    );
    let found = strokes(&read(page(&body), "").unwrap().drawing);
    assert_same_ink(&found, &expected, 0.001);
}
