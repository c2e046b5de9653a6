//! What a newcomer would expect to work: arithmetic on lengths, rectangles as shapes, `?`, pens on
//! a stack, and drawings that move and merge.

use std::fs;

use inkcap::{
    drawing::{Drawing, Page},
    prelude::*,
    sketch::{Setup, render},
};

const WINDOW: Rect = Rect::new(10.0, 10.0, 30.0, 20.0);

#[test]
fn lengths_add_and_scale() {
    let gap = Length::mm(4.0);
    let halves = [gap * 0.5, 0.5 * gap, gap / 2, gap - 2, gap - gap / 2.0];
    assert_eq!(halves, [Length::mm(2.0); 5]);
    let doubles = [gap + gap, gap + 4, 2 * gap, 2_u32 * gap, 2_usize * gap];
    assert_eq!(doubles, [Length::mm(8.0); 5]);
    assert_eq!(doubles.iter().sum::<Length>(), Length::mm(40.0));
    assert_eq!((-gap * 3).to_mm(), -12.0);
    assert_eq!([gap / (gap * 2), 2.0 / gap], [0.5; 2]);

    let mut x = WINDOW.x0 + 0.5 * gap;
    x -= gap;
    assert_eq!(x, 8.0);
    let mut length = gap;
    length += gap;
    length *= 3;
    length -= 4.0;
    length /= 2;
    assert_eq!(length, Length::mm(10.0));
}

/// Each of these would need a type named if `Length` had one more impl.
#[test]
fn arithmetic_on_lengths_leaves_inference_alone() {
    assert!(Length::mm(2.0) == "2mm".parse().unwrap());
    assert!(Length::mm(2.0) > Default::default());
    assert_eq!(direction(0) * "2".parse().unwrap(), Vec2::new(2.0, 0.0));
}

#[test]
fn a_rect_serves_as_its_outline() {
    let outline = Polyline::rect(WINDOW);
    let disc = Polyline::circle((30, 20), 8);
    assert_eq!(disc.cut(&WINDOW), disc.cut(&outline));
    assert_eq!(disc.cover(&&WINDOW), disc.cover(&outline));
    assert_eq!(disc.union(&WINDOW), disc.union(&outline));
    assert_eq!(disc.xor(&WINDOW), disc.xor(&outline));
    assert_eq!(disc.difference(&WINDOW), disc.difference(&outline));
    assert_eq!(disc.intersection(&WINDOW), disc.intersection(&outline));

    let mut stack = Stack::new();
    stack.push(&disc).push_blank(&WINDOW).mark(&WINDOW);
    assert_eq!(stack.visible(), [disc.cover(&outline), outline.into()]);

    // The type of what an empty list holds is still inferred.
    assert!(disc.cut(&[]).is_empty() && disc.cut(&Vec::new()).is_empty());
}

#[test]
fn a_question_mark_says_what_failed_and_where() {
    fn read(path: &std::path::Path) -> inkcap::Result<u32> {
        Ok(fs::read_to_string(path)?.parse()?)
    }
    let place = format!(", at {}:{}", file!(), line!() - 2);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("count");

    let missing = read(&path).unwrap_err();
    assert!(missing.to_string().starts_with("cannot read or write: "));
    assert!(missing.to_string().ends_with(&place), "{missing}");
    let source = std::error::Error::source(&missing).unwrap();
    assert!(source.is::<std::io::Error>());

    fs::write(&path, "many").unwrap();
    let unread = read(&path).unwrap_err().to_string();
    assert!(unread.starts_with("cannot read a whole number: ") && unread.ends_with(&place));
}

/// Three discs in a row. With `pens`, the second is red with blue marks, and the third blue.
fn discs(pens: bool) -> Stack {
    let mut stack = Stack::new();
    stack.push(&Polyline::circle((30, 50), 12));
    if pens {
        stack.pen(&Pen::RED);
    }
    stack.push(&Polyline::circle((40, 50), 12));
    if pens {
        stack.pen(&Pen::BLUE);
    }
    stack.mark(&Polyline::line((20, 50), (60, 50)));
    stack.push(&Polyline::circle((50, 50), 12));
    stack
}

params! {
    struct Discs {}
}

impl Sketch for Discs {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        canvas.draw_with(&Pen::GREEN, discs(true));
        Ok(())
    }
}

#[test]
fn pens_change_the_layers_of_a_stack_and_not_its_lines() {
    let plain = discs(false);
    assert_eq!(discs(true).visible(), plain.visible());
    assert_eq!(discs(true).marks(), plain.marks());

    let mut setup = Setup::default();
    setup.raw = true;
    let drawing = render(&Discs {}, 1, &setup).unwrap().drawing;
    let pens = Vec::from_iter(drawing.layers().iter().map(|layer| layer.pen().name()));
    assert_eq!(pens, ["green", "red", "blue"]);
    assert_eq!(Lines::from_iter(drawing.strokes().cloned()), plain.lines());
    assert_eq!(drawing.layers()[2].lines().len(), 2);
}

#[test]
fn the_layers_of_a_drawing_are_fitted_together() {
    let mut drawing = Drawing::new(Page::BLOT);
    drawing.add(&Pen::BLACK, &WINDOW);
    drawing.add(&Pen::RED, &Polyline::line((10, 10), (20, 10)));
    let moved = drawing.clone().with_page(Page::A4);
    assert_eq!(moved.page(), Page::A4);
    assert_eq!(moved.layers(), drawing.layers());

    let fitted = moved.fit(Rect::new(0.0, 0.0, 200.0, 200.0));
    let red = &fitted.layers()[1].lines()[0];
    assert_eq!(*red, Polyline::line((0, 50), (100, 50)));
    assert!(Drawing::new(Page::A4).fit(WINDOW).layers().is_empty());
}

#[test]
fn a_drawing_takes_in_another_with_its_pens_widths() {
    let mut sheet = render(&Discs {}, 1, &Setup::default()).unwrap().drawing;
    sheet.add_drawing(&Drawing::new(Page::A4));
    assert!(sheet.recipe().is_some());

    let mut other = Drawing::new(Page::A4);
    other.add(&Pen::RED, &WINDOW);
    sheet.add_drawing(&other);
    sheet.add_drawing(&other.with_pen_width(1));
    let widths = Vec::from_iter(sheet.layers().iter().map(|layer| layer.width()));
    assert_eq!(widths, [0.3, 0.3, 0.3, 1.0]);
    assert_eq!(sheet.page(), Page::BLOT);
    assert!(sheet.recipe().is_none());
}
