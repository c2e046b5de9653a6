//! What a browser would paint, as marks that a pen can make.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use usvg::{ClipPath, Fill, Group, Node, Paint, Pattern, Tree};

use super::{
    Import, MM_PER_PIXEL,
    clip::{Clip, SLACK},
    shape::{self, affine},
};
use crate::{
    Error, Result,
    drawing::{Color, Drawing, Page},
    geom::{Affine, Lines, MAX_POINTS, Point, Polyline, Rect, Stack, is_tame},
};

/// A fill that comes within this share of the page's size of every edge is the paper.
const PAPER_SHORTFALL: f64 = 0.005;
/// A fill must be this opaque to hide anything.
const OPAQUE: f32 = 0.99;
const MAX_TILES: u64 = 250_000;
const WHITE: Color = Color::rgb(255, 255, 255);

/// The lines of one shape in one colour.
pub(super) struct Mark {
    /// Its place among the file's layers.
    pub layer: Option<usize>,
    pub color: Color,
    /// The stroke's width on paper in millimetres, if it was stroked.
    pub width: Option<f64>,
    pub lines: Lines,
    /// The area in which it hides earlier marks.
    cover: Lines,
}

/// What a walk through the tree finds.
#[derive(Default)]
pub(super) struct Found {
    pub marks: Vec<Mark>,
    pub paper: Option<Color>,
    pub is_cropped: bool,
    pub omitted: BTreeSet<&'static str>,
}

/// A parsed file, with what only its XML tells.
pub(super) struct Sheet<'a> {
    pub tree: &'a Tree,
    pub page: Page,
    /// The part of the page that the viewBox covers.
    pub view: Rect,
    /// By the id of each layer, its place among them, or `None` if it is not to be plotted.
    pub layers: BTreeMap<String, Option<usize>>,
}

/// What a node inherits.
#[derive(Clone, Copy)]
struct Context {
    to_paper: Affine,
    layer: Option<usize>,
    opacity: f32,
    in_pattern: bool,
}

struct Walk<'a> {
    sheet: &'a Sheet<'a>,
    options: &'a Import,
    page: Rect,
    edge: Clip,
    view: Rect,
    clips: Vec<Rc<Clip>>,
    /// By the address of each clip path, where it was last used. Exports from PDF use one very often.
    clipped: BTreeMap<*const ClipPath, (Affine, Rc<Clip>)>,
    points: f64,
    tiles: f64,
    has_fills: bool,
    found: Found,
}

impl Sheet<'_> {
    /// Finds the marks, with the page moved and scaled by `place`.
    pub fn walk(&self, options: &Import, place: Affine) -> Result<Found> {
        let [page, view] =
            [self.page.rect(), self.view].map(|rect| place.transform_rect_bbox(rect));
        let mut walk = Walk {
            sheet: self,
            options,
            page,
            edge: Clip::rect(page),
            view: view.inset(-PAPER_SHORTFALL * view.size().min_side()),
            clips: Vec::new(),
            clipped: BTreeMap::new(),
            points: 0.0,
            tiles: 0.0,
            has_fills: false,
            found: Found::default(),
        };
        let to_paper = place
            * Affine::new([
                MM_PER_PIXEL,
                0.0,
                0.0,
                -MM_PER_PIXEL,
                0.0,
                self.page.height(),
            ]);
        walk.group(
            self.tree.root(),
            Context {
                to_paper,
                layer: None,
                opacity: 1.0,
                in_pattern: false,
            },
        )?;
        if options.occlude {
            occlude(&mut walk.found.marks);
        }
        Ok(walk.found)
    }
}

impl Walk<'_> {
    fn group(&mut self, group: &Group, mut context: Context) -> Result {
        context.to_paper *= affine(group.transform());
        context.opacity *= group.opacity().get();
        match self.sheet.layers.get(group.id()) {
            Some(None) => return Ok(()),
            Some(&layer) => context.layer = layer,
            None => {}
        }
        if context.opacity == 0.0 || context.to_paper.determinant() == 0.0 {
            return Ok(());
        }
        self.found.omitted.extend(group.mask().map(|_| "masks"));
        self.found
            .omitted
            .extend(group.filters().first().map(|_| "filters"));
        let depth = self.clips.len();
        if let Some(clip) = group.clip_path() {
            self.push_clip(clip, context.to_paper)?;
        }
        for node in group.children() {
            match node {
                Node::Group(group) => self.group(group, context)?,
                Node::Text(text) => self.group(text.flattened(), context)?,
                Node::Path(path) if path.is_visible() => self.path(path, context)?,
                Node::Image(_) => self.found.omitted.extend(["images"]),
                Node::Path(_) => {}
            }
        }
        self.clips.truncate(depth);
        Ok(())
    }

    fn push_clip(&mut self, path: &ClipPath, to_paper: Affine) -> Result {
        let clip = match self.clipped.get(&std::ptr::from_ref(path)) {
            Some((used, clip)) if *used == to_paper => clip.clone(),
            _ => {
                let clip = Rc::new(Clip::of(path, to_paper));
                self.count(&clip.rings)?;
                self.clipped.insert(path, (to_paper, clip.clone()));
                clip
            }
        };
        self.clips.push(clip);
        Ok(())
    }

    fn path(&mut self, path: &usvg::Path, context: Context) -> Result {
        let curves = shape::curves(path);
        let stroke = path.stroke().filter(|stroke| stroke.opacity().get() > 0.0);
        let fill = path.fill().filter(|fill| fill.opacity().get() > 0.0);
        // An edge in the paper's colour only parts two fills, and it is the fill that shows.
        let paper = self.found.paper.unwrap_or(WHITE);
        let stroke = stroke.filter(|stroke| {
            color(stroke.paint()) != paper || fill.is_none_or(|fill| color(fill.paint()) == paper)
        });
        let needs_area = |fill: &&Fill| {
            stroke.is_none()
                || self.options.hatch
                || self.options.occlude
                || matches!(fill.paint(), Paint::Pattern(_))
        };
        if let Some(fill) = fill.filter(needs_area) {
            let whole = shape::area(&curves, fill.rule(), context.to_paper);
            self.count(&whole)?;
            let area = self
                .clips
                .iter()
                .fold(whole, |area, clip| area.intersection(&clip.rings));
            self.fill(area, fill, stroke.is_some(), context)?;
        }
        if let Some(stroke) = stroke {
            Drawing::check_strokes(shape::dash_count(&curves, stroke, context.to_paper))?;
            let lines = shape::centre_lines(&curves, stroke, context.to_paper);
            self.count(&lines)?;
            let lines = self.clips.iter().fold(lines, |lines, clip| clip.cut(lines));
            let width =
                Some(f64::from(stroke.width().get()) * shape::enlargement(context.to_paper));
            self.add(Mark {
                layer: context.layer,
                color: color(stroke.paint()),
                width,
                lines,
                cover: Lines::new(),
            });
        }
        Ok(())
    }

    fn fill(&mut self, area: Lines, fill: &Fill, is_stroked: bool, context: Context) -> Result {
        if let Paint::Pattern(pattern) = fill.paint() {
            return self.tile(area, pattern, context);
        }
        let is_opaque = context.opacity * fill.opacity().get() >= OPAQUE;
        self.solid(area, color(fill.paint()), is_opaque, is_stroked, context)
    }

    fn solid(
        &mut self,
        area: Lines,
        color: Color,
        is_opaque: bool,
        is_stroked: bool,
        context: Context,
    ) -> Result {
        if context.in_pattern {
            // It is outlined once all the tiles are together.
            let cover = if is_stroked || color == WHITE {
                Lines::new()
            } else {
                area
            };
            self.add(Mark {
                layer: context.layer,
                color,
                width: None,
                lines: Lines::new(),
                cover,
            });
            return Ok(());
        }
        let is_paper = area
            .bounds()
            .is_some_and(|bounds| bounds.contains_rect(self.view))
            && area.contains(self.view.center())
            && area.cut(&Polyline::rect(self.view)).is_empty();
        if is_paper && is_opaque {
            self.found.paper = Some(color);
        }
        let is_blank = color == self.found.paper.unwrap_or(WHITE);
        // Over another fill it is a hole, whose edge shows.
        let only_hides = is_blank && self.options.occlude && !self.has_fills;
        self.has_fills |= !is_blank && !area.is_empty();

        let mut lines = if is_stroked || is_paper || only_hides {
            Lines::new()
        } else {
            area.clone()
        };
        if self.options.hatch && !is_blank && !is_paper {
            let showing = area.intersection(&self.edge.rings);
            let hatching = showing.hatch(self.options.hatch_angle, self.options.hatch_spacing)?;
            self.count(&hatching)?;
            lines.extend(hatching);
        }
        let cover = match self.options.occlude && is_opaque {
            // A stroke along its edge is still half in view.
            true if only_hides && !is_stroked => area.offset(-5.0 * SLACK),
            true => area,
            false => Lines::new(),
        };
        self.add(Mark {
            layer: context.layer,
            color,
            width: None,
            lines,
            cover,
        });
        Ok(())
    }

    /// Draws the pattern in every tile that `area` touches, and joins its lines across the seams.
    fn tile(&mut self, area: Lines, pattern: &Pattern, context: Context) -> Result {
        let area = area.intersection(&self.edge.rings);
        let (rect, first) = (pattern.rect(), self.found.marks.len());
        let [x, y, width, height] =
            [rect.x(), rect.y(), rect.width(), rect.height()].map(f64::from);
        let grid = context.to_paper * affine(pattern.transform()) * Affine::translate((x, y));
        let to_tiles = Affine::scale_non_uniform(1.0 / width, 1.0 / height) * grid.inverse();
        let Some(span) = area.transform(to_tiles).bounds().map(|span| span.expand()) else {
            return Ok(());
        };
        self.tiles += span.area();
        Error::unless_within(
            self.tiles,
            MAX_TILES,
            "pattern tiles",
            "use a coarser pattern",
        )?;

        self.clips.push(Rc::new(Clip::new(area)));
        for row in span.y0 as i64..span.y1 as i64 {
            for column in span.x0 as i64..span.x1 as i64 {
                let to_paper =
                    grid * Affine::translate((column as f64 * width, row as f64 * height));
                let tile = Polyline::rect(Rect::new(0.0, 0.0, width, height)).transform(to_paper);
                if !is_tame(tile.as_ref()) {
                    return Err(Error::custom("a pattern's tile is too large to work with"));
                }
                self.clips.push(Rc::new(Clip::new(tile.into())));
                self.group(
                    pattern.root(),
                    Context {
                        to_paper,
                        in_pattern: true,
                        ..context
                    },
                )?;
                self.clips.pop();
            }
        }
        self.clips.pop();
        let mut pieces = self.found.marks.split_off(first);
        pieces.sort_by_key(|mark| mark.color.to_rgb());
        for same in pieces.chunk_by(|a, b| a.color == b.color) {
            let lines = same
                .iter()
                .map(|mark| mark.lines.clone())
                .collect::<Lines>()
                .merge(10.0 * SLACK);
            self.found.marks.push(Mark {
                lines: lines.simplify(5.0 * SLACK),
                cover: Lines::new(),
                ..same[0]
            });
            let area = same
                .iter()
                .map(|mark| mark.cover.clone())
                .collect::<Lines>()
                .filled(true);
            self.solid(
                area.offset(SLACK).simplify(SLACK),
                same[0].color,
                true,
                false,
                context,
            )?;
        }
        Ok(())
    }

    fn count(&mut self, lines: &Lines) -> Result {
        self.points += lines
            .iter()
            .map(|line| line.points().len() as f64)
            .sum::<f64>();
        Error::unless_within(
            self.points,
            MAX_POINTS,
            "points",
            "simplify the drawing, or split it",
        )
    }

    /// Keeps what of `mark` is on the page.
    fn add(&mut self, mut mark: Mark) {
        if let Some(bounds) = mark
            .lines
            .bounds()
            .filter(|&bounds| !self.page.contains_rect(bounds))
        {
            if !self.page.inset(SLACK).contains_rect(bounds) {
                self.found.is_cropped = true;
                mark.lines = self.edge.cut(mark.lines);
            }
            let Rect { x0, y0, x1, y1 } = self.page;
            let clamped = |p: &Point| (p.x.clamp(x0, x1), p.y.clamp(y0, y1));
            mark.lines = mark
                .lines
                .iter()
                .map(|line| Polyline::new(line.points().iter().map(clamped)))
                .collect();
        }
        if !mark.lines.is_empty() || !mark.cover.is_empty() {
            self.found.marks.push(mark);
        }
    }
}

/// A gradient has the colour of its middle stop, and a pattern on a stroke is black.
fn color(paint: &Paint) -> Color {
    let middle = |stops: &[usvg::Stop]| stops.get(stops.len() / 2).map(usvg::Stop::color);
    let color = match paint {
        Paint::Color(color) => Some(*color),
        Paint::LinearGradient(gradient) => middle(gradient.stops()),
        Paint::RadialGradient(gradient) => middle(gradient.stops()),
        Paint::Pattern(_) => None,
    };
    color.map_or(Color::rgb(0, 0, 0), |color| {
        Color::rgb(color.red, color.green, color.blue)
    })
}

fn occlude(marks: &mut [Mark]) {
    let mut stack = Stack::new();
    for mark in marks.iter() {
        stack.push_blank(&mark.cover).mark(&mark.lines);
    }
    marks
        .iter_mut()
        .zip(stack.visible())
        .for_each(|(mark, showing)| mark.lines = showing);
}
