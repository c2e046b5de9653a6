//! Items that have a second public path, and those of other crates. Each is the same item by both.

use std::{convert::identity, process::ExitCode};

use inkcap::{
    geom::{Coords, Number},
    glam::DVec3,
    kurbo::Vec2,
    sketch::Sketch,
};

// Release 0.1.0.

const _: fn(inkcap::prelude::Turtle) -> inkcap::Turtle = identity;
const _: fn(inkcap::prelude::Align) -> inkcap::drawing::Align = identity;
const _: fn(inkcap::prelude::Color) -> inkcap::drawing::Color = identity;
const _: fn(inkcap::prelude::Font) -> inkcap::drawing::Font = identity;
const _: fn(inkcap::prelude::Length) -> inkcap::drawing::Length = identity;
const _: fn(inkcap::prelude::Pen) -> inkcap::drawing::Pen = identity;
const _: fn(inkcap::prelude::Text) -> inkcap::drawing::Text = identity;
const _: fn(inkcap::prelude::Easing) -> inkcap::geom::Easing = identity;
const _: fn(inkcap::prelude::Lines) -> inkcap::geom::Lines = identity;
const _: fn(inkcap::prelude::Polyline) -> inkcap::geom::Polyline = identity;
const _: fn(inkcap::prelude::Stack) -> inkcap::geom::Stack = identity;
const _: fn(inkcap::prelude::Noise) -> inkcap::random::Noise = identity;
const _: fn(inkcap::prelude::Rng) -> inkcap::random::Rng = identity;
const _: fn(inkcap::prelude::Camera) -> inkcap::scene::Camera = identity;
const _: fn(inkcap::prelude::Hatch) -> inkcap::scene::Hatch = identity;
const _: fn(inkcap::prelude::Line3) -> inkcap::scene::Line3 = identity;
const _: fn(inkcap::prelude::Mesh) -> inkcap::scene::Mesh = identity;
const _: fn(inkcap::prelude::Scene) -> inkcap::scene::Scene = identity;
const _: fn(inkcap::prelude::Style) -> inkcap::scene::Style = identity;
const _: fn(inkcap::prelude::Canvas) -> inkcap::sketch::Canvas = identity;
const _: fn(inkcap::geom::Affine) -> kurbo::Affine = identity;
const _: fn(inkcap::geom::Point) -> kurbo::Point = identity;
const _: fn(inkcap::geom::Rect) -> kurbo::Rect = identity;
const _: fn(inkcap::geom::Vec2) -> kurbo::Vec2 = identity;
const _: fn(inkcap::prelude::Affine) -> kurbo::Affine = identity;
const _: fn(inkcap::prelude::DVec3) -> glam::DVec3 = identity;
const _: fn(inkcap::prelude::ExitCode) -> std::process::ExitCode = identity;
const _: fn(inkcap::prelude::Point) -> kurbo::Point = identity;
const _: fn(inkcap::prelude::Rect) -> kurbo::Rect = identity;
const _: fn(inkcap::prelude::Vec2) -> kurbo::Vec2 = identity;
const _: fn(inkcap::scene::DAffine3) -> glam::DAffine3 = identity;
const _: fn(inkcap::scene::DVec3) -> glam::DVec3 = identity;

fn _prelude_direction(degrees: impl Number) -> Vec2 {
    inkcap::prelude::direction(degrees)
}

fn _prelude_heading(vector: impl Coords) -> f64 {
    inkcap::prelude::heading(vector)
}

fn _prelude_lerp(a: impl Number, b: impl Number, t: impl Number) -> f64 {
    inkcap::prelude::lerp(a, b, t)
}

fn _prelude_smoothstep(from: impl Number, to: impl Number, x: impl Number) -> f64 {
    inkcap::prelude::smoothstep(from, to, x)
}

fn _prelude_toward(azimuth: impl Number, elevation: impl Number) -> DVec3 {
    inkcap::prelude::toward(azimuth, elevation)
}

fn _prelude_sketch(this: impl inkcap::prelude::Sketch) -> impl inkcap::sketch::Sketch {
    this
}

fn _sketch(this: impl inkcap::Sketch) -> impl inkcap::sketch::Sketch {
    this
}

fn _run<S: Sketch>() -> ExitCode {
    inkcap::run::<S>()
}
