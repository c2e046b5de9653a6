//! One place and scale for the 3D picture of every frame of a sweep.
//!
//! A camera that frames the whole scene would zoom as the subject turns or grows. So the frames are
//! surveyed first. Each is then drawn for a pen as much wider as it must shrink, and shrunk.

use super::{AllParams, Canvas, Setup, Sketch, canvas::Held};
use crate::{
    Result,
    drawing::{Framing, Length},
    geom::{Affine, Point, Rect, fitting},
    parallel,
    random::Seed,
    scene::{DVec3, Picture},
};

/// A picture that shrinks or grows by less than this share keeps its strokes.
const NEAR_ENOUGH: f64 = 0.02;

/// Draws the frame of a given number, and gives its picture if it has one that frames itself.
type PictureOfFrame<'a> = &'a (dyn Fn(usize) -> Result<Option<Picture>> + Sync);

/// A sketch's one 3D picture, and apart from it all else that the sketch drew.
struct Separated {
    held: Held,
    rest: Canvas,
}

/// The box round some ink: on the page, and as the camera saw it, in scene units from the pivot.
struct Extent {
    on_page: Rect,
    seen: Rect,
}

/// The framing that holds all of `frames`, unless they share one already or have no such picture.
pub(crate) fn survey<S: Sketch>(frames: &[AllParams<S>], seed: &Seed) -> Result<Option<Framing>> {
    let area = frames[0].setup.layout()?.area;
    enclose(frames.len(), area, &|frame| {
        let AllParams { sketch, setup } = &frames[frame];
        let separated = separate(sketch, seed, setup)?;
        Ok(separated.map(|separated| separated.held.picture))
    })
}

/// Draws the sketch on `canvas`, with its picture where `framing` puts it.
pub(super) fn draw<S: Sketch>(
    sketch: &S,
    setup: &Setup,
    framing: &Framing,
    canvas: &mut Canvas,
) -> Result {
    let Some(Separated { mut held, rest }) = separate(sketch, canvas.seed(), setup)? else {
        return sketch.draw(canvas);
    };
    let [scale, ..] = reframing(&held.picture, framing, canvas.area()).as_coeffs();
    if (scale - 1.0).abs() > NEAR_ENOUGH {
        let wider = Setup {
            pen_width: Length::mm(canvas.pen_width() / scale),
            ..setup.clone()
        };
        // If the sketch cannot be drawn with so wide a pen, its first picture serves.
        if let Ok(Some(again)) = separate(sketch, canvas.seed(), &wider) {
            held = again.held;
        }
    }

    let reframing = reframing(&held.picture, framing, canvas.area());
    for (own_pen, lines) in held.picture.layers() {
        canvas.draw_with(own_pen.unwrap_or(&held.pen), lines.transform(reframing));
    }
    for layer in rest.drawing.layers() {
        canvas.draw_with(layer.pen(), layer.lines());
    }
    canvas.traits = rest.traits;
    canvas.warnings = rest.warnings;
    Ok(())
}

/// Draws the sketch, holding back its picture, if it has just one and that frames itself.
fn separate<S: Sketch>(sketch: &S, seed: &Seed, setup: &Setup) -> Result<Option<Separated>> {
    let mut rest = Canvas::new(seed.clone(), setup)?;
    rest.held = Some(Vec::new());
    sketch.draw(&mut rest)?;
    let pictures = rest.held.take().unwrap_or_default();
    Ok(match <[Held; 1]>::try_from(pictures) {
        Ok([held]) if held.picture.pivot().is_some() => Some(Separated { held, rest }),
        _ => None,
    })
}

fn enclose(count: usize, area: Rect, picture_of: PictureOfFrame) -> Result<Option<Framing>> {
    let Some(pivot) = moving_pivot(count, picture_of)? else {
        return Ok(None);
    };
    let measured = parallel::map_indices(count, |frame| {
        Ok(picture_of(frame)?.and_then(|picture| Extent::of(&picture, pivot)))
    });
    let extents: Vec<Option<Extent>> = measured.into_iter().collect::<Result<_>>()?;
    let Some(whole) = extents.into_iter().flatten().reduce(Extent::union) else {
        return Ok(None);
    };
    // Together the frames fill as much of the page as they did when each framed itself.
    let page_to_scene = fitting(whole.seen, whole.on_page).inverse();
    let Rect { x0, y0, x1, y1 } = page_to_scene.transform_rect_bbox(area);
    Ok(Some(Framing {
        pivot: pivot.into(),
        window: [x0, y0, x1, y1],
    }))
}

/// The first frame's pivot, if a sample of the frames shows that it moves or changes scale.
fn moving_pivot(count: usize, picture_of: PictureOfFrame) -> Result<Option<DVec3>> {
    let last = count - 1;
    // The middle one is off centre, so that a whole turn is not taken for standing still.
    let frames = [0, last.min(count / 3 + 1), last];
    let drawn = parallel::map(&frames, |&frame| picture_of(frame));
    let samples: Option<Vec<Picture>> = drawn.into_iter().collect::<Result<_>>()?;
    let Some(samples) = samples else {
        return Ok(None);
    };
    let pivot = samples[0].pivot().unwrap_or_default();
    let first = placement(&samples[0], pivot);
    let moves = samples
        .iter()
        .any(|sample| placement(sample, pivot) != first);
    Ok(moves.then_some(pivot))
}

impl Extent {
    fn of(picture: &Picture, pivot: DVec3) -> Option<Self> {
        let on_page = picture.lines().bounds()?;
        let page_to_scene = placement(picture, pivot).inverse();
        let seen = page_to_scene.transform_rect_bbox(on_page);
        Some(Self { on_page, seen })
    }

    fn union(self, other: Self) -> Self {
        Self {
            on_page: self.on_page.union(other.on_page),
            seen: self.seen.union(other.seen),
        }
    }
}

/// The map from where a picture put itself to where `framing` puts it in `area`.
fn reframing(picture: &Picture, framing: &Framing, area: Rect) -> Affine {
    let [x0, y0, x1, y1] = framing.window;
    let wanted = fitting(Rect::new(x0, y0, x1, y1), area);
    wanted * placement(picture, framing.pivot.into()).inverse()
}

/// The map to the page from scene units, as seen, with `pivot` at zero.
fn placement(picture: &Picture, pivot: DVec3) -> Affine {
    let (at, scale) = match picture.project(pivot) {
        Some(at) => (at, picture.scale_at(pivot)),
        None => (Point::ZERO, 1.0),
    };
    Affine::translate(at.to_vec2()) * Affine::scale(scale)
}
