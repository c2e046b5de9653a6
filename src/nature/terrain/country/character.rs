//! What grows on a country, and what it is made of.

/// What the cover of a country follows, besides its shape.
#[derive(Clone, Copy, Debug)]
pub struct Character {
    /// The height above which no trees grow. It may be above the summit.
    pub tree_line: f64,
    /// The height above which snow lies. It may be above the summit.
    pub snow_line: f64,
    /// The share of the land fit for trees that has them, from 0 to 1.
    pub forest: f64,
    /// The share of the trees that are conifers, from 0 to 1.
    pub conifers: f64,
    /// How readily rock breaks through the soil, from 0 to 1.
    pub rockiness: f64,
    /// The thickness in metres of the level beds that show on cliffs, if any do.
    pub bed_thickness: Option<f64>,
    /// Whether gentle land is parted into hedged fields.
    pub fields: bool,
}
