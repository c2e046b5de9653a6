//! The one place where a file is read, and its text decoded.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use flate2::read::GzDecoder;

use crate::{Error, Result};

const MAX_MEGABYTES: u64 = 512;
/// More than the largest drawing takes as SVG.
pub(super) const MAX_BYTES: u64 = MAX_MEGABYTES << 20;

const GZIP: [u8; 2] = [0x1f, 0x8b];

/// A kind of file that is often given in place of text.
struct Binary {
    /// How such a file starts. A `?` stands for any byte.
    signature: &'static [u8],
    name: &'static str,
    /// How to get an SVG from it.
    remedy: &'static str,
}

const TRACE: &str = "trace it to paths first, with a tool such as Inkscape's Trace Bitmap";
const ENGRAVE: &str =
    "`inkcap engrave` draws it, or trace it to paths with a tool such as Inkscape";
const EXPORT: &str = "open it in a drawing program such as Inkscape, and save it as SVG";
const UNPACK: &str = "unpack it, or export an SVG from the program that saved it";
const RENDER: &str = "`inkcap render` draws it";

const BINARIES: [Binary; 15] = [
    Binary::new(b"\x89PNG", "a PNG image", ENGRAVE),
    Binary::new(b"\xff\xd8\xff", "a JPEG image", ENGRAVE),
    Binary::new(b"GIF8?a", "a GIF image", TRACE),
    Binary::new(b"RIFF????WEBP", "a WebP image", TRACE),
    Binary::new(b"BM????\0\0\0\0", "a BMP image", TRACE),
    Binary::new(b"II*\0", "a TIFF image", TRACE),
    Binary::new(b"MM\0*", "a TIFF image", TRACE),
    Binary::new(b"\0???ftypavi", "an AVIF image", TRACE),
    Binary::new(b"\0???ftyphei", "a HEIC image", TRACE),
    Binary::new(b"8BPS\0", "a Photoshop image", TRACE),
    Binary::new(b"%PDF-", "a PDF document", EXPORT),
    Binary::new(b"%!PS", "a PostScript or EPS file", EXPORT),
    Binary::new(b"\xc5\xd0\xd3\xc6", "an EPS file", EXPORT),
    Binary::new(b"PK\x03\x04", "a ZIP archive", UNPACK),
    Binary::new(b"glTF?\0\0\0", "a glTF model", RENDER),
];

impl Binary {
    const fn new(signature: &'static [u8], name: &'static str, remedy: &'static str) -> Self {
        Self {
            signature,
            name,
            remedy,
        }
    }

    fn recognize(bytes: &[u8]) -> Option<Self> {
        BINARIES.into_iter().find(|binary| binary.starts(bytes))
    }

    fn starts(&self, bytes: &[u8]) -> bool {
        let mut pairs = self.signature.iter().zip(bytes);
        bytes.len() >= self.signature.len()
            && pairs.all(|(&wanted, &found)| wanted == b'?' || wanted == found)
    }
}

/// What a file that starts with `bytes` is, such as "a GIF image", if it is of a well-known kind.
pub(super) fn kind_of(bytes: &[u8]) -> Option<&'static str> {
    Binary::recognize(bytes).map(|binary| binary.name)
}

/// Reads a file in the encoding that its byte-order mark or XML declaration names, or else UTF-8.
/// It may be packed by gzip.
pub(super) fn read(path: &Path) -> Result<String> {
    let bytes = unpacked(path)?;
    if let Some(Binary { name, .. }) = Binary::recognize(&bytes) {
        return Err(Error::file(path, format!("it is {name}, not a text file")));
    }
    decode(&bytes, path)
}

/// As [`read`], for a file that should be SVG.
pub(super) fn read_svg(path: &Path) -> Result<String> {
    let bytes = unpacked(path)?;
    if let Some(Binary { name, remedy, .. }) = Binary::recognize(&bytes) {
        let reason = format!("it is {name}, not an SVG file; {remedy}");
        return Err(Error::file(path, reason));
    }
    decode(&bytes, path)
}

/// A whole file, unless it is over the limit. `-` is standard input.
pub(super) fn bytes(path: &Path) -> Result<Vec<u8>> {
    if path == Path::new("-") {
        return read_limited(io::stdin().lock(), path);
    }
    let file = File::open(path).map_err(failed(path))?;
    if file.metadata().map_err(failed(path))?.len() > MAX_BYTES {
        return Err(too_big(path));
    }
    read_limited(file, path)
}

fn unpacked(path: &Path) -> Result<Vec<u8>> {
    let bytes = bytes(path)?;
    if bytes.starts_with(&GZIP) {
        return read_limited(GzDecoder::new(&bytes[..]), path);
    }
    Ok(bytes)
}

fn read_limited(source: impl Read, path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    // The one byte more tells a source that is too long from one that just fits.
    let mut source = source.take(MAX_BYTES + 1);
    source.read_to_end(&mut bytes).map_err(failed(path))?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(too_big(path));
    }
    Ok(bytes)
}

fn failed(path: &Path) -> impl Fn(io::Error) -> Error {
    move |source| Error::Io {
        action: "read",
        path: path.into(),
        source,
    }
}

fn too_big(path: &Path) -> Error {
    let reason = format!("it is, or unpacks to, over the limit of {MAX_MEGABYTES} MB");
    Error::file(path, reason)
}

fn decode(bytes: &[u8], path: &Path) -> Result<String> {
    let (text, encoding, is_damaged) = sniff(bytes).decode(bytes);
    if is_damaged {
        let name = encoding.name();
        let reason = format!("it is not {name} text; if it is text at all, save it as UTF-8");
        return Err(Error::file(path, reason));
    }
    Ok(text.into_owned())
}

/// As [`read`] decodes, for formats in which a stray byte can only be in a name or a comment.
pub(super) fn decode_loosely(bytes: &[u8]) -> std::borrow::Cow<'_, str> {
    let (text, ..) = sniff(bytes).decode(bytes);
    text
}

/// The encoding of bytes that have no byte-order mark.
pub(super) fn sniff(bytes: &[u8]) -> &'static Encoding {
    match *bytes {
        [first, 0, ..] if first != 0 && first.is_ascii() => UTF_16LE,
        [0, first, ..] if first != 0 && first.is_ascii() => UTF_16BE,
        // A declaration that reads as ASCII is not in UTF-16, whatever it says.
        _ => declared(bytes).map_or(UTF_8, Encoding::output_encoding),
    }
}

/// The encoding that `<?xml version="1.0" encoding="..."?>` names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let rest = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = rest.split(|&byte| byte == b'>').next()?;
    let (_, value) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let label = value.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes())
}
