//! What a file's name says of its format.

use std::path::Path;

/// A file's extension, in small letters.
pub(super) fn extension(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}
