//! The one place where a file is read, and its text decoded.

use std::{fs::File, io::Read, path::Path};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::{Error, Result};

/// More than the largest drawing takes as SVG.
pub(super) const MAX_BYTES: u64 = 512 << 20;

const GZIP: [u8; 2] = [0x1f, 0x8b];

/// A whole file, unless it is over the limit. `-` is standard input.
pub(super) fn bytes(path: &Path) -> Result<Vec<u8>> {
    if path == Path::new("-") {
        return limited(std::io::stdin().lock(), path);
    }
    let file = File::open(path).map_err(failed(path))?;
    if file.metadata().map_err(failed(path))?.len() > MAX_BYTES {
        return Err(too_big(path));
    }
    limited(file, path)
}

fn limited(source: impl Read, path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if source
        .take(MAX_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(failed(path))? as u64
        > MAX_BYTES
    {
        return Err(too_big(path));
    }
    Ok(bytes)
}

fn failed(path: &Path) -> impl Fn(std::io::Error) -> Error {
    move |source| Error::Io {
        action: "read",
        path: path.into(),
        source,
    }
}

fn too_big(path: &Path) -> Error {
    Error::file(
        path,
        format!(
            "it is, or unpacks to, over the limit of {} MB",
            MAX_BYTES >> 20
        ),
    )
}

/// As [`read`] decodes, for formats in which a stray byte can only be in a name or a comment.
#[cfg(feature = "models")]
pub(super) fn decode_loosely(bytes: &[u8]) -> std::borrow::Cow<'_, str> {
    sniff(bytes).decode(bytes).0
}

/// Reads a file in the encoding that its byte-order mark or XML declaration names, or else UTF-8.
/// It may be packed by gzip.
pub(super) fn read(path: &Path) -> Result<String> {
    let mut bytes = bytes(path)?;
    if bytes.starts_with(&GZIP) {
        bytes = limited(flate2::read::GzDecoder::new(&bytes[..]), path)?;
    }
    let (text, encoding, damaged) = sniff(&bytes).decode(&bytes);
    if damaged {
        return Err(Error::file(
            path,
            format!(
                "it is not {} text; if it is text at all, save it as UTF-8",
                encoding.name()
            ),
        ));
    }
    Ok(text.into_owned())
}

/// The encoding of bytes that have no byte-order mark.
fn sniff(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, ..] => UTF_16LE,
        [0, 1..=127, ..] => UTF_16BE,
        // A declaration that reads as ASCII is not in UTF-16, whatever it says.
        _ => declared(bytes).map_or(UTF_8, Encoding::output_encoding),
    }
}

fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes
        .trim_ascii_start()
        .strip_prefix(b"<?xml")?
        .split(|&b| b == b'>')
        .next()?;
    let (_, rest) = std::str::from_utf8(declaration)
        .ok()?
        .split_once("encoding")?;
    Encoding::for_label(rest.split(['"', '\'']).nth(1)?.as_bytes())
}
