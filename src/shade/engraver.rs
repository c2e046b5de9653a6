//! The engine's public face.

use super::{
    burin::Burin,
    manner::Manner,
    scribble::Scribble,
    sheet::{Sample, Sheet},
};
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{AsLines, Coords, InkMap, Lines, Mask, Number, Point, Polyline, is_tame},
    random::Rng,
};

/// A way of turning tone into strokes. Lengths are in pen widths, so a finer pen or a larger page
/// gets more strokes and the same greys.
///
/// ```
/// use inkcap::{prelude::*, shade::Engraver};
///
/// let bar = Rect::new(0.0, 0.0, 60.0, 15.0);
/// let strokes = Engraver::lines().shade(&bar, 0.3, |_| 0.4, |_| (1, 1))?;
///
/// let cover = strokes.length() * 0.3 / bar.area();
/// assert!((cover - 0.4).abs() < 0.03);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use = "nothing is drawn until `shade` is called"]
pub struct Engraver {
    manner: Manner,
    scribble: Option<Scribble>,
    reserves: Vec<Lines>,
    seed: u64,
}

impl Engraver {
    /// Lines that close up as the tone deepens, and break into flicks as it pales.
    pub fn lines() -> Self {
        Self {
            manner: Manner {
                is_stipple: false,
                widest: 5.0,
                flick: 10.0,
                waver: 1.0,
                crossing: None,
            },
            scribble: None,
            reserves: Vec::new(),
            seed: 0,
        }
    }

    /// Dots, which grow into ticks and then lines in the darks. Each dot costs a lift of the pen.
    pub fn stipple() -> Self {
        let mut engraver = Self::lines();
        engraver.manner.is_stipple = true;
        engraver
    }

    /// Leafy marks, for foliage in a scene. It heeds no other setting but the seed.
    pub(crate) fn scribble(scribble: Scribble) -> Self {
        Self {
            scribble: Some(scribble),
            ..Self::lines()
        }
    }

    pub(crate) fn is_scribble(&self) -> bool {
        self.scribble.is_some()
    }

    /// Sets the furthest apart that lines may be, from 1 to 20. A tone too pale for that is made of
    /// flicks. The default is 5, so lines break under a tone of 0.2. Stipple has no such limit.
    pub fn widest(mut self, pen_widths: impl Number) -> Self {
        self.manner.widest = pen_widths.number();
        self
    }

    /// Sets the usual length of a flick, from 2 to 100. The default is 10.
    pub fn flicks(mut self, pen_widths: impl Number) -> Self {
        self.manner.flick = pen_widths.number();
        self
    }

    /// Sets how much lines waver, from 0, which is ruled, to 10. The default is 1, a steady hand.
    pub fn waver(mut self, amount: impl Number) -> Self {
        self.manner.waver = amount.number();
        self
    }

    /// Crosses the middle darks with a second family of strokes, turned 15 to 165 degrees either way.
    pub fn crossed(mut self, degrees: impl Number) -> Self {
        self.manner.crossing = Some(degrees.number());
        self
    }

    /// Leaves `shape` as bare paper, however small it is. Call this again for shapes that overlap.
    pub fn reserve<Kind>(mut self, shape: &impl AsLines<Kind>) -> Self {
        self.reserves.push(shape.as_lines().into_owned().into());
        self
    }

    /// Takes from `rng` where strokes begin, end and waver. Without this, one tone always gives
    /// the same strokes.
    pub fn seed(mut self, rng: &mut Rng) -> Self {
        self.seed = rng.int(0, u64::MAX);
        self
    }

    /// Strokes that cover the share `tone` of the paper in `shape`, running along `direction`, for a
    /// pen `pen_width` millimetres wide.
    ///
    /// Both functions are asked about places a pen width apart, in the shape and just outside it. A
    /// tone under 0.02, or NaN, is bare paper. A direction's length and sign do not count, and where
    /// it is zero, strokes slant up to the right.
    ///
    /// # Errors
    /// If a setting is out of its range, a point of a shape is not finite, or the shape's bounds
    /// hold over 25 million square pen widths.
    pub fn shade<Kind, Tone: Number, Direction: Coords>(
        &self,
        shape: &impl AsLines<Kind>,
        pen_width: impl Number,
        tone: impl Fn(Point) -> Tone + Sync,
        direction: impl Fn(Point) -> Direction + Sync,
    ) -> Result<Lines> {
        self.shade_among(&[], &shape.as_lines(), pen_width.number(), &|point| {
            Sample::new(tone(point).number(), direction(point).point().to_vec2())
        })
    }

    /// As [`shade`](Self::shade). `earlier` ink counts toward the tone where it runs the same way.
    pub(crate) fn shade_among(
        &self,
        earlier: &[&Polyline],
        shape: &[Polyline],
        pen_width: f64,
        sample: &(dyn Fn(Point) -> Sample + Sync),
    ) -> Result<Lines> {
        Pen::check_width(pen_width)?;
        self.check()?;
        check_shape(shape)?;
        let mask = Mask::new(shape);
        let Some(bounds) = mask.bounds() else {
            return Ok(Lines::new());
        };
        // A long, thin shape is sampled a little beyond its edges too.
        let margin = 4.0 * pen_width;
        InkMap::check_size(bounds.inflate(margin, margin), pen_width)?;

        let sheet = Sheet::of_shape(&mask, bounds, pen_width, sample);
        Ok(self.burin(pen_width).engrave(&sheet, earlier, Some(&mask)))
    }

    pub(crate) fn check(&self) -> Result {
        self.manner.check()?;
        self.reserves
            .iter()
            .try_for_each(|shape| check_shape(shape))
    }

    /// This engraver, which has been [`check`](Self::check)ed, ready for a pen.
    pub(crate) fn burin(&self, pen_width: f64) -> Burin {
        let mut rng = Rng::new(self.seed);
        // The pen's edge is what must stay out.
        let widened = self
            .reserves
            .iter()
            .map(|shape| shape.offset(0.5 * pen_width));
        let reserved = widened.collect::<Lines>().filled(true);
        Burin {
            manner: self.manner,
            scribble: self.scribble,
            reserved: Mask::new(&reserved),
            noise: rng.noise(),
            rng,
        }
    }
}

fn check_shape(shape: &[Polyline]) -> Result {
    if is_tame(shape) {
        return Ok(());
    }
    Err(Error::invalid(
        "shading",
        "a shape has a point that is not finite, or is far off any page",
    ))
}
