//! Files that are damaged, not SVG, or past the limits.

use std::io::Write;

use inkcap::format;

use super::{draws, page, read, refused, warnings};

#[test]
fn bad_files_are_refused_with_the_cause() {
    refused("", "it is empty");
    refused("G0 X1", "not an SVG");
    refused(b"\x89\xff\x01\x02", "not UTF-8");
    refused(b"\x1f\x8b\x08 cut short", "cannot read");
    refused("<html/>", "XML, but not SVG");
    refused(page("<g>"), "XML is damaged");
    refused(page(""), "nothing to plot");
    refused(
        page(r#"<image href="a.png" width="9" height="9"/>"#),
        "images",
    );
    let vast = r#"<pattern id="a" width="1e30" height="9" patternUnits="userSpaceOnUse"><path d="M0 0H4V9z" fill="red"/></pattern>"#;
    refused(
        page(&format!(r##"{vast}<circle r="12" fill="url(#a)"/>"##)),
        "tile is too large",
    );
    refused(r#"<svg width="0" height="9"/>"#, "width or height");
    refused(r#"<svg width="20000mm" height="9"/>"#, "1 mm to 10 m");
}

#[test]
fn a_well_known_binary_is_told_what_it_is() {
    for (start, name) in [
        (&b"\x89PNG\r\n\x1a\n"[..], "a PNG image"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF", "a JPEG image"),
        (b"GIF89a\x01\0", "a GIF image"),
        (b"RIFF\x10\0\0\0WEBPVP8 ", "a WebP image"),
        (b"%PDF-1.4\n1 0 obj", "a PDF document"),
        (b"PK\x03\x04\x14\0", "a ZIP archive"),
    ] {
        refused(start, &format!("it is {name}, not an SVG file; "));
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(start).unwrap();
        let message = format::read_machine(file.path()).unwrap_err().to_string();
        assert!(message.ends_with(&format!("{name}, not a text file")));
    }
}

#[test]
fn a_broken_number_is_named_with_its_line() {
    for (element, quote) in [
        (
            r#"<path d="M0 9H9L NaN,4"/>"#,
            r#""NaN,4", in the d of <path>"#,
        ),
        (r#"<path d="M0 9H9L4 Z"/>"#, r#""L4", in the d"#),
        (r#"<path d="M0 9H1e60"/>"#, r#""1e60", in the d"#),
        (
            r#"<polyline points="1,1 2,2 undefined,3"/>"#,
            r#""undefined,3""#,
        ),
        (r#"<polygon points="1,1 2,2 3"/>"#, r#""3", in the points"#),
        (
            r#"<circle id="c" cx="NaN" r="0"/>"#,
            r#"the cx of <circle id="c">"#,
        ),
        (r#"<line x2="1,5"/>"#, r#""1,5", in the x2"#),
        (
            r#"<g transform="rotate(Infinity)"/>"#,
            "the transform of <g>",
        ),
        (
            r#"<g style="transform:scale(NaN)"/>"#,
            "the transform of <g>",
        ),
        (
            r#"<g style="stroke-width:NaNpx"/>"#,
            "the stroke-width of <g>",
        ),
        (r#"<g stroke-dasharray="4 NaN"/>"#, "the stroke-dasharray"),
        (r#"<rect width="5vw"/>"#, r#""5vw", in the width"#),
    ] {
        let body = format!("<style>\npath {{\nfill: none }}</style><path d='M1 1H5'/>\n{element}");
        let found = warnings(format!("\n<?xml version='1.0'?>\n{}", page(&body)), "");
        assert!(
            found.starts_with("line 6: ") && found.contains(quote),
            "{found}"
        );
        assert_eq!(found.lines().count(), 1, "{found}");
    }
    let many = page(&"<path d='M1 1H5 NaN'/>\n".repeat(50));
    assert!(warnings(many, "").ends_with("in 47 more values, as far as line 50"));
    let sound =
        r#"<path d="M1 1h.5.5e1"/><path d=""/><rect width="1E1PX " height="5%" rx="auto"/>"#;
    assert_eq!(warnings(page(sound), ""), "");
}

#[test]
fn a_vast_arc_is_refused_unless_little_of_it_is_drawn() {
    refused(
        page(r#"<path d="M1e30 9A5 42949672964 3 1 0 30 30z"/>"#),
        "units in radius",
    );
    refused(page(r#"<circle r="1e30"/>"#), "units in radius");
    refused(
        page(r#"<rect width="1e30" height="1e30" rx="1e30"/>"#),
        "units in radius",
    );
    draws(
        r#"<path d="M10 10A1e13 1e13 0 0 0 90 10"/>"#,
        "",
        "M10 10H90",
    );
    assert!(
        read(
            page(r#"<rect x="9" y="9" width="40" height="9" rx="1e30"/>"#),
            ""
        )
        .is_ok()
    );
}

#[test]
fn files_past_the_limits_are_refused_before_they_expand() {
    let nested = |depth| {
        page(&format!(
            r#"{}<path d="M1 1H5"/>{}"#,
            "<g>".repeat(depth),
            "</g>".repeat(depth)
        ))
    };
    assert!(read(nested(490), "").is_ok());
    refused(nested(50_000), "nest deeper");
    let chain = |link: &dyn Fn(usize) -> String, last: &str| {
        page(&((1..40).map(link).collect::<String>() + last))
    };
    let twice = |i: usize| {
        format!(
            r##"<g id="a{i}"><use href="#a{0}"/><use href="#a{0}"/></g>"##,
            i - 1
        )
    };
    refused(
        chain(&twice, r#"<path id="a0" d="M1 1H5"/>"#),
        "limit of 1000000 elements",
    );
    let marker = |i: usize| {
        format!(
            r#"<style>#p{i} {{ marker: url(#m{}) }}</style><marker id="m{i}"><path id="p{i}" d="M0 0 1 1 2 0"/></marker>"#,
            i - 1
        )
    };
    refused(
        chain(&marker, r#"<path d="M0 0 1 1" marker-end="url(#m39)"/>"#),
        "markers and clip paths expand",
    );
    let entity = format!(r#"<!DOCTYPE svg [<!ENTITY e "{}">]>"#, "x".repeat(100_000));
    refused(entity + &page(&"&e;".repeat(1000)), "entities expand");
    refused(
        page(r#"<path d="M0 0H1e9" stroke-dasharray="1"/>"#),
        "strokes",
    );
    let fine = r##"<pattern id="p" width=".01" height=".01" patternUnits="userSpaceOnUse"><path d="M0 0H1"/></pattern><rect width="90" height="90" fill="url(#p)"/>"##;
    refused(page(fine), "pattern tiles");
}
