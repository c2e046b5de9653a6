//! The public items of the crate's root.

use std::{
    fmt::{Debug, Display},
    panic::{RefUnwindSafe, UnwindSafe},
    path::PathBuf,
};

use inkcap::{
    Error, Turtle,
    drawing::Pen,
    geom::{Coords, Lines, Number, Polyline},
    kurbo::{Point, Rect},
};

// Release 0.1.0.

// inkcap::Error

fn _error_variant_custom(field: Box<dyn std::error::Error + Send + Sync>) -> Error {
    Error::Custom(field)
}

fn _error_variants(this: Error) {
    match this {
        Error::Invalid { name, reason, .. } => {
            let _: String = name;
            let _: String = reason;
        }
        Error::TooLarge {
            what,
            limit,
            remedy,
            ..
        } => {
            let _: &'static str = what;
            let _: u64 = limit;
            let _: &'static str = remedy;
        }
        Error::NonFinite { pen, stroke, .. } => {
            let _: String = pen;
            let _: usize = stroke;
        }
        Error::Io {
            action,
            path,
            source,
            ..
        } => {
            let _: &'static str = action;
            let _: PathBuf = path;
            let _: std::io::Error = source;
        }
        Error::File { path, reason, .. } => {
            let _: PathBuf = path;
            let _: String = reason;
        }
        Error::Plotter { reason, .. } => {
            let _: String = reason;
        }
        Error::Custom(field) => {
            let _: Box<dyn std::error::Error + Send + Sync> = field;
        }
        _ => {}
    }
}

fn _error_custom(error: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Error {
    Error::custom(error)
}

fn _error_impls()
where
    Error: Debug + Display + Send + Sync + Unpin + std::error::Error,
{
}

// inkcap::Turtle

fn _turtle_new() -> Turtle {
    Turtle::new()
}

fn _turtle_at(position: impl Coords) -> Turtle {
    Turtle::at(position)
}

fn _turtle_forward(this: &mut Turtle, distance: impl Number) -> &mut Turtle {
    Turtle::forward(this, distance)
}

fn _turtle_back(this: &mut Turtle, distance: impl Number) -> &mut Turtle {
    Turtle::back(this, distance)
}

fn _turtle_left(this: &mut Turtle, degrees: impl Number) -> &mut Turtle {
    Turtle::left(this, degrees)
}

fn _turtle_right(this: &mut Turtle, degrees: impl Number) -> &mut Turtle {
    Turtle::right(this, degrees)
}

fn _turtle_set_heading(this: &mut Turtle, degrees: impl Number) -> &mut Turtle {
    Turtle::set_heading(this, degrees)
}

fn _turtle_face(this: &mut Turtle, point: impl Coords) -> &mut Turtle {
    Turtle::face(this, point)
}

fn _turtle_up(this: &mut Turtle) -> &mut Turtle {
    Turtle::up(this)
}

fn _turtle_down(this: &mut Turtle) -> &mut Turtle {
    Turtle::down(this)
}

fn _turtle_pen<'this>(this: &'this mut Turtle, pen: &Pen) -> &'this mut Turtle {
    Turtle::pen(this, pen)
}

fn _turtle_go_to(this: &mut Turtle, point: impl Coords) -> &mut Turtle {
    Turtle::go_to(this, point)
}

fn _turtle_jump(this: &mut Turtle, point: impl Coords) -> &mut Turtle {
    Turtle::jump(this, point)
}

fn _turtle_step(this: &mut Turtle, offset: impl Coords) -> &mut Turtle {
    Turtle::step(this, offset)
}

fn _turtle_arc(this: &mut Turtle, degrees: impl Number, radius: impl Number) -> &mut Turtle {
    Turtle::arc(this, degrees, radius)
}

fn _turtle_circle(this: &mut Turtle, radius: impl Number) -> &mut Turtle {
    Turtle::circle(this, radius)
}

fn _turtle_dot(this: &mut Turtle) -> &mut Turtle {
    Turtle::dot(this)
}

fn _turtle_push(this: &mut Turtle) -> &mut Turtle {
    Turtle::push(this)
}

fn _turtle_pop(this: &mut Turtle) -> &mut Turtle {
    Turtle::pop(this)
}

fn _turtle_fit(this: &mut Turtle, frame: Rect) -> &mut Turtle {
    Turtle::fit(this, frame)
}

fn _turtle_position(this: &Turtle) -> Point {
    Turtle::position(this)
}

fn _turtle_heading(this: &Turtle) -> f64 {
    Turtle::heading(this)
}

fn _turtle_is_down(this: &Turtle) -> bool {
    Turtle::is_down(this)
}

fn _turtle_lines(this: &Turtle) -> Lines {
    Turtle::lines(this)
}

fn _turtle_strokes(this: &Turtle) -> impl Iterator<Item = (Option<&Pen>, Polyline)> {
    Turtle::strokes(this)
}

fn _turtle_impls()
where
    Turtle: Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}
