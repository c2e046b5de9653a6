//! A plot on a plotter that works some way behind what it is given.

use std::collections::VecDeque;

use super::{
    job::Plot,
    operator::{Operator, Progress},
};
use crate::{
    Error, Result,
    drawing::{Drawing, Page, Pen},
    format::Source,
    geom::{Point, Polyline},
    machine::{Bearings, Machine, Plotter},
};

const QUEUE_LENGTH: usize = 5;
const STEPS_A_PEN: usize = 20;

/// Draws a step only when its queue is full, or it is waited for.
#[derive(Default)]
struct Laggard {
    queue: VecDeque<Point>,
    drawn: Vec<Point>,
    /// It fails when it has drawn this many steps and is asked for another.
    breaks_at: Option<usize>,
}

impl Plotter for Laggard {
    fn start(&mut self, _: Bearings) -> Result {
        Ok(())
    }

    fn release(&mut self) -> Result {
        Ok(())
    }

    fn set_origin(&mut self) -> Result {
        Ok(())
    }

    fn raise_pen(&mut self) -> Result {
        Ok(())
    }

    fn lower_pen(&mut self) -> Result {
        Ok(())
    }

    fn travel(&mut self, _: Point) -> Result {
        Ok(())
    }

    fn draw(&mut self, to: Point) -> Result {
        if self.breaks_at == Some(self.drawn.len()) {
            return Err(Error::custom("the cable was pulled"));
        }
        self.queue.push_back(to);
        if self.queue.len() > QUEUE_LENGTH {
            self.drawn.extend(self.queue.pop_front());
        }
        Ok(())
    }

    fn queued(&self) -> usize {
        self.queue.len()
    }

    fn wait(&mut self) -> Result {
        self.drawn.extend(self.queue.drain(..));
        Ok(())
    }

    fn go_home(&mut self) -> Result {
        self.wait()
    }

    fn bearings(&self) -> Bearings {
        Bearings::default()
    }

    fn abandon(&mut self) {
        self.queue.clear();
    }
}

struct Watcher {
    has_second_pen: bool,
}

impl Operator for Watcher {
    fn show(&mut self, _: Progress) {}

    fn warn(&mut self, warning: String) {
        panic!("{warning}");
    }

    fn wants_to_stop(&self) -> bool {
        false
    }

    fn change_pen(&mut self, _: usize) -> bool {
        self.has_second_pen
    }
}

fn row(y: u32) -> Polyline {
    Polyline::new((0..=STEPS_A_PEN as u32).map(|i| (5 * i, y)))
}

fn two_rows() -> Plot {
    let mut drawing = Drawing::new(Page::BLOT);
    drawing.add(&Pen::BLACK, &row(10));
    drawing.add(&Pen::RED, &row(20));
    let source = Source {
        hash: 0,
        flags: String::new(),
    };
    Plot::new(&drawing, &Machine::blot(), source).unwrap()
}

#[test]
fn a_resume_draws_what_was_queued_and_lost_and_nothing_twice() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("place");
    let mut watcher = Watcher {
        has_second_pen: true,
    };
    for breaks_at in [0, 3, STEPS_A_PEN, STEPS_A_PEN + 7] {
        let mut plotter = Laggard {
            breaks_at: Some(breaks_at),
            ..Laggard::default()
        };
        let mut plot = two_rows();
        plot.keep_place_at(&path);
        assert!(plot.run(&mut plotter, &mut watcher).is_err());

        plotter.breaks_at = None;
        let mut plot = two_rows();
        plot.resume(&path).unwrap();
        plot.keep_place_at(&path);
        plot.run(&mut plotter, &mut watcher).unwrap();
        let every_step = [&row(10).points()[1..], &row(20).points()[1..]].concat();
        assert_eq!(plotter.drawn, every_step);
        assert!(plot.is_finished() && !path.exists());
    }
}

#[test]
fn a_plot_that_is_refused_a_pen_stops_after_the_last_one() {
    let mut plotter = Laggard::default();
    let mut watcher = Watcher {
        has_second_pen: false,
    };
    let mut plot = two_rows();
    plot.run(&mut plotter, &mut watcher).unwrap();
    assert_eq!(plotter.drawn, row(10).points()[1..]);
    assert_eq!(plot.next_layer(), Some(1));
}
