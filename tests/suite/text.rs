//! Lettering.

use inkcap::prelude::*;

use crate::oracle::assert_near;

const FONTS: [Font; 3] = [Font::Roman, Font::Italic, Font::Engraved];

fn bounds(text: Text) -> Rect {
    text.lines().bounds().unwrap()
}

#[test]
fn capitals_stand_on_the_baseline_at_their_size() {
    for font in FONTS {
        let letter = bounds(Text::new("H").font(font).size(7.0).at((0, 20)));
        assert_near(letter.y0, 20.0, 1e-9);
        assert_near(letter.y1, 27.0, 1e-9);
    }
    assert!(bounds(Text::new("I")).width() == 0.0 && bounds(Text::new("I").italic()).width() > 1.0);
}

#[test]
fn alignment_lines_and_angle() {
    let text = Text::new("HH").at((50, 0));
    assert!(bounds(text.clone()).x0 > 50.0 && bounds(text.clone().align(Align::Right)).x1 < 50.0);
    assert_near(bounds(text.clone().centered()).center().x, 50.0, 1e-9);
    assert_near(bounds(text.clone().angle(90.0)).x0, 45.0, 1e-9);
    assert_near(text.shrink_to(3.0).width(), 3.0, 1e-9);
    assert!(bounds(Text::new("H\nH")).y0 < -5.0);
    assert_eq!(Text::new("H\r\nH").lines(), Text::new("H\nH").lines());
}

#[test]
fn every_latin_letter_is_there_and_stays_on_its_line() {
    let latin = (' '..='~')
        .chain('À'..='ž')
        .chain('Ș'..='ț')
        .chain('Ạ'..='ỹ')
        .chain("¡¿‘’“”–—…€".chars());
    for c in latin.filter(|&c| c != ' ') {
        for font in FONTS {
            let text = Text::new(c.to_string()).font(font).size(1.0);
            assert_eq!(text.missing(), [], "{font:?}");
            let (width, ink) = (text.width(), bounds(text));
            assert!(
                Rect::new(-0.5, -0.7, width + 0.5, 1.8).contains_rect(ink),
                "{c} in {font:?}: {ink}"
            );
        }
    }
}

#[test]
fn accents_sit_on_the_right_side_however_they_are_encoded() {
    for font in FONTS {
        let ink = |text: &str| bounds(Text::new(text).font(font));
        assert!(ink("é").y1 > ink("e").y1 + 1.0 && ink("É").y1 > 6.0 && ink("ç").y0 < -1.0);
        assert!(ink("“").y0 > 2.5);
        assert_eq!(ink("e\u{301}"), ink("é"));
    }
}

#[test]
fn a_missing_character_is_listed_and_drawn_as_a_box() {
    let text = Text::new("森a🍄森\u{27ff}");
    assert_eq!(text.missing(), ['\u{27ff}', '森', '🍄']);
    assert!(Text::new("森").lines()[0].is_closed());
}
