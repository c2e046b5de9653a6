//! The coats of paint so far, and what each new one means on the paper that they have made.

use std::{collections::BTreeSet, ops::Range};

use super::{
    area::Area,
    budget::Budget,
    coat::{Coat, Edge, Fill, Ink, Kind, Stroke},
    tint::{BLACK, Paper, Tint, look_alike},
};
use crate::{drawing::Color, geom::Lines};

/// Everything that is painted, from the bottom up.
pub struct Painting<'a> {
    pub coats: Vec<Coat<'a>>,
    /// The levels of each group that can be seen through, inner groups first.
    pub veils: Vec<Range<usize>>,
    pub paper: Paper,
    pub findings: Findings,
    pub budget: Budget,
}

/// What is learned of a file besides its paint.
#[derive(Default)]
pub struct Findings {
    /// The places of the layers that are not hidden.
    pub shown_layers: BTreeSet<usize>,
    /// The kinds of content that were passed over.
    pub ignored: BTreeSet<&'static str>,
}

/// What a coat takes from the groups that it is in.
#[derive(Clone, Copy, Default)]
pub struct Setting {
    pub layer: Option<usize>,
    /// Whether one of the groups can be seen through.
    pub is_veiled: bool,
    pub neutral: Option<Neutral>,
}

/// A colour that a group's blending makes nothing of, such as white when it multiplies.
#[derive(Clone, Copy)]
pub struct Neutral {
    pub color: Color,
    /// The level at which the group starts.
    pub first: usize,
}

impl<'a> Painting<'a> {
    pub fn on(paper: Paper) -> Self {
        Self {
            coats: Vec::new(),
            veils: Vec::new(),
            paper,
            findings: Findings::default(),
            budget: Budget::default(),
        }
    }

    /// The level of the next coat.
    pub fn level(&self) -> usize {
        self.coats.len()
    }

    /// Notes that the coats from `first` on hide each other, and nothing beneath them.
    pub fn veil_from(&mut self, first: usize) {
        self.veils.push(first..self.level());
    }

    /// What lies along the edge of a shape that has this fill and stroke.
    pub fn edge(&self, area: &Area, fill: Tint, stroke: Option<Tint>) -> Edge {
        let Some(stroke) = stroke else {
            return Edge::Bare;
        };
        if !self.paper.swallows(stroke) {
            return Edge::Stroked;
        }
        let is_all_blank = self.paper.swallows(fill);
        let is_for_white_pen = is_all_blank && self.paper.stated_color().is_none();
        // A fill of no area leaves its stroke to stand alone.
        if is_for_white_pen || area.rings().is_empty() {
            Edge::Stroked
        } else if is_all_blank {
            // The stroke is only more of the same fill.
            Edge::Bare
        } else {
            Edge::Parted
        }
    }

    /// Takes the colour of a fill that covers the page for the paper's, unless the old shows.
    pub fn repaper(&mut self, tint: Tint, setting: Setting) {
        if tint.is_opaque && !setting.is_veiled {
            self.paper = tint.as_paper();
        }
    }

    pub fn add_fill(&mut self, area: Area<'a>, tint: Tint, edge: Edge, setting: Setting) {
        let floor = match setting.neutral {
            Some(neutral) if look_alike(neutral.color, tint.color) => neutral.first,
            _ => 0,
        };
        let fill = Fill {
            area,
            tint,
            edge,
            is_veiled: setting.is_veiled,
            floor,
        };
        let is_blank = self.paper.swallows(tint);
        self.add(Kind::Fill(Box::new(fill)), tint.color, is_blank, setting);
    }

    pub fn add_stroke(&mut self, lines: Lines, tint: Tint, pen_width: f64, setting: Setting) {
        // On a page of no stated colour, a white stroke is meant for a white pen.
        let is_blank = self.paper.swallows(tint) && self.paper.stated_color().is_some();
        let stroke = Stroke {
            lines,
            tint,
            pen_width,
        };
        self.add(Kind::Stroke(stroke), tint.color, is_blank, setting);
    }

    pub fn add_image(&mut self, area: Area<'a>, setting: Setting) {
        // Its colours are unknown, and all that matters is that they are not the paper's.
        self.add(Kind::Image(Box::new(area)), BLACK, false, setting);
    }

    fn add(&mut self, kind: Kind<'a>, color: Color, is_blank: bool, setting: Setting) {
        let layer = setting.layer;
        self.coats.push(Coat {
            ink: Ink { layer, color },
            is_blank,
            pattern: None,
            kind,
        });
    }
}
