//! The files of the page, which are built into the program.

use super::reply::Reply;
use crate::params::{Asset, Editor};

/// The file of this name in `page/`.
macro_rules! page_file {
    ($name:literal) => {
        Asset {
            path: concat!("/", $name),
            text: include_str!(concat!("page/", $name)),
        }
    };
}

const PAGE: &[Asset] = &[
    Asset {
        path: "/",
        text: include_str!("page/index.html"),
    },
    page_file!("studio.css"),
    page_file!("api.js"),
    page_file!("controls.js"),
    page_file!("dom.js"),
    page_file!("editors.js"),
    page_file!("keeping.js"),
    page_file!("main.js"),
    page_file!("orbit.js"),
    page_file!("paint.js"),
    page_file!("seeds.js"),
    page_file!("session.js"),
    page_file!("timing.js"),
    page_file!("viewer.js"),
];

/// The file at `path`: the page's own, or an editor's.
pub(super) fn find(path: &str, editors: &[&Editor]) -> Option<Reply> {
    let scripts = editors.iter().map(|editor| &editor.script);
    let others = editors.iter().flat_map(|editor| editor.other_assets);
    let mut all = PAGE.iter().chain(scripts).chain(others);
    let asset = all.find(|asset| asset.path == path)?;
    Some(Reply {
        content_type: content_type(path),
        bytes: asset.text.into(),
    })
}

fn content_type(path: &str) -> &'static str {
    match path.rsplit_once('.') {
        Some((_, "js")) => "text/javascript; charset=utf-8",
        Some((_, "css")) => "text/css; charset=utf-8",
        _ => "text/html; charset=utf-8",
    }
}
