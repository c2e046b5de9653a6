//! What the server sends back, and where it gets that from.

use serde_json::Value as Json;

use crate::Result;

pub(super) const JSON: &str = "application/json";

pub(crate) struct Reply {
    pub content_type: &'static str,
    pub bytes: Vec<u8>,
}

impl Reply {
    pub fn json(value: &Json) -> Self {
        Self {
            content_type: JSON,
            bytes: value.to_string().into_bytes(),
        }
    }
}

/// What is served for a sketch. Each method gives nothing for a path that it does not know.
///
/// As a trait object it keeps the server out of each sketch's own build.
pub(crate) trait Routes: Send + Sync {
    fn get(&self, path: &str) -> Option<Reply>;
    fn post(&self, path: &str, body: &[u8]) -> Option<Result<Reply>>;
}
