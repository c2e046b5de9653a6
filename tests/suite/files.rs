//! The SVG and the PNG.

use std::{fs, io::Cursor};

use inkcap::{
    drawing::{Drawing, Page},
    format::{Options, save, to_png, to_svg},
    prelude::*,
};

use crate::oracle::assert_near;

fn sample() -> Drawing {
    let mut drawing = Drawing::new(Page::new(40.0, 20.5).unwrap());
    drawing.add(
        &Pen::BLACK,
        &Polyline::new([
            (1.0, 2.0),
            (30.12349, 2.0),
            (30.1234, 2.0),
            (-0.0001, 20.45),
        ]),
    );
    drawing.add(&Pen::RED.with_width(1.0), &Polyline::new([(35, 15)]));
    drawing.add(&Pen::BLUE, &Lines::new());
    drawing
}

#[test]
fn the_svg_is_plotter_ready() {
    let expected = r##"<?xml version="1.0" encoding="UTF-8"?>
<svg height="20.5mm" viewBox="0 0 40 20.5" width="40mm" xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape">
<g fill="none" id="layer1" inkscape:groupmode="layer" inkscape:label="1 black" stroke="#000000" stroke-linecap="round" stroke-linejoin="round" stroke-width="0.3">
<polyline points="1,18.5 30.123,18.5 0,0.05"/>
</g>
<g fill="none" id="layer2" inkscape:groupmode="layer" inkscape:label="2 red" stroke="#c82424" stroke-linecap="round" stroke-linejoin="round" stroke-width="1">
<polyline points="35,5.5 35,5.5"/>
</g>
</svg>
"##;
    assert_eq!(to_svg(&sample()).unwrap(), expected);
}

#[test]
fn a_pens_name_stays_text() {
    let mut drawing = Drawing::new(Page::BLOT);
    drawing.add(
        &Pen::new("\"/><script>&\n\0", Color::rgb(0, 0, 0)),
        &Polyline::dot((1, 1)),
    );
    let svg = to_svg(&drawing).unwrap().replace('\n', "");
    let document = roxmltree::Document::parse(&svg).unwrap();
    let layer = document.root_element().first_element_child().unwrap();
    assert!(
        layer
            .attributes()
            .any(|a| a.name() == "label" && a.value() == "1 \"/><script>&  ")
    );
}

#[test]
fn the_png_shows_true_widths_the_right_way_up_on_paper() {
    let mut options = Options::default();
    options.dpi = Some(508.0);
    let mut reader = png::Decoder::new(Cursor::new(to_png(&sample(), &options).unwrap()))
        .read_info()
        .unwrap();
    assert_eq!(
        (reader.info().size(), reader.info().pixel_dims.unwrap().xppu),
        ((800, 410), 20_000)
    );
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    let pixel = |x: usize, y: usize| &pixels[3 * (800 * y + x)..][..3];

    assert_eq!(pixel(799, 0), Color::PAPER.to_rgb());
    assert_eq!(pixel(700, 110), Pen::RED.color().to_rgb());
    let inked: f64 = (350..390)
        .map(|y| 1.0 - f64::from(pixel(200, y)[0]) / f64::from(pixel(799, 0)[0]))
        .sum();
    assert_near(inked / 20.0, 0.3, 0.01);
}

#[test]
fn a_bad_drawing_leaves_the_old_file_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plot.SVG");
    save(&sample(), &path, &Options::default()).unwrap();
    let mut broken = sample();
    broken.add(
        &Pen::RED.with_width(1.0),
        &Polyline::line((0, 0), (f64::NAN, 1)),
    );
    let message = save(&broken, &path, &Options::default())
        .unwrap_err()
        .to_string();
    assert!(message.starts_with("stroke 2 of the red pen"), "{message}");
    assert_eq!(
        fs::read_to_string(&path).unwrap(),
        to_svg(&sample()).unwrap()
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn saving_respects_links_and_permissions() {
    let folder = tempfile::tempdir().unwrap();
    let [plain, real, link] =
        ["plain", "real.svg", "link.svg"].map(|name| folder.path().join(name));
    fs::write(&plain, "").unwrap();
    save(&Drawing::new(Page::A4), &real, &Options::default()).unwrap();
    let mut permissions = fs::metadata(&real).unwrap().permissions();
    assert_eq!(permissions, fs::metadata(&plain).unwrap().permissions());

    std::os::unix::fs::symlink(&real, &link).unwrap();
    save(&sample(), &link, &Options::default()).unwrap();
    assert!(link.is_symlink() && fs::read_to_string(&real).unwrap().contains("layer2"));

    permissions.set_readonly(true);
    fs::set_permissions(&real, permissions).unwrap();
    assert!(
        save(&sample(), &real, &Options::default())
            .unwrap_err()
            .to_string()
            .contains("read-only")
    );
}
