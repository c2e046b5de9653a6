//! `inkcap engrave`. Its ink is measured in its PNG preview, or read from its JSON.

use std::{fs, io::Cursor};

use inkcap::prelude::*;
use png::{BitDepth, ColorType};

use super::files::{grey_png, header, jpeg, png};
use crate::{command_line::Run, oracle::assert_near};

/// The picture fills this square page, in millimetres, unless a test says otherwise.
const SIDE: f64 = 60.0;

fn with_picture(bytes: &[u8]) -> Run {
    let run = Run::tool();
    fs::write(run.path("in.png"), bytes).unwrap();
    run
}

fn engrave(run: &Run, output: &str, flags: &str) -> String {
    let line = format!("engrave in.png --page 60x60 --margin 0 -o {output} {flags}");
    let result = run.output(&Vec::from_iter(line.split_whitespace()));
    let said = String::from_utf8(result.stderr).unwrap();
    assert!(result.status.success(), "{line}: {said}");
    said
}

fn strokes(run: &Run, flags: &str) -> Lines {
    engrave(run, "out.svg", flags);
    let imported = inkcap::format::read_svg(run.path("out.svg"), &Default::default());
    imported.unwrap().drawing.strokes().cloned().collect()
}

/// The mean lightness of the preview in `count` by `count` squares, in rows from the bottom left.
fn lightness(run: &Run, count: usize, flags: &str) -> Vec<f64> {
    engrave(run, "out.png", &format!("--dpi 254 {flags}"));
    let bytes = fs::read(run.path("out.png")).unwrap();
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();

    let block = frame.width as usize / count;
    let mut means = vec![0.0; count * count];
    for (y, row) in pixels.chunks(frame.line_size).rev().enumerate() {
        for (x, pixel) in row.chunks(frame.color_type.samples()).enumerate() {
            let share = f64::from(pixel[0]) / 255.0 / (block * block) as f64;
            means[y / block * count + x / block] += share;
        }
    }
    means
}

/// Pearson's coefficient.
fn correlation(one: &[f64], other: &[f64]) -> f64 {
    covariance(one, other) / (covariance(one, one) * covariance(other, other)).sqrt()
}

fn covariance(one: &[f64], other: &[f64]) -> f64 {
    let products = Vec::from_iter(one.iter().zip(other).map(|(a, b)| a * b));
    mean(&products) - mean(one) * mean(other)
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The share of the ink that runs within 15 degrees of `expected`.
fn share_along(lines: &Lines, expected: impl Fn(Point) -> Vec2) -> f64 {
    let mut along = 0.0;
    for pair in lines.iter().flat_map(|line| line.points().windows(2)) {
        let step = pair[1] - pair[0];
        let way = expected(pair[0].midpoint(pair[1])).normalize();
        if step.dot(way).abs() > direction(15).x * step.length() {
            along += step.length();
        }
    }
    along / lines.length()
}

/// Soft lights and darks, with no symmetry that would hide a flip.
fn blotches(x: f64, y: f64) -> f64 {
    0.5 + 0.25 * (direction(500.0 * x * (1.0 + y)).y + direction(400.0 * y * y + 90.0 * x).x)
}

fn disc(x: f64, y: f64) -> bool {
    Point::new(x, y).distance(Point::new(0.5, 0.5)) < 1.0 / 3.0
}

#[test]
fn the_ink_has_the_pictures_tones_in_every_style_and_on_dark_paper() {
    let run = with_picture(&grey_png([200, 200], blotches));
    let middles = (0..400).map(|cell| [cell % 20, cell / 20].map(|n| (f64::from(n) + 0.5) / 20.0));
    let greys = Vec::from_iter(middles.map(|[x, y]| blotches(x, y)));
    for flags in [
        "",
        "--style crossed",
        "--style stipple",
        "--edges",
        "--paper dark",
    ] {
        let likeness = correlation(&lightness(&run, 20, flags), &greys);
        assert!(likeness > 0.93, "{flags}: {likeness}");
    }
}

#[test]
fn without_levels_a_ramp_is_covered_as_it_asks() {
    let run = with_picture(&grey_png([100, 100], |x, _| 1.0 - x));
    let flags = "--black 0 --white 1 --gamma 1 --detail 0";
    let drawn = lightness(&run, 5, flags);
    let paper = lightness(&with_picture(&grey_png([1, 1], |_, _| 1.0)), 1, "")[0];
    let ink = f64::from(Pen::BLACK.color().to_rgb()[0]) / 255.0;
    for column in 0..5 {
        let strip = Vec::from_iter(drawn.iter().copied().skip(column).step_by(5));
        let cover = (paper - mean(&strip)) / (paper - ink);
        assert_near(cover, 0.1 + 0.2 * column as f64, 0.07);
    }
}

#[test]
fn a_dull_or_dark_picture_is_levelled_like_a_good_one() {
    // Straight lines, so that the levels alone are compared.
    let flags = "--follow 0";
    let good = lightness(&with_picture(&grey_png([99, 99], blotches)), 6, flags);
    for darkest in [0.0, 0.4, 0.75] {
        let dull = grey_png([99, 99], |x, y| darkest + 0.25 * blotches(x, y));
        let drawn = lightness(&with_picture(&dull), 6, flags);
        for (&drawn, &good) in drawn.iter().zip(&good) {
            assert_near(drawn, good, 0.05);
        }
    }
}

#[test]
fn flags_change_the_amount_of_ink() {
    let run = with_picture(&grey_png([99, 99], blotches));
    let usual = strokes(&run, "").length();
    for flags in ["--darks 0.3", "--gamma 4", "--white 0.5"] {
        assert!(strokes(&run, flags).length() < 0.85 * usual, "{flags}");
    }
    for flags in ["--gamma 0.6", "--black 0.5", "--pen-width 0.2"] {
        assert!(strokes(&run, flags).length() > 1.15 * usual, "{flags}");
    }
}

#[test]
fn lines_follow_rings_and_keep_their_slant_where_there_is_no_form() {
    let middle = Point::new(SIDE / 2.0, SIDE / 2.0);
    let run = with_picture(&grey_png([200, 200], |x, y| {
        0.5 + 0.4 * direction(3000.0 * Vec2::new(x - 0.5, y - 0.5).length()).x
    }));
    assert!(share_along(&strokes(&run, ""), |p| (p - middle).turn_90()) > 0.85);
    assert!(share_along(&strokes(&run, "--follow 0 --slant 70"), |_| direction(70)) > 0.9);

    let flat = with_picture(&grey_png([9, 9], |_, _| 0.5));
    let lines = strokes(&flat, "--slant -20");
    assert!(share_along(&lines, |_| direction(-20)) > 0.95);
    assert!(lines.length() / lines.len() as f64 > 15.0);
}

#[test]
fn the_edge_of_a_disc_is_one_long_line() {
    let run = with_picture(&grey_png(
        [400, 400],
        |x, y| if disc(x, y) { 0.0 } else { 1.0 },
    ));
    let middle = Point::new(SIDE / 2.0, SIDE / 2.0);
    let is_on_rim = |point: &Point| (point.distance(middle) - SIDE / 3.0).abs() < 0.5;
    let lines = strokes(&run, "--edges --raw");
    let rims = lines
        .iter()
        .filter(|line| line.points().iter().all(is_on_rim));
    let longest = rims.map(Polyline::length).fold(0.0, f64::max);
    assert_near(longest, std::f64::consts::TAU * SIDE / 3.0, 4.0);
}

#[test]
fn what_is_transparent_is_bare_on_light_and_dark_paper() {
    // The left half is clear, and hides black and white stripes.
    let pixels = (0..40 * 40).map(|index| match index % 40 {
        0..20 => [255 * (index % 8 / 4) as u8, 0],
        _ => [(index / 7) as u8, 255],
    });
    let info = header([40, 40], ColorType::GrayscaleAlpha, BitDepth::Eight);
    let run = with_picture(&png(info, Vec::from_iter(pixels).as_flattened()));
    for flags in ["--edges", "--edges --paper dark"] {
        assert_near(strokes(&run, flags).bounds().unwrap().x0, SIDE / 2.0, 1.0);
    }
}

#[test]
fn a_picture_fills_the_margins_in_its_own_proportions() {
    let run = with_picture(&grey_png([30, 10], |_, _| 0.2));
    let bounds = strokes(&run, "--page 100x80 --margin 5").bounds().unwrap();
    let found = [bounds.x0, bounds.y0, bounds.x1, bounds.y1];
    for (found, expected) in found.into_iter().zip([5.0, 25.0, 95.0, 55.0]) {
        assert_near(found, expected, 0.4);
    }
}

#[test]
fn tiny_thin_and_blank_pictures_are_drawn_or_explained() {
    for size in [[1, 1], [2, 1], [1, 50]] {
        let run = with_picture(&grey_png(size, |_, _| 0.0));
        assert!(strokes(&run, "--edges").length() > 50.0, "{size:?}");
    }
    let thin = with_picture(&grey_png([9000, 1], |x, _| x));
    assert!(engrave(&thin, "out.svg", "--edges").contains("thinner than the pen"));
    let blank = with_picture(&grey_png([9, 9], |_, _| 1.0));
    assert!(engrave(&blank, "out.svg", "--edges").contains("warning"));
}

#[test]
fn the_same_picture_gives_the_same_bytes_on_any_number_of_threads() {
    let run = with_picture(&jpeg("colour"));
    let [one, three] = ["1", "3"].map(|threads| {
        let mut command = run.command(&["engrave", "in.png", "--page=50x40", "--edges", "-o-"]);
        command.env("RAYON_NUM_THREADS", threads).output().unwrap()
    });
    assert!(one.status.success() && one.stdout == three.stdout);
}

#[test]
fn a_slow_stipple_is_warned_of() {
    let run = with_picture(&grey_png([9, 9], |_, _| 0.6));
    let slow = engrave(&run, "out.svg", "--style stipple --page 125x125 --raw");
    assert!(slow.contains("each dot is a lift"), "{slow}");
    assert_eq!(
        engrave(&run, "out.svg", "--style stipple --pen-width 1"),
        ""
    );
}

#[test]
fn mistakes_are_refused_and_nothing_is_written() {
    let run = with_picture(&grey_png([9, 9], blotches));
    run.fails(&["engrave", "none.jpg"], 1, "cannot read none.jpg");
    run.fails(&["engrave", "in.png", "-o", "in.png"], 2, "also an input");
    let crossed = ["engrave", "in.png", "--black=0.6", "--white=0.4"];
    run.fails(&crossed, 2, "--black: must be less than --white");
    fs::write(run.path("cut.jpg"), &jpeg("colour")[..400]).unwrap();
    run.fails(&["engrave", "cut.jpg"], 1, "cut.jpg: it is truncated");
    run.fails(&["stats", "in.png"], 1, "`inkcap engrave` draws it");
}
