//! Lengths and pages, as people type them.

use inkcap::drawing::{Length, Page};

use crate::oracle::assert_near;

#[test]
fn lengths_read_as_meant() {
    let cases = [
        ("10mm", 10.0),
        ("1 cm", 10.0),
        ("0.5IN", 12.7),
        ("0,3mm", 0.3),
        ("0,125 in", 3.175),
        (" 7 ", 7.0),
        ("72pt", 25.4),
        ("96px", 25.4),
        ("2\"", 50.8),
        (".5m", 500.0),
        ("1e1mm", 10.0),
        ("1\u{a0}cm", 10.0),
    ];
    for (text, millimetres) in cases {
        assert_near(text.parse::<Length>().unwrap().to_mm(), millimetres, 1e-12);
    }
}

#[test]
fn bad_lengths_say_why() {
    let cases = [
        ("3 furlongs", "\"furlongs\" is not a unit"),
        ("5%", "\"%\" is not a unit"),
        ("", "not a length"),
        ("NaN", "not a length"),
        ("1e999", "not a finite"),
        ("1e308m", "too long"),
        ("1.2.3mm", "not a number"),
        ("1,000mm", "could be 1000 or 1.000"),
    ];
    for (text, cause) in cases {
        let message = text.parse::<Length>().unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn pages_have_their_standard_sizes() {
    let cases = [
        ("blot", 125.0, 125.0),
        ("A3", 297.0, 420.0),
        ("a6", 105.0, 148.0),
        ("Letter", 215.9, 279.4),
        ("200x150mm", 200.0, 150.0),
        ("9x12in", 228.6, 304.8),
        ("10 cm × 4in", 100.0, 101.6),
        ("20X30", 20.0, 30.0),
        ("96pxx192px", 25.4, 50.8),
        ("10,5x14,8 cm", 105.0, 148.0),
    ];
    for (text, width, height) in cases {
        let page: Page = text.parse().unwrap();
        assert_eq!((page.width(), page.height()), (width, height), "{text}");
        assert_eq!(page.to_string().parse::<Page>().unwrap(), page);
    }
    assert_eq!(Page::A4.landscape().landscape().width(), 297.0);
    for text in [
        "a9", "0x10", "-5x10", "10x", "x", "1x2x3", "20000x10", "nanxnan",
    ] {
        assert!(text.parse::<Page>().is_err(), "{text}");
    }
}
