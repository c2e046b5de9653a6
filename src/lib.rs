//! Pen-plotter art in turtle style.
//!
//! Write a [`Sketch`], hand it to [`run`], and it becomes a program that writes plotter-ready SVG
//! and PNG previews for any seed and page. The [`sketch`] module has a whole example.
//!
//! | to | see |
//! | --- | --- |
//! | steer a pen | [`Turtle`], [`LSystem`] |
//! | measure, move, clip, hatch and hide lines | [`geom`] |
//! | add chance and noise | [`random`] |
//! | choose pens and pages, and letter | [`drawing`] |
//! | give a sketch flags | [`params`](mod@params) |
//! | wander, branch, thicken and ring | [`grow`] |
//! | turn a tone or a photograph into strokes | [`shade`] |
//! | draw in three dimensions | [`scene`] |
//! | grow roots, mushrooms, terrain, trees and vines | [`nature`] |
//! | read, optimise and write files from your own code | [`optimize`], [`format`](mod@format), [`machine`] |
//! | test that a picture has not changed | [`snapshot`] |
//!
//! Lengths are millimetres. The origin is the bottom left corner of the page and y points up.
//! Angles are degrees, counter-clockwise from +x. One version of inkcap, one seed and one set of
//! parameters always give the same bytes.
//!
//! An argument may be any kind of [number](geom::Number), and a point any [pair](geom::Coords) or
//! [triple](geom::Coords3) of them, so `(10, 2.5)` needs no cast. Options such as
//! [`format::Import`] start from `Default`, and you set their fields.
//!
//! Without the runner, a drawing is a page, some lines and a format:
//!
//! ```
//! use inkcap::{
//!     drawing::{Drawing, Page},
//!     format,
//!     prelude::*,
//! };
//!
//! let mut turtle = Turtle::at((30, 70));
//! for _ in 0..5 {
//!     turtle.forward(65).right(144);
//! }
//! let mut drawing = Drawing::new(Page::BLOT);
//! drawing.add(&Pen::BLACK, &turtle.lines());
//! assert!(format::to_svg(&drawing)?.contains(r#"width="125mm""#));
//! # Ok::<(), inkcap::Error>(())
//! ```

// Each module uses only those listed above it, which `tests/suite/structure.rs` checks. The blank
// lines keep rustfmt from sorting them.
mod error;

mod toml_text;

mod parallel;

pub mod geom;

mod disjoint_sets;

pub mod random;

pub mod drawing;

mod turtle;

pub mod params;

pub mod grow;

pub mod shade;

pub mod scene;

pub mod nature;

pub mod machine;

pub mod optimize;

pub mod format;

#[cfg(feature = "serial")]
mod plot;

mod file_params;

pub mod sketch;

mod cli;

#[cfg(feature = "studio")]
mod studio;

mod runner;

pub mod snapshot;

mod tool;

pub use error::{Error, Result};
pub use glam;
pub use kurbo;
pub use runner::run;
pub use sketch::Sketch;
#[doc(hidden)]
pub use tool::run_tool;
pub use turtle::{LSystem, Turtle};

/// What most sketches need: `use inkcap::prelude::*;`.
pub mod prelude {
    pub use std::process::ExitCode;

    pub use crate::{
        Turtle, choice,
        drawing::{Align, Color, Font, Length, Pen, Text},
        geom::{
            Affine, Easing, Lines, Point, Polyline, Rect, Stack, Vec2, direction, heading, lerp,
            smoothstep,
        },
        params,
        random::{Noise, Rng},
        scene::{Camera, DVec3, Hatch, Line3, Mesh, Scene, Style, toward},
        sketch::{Canvas, Sketch},
    };
}

/// The code in the manual is compiled with the tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/sketches.md")]
#[doc = include_str!("../docs/growing.md")]
#[doc = include_str!("../docs/shading.md")]
#[cfg_attr(feature = "photos", doc = include_str!("../docs/photographs.md"))]
#[doc = include_str!("../docs/scenes.md")]
#[doc = include_str!("../docs/forest.md")]
#[doc = include_str!("../docs/trees.md")]
struct Manual;
