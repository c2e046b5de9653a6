//! The parameters of a terrain.

use super::{formation::Formation, manner::Manner, vista::Outlook};

crate::choice! {
    /// Where the land is seen from.
    #[non_exhaustive]
    pub enum Viewpoint {
        /// From above, as a block that is cut out of the ground.
        Block,
        /// From the ground, under a sky.
        Vista,
    }
}

crate::params! {
    /// A piece of land, and how it is seen.
    #[non_exhaustive]
    pub struct Terrain {
        /// The kind of land. For a real place, the kind whose trees, snow and rock it gets.
        kind: Option<Formation> = None;
        /// A block cut out of the land, or a vista from the ground.
        view: Option<Viewpoint> = None;
        /// How the land is drawn.
        style: Option<Manner> = None;
        /// How dark the tones get. At 0 it is an open drawing that plots quickly.
        darks: f64 = 1.0, 0..=1;
        /// Makes the land of this many layers of noise, each warped by the one before.
        layers: Option<u32> = None, 1..=3;
        /// Multiplies the height of the land.
        relief: f64 = 1.0, 0.1..=3;
        /// How many times as high as life the land is. With auto, low land is raised.
        exaggeration: Option<f64> = None, 0.1..=50;
        /// How deeply gullies cut the slopes. At 0 there are none.
        erosion: f64 = 1.0, 0..=2;
        /// The share of the land that is under water. With auto, the land's own sea and lakes.
        water: Option<f64> = None, 0..=0.9;
        /// Strata on a block's cut faces.
        strata: u32 = 5, 0..=12;
        /// Rock under a block's lowest land, as a share of the side.
        depth: f64 = 0.17, 0.02..=1;
        /// Cells along a side of a block's mesh. Unless a kind or view is given, it picks noise.
        cells: u32 = 400, 16..=1500;
        /// Where a block is seen from, in degrees counter-clockwise from +x, which is east.
        azimuth: f64 = 41.0, -360..=360;
        /// Height of the eye above a block, in degrees.
        elevation: f64 = 38.0, 5..=90;
        /// The angle that a block spans, in degrees. At 0 the view is orthographic.
        perspective: f64 = 0.0, 0..=100;
        /// Lets the seed pick a block's depth, azimuth, elevation and perspective, where they are
        /// left at their defaults.
        vary: bool = true;
        /// Where the light is, in degrees to the left of the eye.
        sun_azimuth: f64 = 88.0, -180..=180;
        /// Height of the light above the level, in degrees.
        sun_elevation: f64 = 42.0, 5..=90;
        /// A vista's standpoint and border.
        outlook: Outlook = Outlook::default();
    }
}
