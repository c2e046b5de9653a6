//! A file once usvg has resolved it, with what only its XML tells.

use std::collections::BTreeMap;

use roxmltree::Node;
use svgtypes::ViewBox;
use usvg::Tree;

use crate::{
    drawing::{Color, Page},
    geom::{Affine, Rect, fitting},
};

const MM_PER_INCH: f64 = 25.4;

/// What a group is to the plot.
#[derive(Clone, Copy)]
pub enum Role {
    /// A layer, with its place among the file's.
    Layer(usize),
    /// A layer that is never plotted.
    Note,
}

pub struct Sheet {
    pub tree: Tree,
    /// The file's own page in millimetres, which may be of any size.
    pub rect: Rect,
    /// The part of the page that the viewBox covers.
    pub view: Rect,
    pub mm_per_pixel: f64,
    /// The colour that CSS gives the page.
    pub background: Option<Color>,
    /// By the id of each group that has one, its role.
    pub roles: BTreeMap<String, Role>,
}

impl Sheet {
    pub fn new(
        tree: Tree,
        root: Node,
        dpi: f64,
        background: Option<Color>,
        roles: BTreeMap<String, Role>,
    ) -> Self {
        let mm_per_pixel = MM_PER_INCH / dpi;
        let width = f64::from(tree.size().width()) * mm_per_pixel;
        let height = f64::from(tree.size().height()) * mm_per_pixel;
        let rect = Page::new(width, height).map_or(Rect::new(0.0, 0.0, width, height), Page::rect);
        Self {
            tree,
            rect,
            view: view(root, rect),
            mm_per_pixel,
            background,
            roles,
        }
    }

    /// The file's own page, if paper could be of that size.
    pub fn page(&self) -> Option<Page> {
        Page::new(self.rect.width(), self.rect.height()).ok()
    }

    /// From usvg's pixels, with y down, to millimetres with y up.
    pub fn to_page(&self) -> Affine {
        let scale = self.mm_per_pixel;
        Affine::new([scale, 0.0, 0.0, -scale, 0.0, self.rect.height()])
    }
}

fn view(root: Node, page: Rect) -> Rect {
    let has_size = ["width", "height", "viewBox"]
        .into_iter()
        .any(|name| root.has_attribute(name));
    if !has_size {
        // The page is only as large as what is on it, so nothing is its paper.
        return page.inset(page.width());
    }
    let is_centred = root
        .attribute("preserveAspectRatio")
        .is_none_or(|rule| ["xMidYMid", "xMidYMid meet"].contains(&rule));
    match root.attribute("viewBox").map(str::parse::<ViewBox>) {
        Some(Ok(view_box)) if is_centred => {
            let view = Rect::new(0.0, 0.0, view_box.w, view_box.h);
            fitting(view, page).transform_rect_bbox(view)
        }
        _ => page,
    }
}
