//! Where a page lies on a machine.

use super::{
    description::Machine,
    profile::{Origin, Paper},
};
use crate::{
    Error, Result,
    drawing::{Drawing, Page},
    geom::{Affine, Point, Rect, Vec2},
};

/// Ink this far beyond the bed, in millimetres, is rounding, and less than a motor's step.
const OVERHANG: f64 = 0.005;
/// A page whose sides are within this many millimetres of a paper's is that paper.
const SAME_SIZE: f64 = 1.0;

/// How a page is laid on the bed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement {
    /// From the page to the machine's coordinates.
    pub to_machine: Affine,
    lie: Lie,
}

#[derive(Clone, Copy, Debug, Default)]
struct Lie {
    /// A quarter, counter-clockwise.
    is_turned: bool,
    /// On the bed. Otherwise the page's corner is at the origin.
    is_centred: bool,
}

impl Machine {
    /// The point of the page that lies at the machine's origin.
    pub(crate) fn home(&self, page: Page) -> Point {
        self.origin_of(page.rect())
    }

    /// That point, in words.
    #[cfg(feature = "serial")]
    pub(crate) fn origin_name(&self) -> &'static str {
        match self.profile.origin {
            Origin::BottomLeft => "bottom left corner",
            Origin::BottomRight => "bottom right corner",
            Origin::TopLeft => "top left corner",
            Origin::TopRight => "top right corner",
            Origin::Center => "centre",
        }
    }

    /// The width and height that the head can reach, with the paper for `page` loaded.
    pub(crate) fn reach(&self, page: Page) -> [f64; 2] {
        self.paper_for(page)
            .map_or(self.profile.bed, |paper| paper.bed)
    }

    /// Whether the machine can draw all the ink. A Blot is never given a turned page.
    pub(crate) fn reaches(&self, drawing: &Drawing) -> bool {
        let may_rearrange = self.profile.blot.is_none();
        self.find_placement(drawing.page(), drawing.bounds(), may_rearrange)
            .is_ok()
    }

    /// The map from the page to the machine's coordinates, with the page as it is. It fails if any
    /// ink is beyond the bed.
    #[cfg(feature = "serial")]
    pub(crate) fn place(&self, drawing: &Drawing) -> Result<Affine> {
        let placement = self.find_placement(drawing.page(), drawing.bounds(), false)?;
        Ok(placement.to_machine)
    }

    /// A placement that keeps `ink` on the bed, with the page turned or centred if it must be.
    pub(crate) fn arrange(&self, page: Page, ink: Option<Rect>) -> Result<Placement> {
        self.find_placement(page, ink, true)
    }

    /// What the user may not expect of the placement that [`arrange`](Self::arrange) finds.
    pub(crate) fn placement_notes(&self, drawing: &Drawing) -> Vec<String> {
        let page = drawing.page();
        let Ok(Placement { lie, .. }) = self.arrange(page, drawing.bounds()) else {
            return Vec::new();
        };
        let name = self.name();
        let mut notes = Vec::new();
        if lie.is_turned {
            notes.push(format!(
                "the page is turned a quarter to fit the bed of {name}"
            ));
        }
        if lie.is_centred {
            let [width, height] = self.reach(page);
            notes.push(format!(
                "the page is centred on the {width} x {height} mm of it that {name} reaches"
            ));
        }
        let paper = self.paper_for(page);
        let is_smallest = paper == self.profile.papers.first();
        if let Some(paper) = paper.filter(|paper| !is_smallest && !is_size_of(page, paper)) {
            notes.push(format!("{name} needs {} paper for this page", paper.name));
        }
        notes
    }

    /// From a direction on the page to one in the machine's coordinates.
    pub(crate) fn axes(&self) -> Affine {
        let x = self.profile.x_axis.vector();
        let y = self.profile.y_axis.vector();
        Affine::new([x.x, y.x, x.y, y.y, 0.0, 0.0])
    }

    /// The bed in the machine's own coordinates.
    #[cfg(feature = "serial")]
    pub(super) fn travel_limits(&self) -> Rect {
        let bed = self.around_origin(self.profile.bed);
        self.axes().transform_rect_bbox(bed)
    }

    fn find_placement(
        &self,
        page: Page,
        ink: Option<Rect>,
        may_rearrange: bool,
    ) -> Result<Placement> {
        let bed = self.around_origin(self.reach(page));
        for lie in self.lies_to_try(page, may_rearrange) {
            let to_bed = self.lay(page, lie, bed);
            let ink_on_bed = ink.map(|ink| to_bed.transform_rect_bbox(ink));
            if ink_on_bed.is_none_or(|ink| bed.inset(OVERHANG).contains_rect(ink)) {
                let to_machine = self.axes() * to_bed;
                return Ok(Placement { to_machine, lie });
            }
        }
        Err(self.out_of_reach(page, ink.unwrap_or_default()))
    }

    /// The ways to lay a page, from the most expected to the least.
    fn lies_to_try(&self, page: Page, may_rearrange: bool) -> Vec<Lie> {
        let mut lies = vec![Lie::default()];
        if !may_rearrange {
            return lies;
        }
        if page.width() != page.height() {
            lies.push(Lie {
                is_turned: true,
                is_centred: false,
            });
        }
        // A machine that holds the sheet itself cannot reach its edges, on any side.
        if let Some(paper) = self.paper_of_size(page) {
            lies.push(Lie {
                is_turned: (page.width() - paper.size[0]).abs() > SAME_SIZE,
                is_centred: true,
            });
        }
        lies
    }

    /// From the page to the bed, which has the origin at zero and the page's axes.
    fn lay(&self, page: Page, lie: Lie, bed: Rect) -> Affine {
        let (page, turn) = if lie.is_turned {
            page.turned()
        } else {
            (page, Affine::IDENTITY)
        };
        let shift: Vec2 = if lie.is_centred {
            bed.center() - page.rect().center()
        } else {
            -self.home(page).to_vec2()
        };
        Affine::translate(shift) * turn
    }

    /// The paper of the page's size, or else the first on which the head reaches the whole page.
    fn paper_for(&self, page: Page) -> Option<&Paper> {
        let mut papers = self.profile.papers.iter();
        self.paper_of_size(page)
            .or_else(|| papers.find(|paper| is_within_reach(page, paper)))
    }

    fn paper_of_size(&self, page: Page) -> Option<&Paper> {
        let mut papers = self.profile.papers.iter();
        papers.find(|paper| is_size_of(page, paper))
    }

    /// A bed of this size, with the origin at zero and the page's axes.
    fn around_origin(&self, [width, height]: [f64; 2]) -> Rect {
        let bed = Rect::new(0.0, 0.0, width, height);
        bed - self.origin_of(bed).to_vec2()
    }

    fn origin_of(&self, rect: Rect) -> Point {
        match self.profile.origin {
            Origin::BottomLeft => Point::new(rect.x0, rect.y0),
            Origin::BottomRight => Point::new(rect.x1, rect.y0),
            Origin::TopLeft => Point::new(rect.x0, rect.y1),
            Origin::TopRight => Point::new(rect.x1, rect.y1),
            Origin::Center => rect.center(),
        }
    }

    fn out_of_reach(&self, page: Page, ink: Rect) -> Error {
        let [width, height] = self.reach(page);
        let name = match self.paper_for(page) {
            Some(paper) => format!("{} with {} paper", self.name(), paper.name),
            None => self.name().into(),
        };
        let flag = format!("--page {width}x{height}");
        let mut remedy = if ink.width() <= width && ink.height() <= height {
            format!("{flag} centres it at its true size, and with --fit it fills the bed")
        } else {
            format!("scale it down with {flag} --fit, or run its sketch again for that page")
        };
        if let Some(paper) = self.paper_of_size(page) {
            remedy += &format!("; on this page, use --margin {}", margin_needed(paper));
        }
        let reason = format!(
            "the drawing goes beyond the {width} x {height} mm bed of {name}: \
             its ink is {:.1} x {:.1} mm, from ({:.1}, {:.1}) on the page; {remedy}",
            ink.width(),
            ink.height(),
            ink.x0,
            ink.y0
        );
        Error::Plotter { reason }
    }
}

/// Whether the page is this paper, either way round.
fn is_size_of(page: Page, paper: &Paper) -> bool {
    let [page_short, page_long] = short_and_long([page.width(), page.height()]);
    let [short, long] = short_and_long(paper.size);
    (page_short - short).abs() <= SAME_SIZE && (page_long - long).abs() <= SAME_SIZE
}

/// Whether the head reaches the whole page on this paper, either way round.
fn is_within_reach(page: Page, paper: &Paper) -> bool {
    let [page_short, page_long] = short_and_long([page.width(), page.height()]);
    let [short, long] = short_and_long(paper.bed);
    page_short <= short && page_long <= long
}

/// The whole millimetres of margin that keep a centred page's ink within reach.
fn margin_needed(paper: &Paper) -> f64 {
    let across = paper.size[0] - paper.bed[0];
    let up = paper.size[1] - paper.bed[1];
    (across.max(up).max(0.0) / 2.0).ceil()
}

fn short_and_long([width, height]: [f64; 2]) -> [f64; 2] {
    [width.min(height), width.max(height)]
}
