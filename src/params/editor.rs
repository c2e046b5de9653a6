//! An editor that a parameter's type brings to the studio.

use serde::de::DeserializeOwned;
use serde_json::Value as Json;

use crate::{Error, Result};

/// A panel in the studio for a value that a slider or a menu cannot shape, and what it asks of the
/// program. The studio serves and starts it, and knows nothing of what it edits.
#[doc(hidden)]
pub struct Editor {
    /// The `kind` of the controls that it is for, as the page is told.
    pub(crate) kind: &'static str,
    /// The JavaScript module that the page loads. `studio/page/editors.js` says what it exports.
    pub(crate) script: Asset,
    /// The modules and style sheets that the script loads.
    pub(crate) other_assets: &'static [Asset],
    /// The path that the script posts to.
    pub(crate) route: &'static str,
    /// The reply to the body of such a request. It must be quick, and open no file.
    pub(crate) answer: fn(&[u8]) -> Result<Json>,
}

/// A file of the studio's page.
pub(crate) struct Asset {
    /// Where it is served. The extension gives its content type.
    pub path: &'static str,
    pub text: &'static str,
}

/// Reads the JSON that the page has posted.
pub(crate) fn read_request<T: DeserializeOwned>(body: &[u8]) -> Result<T> {
    serde_json::from_slice(body)
        .map_err(|error| Error::custom(format!("the request is not understood: {error}")))
}
