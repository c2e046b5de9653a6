//! The snapshot assertion itself.

use std::{fs, io::BufReader};

use inkcap::{
    drawing::{Drawing, Page},
    format::{Options, save},
    nature::roots::RootSystem,
    prelude::*,
    snapshot::check,
};

/// Classic roots in black, and a stroke and a dot in red.
fn picture(stroke: Polyline, dot: (f64, f64)) -> Drawing {
    let mut drawing = Drawing::new(Page::BLOT);
    let area = Rect::new(20.0, 5.0, 120.0, 120.0);
    drawing.add(
        &Pen::BLACK,
        &RootSystem::classic()
            .draw(area, 0.3, &Rng::new(1))
            .unwrap()
            .roots,
    );
    drawing.add(&Pen::RED, &[stroke, Polyline::dot(dot)]);
    drawing
}

fn stroke() -> Polyline {
    Polyline::line((5, 10), (15, 10))
}

/// The complaint about `drawing`, if any, and the folder that holds the snapshot.
fn compare(drawing: &Drawing) -> (Option<String>, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("shot.svg");
    save(&picture(stroke(), (5.0, 50.0)), &path, &Options::default()).unwrap();
    (
        check(&path, drawing).err().map(|error| error.to_string()),
        folder,
    )
}

#[test]
fn one_stroke_moved_half_a_millimetre_fails_with_a_picture() {
    let (message, folder) = compare(&picture(stroke().translate((0, 0.5)), (5.0, 50.0)));
    let message = message.unwrap();
    assert!(
        message.contains("layer 2 (red): 10.00 mm lost and 10.00 mm new"),
        "{message}"
    );
    assert!(!message.contains("layer 1") && message.contains("INKCAP_ACCEPT=1 cargo test"));

    let file = BufReader::new(fs::File::open(folder.path().join("shot.diff.png")).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let side = reader.next_frame(&mut pixels).unwrap().width as usize;
    let at = |x: f64, y: f64| {
        let [x, y] = [x, 125.0 - y].map(|mm| (mm / 125.0 * side as f64) as usize);
        &pixels[3 * (y * side + x)..][..3]
    };
    assert_eq!([at(10.0, 10.0), at(10.0, 10.5)], [[220, 0, 0], [0, 160, 0]]);
    assert!(pixels.chunks(3).any(|pixel| pixel == [190; 3]));
}

#[test]
fn small_changes_of_every_kind_fail() {
    let same = picture(stroke(), (5.0, 50.0));
    let mut more_pens = same.clone();
    more_pens.add(&Pen::BLUE, &stroke());
    let cases = [
        (
            picture(stroke().translate((0.5, 0)), (5.0, 50.0)),
            "layer 2 (red): 0.4",
        ),
        (
            picture(stroke().translate((0.09, 0)), (5.0, 50.0)),
            "0.04 mm lost and 0.04 mm new",
        ),
        (picture(stroke(), (5.5, 50.0)), "1 dot lost"),
        (
            same.with_pen_width(0.5),
            "the pen was black #000000 0.3 mm and is black #000000 0.5 mm",
        ),
        (more_pens, "layer 3 (blue): the pen was absent"),
        (
            Drawing::new(Page::A4),
            "the page was 125x125mm and is 210x297mm",
        ),
    ];
    for (drawing, complaint) in cases {
        let message = compare(&drawing).0.unwrap();
        assert!(message.contains(complaint), "{message}");
    }
}

#[test]
fn the_same_ink_passes_in_any_order() {
    let reversed = picture(stroke(), (5.0, 50.0))
        .map_lines(|lines| lines.iter().rev().map(Polyline::reverse).collect());
    let (message, folder) = compare(&reversed);
    assert_eq!(message, None);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_missing_snapshot_fails_and_is_not_made() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/shot.svg");
    assert!(
        check(&path, &Drawing::new(Page::A6))
            .unwrap_err()
            .to_string()
            .contains("no such snapshot")
    );
    assert!(!path.exists());
}
