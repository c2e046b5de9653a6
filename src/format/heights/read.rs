//! Opening a file of heights, and telling its format.

use std::{
    fs::File,
    io::{self, BufRead, BufReader},
    path::Path,
};

use flate2::bufread::MultiGzDecoder;

use super::{
    Reasoned, asc, hgt,
    mend::mend,
    png,
    raster::{Raster, unreadable},
    reading::Reading,
    survey::Survey,
};
use crate::{Error, Result, format::text_file, nature::terrain::Heights};

const FORMATS: &str = "heights come from a GeoTIFF, an SRTM .hgt, an ESRI ASCII .asc or a PNG";

/// Reads the heights of a place from a GeoTIFF, SRTM `.hgt`, ESRI ASCII or PNG file.
///
/// They are reduced to at most 512 a side. Voids are filled, and the sea is made flat. To crop the
/// file or say what it leaves open, use a [`HeightsFile`](crate::sketch::HeightsFile).
///
/// ```no_run
/// let heights = inkcap::format::read_heights("N45E007.hgt")?;
/// println!("{} m wide and {} m high", heights.size().x, heights.highest());
/// # Ok::<(), inkcap::Error>(())
/// ```
///
/// # Errors
/// If the file cannot be read, is damaged, holds no heights or has over 150 million of them.
pub fn read_heights(path: impl AsRef<Path>) -> Result<Heights> {
    let (survey, _) = read_survey(path.as_ref(), &Reading::default())?;
    Ok(survey.heights)
}

/// The land in a file, and warnings of what was assumed or mended.
pub(crate) fn read_survey(path: &Path, reading: &Reading) -> Result<(Survey, Vec<String>)> {
    let source = open(path).map_err(|source| Error::Io {
        action: "read",
        path: path.into(),
        source,
    })?;
    read_raster(source, path, reading)
        .and_then(|raster| mend(raster, reading.sea))
        .map_err(|reason| Error::file(path, reason))
}

fn open(path: &Path) -> io::Result<BufReader<File>> {
    let mut source = BufReader::new(File::open(path)?);
    // A folder opens, and fails only when it is read.
    source.fill_buf()?;
    Ok(source)
}

fn read_raster(mut source: BufReader<File>, path: &Path, reading: &Reading) -> Reasoned<Raster> {
    match Kind::of(&mut source, path)? {
        Kind::Png => png::read(source, path, reading),
        #[cfg(feature = "heights")]
        Kind::Tiff => super::geotiff::read(source, path, reading),
        #[cfg(not(feature = "heights"))]
        Kind::Tiff => Err("it is a TIFF, and inkcap was built without its heights feature".into()),
        Kind::Gzip => {
            let mut unpacked = BufReader::new(MultiGzDecoder::new(source));
            match Kind::of(&mut unpacked, path)? {
                Kind::Hgt => hgt::read(&mut unpacked, path, reading),
                Kind::Other => read_text(&mut unpacked, path, reading),
                _ => Err("it is packed by gzip; unpack it first".into()),
            }
        }
        Kind::Zip => Err("it is a ZIP archive; unpack it, and give the file inside".into()),
        Kind::Foreign(name) => Err(format!("it is {name}; {FORMATS}")),
        Kind::Hgt => hgt::read(&mut source, path, reading),
        Kind::Other => read_text(&mut source, path, reading),
    }
}

fn read_text(source: &mut dyn BufRead, path: &Path, reading: &Reading) -> Reasoned<Raster> {
    asc::read(source, path, reading)?.ok_or_else(|| format!("its format is not known; {FORMATS}"))
}

/// What a file's first bytes, or else its name, say that it is.
enum Kind {
    Png,
    Tiff,
    Gzip,
    Zip,
    /// Such as a JPEG image.
    Foreign(&'static str),
    Hgt,
    Other,
}

impl Kind {
    fn of(source: &mut dyn BufRead, path: &Path) -> Reasoned<Self> {
        Ok(match source.fill_buf().map_err(unreadable)? {
            [] => return Err("it is empty".into()),
            [0x89, b'P', b'N', b'G', ..] => Self::Png,
            [b'I', b'I', b'*' | b'+', 0, ..] | [b'M', b'M', 0, b'*' | b'+', ..] => Self::Tiff,
            [0x1f, 0x8b, 8, ..] => Self::Gzip,
            [b'P', b'K', 3, 4, ..] => Self::Zip,
            // An .hgt has no signature, and heights just under sea level look like a JPEG's.
            _ if hgt::is_named(path) => Self::Hgt,
            start => text_file::kind_of(start).map_or(Self::Other, Self::Foreign),
        })
    }
}
