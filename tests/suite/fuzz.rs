//! Damaged copies of sound input, for everything that inkcap parses. None may cause a panic.
//!
//! The cases are seeded and few. `INKCAP_FUZZ=300 cargo test fuzz` runs 300 times as many.

use std::{fs, panic::AssertUnwindSafe, path::Path};

use inkcap::{
    drawing::Page,
    format::{self, Import},
    machine::Machine,
    nature::mushroom::Species,
    params::Params,
    prelude::*,
    sketch::HeightsFile,
};

use crate::{
    command_line::Run,
    heights::{
        files::{IN_METRES, Land},
        stored,
    },
    import::page,
    machines::lopsided,
};

const WORDS: [&str; 30] = [
    "0",
    "-1",
    "1e30",
    "1e-30",
    "1e308",
    "nan",
    "inf",
    "4294967296",
    "0.5",
    "é",
    "\u{feff}",
    "\0",
    "\"",
    "'",
    "[",
    "]",
    "(",
    ")",
    ";",
    ":",
    "{",
    "}",
    "&",
    "\n",
    ",",
    "%",
    "null",
    "var(--a)",
    "url(#a)",
    "<!ENTITY ",
];

fn damaged(samples: &[Vec<u8>], rng: &mut Rng) -> Vec<u8> {
    let mut bytes = rng.choice(samples).unwrap().clone();
    for _ in 0..rng.int(1, 3) {
        let from = rng.int(0, bytes.len());
        let other = rng.choice(samples).unwrap();
        let start = rng.int(0, other.len());
        let number = bytes[from..]
            .iter()
            .position(u8::is_ascii_digit)
            .map_or(from, |skip| from + skip);
        let digits = bytes[number..]
            .iter()
            .take_while(|byte| byte.is_ascii_digit() || **byte == b'.')
            .count();
        let (range, new) = match rng.int(0, 6) {
            0 => (from..bytes.len().min(from + rng.int(1, 20)), &[][..]),
            1 => (
                from..from,
                &other[start..other.len().min(start + rng.int(1, 60))],
            ),
            2 => (from..from, rng.choice(&WORDS).unwrap().as_bytes()),
            3 => (from..bytes.len().min(from + 1), &[rng.int(0, 255)][..]),
            _ => (
                number..number + digits,
                rng.choice(&WORDS[..9]).unwrap().as_bytes(),
            ),
        };
        bytes.splice(range, new.to_vec());
    }
    bytes
}

/// `read` says whether it took the input. Some must be taken and some refused, or the cases test little.
fn fuzz(cases: u64, samples: &[impl AsRef<[u8]>], mut read: impl FnMut(&[u8]) -> bool) {
    let cases = cases * std::env::var("INKCAP_FUZZ").map_or(1, |times| times.parse().unwrap());
    let samples: Vec<_> = samples
        .iter()
        .map(|sample| sample.as_ref().to_vec())
        .collect();
    let (mut taken, mut findings) = (0, Vec::new());
    for seed in 0..cases {
        let bytes = damaged(&samples, &mut Rng::new(seed));
        match std::panic::catch_unwind(AssertUnwindSafe(|| read(&bytes))) {
            Ok(is_taken) => taken += u64::from(is_taken),
            Err(_) => findings.push(format!("case {seed}: {}", String::from_utf8_lossy(&bytes))),
        }
    }
    assert!(findings.is_empty(), "{}", findings.join("\n"));
    assert!((1..cases).contains(&taken));
}

fn fixture(name: &str) -> Vec<u8> {
    fs::read(
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests")
            .join(name),
    )
    .unwrap()
}

/// Whether the program succeeds. It may fail, but only with a message.
fn succeeds(run: &Run, args: &[&str]) -> bool {
    let output = run.output(args);
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(
        matches!(output.status.code(), Some(0..=2)) && !said.contains("panicked"),
        "{said}"
    );
    output.status.success()
}

#[test]
fn lengths_pages_and_pens() {
    fuzz(
        100_000,
        &["0,3 mm", "200x150mm", "9×12″", "1.5e1cm", "dark #102030"],
        |bytes| {
            let text = String::from_utf8_lossy(bytes);
            let length = text
                .parse::<Length>()
                .inspect(|length| assert_eq!(length.to_string().parse().ok(), Some(*length)));
            let page = text
                .parse::<Page>()
                .inspect(|page| assert_eq!(page.to_string().parse().ok(), Some(*page)));
            [length.is_ok(), page.is_ok(), text.parse::<Pen>().is_ok()].contains(&true)
        },
    );
}

#[test]
fn svg() {
    let cases = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/svg-cases")).unwrap();
    let mut samples: Vec<_> = cases
        .map(|entry| fs::read(entry.unwrap().path()).unwrap())
        .collect();
    samples.sort();
    let more = [
        r#"<style>:root{--a:red}.b{stroke:var(--a, rgb(0 0 9 / 50%));transform:rotate(9deg) skew(1rad,2deg)}</style><path class="b" d="M9 9A5 4 3 1 0 30 30z" style="fill:light-dark(color(srgb 1 0 0),red)"/>"#,
        r##"<pattern id="a" width="9" height="9" patternUnits="userSpaceOnUse" patternTransform="rotate(30)"><rect width="4" height="9" fill="red"/></pattern><circle cx="30" cy="30" r="12" fill="url(#a)"/>"##,
        r##"<marker id="a" viewBox="0 0 4 4" orient="auto"><path d="M0 0L4 2L0 4" fill="red"/></marker><symbol id="b"><path d="M5 5Q9 40 40 5T60 9" stroke-dasharray="3 0 1" stroke-dashoffset="2" marker-mid="url(#a)"/></symbol><use href="#b" x="4"/>"##,
    ];
    samples.extend(
        more.iter()
            .cycle()
            .take(9)
            .map(|body| page(body).into_bytes()),
    );
    let (run, mut options) = (Run::new(), [Import::default(), Import::default()]);
    ["hatch", "occlude", "fit"]
        .iter()
        .for_each(|flag| options[1].set(flag, "on").unwrap());
    fuzz(1000, &samples, |bytes| {
        fs::write(run.path("a.svg"), bytes).unwrap();
        match format::read_svg(run.path("a.svg"), &options[bytes.len() % 2]) {
            Ok(imported) => format::to_svg(&imported.drawing).is_ok(),
            // This is what the reader makes of a panic.
            Err(error) => error
                .to_string()
                .contains("cannot be read")
                .then(|| panic!("{error}"))
                .is_some(),
        }
    });
}

#[test]
fn species() {
    let atlas = include_str!("../../src/nature/mushroom/atlas/amanita.toml")
        .replace("\ngills", "\naxis = [[1, 5], [0, 9]]\ngills");
    fuzz(
        1000,
        &[fixture("fixtures/species-1.toml"), atlas.into_bytes()],
        |bytes| {
            Species::from_toml(&String::from_utf8_lossy(bytes))
                .and_then(|own| own.blend(&Species::atlas()[2], 0.5))
                .is_ok()
        },
    );
}

#[test]
fn profiles() {
    fuzz(5000, &[fixture("fixtures/machine-1.toml")], |bytes| {
        Machine::from_toml(&String::from_utf8_lossy(bytes)).is_ok_and(|machine| {
            assert!(machine.stats(&lopsided()).seconds.is_finite());
            format::to_gcode(&lopsided(), &machine).is_ok()
                | format::to_hpgl(&lopsided(), &machine).is_ok()
        })
    });
}

#[test]
fn recipes() {
    fuzz_recipe(40, "recipe-1", &Run::new());
}

/// These hold a machine profile, a species file, guides and a framing.
#[test]
fn recipes_with_files_in_them() {
    fuzz_recipe(
        15,
        "recipe-1-mushrooms",
        &Run::of(env!("CARGO_BIN_EXE_mushrooms")),
    );
    fuzz_recipe(15, "recipe-1-vine", &Run::of(env!("CARGO_BIN_EXE_vine")));
}

fn fuzz_recipe(cases: u64, name: &str, run: &Run) {
    let svg = String::from_utf8(fixture(&format!("fixtures/{name}.svg"))).unwrap();
    let (before, rest) = svg.split_at(svg.find("{\"format").unwrap());
    let (recipe, after) = rest.split_at(rest.find("</").unwrap());
    fuzz(cases, &[recipe], |bytes| {
        fs::write(
            run.path("a.svg"),
            [before.as_bytes(), bytes, after.as_bytes()].concat(),
        )
        .unwrap();
        succeeds(run, &["--from=a.svg", "--page=30x30", "-o-"])
    });
}

#[cfg(feature = "models")]
#[test]
fn models() {
    let obj = "v 0 0 0\nv 2 0 0\nv 1 1 0\nv 2 2 0\nv 0 2 1\nvt 0 0\nvt 1 1\nf 1/1 2/2 3/1 4/2 5/1\nf -1 -2 1\n";
    let stl = "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 2\nendloop\nendfacet\nendsolid a\n";
    let gltf = serde_json::json!({
        "asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
        "nodes": [{"children": [1], "scale": [2, 1, 1]}, {"mesh": 0, "rotation": [0, 0, 0, 1]}],
        "meshes": [{"primitives": [
            {"attributes": {"POSITION": 0}, "indices": 1, "mode": 4},
            {"attributes": {"POSITION": 0}, "mode": 3},
        ]}],
        "accessors": [
            {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
            {"bufferView": 1, "byteOffset": 0, "componentType": 5121, "count": 3, "type": "SCALAR"},
        ],
        "bufferViews": [{"buffer": 0, "byteLength": 36, "byteStride": 12}, {"buffer": 0, "byteOffset": 36, "byteLength": 3}],
        "buffers": [{"uri": "a.bin", "byteLength": 39}],
    });
    let (run, corners) = (
        Run::new(),
        [0_f32, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 2.0].map(f32::to_le_bytes),
    );
    fs::write(
        run.path("a.bin"),
        [corners.as_flattened(), &[0, 1, 2]].concat(),
    )
    .unwrap();
    for (name, sample) in [
        ("a.obj", obj),
        ("a.stl", stl),
        ("a.gltf", &gltf.to_string()),
    ] {
        fuzz(300, &[sample], |bytes| {
            fs::write(run.path(name), bytes).unwrap();
            let drawn = format::read_model(run.path(name)).and_then(|mesh| {
                let area = Rect::new(0.0, 0.0, 20.0, 20.0);
                Scene::new()
                    .add(mesh, Style::engraved())
                    .render(&Camera::orbit(-60, 30), area, 0.3)
            });
            drawn.is_ok() | format::read_guides(run.path(name)).is_ok()
        });
    }
}

#[cfg(feature = "photos")]
#[test]
fn photos() {
    use crate::photos::files::{JPEGS, exif, grey_png, jpeg, jpeg_with_exif};

    let mut samples = JPEGS.map(jpeg).to_vec();
    samples.push(jpeg_with_exif(&jpeg("grey"), &exif(6)));
    samples.push(grey_png([9, 9], |x, y| x * y));
    let run = Run::new();
    fuzz(1000, &samples, |bytes| {
        fs::write(run.path("a.jpg"), bytes).unwrap();
        match format::read_photo(run.path("a.jpg")) {
            Ok(photo) => photo.tone(photo.bounds().center()).is_finite(),
            Err(error) => {
                // This is what the reader makes of a panic.
                assert!(!error.to_string().contains("pixels cannot be decoded"));
                false
            }
        }
    });
}

/// Whether a file of heights is read. It may be refused, but not with a panic.
fn reads_as_heights(run: &Run, name: &str, bytes: &[u8]) -> bool {
    fs::write(run.path(name), bytes).unwrap();
    format::read_heights(run.path(name)).is_ok()
}

#[test]
fn heights() {
    let run = Run::new();
    let land = Land::rugged(6, 5);
    let in_degrees = "xllcenter 7.5\nyllcenter 45\ndx 0.01\ndy 0.02\nnodata_value 900";
    let grids = [land.asc(IN_METRES), land.asc(in_degrees)];
    fuzz(2000, &grids, |bytes| reads_as_heights(&run, "a.asc", bytes));

    let pictures = [land.grey_png(), land.deep_png(), land.mapbox()];
    fuzz(1000, &pictures, |bytes| {
        reads_as_heights(&run, "a.png", bytes)
    });
}

#[test]
fn files_beside_heights() {
    let run = Run::new();
    let picture = Land::rugged(6, 5).deep_png();
    let world = "0.01\n0\n0\n-0.02\n7.5\n45.5";
    let notes = r#"<SRS>PROJCS["a",UNIT["Foot",0.3048]]</SRS>
        <GeoTransform>500, 2.5, 0, 400, 0, -4</GeoTransform>"#;
    for (name, beside, sample) in [("a.png", "a.pgw", world), ("b.png", "b.png.aux.xml", notes)] {
        fuzz(500, &[sample], |bytes| {
            fs::write(run.path(beside), bytes).unwrap();
            reads_as_heights(&run, name, &picture)
        });
    }
}

#[cfg(feature = "heights")]
#[test]
fn geotiffs() {
    let run = Run::new();
    let land = Land::rugged(18, 9);
    let forms = crate::heights::tiff::Tiff::all_forms();
    let samples = Vec::from_iter(forms.iter().map(|form| form.write(&land)));
    // A TIFF is full of offsets, so bytes are changed in place, and mostly among its tags.
    let mut rng = Rng::new(1);
    fuzz(3000, &samples, |damaged| {
        let mut changed = rng.choice(&samples).unwrap().clone();
        let index = changed.len() - rng.int(1, changed.len().min(400));
        changed[index] = *rng.choice(&[0, 1, 2, 3, 4, 8, 16, 127, 255]).unwrap();
        reads_as_heights(&run, "a.tif", damaged) | reads_as_heights(&run, "a.tif", &changed)
    });
}

/// What is inside the stream is damaged, since its checksum would catch anything else.
#[test]
fn stored_heights() {
    let fixture = String::from_utf8(fixture("fixtures/heights-1.txt")).unwrap();
    let samples = Vec::from_iter(fixture.lines().map(stored::unpack));
    fuzz(5000, &samples, |bytes| {
        let mut file = HeightsFile::default();
        file.set("heights", &stored::pack(bytes)).is_ok()
            && file.set("heights-crop", "0.3,0,1,0.8").is_ok()
            && file.set("heights-width", "2").is_ok()
            && file.get().is_ok()
    });
}

#[cfg(feature = "serial")]
#[test]
fn checkpoints() {
    let run = Run::tool();
    fs::write(run.path("a.svg"), fixture("fixtures/checkpoint-1.svg")).unwrap();
    fuzz(100, &[fixture("fixtures/checkpoint-1.json")], |bytes| {
        fs::write(run.path("a.svg.checkpoint"), bytes).unwrap();
        succeeds(&run, &["plot", "a.svg", "--resume", "--dry-run"])
    });
}

#[cfg(feature = "serial")]
#[test]
fn requests_to_the_simulator() {
    fuzz(
        50_000,
        &[b"\x05\x02go\x08\x01\x03 A\x01\x04\xa4A\x02\0\x0a\x05servo\x04\xa4\x06\x01\x02\x03\0"],
        |bytes| inkcap::machine::Simulator::default().feed(bytes).len() == 14,
    );
}
