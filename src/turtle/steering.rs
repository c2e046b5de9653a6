//! A pen that is steered.

use crate::{
    drawing::Pen,
    geom::{self, Coords, Lines, Number, Point, Polyline, Rect, Vec2, arc_points, direction},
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
///
/// // A square with round corners, in one stroke.
/// let lines = turtle.lines();
/// assert_eq!(lines.len(), 1);
/// assert!(lines[0].is_closed());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Turtle {
    state: State,
    /// The states that have been pushed and not yet popped.
    saved: Vec<State>,
    strokes: Vec<Stroke>,
    /// Whether the pen has stayed on the paper since the end of the last stroke.
    joined: bool,
}

/// What [`Turtle::push`] remembers.
#[derive(Clone, Debug, Default)]
struct State {
    position: Point,
    heading: f64,
    is_up: bool,
    pen: Option<Pen>,
}

/// What is drawn without lifting the pen.
#[derive(Clone, Debug)]
struct Stroke {
    pen: Option<Pen>,
    points: Vec<Point>,
}

impl Turtle {
    /// A turtle at the origin.
    pub fn new() -> Self {
        Self::default()
    }

    /// A turtle at `position`.
    pub fn at(position: impl Coords) -> Self {
        let mut turtle = Self::new();
        turtle.state.position = position.point();
        turtle
    }

    /// Moves ahead.
    pub fn forward(&mut self, distance: impl Number) -> &mut Self {
        let ahead = direction(self.state.heading);
        self.step(ahead * distance.number())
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
        let way = point.point() - self.state.position;
        if way != Vec2::ZERO {
            self.state.heading = geom::heading(way);
        }
        self
    }

    /// Lifts the pen, so that moving draws nothing.
    #[doc(alias = "pen_up", alias = "penup")]
    pub fn up(&mut self) -> &mut Self {
        self.state.is_up = true;
        self.joined = false;
        self
    }

    /// Lowers the pen, so that moving draws.
    #[doc(alias = "pen_down", alias = "pendown")]
    pub fn down(&mut self) -> &mut Self {
        self.state.is_up = false;
        self
    }

    /// Changes the pen. What follows goes into that pen's layer.
    #[doc(alias = "pencolor", alias = "color")]
    pub fn pen(&mut self, pen: &Pen) -> &mut Self {
        if self.state.pen.as_ref() != Some(pen) {
            self.joined = false;
        }
        self.state.pen = Some(pen.clone());
        self
    }

    /// Moves straight to `point`, without turning.
    #[doc(alias = "goto", alias = "goTo", alias = "setposition")]
    pub fn go_to(&mut self, point: impl Coords) -> &mut Self {
        self.move_to(point.point());
        self
    }

    /// Moves to `point` without drawing or turning, whether the pen is up or down.
    #[doc(alias = "teleport")]
    pub fn jump(&mut self, point: impl Coords) -> &mut Self {
        let to = point.point();
        if to != self.state.position {
            self.joined = false;
        }
        self.state.position = to;
        self
    }

    /// Moves by `offset` along the page's x and y, without turning.
    pub fn step(&mut self, offset: impl Coords) -> &mut Self {
        self.move_or_close(self.state.position + offset.point().to_vec2());
        self
    }

    /// Goes ahead along an arc, turning left by `degrees`, or right if they are negative.
    /// A negative `radius` bends it the other way too.
    pub fn arc(&mut self, degrees: impl Number, radius: impl Number) -> &mut Self {
        self.follow_arc(degrees.number(), radius.number());
        self
    }

    /// Goes round a whole circle whose centre is `radius` to the left, or to the right if that is
    /// negative. The turtle ends as it began.
    pub fn circle(&mut self, radius: impl Number) -> &mut Self {
        let heading = self.state.heading;
        self.arc(360.0, radius).set_heading(heading)
    }

    /// Makes a dot where the turtle stands, whether the pen is up or down.
    pub fn dot(&mut self) -> &mut Self {
        self.start_stroke(self.state.position, self.state.position);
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
        let Some(saved) = self.saved.pop() else {
            return self;
        };
        let has_moved = saved.position != self.state.position;
        let has_changed_pen = saved.pen != self.state.pen;
        if has_moved || has_changed_pen || saved.is_up {
            self.joined = false;
        }
        self.state = saved;
        self
    }

    /// Scales and moves all that has been drawn to fill `frame`, each stroke keeping its pen.
    /// The turtle moves with its drawing.
    pub fn fit(&mut self, frame: Rect) -> &mut Self {
        let bounds = self.lines().bounds().unwrap_or_default();
        let to_frame = geom::fitting(bounds, frame);
        for stroke in &mut self.strokes {
            for point in &mut stroke.points {
                *point = to_frame * *point;
            }
        }
        for saved in &mut self.saved {
            saved.position = to_frame * saved.position;
        }
        self.state.position = to_frame * self.state.position;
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
        !self.state.is_up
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
            .map(|stroke| (stroke.pen.as_ref(), Polyline::new(&stroke.points)))
    }

    /// Moves in a straight line, and draws it if the pen is down.
    fn move_to(&mut self, to: Point) {
        let from = self.state.position;
        self.state.position = to;
        if self.state.is_up || from == to {
            return;
        }
        match self.current_stroke() {
            Some(stroke) => stroke.points.push(to),
            None => self.start_stroke(from, to),
        }
        self.joined = true;
    }

    /// Moves to a point that was worked out, or to the stroke's start if only rounding parts the
    /// two. So a figure that comes round to its start is closed exactly.
    fn move_or_close(&mut self, to: Point) {
        let slack = ROUNDING * to.distance(self.state.position);
        let start = self.current_stroke().map(|stroke| stroke.points[0]);
        match start {
            Some(start) if start.distance(to) < slack => self.move_to(start),
            _ => self.move_to(to),
        }
    }

    fn follow_arc(&mut self, degrees: f64, radius: f64) {
        // From here on the radius is positive, and the sweep's sign says which way the arc bends.
        let sweep = degrees * radius.signum();
        let radius = radius.abs();
        if sweep != 0.0 {
            for point in self.arc_ahead(sweep, radius) {
                self.move_or_close(point);
            }
        }
        self.left(sweep);
    }

    /// The points after the first of an arc that leaves along the heading and turns by `sweep`.
    fn arc_ahead(&self, sweep: f64, radius: f64) -> Vec<Point> {
        let start = self.state.position;
        // The centre lies square to the heading, on the side that the arc bends to.
        let start_angle = self.state.heading - 90.0 * sweep.signum();
        let center = start - direction(start_angle) * radius;
        let mut points: Vec<Point> = arc_points(center, radius, start_angle, sweep).collect();
        if sweep % 360.0 == 0.0 {
            // Whole turns close exactly.
            points.pop();
            points.push(start);
        }
        points
    }

    /// The last stroke, if the pen is still on its end.
    fn current_stroke(&mut self) -> Option<&mut Stroke> {
        if self.joined {
            self.strokes.last_mut()
        } else {
            None
        }
    }

    fn start_stroke(&mut self, from: Point, to: Point) {
        self.strokes.push(Stroke {
            pen: self.state.pen.clone(),
            points: vec![from, to],
        });
    }
}
