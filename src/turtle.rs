//! A pen that is steered.

use crate::{
    drawing::Pen,
    geom::{self, Coords, Lines, Number, Point, Polyline, Rect, arc_points, direction},
};

/// The share of a step by which a figure may miss its start, and still close.
const ROUNDING: f64 = 1e-8;

/// A turtle, as in Logo, Python and Blot. Every command returns the turtle, so they chain.
///
/// It starts at the origin, heading along +x, with its pen down. Distances are millimetres, and
/// headings are degrees counter-clockwise from +x, so 90 is up the page.
///
/// ```
/// use inkcap::Turtle;
///
/// let mut turtle = Turtle::at((10, 10));
/// for _ in 0..4 {
///     turtle.forward(30).arc(90, 5);
/// }
/// assert!(turtle.lines()[0].is_closed());
/// assert_eq!(turtle.lines().len(), 1);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Turtle {
    state: State,
    saved: Vec<State>,
    strokes: Vec<(Option<Pen>, Vec<Point>)>,
    /// Whether the pen has stayed on the paper since the end of the last stroke.
    joined: bool,
}

#[derive(Clone, Debug, Default)]
struct State {
    position: Point,
    heading: f64,
    up: bool,
    pen: Option<Pen>,
}

impl Turtle {
    /// A turtle at the origin.
    pub fn new() -> Self {
        Self::default()
    }

    /// A turtle at `position`.
    pub fn at(position: impl Coords) -> Self {
        Self {
            state: State {
                position: position.point(),
                ..State::default()
            },
            ..Self::default()
        }
    }

    /// Moves ahead.
    pub fn forward(&mut self, distance: impl Number) -> &mut Self {
        self.step(direction(self.state.heading) * distance.number())
    }

    /// Moves back, without turning.
    #[doc(alias = "backward")]
    pub fn back(&mut self, distance: impl Number) -> &mut Self {
        self.forward(-distance.number())
    }

    /// Turns counter-clockwise.
    pub fn left(&mut self, degrees: impl Number) -> &mut Self {
        self.set_heading(self.state.heading + degrees.number())
    }

    /// Turns clockwise.
    pub fn right(&mut self, degrees: impl Number) -> &mut Self {
        self.left(-degrees.number())
    }

    /// Turns to a heading.
    #[doc(alias = "setAngle", alias = "set_angle", alias = "setheading")]
    pub fn set_heading(&mut self, degrees: impl Number) -> &mut Self {
        self.state.heading = degrees.number();
        self
    }

    /// Turns to face `point`. Standing on it, the turtle does not turn.
    pub fn face(&mut self, point: impl Coords) -> &mut Self {
        match point.point() - self.state.position {
            geom::Vec2::ZERO => self,
            way => self.set_heading(geom::heading(way)),
        }
    }

    /// Lifts the pen, so that moving draws nothing.
    #[doc(alias = "pen_up", alias = "penup")]
    pub fn up(&mut self) -> &mut Self {
        self.state.up = true;
        self.joined = false;
        self
    }

    /// Lowers the pen, so that moving draws.
    #[doc(alias = "pen_down", alias = "pendown")]
    pub fn down(&mut self) -> &mut Self {
        self.state.up = false;
        self
    }

    /// Changes the pen. What follows goes into that pen's layer.
    #[doc(alias = "pencolor", alias = "color")]
    pub fn pen(&mut self, pen: &Pen) -> &mut Self {
        self.joined &= self.state.pen.as_ref() == Some(pen);
        self.state.pen = Some(pen.clone());
        self
    }

    /// Moves straight to `point`, without turning.
    #[doc(alias = "goto", alias = "goTo", alias = "setposition")]
    pub fn go_to(&mut self, point: impl Coords) -> &mut Self {
        let (from, to) = (self.state.position, point.point());
        self.state.position = to;
        if !self.state.up && from != to {
            match self.strokes.last_mut() {
                Some((_, points)) if self.joined => points.push(to),
                _ => self.strokes.push((self.state.pen.clone(), vec![from, to])),
            }
            self.joined = true;
        }
        self
    }

    /// Moves to `point` without drawing or turning, whether the pen is up or down.
    #[doc(alias = "teleport")]
    pub fn jump(&mut self, point: impl Coords) -> &mut Self {
        let to = point.point();
        self.joined &= to == self.state.position;
        self.state.position = to;
        self
    }

    /// Moves by `offset` along the page's x and y, without turning.
    pub fn step(&mut self, offset: impl Coords) -> &mut Self {
        self.arrive(self.state.position + offset.point().to_vec2())
    }

    /// Goes to a point that was worked out, or to the stroke's start if only rounding parts the two.
    fn arrive(&mut self, point: Point) -> &mut Self {
        let start = self
            .strokes
            .last()
            .filter(|_| self.joined)
            .map(|(_, points)| points[0]);
        let slack = ROUNDING * point.distance(self.state.position);
        self.go_to(
            start
                .filter(|start| start.distance(point) < slack)
                .unwrap_or(point),
        )
    }

    /// Goes ahead along an arc, turning left by `degrees`, or right if they are negative.
    /// A negative `radius` bends it the other way too.
    pub fn arc(&mut self, degrees: impl Number, radius: impl Number) -> &mut Self {
        let radius = radius.number();
        let (sweep, radius) = (degrees.number() * radius.signum(), radius.abs());
        let start = self.state.position;
        let from = self.state.heading - 90.0 * sweep.signum();
        let center = start - direction(from) * radius;
        if sweep != 0.0 {
            let mut points: Vec<Point> = arc_points(center, radius, from, sweep).collect();
            if sweep % 360.0 == 0.0 {
                // Whole turns close exactly.
                points.pop();
                points.push(start);
            }
            for point in points {
                self.arrive(point);
            }
        }
        self.left(sweep)
    }

    /// Goes round a whole circle whose centre is `radius` to the left, or to the right if that is
    /// negative. The turtle ends as it began.
    pub fn circle(&mut self, radius: impl Number) -> &mut Self {
        let heading = self.state.heading;
        self.arc(360, radius).set_heading(heading)
    }

    /// Makes a dot where the turtle stands, whether the pen is up or down.
    pub fn dot(&mut self) -> &mut Self {
        self.strokes
            .push((self.state.pen.clone(), vec![self.state.position; 2]));
        self.joined = false;
        self
    }

    /// Remembers the position, the heading, the pen, and whether it is down.
    pub fn push(&mut self) -> &mut Self {
        self.saved.push(self.state.clone());
        self
    }

    /// Jumps back to the state of the latest [`push`](Self::push) not yet popped.
    /// Without one, it does nothing.
    pub fn pop(&mut self) -> &mut Self {
        if let Some(state) = self.saved.pop() {
            self.joined &=
                state.position == self.state.position && state.pen == self.state.pen && !state.up;
            self.state = state;
        }
        self
    }

    /// Scales and moves all that has been drawn to fill `frame`, each stroke keeping its pen.
    /// The turtle moves with its drawing.
    pub fn fit(&mut self, frame: Rect) -> &mut Self {
        let affine = geom::fitting(self.lines().bounds().unwrap_or_default(), frame);
        let states = self
            .saved
            .iter_mut()
            .chain([&mut self.state])
            .map(|state| &mut state.position);
        self.strokes
            .iter_mut()
            .flat_map(|(_, points)| points)
            .chain(states)
            .for_each(|p| *p = affine * *p);
        self
    }

    /// Where the turtle is.
    #[doc(alias = "pos")]
    pub fn position(&self) -> Point {
        self.state.position
    }

    /// The heading in degrees. Turns add up and are not wrapped: five right turns of 90 give -450.
    #[doc(alias = "angle")]
    pub fn heading(&self) -> f64 {
        self.state.heading
    }

    /// Whether the pen is down.
    pub fn is_down(&self) -> bool {
        !self.state.up
    }

    /// Everything drawn so far, with whatever pen.
    #[doc(alias = "path")]
    pub fn lines(&self) -> Lines {
        self.strokes().map(|(_, line)| line).collect()
    }

    /// Each stroke with its pen, which is `None` before the first [`pen`](Self::pen).
    pub fn strokes(&self) -> impl Iterator<Item = (Option<&Pen>, Polyline)> {
        self.strokes
            .iter()
            .map(|(pen, points)| (pen.as_ref(), Polyline::new(points)))
    }
}
