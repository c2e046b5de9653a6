//! Opening a TIFF, and reading its tags.

use std::{fs::File, io::BufReader};

use tiff::{
    TiffError, TiffUnsupportedError,
    decoder::{Decoder, ifd::Value},
    tags::{PlanarConfiguration, SampleFormat, Tag},
};

use crate::format::heights::{
    Reasoned,
    raster::{damaged, unreadable},
};

pub(super) const IN_COLOUR: &str = "it is a colour photograph or map, not a grid of heights";

const REWRITE: &str = "gdal_translate -co COMPRESS=DEFLATE writes a copy that can be read";

/// The bits of a subfile's type that mark an overview and a mask.
const OVERVIEW_OR_MASK: u64 = 0b101;
/// The most of those that are passed over in search of the full image.
const MOST_PASSED_OVER: usize = 64;

/// A file, open at its full image.
pub(super) struct Tiff {
    pub decoder: Decoder<BufReader<File>>,
    /// In bytes.
    pub length: u64,
}

impl Tiff {
    pub fn open(source: BufReader<File>) -> Reasoned<Self> {
        let length = source.get_ref().metadata().map_err(unreadable)?.len();
        let decoder = Decoder::new(source).map_err(reason)?;
        let mut tiff = Self { decoder, length };
        for _ in 0..MOST_PASSED_OVER {
            let kind = tiff.number(Tag::NewSubfileType)?.unwrap_or_default();
            if kind & OVERVIEW_OR_MASK == 0 || !tiff.decoder.more_images() {
                break;
            }
            tiff.decoder.next_image().map_err(reason)?;
        }
        Ok(tiff)
    }

    pub fn sample_format(&mut self) -> Reasoned<SampleFormat> {
        let code = self.number(Tag::SampleFormat)?;
        Ok(code.map_or(SampleFormat::Uint, |code| {
            SampleFormat::from_u16_exhaustive(code as u16)
        }))
    }

    /// Whether each band has chunks of its own.
    pub fn is_planar(&mut self) -> Reasoned<bool> {
        Ok(self.number(Tag::PlanarConfiguration)?
            == Some(PlanarConfiguration::Planar.to_u16().into()))
    }

    /// The first whole number of a tag.
    pub fn number(&mut self, tag: Tag) -> Reasoned<Option<u64>> {
        Ok(self.numbers(tag)?.first().copied())
    }

    /// The whole numbers of a tag, or none if it is absent.
    pub fn numbers(&mut self, tag: Tag) -> Reasoned<Vec<u64>> {
        self.value(tag, Value::into_u64_vec)
    }

    /// The real numbers of a tag, or none if it is absent.
    pub fn reals(&mut self, tag: Tag) -> Reasoned<Vec<f64>> {
        self.value(tag, Value::into_f64_vec)
    }

    /// The text of a tag. It is empty if the tag is absent, or is in some old code page.
    pub fn text(&mut self, tag: Tag) -> Reasoned<String> {
        match self.decoder.find_tag(tag) {
            Ok(Some(Value::Ascii(text))) => Ok(text),
            Err(TiffError::IoError(error)) => Err(unreadable(error)),
            _ => Ok(String::new()),
        }
    }

    fn value<T: Default>(
        &mut self,
        tag: Tag,
        convert: fn(Value) -> Result<T, TiffError>,
    ) -> Reasoned<T> {
        let value = self.decoder.find_tag(tag).map_err(reason)?;
        value.map_or(Ok(T::default()), convert).map_err(reason)
    }
}

/// What a decoder's error means to the user.
pub(super) fn reason(error: TiffError) -> String {
    use TiffUnsupportedError::{InterpretationWithBits, UnsupportedCompressionMethod};

    match error {
        TiffError::IoError(error) => unreadable(error),
        TiffError::UnsupportedError(InterpretationWithBits(..)) => IN_COLOUR.into(),
        TiffError::UnsupportedError(UnsupportedCompressionMethod(method)) => {
            let name = compression_name(method.to_u16());
            format!("it is compressed with {name}, not LZW or deflate; {REWRITE}")
        }
        TiffError::UnsupportedError(what) => format!("it cannot be read ({what}); {REWRITE}"),
        TiffError::LimitsExceeded => format!("a part of it is over the decoder's limit; {REWRITE}"),
        other => damaged(other),
    }
}

fn compression_name(code: u16) -> String {
    match code {
        6 | 7 => "JPEG (as a photograph is)".into(),
        34887 => "LERC".into(),
        34925 => "LZMA".into(),
        50000 => "Zstandard".into(),
        50001 => "WebP".into(),
        _ => format!("method {code}"),
    }
}
