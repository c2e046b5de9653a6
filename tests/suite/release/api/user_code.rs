//! What a signature cannot hold: the macros, and implementing the traits in another crate.

use std::{
    convert::identity,
    fmt::{Debug, Display},
    hash::Hash,
};

use inkcap::{
    Error,
    drawing::{Length, Page, Pen},
    format::Pens,
    geom::{Coords, Coords3, Number, Point},
    machine::Machine,
    nature::{
        mushroom::{Layout, Mushrooms},
        roots::{Habit, RootSystem},
        terrain::{Manner, Terrain},
        vine::{Blade, Support, Vine},
    },
    params::Params,
    scene::DVec3,
    sketch::{Canvas, Drawable, Family, GuideFile, Paper, Sketch, SpeciesList},
};

// Release 0.1.0.

const _: fn(inkcap::Result) -> Result<(), Error> = identity;
const _: fn(inkcap::Result<u8>) -> Result<u8, Error> = identity;
const _: fn(inkcap::kurbo::Circle) -> kurbo::Circle = identity;
const _: fn(inkcap::glam::DQuat) -> glam::DQuat = identity;

// The prelude's `params` is both the macro and the module.
fn _prelude_params(this: impl inkcap::prelude::params::Params) -> impl Params {
    this
}

inkcap::choice! {
    /// A doc comment, another attribute, a visibility and a last comma.
    #[derive(PartialOrd)]
    pub enum Wind {
        /// A variant's doc comment.
        Calm,
        StrongGale,
    }
}

inkcap::prelude::choice! {
    enum Bare { Only }
}

inkcap::prelude::params! {
    struct Empty {}
}

inkcap::params! {
    /// A field of every type, with every form of default and range.
    #[derive(Copy)]
    pub struct Numbers {
        /// A field's doc comment.
        number: f64 = 0.5, -1..=1.5;
        whole_literal: f64 = 2;
        expression: f64 = 1.0 / 3.0;
        unsigned: u32 = 3, 1..=9;
        signed: i32 = -3, -9..=9;
        size: usize = 3;
        switch: bool = true;
        length: Length = 1.5, 0..=10;
        whole_length: Length = 4;
        r#type: Wind = Wind::Calm;
        optional: Option<f64> = None, 0..=1;
    }
}

inkcap::params! {
    struct Others {
        text: String = "words";
        pen: Pen = Pen::RED;
        page: Page = Page::A4;
        machine: Machine = Machine::blot();
        guides: GuideFile = GuideFile::default();
        species: SpeciesList = SpeciesList::default();
        bare: Bare = Bare::Only;
        family: Family = Family::Mono;
        pens: Pens = Pens::One;
        maybe_text: Option<String> = None;
        maybe_pen: Option<Pen> = None;
        maybe_page: Option<Page> = None;
        maybe_length: Option<Length> = None;
        maybe_switch: Option<bool> = None;
        maybe_unsigned: Option<u32> = None;
        maybe_signed: Option<i32> = None;
        maybe_size: Option<usize> = None;
        maybe_wind: Option<Wind> = None;
        paper: Option<Paper> = None;
        habit: Option<Habit> = None;
        layout: Option<Layout> = None;
        manner: Option<Manner> = None;
        blade: Option<Blade> = None;
        support: Option<Support> = None;
        numbers: Numbers = Numbers::default();
        roots: RootSystem = RootSystem::default();
        mushrooms: Mushrooms = Mushrooms::default();
        terrain: Terrain = Terrain::default();
        vine: Vine = Vine::default();
    }
}

fn _macro_impls()
where
    Wind: Clone + Copy + Debug + Default + Display + Eq + Hash + PartialOrd,
    Numbers: Clone + Copy + Debug + Default + Params + PartialEq,
{
}

#[test]
fn the_macros_give_the_same_names_and_defaults() {
    assert_eq!(Wind::default(), Wind::Calm);
    assert_eq!(Wind::StrongGale.to_string(), "strong-gale");
    assert_eq!(Others::default().text, "words");
    assert_eq!(Empty::name(), "empty");

    let mut numbers = Numbers::default();
    assert_eq!(numbers.whole_length, Length::mm(4.0));
    numbers.set("type", "strong-gale").unwrap();
    numbers.set("whole-literal", "2,5").unwrap();
    assert_eq!(numbers.r#type, Wind::StrongGale);
    assert_eq!(numbers.whole_literal, 2.5);
    assert!(numbers.set("number", "1.6").is_err());
}

// A trait must gain no item that lacks a default.

impl Number for Wind {
    fn number(self) -> f64 {
        0.0
    }
}

impl Coords for Empty {
    fn point(self) -> Point {
        Point::ZERO
    }
}

impl Coords3 for Empty {
    fn point3(self) -> DVec3 {
        DVec3::ZERO
    }
}

impl Drawable for Empty {
    fn draw_on(&self, _: &mut Canvas, _: &Pen) {}
}

fn _drawable_as_an_object(this: &dyn Drawable, canvas: &mut Canvas) {
    canvas.draw(this);
}

impl Sketch for Empty {
    fn draw(&self, _: &mut Canvas) -> inkcap::Result {
        Ok(())
    }
}

// What has a default must still take a user's own.

impl Sketch for Numbers {
    fn draw(&self, _: &mut Canvas) -> inkcap::Result {
        Ok(())
    }

    fn presets() -> Vec<(&'static str, Self)> {
        Vec::new()
    }

    fn name() -> String {
        String::new()
    }
}
