//! `--palette`, `--paper` and `--grain`.

use inkcap::{
    drawing::Drawing,
    format::{Options, to_png, to_svg},
    params::Params,
    prelude::*,
    sketch::{Setup, render},
};

params! {
    struct Swatch {}
}

impl Sketch for Swatch {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        for i in 0..6 {
            canvas.draw_with(&canvas.ink(i), Polyline::dot((10 + i, 10)));
        }
        Ok(())
    }
}

fn swatch(seed: u64, settings: &[(&str, &str)]) -> Drawing {
    let mut setup = Setup::default();
    settings
        .iter()
        .for_each(|(name, text)| setup.set(name, text).unwrap());
    render(&Swatch {}, seed, &setup).unwrap().drawing
}

fn linear(color: Color) -> DVec3 {
    DVec3::from(color.to_rgb().map(|c| {
        if c <= 10 {
            f64::from(c) / 3294.6
        } else {
            libm::pow((f64::from(c) / 255.0 + 0.055) / 1.055, 2.4)
        }
    }))
}

/// The hue in CIELAB, which the palettes do not use.
fn hue(color: Color) -> Vec2 {
    let rows = [
        [0.4339, 0.3762, 0.1899],
        [0.2126, 0.7152, 0.0722],
        [0.0177, 0.1095, 0.8728],
    ];
    let [x, y, z] = rows.map(|row| libm::cbrt(linear(color).dot(row.into())));
    Vec2::new(500.0 * (x - y), 200.0 * (y - z)).normalize()
}

#[test]
fn each_family_has_its_hues_and_every_ink_stands_out_from_the_paper() {
    for (family, apart) in [
        ("mono", 0.0..15.0),
        ("analogous", 18.0..80.0),
        ("complementary", 155.0..180.1),
    ] {
        let mut dark = 0;
        for seed in 0..60 {
            let drawing = swatch(seed, &[("palette", family)]);
            let inks: Vec<_> = drawing
                .layers()
                .iter()
                .map(|layer| layer.pen().color())
                .collect();
            let [a, b] = [hue(inks[0]), hue(inks[1])];
            let angle = heading(Vec2::new(a.dot(b), a.cross(b))).abs();
            assert!(
                inks.len() == 5 && apart.contains(&angle),
                "{family} {seed}: {angle}"
            );

            let luminance = |color| linear(color).dot([0.2126, 0.7152, 0.0722].into()) + 0.05;
            let contrast = |&ink: &Color| luminance(ink) / luminance(drawing.paper());
            assert!(
                inks.iter()
                    .map(contrast)
                    .all(|ratio| ratio.max(1.0 / ratio) > 4.0),
                "{family} {seed}"
            );
            dark += u32::from(contrast(&inks[0]) > 1.0);
        }
        assert!((10..40).contains(&dark));
    }
}

#[test]
fn the_default_is_one_black_pen_and_a_chosen_family_is_a_trait() {
    let plain = swatch(1, &[]);
    assert!(plain.layers().len() == 1 && plain.layers()[0].pen() == &Pen::BLACK);
    assert_eq!(plain.recipe().unwrap().traits().count(), 0);
    let families: std::collections::BTreeSet<_> = (0..30)
        .map(|seed| {
            swatch(seed, &[("palette", "auto")])
                .recipe()
                .unwrap()
                .traits()
                .next()
                .unwrap()
                .1
                .to_owned()
        })
        .collect();
    assert_eq!(
        Vec::from_iter(families),
        ["analogous", "bw", "complementary", "mono"]
    );
}

#[test]
fn paper_and_grain_show_in_the_preview_only() {
    let drawing = swatch(
        1,
        &[("palette", "bw"), ("paper", "dark"), ("page", "30x30")],
    );
    assert!(
        !to_svg(&drawing)
            .unwrap()
            .contains(&drawing.paper().to_string())
    );
    let top_row = |grain: f64| {
        let mut options = Options::default();
        options.grain = grain;
        let mut reader =
            png::Decoder::new(std::io::Cursor::new(to_png(&drawing, &options).unwrap()))
                .read_info()
                .unwrap();
        reader
            .next_row()
            .unwrap()
            .unwrap()
            .data()
            .iter()
            .step_by(3)
            .copied()
            .collect::<std::collections::BTreeSet<_>>()
    };
    assert_eq!(Vec::from_iter(top_row(0.0)), [drawing.paper().to_rgb()[0]]);
    assert!(top_row(1.0).len() > 8);
}
