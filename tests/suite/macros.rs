//! `params!` and `choice!`, spelled as a newcomer might.

use std::{env, fs, process::Command};

use inkcap::{params::Params, prelude::*};

params! {
    /// Written like any other struct.
    #[derive(Copy)]
    pub struct Loose {
        /// With a range.
        pub count: u32 = 5, 1..=10,
        /// Without one.
        gap: Length = 2,
        tilt: f64 = -1, -2.5..=2.5;
        wide: bool = true;
        last: Option<f64> = None, 0..=1
    }
}

params! {
    struct Bare;
}

#[test]
fn commas_and_pub_are_accepted() {
    let mut loose = Loose::default();
    assert_eq!(loose.gap, Length::mm(2.0));
    assert!(loose.wide && loose.tilt == -1.0);
    assert!(loose.set("count", "10").is_ok() && loose.set("tilt", "-2.5").is_ok());
    assert!(loose.set("count", "11").is_err() && loose.set("last", "2").is_err());
    assert_eq!(Loose::DOC.trim(), "Written like any other struct.");
    assert!(Bare::default().check().is_ok());
}

/// What the compiler says of `code`. Only the macros go with it, so it takes no time to build.
fn complaint(code: &str) -> String {
    let declare = include_str!("../../src/params/declare.rs");
    let slips = include_str!("../../src/params/slips.rs").replace("//!", "//");
    let folder = tempfile::tempdir().unwrap();
    let source = [declare, &slips, code].join("\n");
    fs::write(folder.path().join("lib.rs"), source).unwrap();
    let output = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
        .args(["--edition=2024", "--crate-type=lib", "--emit=metadata"])
        .args(["--error-format=short", "lib.rs"])
        .current_dir(folder.path())
        .output();
    String::from_utf8(output.unwrap().stderr).unwrap()
}

#[test]
fn a_slip_in_a_field_is_told_what_to_write() {
    let plain_numbers = "`n`: a range is two plain numbers";
    let cases = [
        ("n: u32 = 5, 1..10;", "both its ends: write `1..=10`"),
        ("m: u32 = 1, n: f64 = 0, -1.5..2.0,", "write `-1.5..=2.0`"),
        ("n: u32 = 5, 1..;", plain_numbers),
        ("n: u32 = 5, ..=9;", plain_numbers),
        ("n: u32 = 5, 1..=MOST;", plain_numbers),
        ("n: u32 = 5, LEAST..=9;", plain_numbers),
        ("n: u32 = 5; 1..=9;", plain_numbers),
        ("n: u32 = 5 1..=9;", "`n`: put `;` after its default"),
        ("n: u32 = 5 m: u32 = 6", "`n`: put `;` after its default"),
        ("n: u32 = 5, 1..=9 m: u32 = 6", "put `;` after `1..=9`"),
        ("n: u32, m: u32", "`n`: it needs a default"),
        ("n = 5;", "`n`: it needs a type"),
        ("n: u32 = 5; /** Stray. */", "below its doc comment"),
    ];
    for (fields, advice) in cases {
        let said = complaint(&format!("params! {{ struct A {{ {fields} }} }}"));
        assert!(said.contains(advice), "{fields}: {said}");
    }
}

#[test]
fn any_other_slip_is_told_what_to_write() {
    let cases = [
        ("params! { enum A { B } }", "with `choice!`"),
        ("params! { struct A {} struct B {} }", "takes one struct"),
        ("params! { #[derive(Debug)] struct A {} }", "`Debug` itself"),
        ("choice! { enum A { B; C } }", "with commas between"),
        ("choice! { enum A { B(f64) } }", "no fields or values"),
        ("choice! { enum A {} }", "one or more"),
        ("choice! { enum A { B } enum C { D } }", "takes one enum"),
        ("choice! { enum A { #[default] B } }", "its first variant"),
        ("choice! { #[derive(Copy)] enum A { B } }", "`Copy` itself"),
    ];
    for (code, advice) in cases {
        let said = complaint(code);
        assert!(said.contains(advice), "{code}: {said}");
    }
}
