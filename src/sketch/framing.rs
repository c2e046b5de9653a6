//! One place and scale for the 3D picture of every frame of a sweep.
//!
//! A camera that frames the whole scene would zoom as the subject turns or grows. So the frames are
//! surveyed first. Each is then drawn for a pen as much wider as it must shrink, and shrunk.

use rayon::prelude::*;

use super::{AllParams, Canvas, Setup, Sketch};
use crate::{
    Result,
    drawing::{Framing, Length, Pen},
    geom::{Affine, Point, Rect, fitting},
    random::Seed,
    scene::{DVec3, Picture},
};

/// A picture that shrinks or grows by less than this share keeps its strokes.
const NEAR_ENOUGH: f64 = 0.02;

/// A picture that was kept off the canvas, with the pen that it was drawn with.
type Held = (Picture, Pen);

/// Draws the sketch, holding back its picture, if it has just one and that frames itself.
fn hold<S: Sketch>(sketch: &S, seed: &Seed, setup: &Setup) -> Result<Option<(Held, Canvas)>> {
    let mut canvas = Canvas::new(seed.clone(), setup)?;
    canvas.held = Some(Vec::new());
    sketch.draw(&mut canvas)?;
    let only = <[Held; 1]>::try_from(canvas.held.take().unwrap_or_default()).ok();
    Ok(only
        .map(|[held]| (held, canvas))
        .filter(|((picture, _), _)| picture.pivot().is_some()))
}

/// The framing that holds all of `frames`, unless they share one already or have no such picture.
pub(super) fn survey<S: Sketch>(frames: &[AllParams<S>], seed: &Seed) -> Result<Option<Framing>> {
    let picture = |i: usize| {
        Ok(hold(&frames[i].sketch, seed, &frames[i].setup)?.map(|((picture, _), _)| picture))
    };
    enclose(frames.len(), &picture, frames[0].setup.sheet()?.1)
}

fn enclose(
    count: usize,
    picture: &(dyn Fn(usize) -> Result<Option<Picture>> + Sync),
    area: Rect,
) -> Result<Option<Framing>> {
    let samples = [0, count / 3 + 1, count - 1].map(|i| i.min(count - 1));
    let Some(samples) = samples
        .into_par_iter()
        .map(picture)
        .collect::<Result<Option<Vec<_>>>>()?
    else {
        return Ok(None);
    };
    let pivot = samples[0].pivot().unwrap_or_default();
    if samples
        .iter()
        .all(|sample| placement(sample, pivot) == placement(&samples[0], pivot))
    {
        return Ok(None);
    }
    let extents = (0..count).into_par_iter().map(|frame| {
        Ok(picture(frame)?.and_then(|picture: Picture| {
            let ink = picture.lines().bounds()?;
            Some([
                ink,
                placement(&picture, pivot)
                    .inverse()
                    .transform_rect_bbox(ink),
            ])
        }))
    });
    let extents = extents.collect::<Result<Vec<_>>>()?.into_iter().flatten();
    let Some([on_page, seen]) = extents.reduce(|a, b| [a[0].union(b[0]), a[1].union(b[1])]) else {
        return Ok(None);
    };
    let Rect { x0, y0, x1, y1 } = fitting(seen, on_page).inverse().transform_rect_bbox(area);
    Ok(Some(Framing {
        pivot: pivot.into(),
        window: [x0, y0, x1, y1],
    }))
}

/// The map to the page from scene units, as seen, with `pivot` at zero.
fn placement(picture: &Picture, pivot: DVec3) -> Affine {
    let (at, scale) = picture
        .project(pivot)
        .map_or((Point::ZERO, 1.0), |at| (at, picture.scale_at(pivot)));
    Affine::translate(at.to_vec2()) * Affine::scale(scale)
}

pub(super) fn draw<S: Sketch>(
    sketch: &S,
    setup: &Setup,
    framing: &Framing,
    canvas: &mut Canvas,
) -> Result {
    let Some((mut held, rest)) = hold(sketch, canvas.seed(), setup)? else {
        return sketch.draw(canvas);
    };
    let [x0, y0, x1, y1] = framing.window;
    let wanted = fitting(Rect::new(x0, y0, x1, y1), canvas.area());
    let change = |picture: &Picture| wanted * placement(picture, framing.pivot.into()).inverse();
    let shrink = change(&held.0).as_coeffs()[0];
    if (shrink - 1.0).abs() > NEAR_ENOUGH {
        let wider = Setup {
            pen_width: Length::mm(canvas.pen_width() / shrink),
            ..setup.clone()
        };
        // If the sketch cannot be drawn with so wide a pen, its first picture serves.
        held = hold(sketch, canvas.seed(), &wider)
            .ok()
            .flatten()
            .map_or(held, |(held, _)| held);
    }
    for (own, lines) in held.0.layers() {
        canvas.draw_with(own.unwrap_or(&held.1), lines.transform(change(&held.0)));
    }
    rest.drawing
        .layers()
        .iter()
        .for_each(|layer| canvas.draw_with(layer.pen(), layer.lines()));
    (canvas.traits, canvas.warnings) = (rest.traits, rest.warnings);
    Ok(())
}
