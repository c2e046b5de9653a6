//! What is to be engraved at each point of the page.

use crate::{
    geom::Vec2,
    nature::terrain::cover::{Material, Raster},
};

/// One point of the page, and what is to be engraved there.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    /// `None` for the sky.
    pub material: Option<Material>,
    /// In metres. The sky's is infinite.
    pub depth: f64,
    /// In metres. It is NaN in the sky and the foreground, which are no part of the country.
    pub height: f64,
    pub tone: f64,
    /// From 0 in full sun to 1 in full shade.
    pub shade: f64,
    /// The way that strokes run on the page.
    pub way: Vec2,
}

impl Cell {
    /// Nothing to engrave, as in the sky.
    pub const EMPTY: Self = Self {
        material: None,
        depth: f64::INFINITY,
        height: f64::NAN,
        tone: 0.0,
        shade: 0.0,
        way: Vec2::new(1.0, 0.0),
    };

    /// The same place in upright strokes of this `tone`, which `lean` from -1 to 1.
    pub fn with_long_grass(self, tone: f64, lean: f64) -> Self {
        Self {
            material: Some(Material::Turf),
            tone,
            way: Vec2::new(0.2 + 0.5 * lean, 1.0),
            ..self
        }
    }

    pub fn is_sky(&self) -> bool {
        self.material.is_none()
    }

    pub fn is_foreground(&self) -> bool {
        self.height.is_nan() && !self.is_sky() && self.material != Some(Material::Forest)
    }

    pub fn is_water(&self) -> bool {
        self.material == Some(Material::Water)
    }
}

pub(super) type Survey = Raster<Cell>;
