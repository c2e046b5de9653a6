//! What a GeoTIFF says of its place and units, by the OGC's GeoTIFF 1.1 and GDAL's two tags.

use std::collections::BTreeMap;

use tiff::tags::Tag;

use super::tags::Tiff;
use crate::{
    format::heights::{
        Reasoned,
        placement::Placement,
        raster::Scale,
        units::{FOOT, Units},
    },
    geom::{Point, Vec2},
};

const GDAL_METADATA: Tag = Tag::Unknown(42112);

/// The numbers of the keys that are read.
mod key {
    pub const MODEL_TYPE: u64 = 1024;
    pub const RASTER_TYPE: u64 = 1025;
    pub const ANGULAR_UNITS: u64 = 2054;
    pub const PROJECTED_SYSTEM: u64 = 3072;
    pub const LINEAR_UNITS: u64 = 3076;
    pub const LINEAR_UNIT_SIZE: u64 = 3077;
    pub const VERTICAL_SYSTEM: u64 = 4096;
    pub const VERTICAL_UNITS: u64 = 4099;
}

const PROJECTED_MODEL: f64 = 1.0;
const GEOGRAPHIC_MODEL: f64 = 2.0;
/// The type of a raster whose coordinates are those of the middles of cells, not their corners.
const PIXEL_IS_POINT: f64 = 2.0;
/// Web Mercator has had several codes. World Mercator, the last, is within 1% of it.
const MERCATOR_SYSTEMS: [u32; 6] = [3857, 3785, 900_913, 102_100, 102_113, 3395];
/// NGVD 29 and NAVD 88 in feet, and mean sea level in feet.
const VERTICAL_SYSTEMS_IN_FEET: [u32; 5] = [5702, 6360, 8228, 8050, 8052];
const US_SURVEY_FOOT: f64 = 1200.0 / 3937.0;

pub(super) struct Keys {
    /// The keys that have a number for their value.
    numbers: BTreeMap<u64, f64>,
    /// The names of the coordinate systems, in small letters.
    names: String,
    /// From columns and rows to the file's coordinates, in its own units.
    transform: Option<Placement>,
    pub no_data: Option<f64>,
    /// From a stored value to a height in the vertical unit.
    pub scale: Option<Scale>,
    /// In metres.
    pub vertical_unit: Option<f64>,
}

impl Keys {
    pub fn read(tiff: &mut Tiff) -> Reasoned<Self> {
        let metadata = tiff.text(GDAL_METADATA)?;
        let steps = tiff.reals(Tag::ModelPixelScaleTag)?;
        let tie_point = tiff.reals(Tag::ModelTiepointTag)?;
        let matrix = tiff.reals(Tag::ModelTransformationTag)?;
        let mut keys = Self {
            numbers: numbered_keys(tiff)?,
            names: tiff.text(Tag::GeoAsciiParamsTag)?.to_lowercase(),
            transform: from_tie_point(&steps, &tie_point).or_else(|| from_matrix(&matrix)),
            no_data: tiff.text(Tag::GdalNodata)?.trim().parse().ok(),
            scale: gdal_scale(&metadata),
            vertical_unit: None,
        };
        // The third step has a meaning only in a file that has a vertical system.
        if keys.scale.is_none() && keys.code(key::VERTICAL_SYSTEM).is_some() {
            keys.scale = vertical_scale(&steps, &tie_point);
        }
        keys.vertical_unit = gdal_unit(&metadata).or_else(|| keys.own_vertical_unit());
        Ok(keys)
    }

    pub fn placement(&self) -> Option<Placement> {
        let mut placement = self.transform?;
        if self.numbers.get(&key::RASTER_TYPE) == Some(&PIXEL_IS_POINT) {
            placement.corner -= (placement.across + placement.down) / 2.0;
        }
        placement.units = self.units();
        if placement.units == Some(Units::Degrees) {
            let degrees = self.angular_unit();
            placement.corner = (placement.corner.to_vec2() * degrees).to_point();
            placement.across *= degrees;
            placement.down *= degrees;
        }
        Some(placement)
    }

    fn code(&self, key: u64) -> Option<u32> {
        self.numbers.get(&key).map(|&code| code as u32)
    }

    fn units(&self) -> Option<Units> {
        let model = self.numbers.get(&key::MODEL_TYPE).copied();
        if model == Some(GEOGRAPHIC_MODEL) {
            return Some(Units::Degrees);
        }
        let system = self.code(key::PROJECTED_SYSTEM).unwrap_or_default();
        if MERCATOR_SYSTEMS.contains(&system) || Units::is_web_mercator(&self.names) {
            return Some(Units::Mercator);
        }
        let by_code = self.code(key::LINEAR_UNITS).and_then(linear_unit);
        let by_size = self.numbers.get(&key::LINEAR_UNIT_SIZE).copied();
        // The name of a compound system has the horizontal one before a plus.
        let by_name = self.names.split(" + ").next().and_then(unit_in_name);
        let by_default = (model == Some(PROJECTED_MODEL)).then_some(1.0);
        by_code
            .or(by_size)
            .or(by_name)
            .or(by_default)
            .map(Units::Length)
    }

    /// In degrees.
    fn angular_unit(&self) -> f64 {
        const RADIAN: u32 = 9101;
        const MINUTE: u32 = 9103;
        const SECOND: u32 = 9104;
        const GRAD: u32 = 9105;

        match self.code(key::ANGULAR_UNITS) {
            Some(RADIAN) => 1_f64.to_degrees(),
            Some(MINUTE) => 1.0 / 60.0,
            Some(SECOND) => 1.0 / 3600.0,
            Some(GRAD) => 0.9,
            _ => 1.0,
        }
    }

    fn own_vertical_unit(&self) -> Option<f64> {
        if let Some(unit) = self.code(key::VERTICAL_UNITS).and_then(linear_unit) {
            return Some(unit);
        }
        if VERTICAL_SYSTEMS_IN_FEET.contains(&self.code(key::VERTICAL_SYSTEM)?) {
            return Some(FOOT);
        }
        let name = self.names.split(" + ").nth(1);
        name.and_then(unit_in_name).or(Some(1.0))
    }
}

/// The directory has four numbers of its own, then four for each key: its number, the tag that
/// holds its value, a count, and the value itself or its place in that tag.
fn numbered_keys(tiff: &mut Tiff) -> Reasoned<BTreeMap<u64, f64>> {
    let directory = tiff.numbers(Tag::GeoKeyDirectoryTag)?;
    let reals = tiff.reals(Tag::GeoDoubleParamsTag)?;
    let (entries, _) = directory.as_chunks();
    let mut keys = BTreeMap::new();
    for &[key, tag, _, value] in entries.iter().skip(1) {
        if tag == 0 {
            keys.insert(key, value as f64);
        } else if tag == u64::from(Tag::GeoDoubleParamsTag.to_u16())
            && let Some(&real) = reals.get(value as usize)
        {
            keys.insert(key, real);
        }
    }
    Ok(keys)
}

/// A tie point is a column, row and value, then the coordinates that they have.
fn from_tie_point(steps: &[f64], tie_point: &[f64]) -> Option<Placement> {
    let &[width, depth] = steps.first_chunk()?;
    if width == 0.0 || depth == 0.0 {
        return None;
    }
    let &[column, row, _, x, y] = tie_point.first_chunk().unwrap_or(&[0.0; 5]);
    Some(Placement {
        corner: Point::new(x - column * width, y + row * depth),
        across: Vec2::new(width, 0.0),
        down: Vec2::new(0.0, -depth),
        units: None,
    })
}

/// The matrix is four by four, row by row.
fn from_matrix(matrix: &[f64]) -> Option<Placement> {
    let &[across_x, down_x, _, x, across_y, down_y, _, y] = matrix.first_chunk()?;
    Some(Placement {
        corner: Point::new(x, y),
        across: Vec2::new(across_x, across_y),
        down: Vec2::new(down_x, down_y),
        units: None,
    })
}

fn vertical_scale(steps: &[f64], tie_point: &[f64]) -> Option<Scale> {
    let &[_, _, factor] = steps.first_chunk()?;
    let &[_, _, value, _, _, height] = tie_point.first_chunk()?;
    let offset = height - value * factor;
    (factor != 0.0).then_some(Scale { factor, offset })
}

fn gdal_scale(metadata: &str) -> Option<Scale> {
    let [factor, offset] = ["scale", "offset"].map(|role| gdal_item(metadata, role)?.parse().ok());
    factor.or(offset)?;
    Some(Scale {
        factor: factor.unwrap_or(1.0),
        offset: offset.unwrap_or(0.0),
    })
}

/// In metres.
fn gdal_unit(metadata: &str) -> Option<f64> {
    match gdal_item(metadata, "unittype")?.to_lowercase().as_str() {
        "m" | "metre" | "meter" | "metres" | "meters" => Some(1.0),
        "ft" | "foot" | "feet" => Some(FOOT),
        "us survey foot" | "ftus" | "us-ft" | "foot_us" => Some(US_SURVEY_FOOT),
        "km" => Some(1000.0),
        "dm" => Some(0.1),
        "cm" => Some(0.01),
        "mm" => Some(0.001),
        _ => None,
    }
}

/// The text of the first band's item that has `role`, as in
/// `<Item name="SCALE" sample="0" role="scale">0.1</Item>`.
fn gdal_item<'a>(metadata: &'a str, role: &str) -> Option<&'a str> {
    let role = format!("role=\"{role}\"");
    let mut elements = metadata.split('<').filter_map(|part| part.split_once('>'));
    let (_, text) =
        elements.find(|(tag, _)| tag.contains(&role) && tag.contains("sample=\"0\""))?;
    Some(text.trim())
}

/// The metres in the unit that has an EPSG `code`.
fn linear_unit(code: u32) -> Option<f64> {
    match code {
        9001 => Some(1.0),
        9002 => Some(FOOT),
        9003 => Some(US_SURVEY_FOOT),
        9036 => Some(1000.0),
        _ => None,
    }
}

/// The metres in the unit that the name of a system gives, as in `nad83 / texas central (ftus)`.
fn unit_in_name(name: &str) -> Option<f64> {
    if name.contains("(ftus)") {
        return Some(US_SURVEY_FOOT);
    }
    name.contains("(ft)").then_some(FOOT)
}
