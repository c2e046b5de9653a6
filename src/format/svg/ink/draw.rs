//! From coats of paint to marks: centre lines, outlines and hatching, cropped and hidden.

use super::{
    edges::{Edges, Seen},
    mark::Mark,
    occlude::occlude,
};
use crate::{
    Result,
    drawing::Color,
    format::svg::{
        options::Import,
        paint::{
            self, Budget, Coat, Edge, Fill, Findings, Frame, Ink, Kind, Painting, Sheet, Stroke,
            WHITE, look_alike,
        },
    },
    geom::{Affine, Lines},
};

pub struct Inked {
    /// In the order of painting.
    pub marks: Vec<Mark>,
    /// The colour that the file gives its page.
    pub paper: Option<Color>,
    pub findings: Findings,
    pub is_cropped: bool,
    /// Whether a stroke was left out for having the colour of the paper that it lies on.
    pub has_unseen_strokes: bool,
}

/// The marks of a file, with its page moved and scaled by `place`.
pub fn draw(sheet: &Sheet, options: &Import, place: Affine) -> Result<Inked> {
    let frame = Frame::new(sheet, place, !options.no_crop);
    let Painting {
        mut coats,
        veils,
        paper,
        findings,
        budget,
    } = paint::paint(sheet, options, &frame, place)?;
    let paper = paper.stated_color();
    if paper.is_none() {
        take_white_for_ink(&mut coats);
    }

    let mut drawer = Drawer {
        options,
        frame: &frame,
        edges: Edges::new(&coats, options.occlude),
        budget,
        inked: Inked {
            marks: Vec::new(),
            paper,
            findings,
            is_cropped: false,
            has_unseen_strokes: false,
        },
    };
    for (level, coat) in coats.iter().enumerate() {
        match &coat.kind {
            Kind::Stroke(stroke) => drawer.stroke(level, coat, stroke),
            Kind::Fill(fill) => drawer.fill(level, coat, fill)?,
            Kind::Image(_) => {}
        }
    }
    let mut inked = drawer.inked;
    if options.occlude {
        occlude(&mut inked.marks, &coats, &veils);
    }
    sort_patterns(&mut inked.marks, &coats);
    Ok(inked)
}

/// A file that has no paint but white, and gives its page no colour, is meant for dark paper.
fn take_white_for_ink(coats: &mut [Coat]) {
    if coats.iter().all(|coat| look_alike(coat.ink.color, WHITE)) {
        for coat in coats {
            coat.is_blank = false;
        }
    }
}

/// A pattern's marks are drawn colour by colour from the darkest, the strokes before the fills.
fn sort_patterns(marks: &mut [Mark], coats: &[Coat]) {
    let patterns = marks.chunk_by_mut(|a, b| {
        let pattern = coats[a.level].pattern;
        pattern.is_some() && pattern == coats[b.level].pattern
    });
    for pattern in patterns {
        pattern.sort_by_key(|mark| (mark.ink.color.to_rgb(), mark.pen_width.is_none()));
    }
}

struct Drawer<'a, 'b> {
    options: &'b Import,
    frame: &'b Frame,
    edges: Edges<'a, 'b>,
    budget: Budget,
    inked: Inked,
}

impl Drawer<'_, '_> {
    fn stroke(&mut self, level: usize, coat: &Coat, stroke: &Stroke) {
        if !coat.is_blank {
            let lines = stroke.lines.clone();
            return self.add(level, coat.ink, Some(stroke.pen_width), lines);
        }
        match self.edges.of_blank_stroke(level, &stroke.lines) {
            Some(seen) => self.add_seen(level, seen),
            None => self.inked.has_unseen_strokes = true,
        }
    }

    fn fill(&mut self, level: usize, coat: &Coat, fill: &Fill) -> Result {
        // When fills hide each other, this one hides the hatching beneath it and needs its own.
        if !self.options.occlude && self.edges.is_lost_in_own_color(level, fill) {
            return Ok(());
        }
        self.add_seen(level, self.edges.of_fill(level, fill));
        if self.options.hatch && !coat.is_blank && fill.edge != Edge::OffPage {
            let area = self.frame.crop_area(fill.area.rings());
            let hatching = area.hatch(self.options.hatch_angle, self.options.hatch_spacing)?;
            self.budget.spend_points(&hatching)?;
            self.add(level, coat.ink, None, hatching);
        }
        Ok(())
    }

    /// Makes one mark of each run of lines that have the same ink.
    fn add_seen(&mut self, level: usize, seen: Seen) {
        let mut seen = seen.into_iter().peekable();
        while let Some((ink, line)) = seen.next() {
            let mut lines = Lines::from(line);
            while let Some((_, line)) = seen.next_if(|(next, _)| *next == ink) {
                lines.push(line);
            }
            self.add(level, ink, None, lines);
        }
    }

    fn add(&mut self, level: usize, ink: Ink, pen_width: Option<f64>, mut lines: Lines) {
        self.inked.is_cropped |= self.frame.crop_lines(&mut lines);
        if !lines.is_empty() {
            self.inked.marks.push(Mark {
                level,
                ink,
                pen_width,
                lines,
            });
        }
    }
}
