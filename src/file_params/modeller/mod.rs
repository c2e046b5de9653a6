//! The studio's editor for a mushroom species: control points to drag, beside one specimen.

use serde::Deserialize;
use serde_json::{Value as Json, json};

use crate::{
    Result,
    format::{Shape, Workpiece},
    params::{Asset, Editor, read_request},
};

pub(super) static MODELLER: Editor = Editor {
    kind: "species",
    script: Asset {
        path: "/modeller.js",
        text: include_str!("modeller.js"),
    },
    other_assets: &[
        Asset {
            path: "/modeller-axis.js",
            text: include_str!("modeller-axis.js"),
        },
        Asset {
            path: "/modeller-bench.js",
            text: include_str!("modeller-bench.js"),
        },
        Asset {
            path: "/modeller-photo.js",
            text: include_str!("modeller-photo.js"),
        },
        Asset {
            path: "/modeller.css",
            text: include_str!("modeller.css"),
        },
    ],
    route: "/api/species",
    answer,
};

#[derive(Deserialize)]
struct Request {
    /// A name in the atlas, or the text of a species file.
    source: String,
    /// Points to put into it.
    shape: Option<Shape>,
}

fn answer(body: &[u8]) -> Result<Json> {
    let Request { source, shape } = read_request(body)?;
    Ok(json!(Workpiece::new(&source, shape)?))
}
