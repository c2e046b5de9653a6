//! One coat of paint: a stroke or a fill.

use super::{area::Area, tint::Tint};
use crate::{drawing::Color, geom::Lines};

/// All that decides which pen draws a line.
#[derive(Clone, Copy, PartialEq)]
pub struct Ink {
    /// Its place among the file's layers.
    pub layer: Option<usize>,
    pub color: Color,
}

/// The place of a coat in the order of painting is its level.
pub struct Coat<'a> {
    pub ink: Ink,
    /// Whether it has the paper's colour, and so shows only on other paint.
    pub is_blank: bool,
    /// The level at which its pattern starts, if it is part of one.
    pub pattern: Option<usize>,
    pub kind: Kind<'a>,
}

pub enum Kind<'a> {
    Stroke(Stroke),
    Fill(Box<Fill<'a>>),
    /// A picture, of which only the place is known.
    Image(Box<Area<'a>>),
}

pub struct Stroke {
    pub lines: Lines,
    pub tint: Tint,
    /// In millimetres.
    pub pen_width: f64,
}

pub struct Fill<'a> {
    pub area: Area<'a>,
    pub tint: Tint,
    pub edge: Edge,
    /// Whether it is in a group that lets what is beneath the group show through.
    pub is_veiled: bool,
    /// The lowest level that it changes. White that is multiplied changes only its own group.
    pub floor: usize,
}

/// What lies along the edge of a fill.
#[derive(Clone, Copy, PartialEq)]
pub enum Edge {
    /// Nothing but the change of colour.
    Bare,
    /// The shape's own stroke, which is a coat of its own.
    Stroked,
    /// A stroke in the paper's colour, which only parts the fill from its neighbours.
    Parted,
    /// The fill covers the page, so no edge is in view.
    OffPage,
}

impl<'a> Coat<'a> {
    pub fn fill(&self) -> Option<&Fill<'a>> {
        match &self.kind {
            Kind::Fill(fill) => Some(fill),
            _ => None,
        }
    }

    /// The area in which this is the colour that later coats are seen against. Blank paint that
    /// can be seen through leaves the colour that was there.
    pub fn ground(&self) -> Option<&Area<'a>> {
        match &self.kind {
            Kind::Fill(fill) if !self.is_blank || fill.is_solid() => Some(&fill.area),
            Kind::Image(area) => Some(area),
            _ => None,
        }
    }
}

impl Fill<'_> {
    /// Whether the page shows one colour, its own, all over its area.
    pub fn is_solid(&self) -> bool {
        self.tint.is_opaque && self.tint.is_flat && !self.is_veiled
    }
}
