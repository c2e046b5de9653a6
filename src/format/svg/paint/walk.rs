//! The walk through usvg's tree that lists the coats of paint.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Range,
    rc::Rc,
};

use usvg::{ClipPath, FillRule, Group, Image, Node, Paint, Path, Pattern};

use super::{
    area::Area,
    budget::Budget,
    clip::Clip,
    coat::{Coat, Edge, Fill, Ink, Kind, Stroke},
    effects,
    frame::Frame,
    pattern::{Grid, Look, Run, Runs},
    shape::{self, Stroking, affine},
    sheet::{Role, Sheet},
    tint::{BLACK, OPAQUE, Paper, Tint, look_alike},
};
use crate::{
    Result,
    drawing::{Color, Drawing},
    format::svg::{css::NON_SCALING_MARK, options::Import},
    geom::{Affine, Lines, Polyline, Rect, is_tame},
};

/// Everything that is painted, from the bottom up.
#[derive(Default)]
pub struct Painting<'a> {
    pub coats: Vec<Coat<'a>>,
    /// The levels of each group that can be seen through, inner groups first.
    pub veils: Vec<Range<usize>>,
    pub findings: Findings,
    pub budget: Budget,
}

/// What a walk learns besides the paint.
#[derive(Default)]
pub struct Findings {
    /// The colour that the file gives its page.
    pub paper: Option<Color>,
    /// The places of the layers that are not hidden.
    pub shown_layers: BTreeSet<usize>,
    /// The kinds of content that were passed over.
    pub ignored: BTreeSet<&'static str>,
}

/// Lists the paint, with the page moved and scaled by `place`.
pub fn paint<'a>(
    sheet: &'a Sheet,
    options: &Import,
    frame: &Frame,
    place: Affine,
) -> Result<Painting<'a>> {
    let mut walk = Walk {
        sheet,
        options,
        frame,
        pixels_to_paper: place * sheet.to_page(),
        paper: sheet.background.map_or(Paper::Unstated, Paper::Flat),
        clips: Vec::new(),
        known_clips: BTreeMap::new(),
        painting: Painting::default(),
    };
    let context = Context {
        to_paper: walk.pixels_to_paper,
        ..Context::default()
    };
    walk.group(sheet.tree.root(), context)?;
    walk.painting.findings.paper = walk.paper.stated_color();
    Ok(walk.painting)
}

/// What a node inherits.
#[derive(Clone, Copy, Default)]
struct Context {
    to_paper: Affine,
    layer: Option<usize>,
    /// Whether it is in a group that can be seen through.
    is_veiled: bool,
    /// The colour that its group's blending makes nothing of, and that group's first level.
    neutral: Option<(Color, usize)>,
    is_in_tile: bool,
}

/// A clip path as it was last placed.
struct KnownClip {
    to_paper: Affine,
    clip: Rc<Clip>,
}

struct Walk<'a, 'b> {
    sheet: &'a Sheet,
    options: &'b Import,
    frame: &'b Frame,
    pixels_to_paper: Affine,
    paper: Paper,
    /// The clips that are in force, outermost first.
    clips: Vec<Rc<Clip>>,
    /// By the address of each clip path. Exports from PDF use one very often.
    known_clips: BTreeMap<*const ClipPath, KnownClip>,
    painting: Painting<'a>,
}

impl<'a> Walk<'a, '_> {
    fn group(&mut self, group: &'a Group, mut context: Context) -> Result {
        match self.sheet.roles.get(group.id()) {
            Some(Role::Note) => return Ok(()),
            Some(&Role::Layer(layer)) => {
                context.layer = Some(layer);
                self.painting.findings.shown_layers.insert(layer);
            }
            None => {}
        }
        context.to_paper *= affine(group.transform());
        if group.opacity().get() == 0.0 || context.to_paper.determinant() == 0.0 {
            return Ok(());
        }
        let ignored = &mut self.painting.findings.ignored;
        ignored.extend(group.mask().map(|_| "masks"));
        ignored.extend(group.filters().first().map(|_| "filters"));

        let first = self.level();
        let is_see_through = effects::is_see_through(group);
        context.is_veiled |= is_see_through;
        if let Some(color) = effects::neutral_color(group) {
            context.neutral = Some((color, first));
        }
        let outer_clips = self.clips.len();
        if let Some(clip) = group.clip_path() {
            self.push_clip(clip, context.to_paper)?;
        }
        for node in group.children() {
            self.node(node, context)?;
        }
        self.clips.truncate(outer_clips);
        if is_see_through {
            self.veil_from(first, context);
        }
        Ok(())
    }

    fn node(&mut self, node: &'a Node, context: Context) -> Result {
        match node {
            Node::Group(group) => self.group(group, context)?,
            Node::Text(text) => self.group(text.flattened(), context)?,
            Node::Path(path) if path.is_visible() => self.path(path, context)?,
            Node::Image(image) if image.is_visible() => self.image(image, context),
            _ => {}
        }
        Ok(())
    }

    /// The level of the next coat.
    fn level(&self) -> usize {
        self.painting.coats.len()
    }

    /// Notes that the coats from `first` on hide each other, and nothing beneath them.
    fn veil_from(&mut self, first: usize, context: Context) {
        // The coats of a tile will not keep their levels.
        if !context.is_in_tile {
            self.painting.veils.push(first..self.level());
        }
    }

    fn push_clip(&mut self, path: &ClipPath, to_paper: Affine) -> Result {
        if let Some(known) = self.known_clips.get(&std::ptr::from_ref(path))
            && known.to_paper == to_paper
        {
            self.clips.push(known.clip.clone());
            return Ok(());
        }
        let clip = Rc::new(Clip::of(path, to_paper));
        self.painting.budget.spend_points(clip.rings())?;
        self.clips.push(clip.clone());
        self.known_clips.insert(path, KnownClip { to_paper, clip });
        Ok(())
    }

    fn image(&mut self, image: &Image, context: Context) {
        self.painting.findings.ignored.insert("images");
        let size = image.size();
        let rect = Rect::new(0.0, 0.0, size.width().into(), size.height().into());
        let outline = Lines::from(Polyline::rect(rect).transform(context.to_paper));
        if is_tame(&outline) {
            let area = Area::new(clip_area(outline, &self.clips));
            self.add(Kind::Image(Box::new(area)), BLACK, false, context);
        }
    }

    fn path(&mut self, path: &'a Path, context: Context) -> Result {
        let mut is_stroke_spent = false;
        // Two points enclose nothing, though every line is filled unless it says otherwise.
        if let Some(fill) = path.fill()
            && path.data().points().len() > 2
        {
            is_stroke_spent = self.fill(path, fill, context)? != Edge::Stroked;
        }
        if !is_stroke_spent {
            self.stroke(path, context)?;
        }
        Ok(())
    }

    fn stroke_tint(&self, path: &Path) -> Option<Tint> {
        let stroke = path.stroke()?;
        Tint::of(stroke.paint(), stroke.opacity().get(), self.paper)
    }

    fn stroke(&mut self, path: &Path, context: Context) -> Result {
        let Some((stroke, tint)) = path.stroke().zip(self.stroke_tint(path)) else {
            return Ok(());
        };
        let mut stroking = Stroking {
            curves: shape::curves(path),
            stroke,
            to_paper: context.to_paper,
        };
        if stroke.miterlimit().get() == NON_SCALING_MARK {
            stroking = stroking.measured_in(self.pixels_to_paper);
        }
        Drawing::check_strokes(stroking.dash_count())?;
        let mut lines = stroking.centre_lines();
        self.painting.budget.spend_points(&lines)?;
        for clip in &self.clips {
            lines = clip.cut(lines);
        }
        self.add_stroke(lines, tint, stroking.pen_width(), context);
        Ok(())
    }

    /// Paints the path's fill, and tells what became of its stroke.
    fn fill(&mut self, path: &'a Path, fill: &'a usvg::Fill, context: Context) -> Result<Edge> {
        let opacity = fill.opacity().get();
        let Some(tint) = Tint::of(fill.paint(), opacity, self.paper) else {
            return Ok(Edge::Stroked);
        };
        let is_stroked = self.stroke_tint(path).is_some();
        let fills_matter = self.options.hatch || self.options.occlude;
        if let Paint::Pattern(pattern) = fill.paint() {
            let area = self.area(path, fill.rule(), context)?;
            self.tile(&area, pattern, opacity, context)?;
            return Ok(self.edge(path, tint, &area));
        }
        let area = if is_stroked && !fills_matter {
            self.deferred_area(path, fill.rule(), context)
        } else {
            self.area(path, fill.rule(), context)?
        };

        let covers_page = self.lay_paper(&area, tint, context);
        let edge = self.edge(path, tint, &area);
        // Joining the tiles would work out an area that is of no use.
        if !context.is_in_tile || edge != Edge::Stroked || fills_matter {
            let own_edge = if covers_page { Edge::OffPage } else { edge };
            self.add_fill(area, tint, own_edge, context);
        }
        // A background that is stroked in its own colour has no frame.
        let stroke = self.stroke_tint(path);
        if covers_page && stroke.is_some_and(|stroke| look_alike(stroke.color, tint.color)) {
            return Ok(Edge::OffPage);
        }
        Ok(edge)
    }

    /// Tells whether the area covers the page. If it hides the paper, it becomes the paper.
    fn lay_paper(&mut self, area: &Area, tint: Tint, context: Context) -> bool {
        let covers_page = !context.is_in_tile && self.frame.is_covered_by(area);
        if covers_page && tint.is_opaque && !context.is_veiled {
            self.paper = tint.as_paper();
        }
        covers_page
    }

    fn edge(&self, path: &Path, fill: Tint, area: &Area) -> Edge {
        let Some(stroke) = self.stroke_tint(path) else {
            return Edge::Bare;
        };
        if !self.paper.swallows(stroke) {
            return Edge::Stroked;
        }
        let edge = match self.paper {
            _ if !self.paper.swallows(fill) => Edge::Parted,
            // This is for a white pen.
            Paper::Unstated => return Edge::Stroked,
            // The stroke is only more of the same fill.
            _ => Edge::Bare,
        };
        if area.rings().is_empty() {
            Edge::Stroked
        } else {
            edge
        }
    }

    fn area(&mut self, path: &Path, rule: FillRule, context: Context) -> Result<Area<'a>> {
        let whole = shape::area(&shape::curves(path), rule, context.to_paper);
        self.painting.budget.spend_points(&whole)?;
        Ok(Area::new(clip_area(whole, &self.clips)))
    }

    fn deferred_area(&self, path: &'a Path, rule: FillRule, context: Context) -> Area<'a> {
        let to_paper = context.to_paper;
        let clips = self.clips.clone();
        Area::deferred(shape::bounds(path, to_paper), move || {
            clip_area(shape::area(&shape::curves(path), rule, to_paper), &clips)
        })
    }

    /// Paints the pattern in every tile that `area` touches, joined across the seams.
    fn tile(
        &mut self,
        area: &Area,
        pattern: &'a Pattern,
        opacity: f32,
        mut context: Context,
    ) -> Result {
        let rings = self.frame.crop_area(area.rings());
        let Some(grid) = Grid::over(&rings, pattern, context.to_paper) else {
            return Ok(());
        };
        self.painting.budget.spend_tiles(grid.count())?;

        let first = self.level();
        let mut runs = Runs::new(self.options.occlude);
        self.clips.push(Rc::new(Clip::new(rings)));
        for to_paper in grid.tiles() {
            let in_tile = Context {
                to_paper,
                is_in_tile: true,
                ..Context::default()
            };
            self.clips.push(Rc::new(Clip::new(grid.outline(to_paper)?)));
            self.group(pattern.root(), in_tile)?;
            self.clips.pop();
            runs.add_tile(self.painting.coats.split_off(first));
        }
        self.clips.pop();

        context.is_veiled |= opacity < OPAQUE;
        for run in runs.runs {
            self.add_run(&run, context);
        }
        for coat in &mut self.painting.coats[first..] {
            coat.pattern = Some(first);
        }
        if opacity < OPAQUE {
            self.veil_from(first, context);
        }
        Ok(())
    }

    fn add_run(&mut self, run: &Run, context: Context) {
        match run.look {
            Look::Stroke { tint } => self.add_stroke(run.lines(), tint, run.pen_width, context),
            Look::Fill { tint, edge } => {
                let area = Area::new(run.rings());
                let covers_page = self.lay_paper(&area, tint, context);
                let edge = if covers_page { Edge::OffPage } else { edge };
                self.add_fill(area, tint, edge, context);
            }
        }
    }

    fn add_stroke(&mut self, lines: Lines, tint: Tint, pen_width: f64, context: Context) {
        // On a page of no stated colour, a white stroke is meant for a white pen.
        let is_blank = self.paper.swallows(tint) && self.paper.stated_color().is_some();
        let stroke = Stroke {
            lines,
            tint,
            pen_width,
        };
        self.add(Kind::Stroke(stroke), tint.color, is_blank, context);
    }

    fn add_fill(&mut self, area: Area<'a>, tint: Tint, edge: Edge, context: Context) {
        let floor = match context.neutral {
            Some((neutral, first)) if look_alike(neutral, tint.color) => first,
            _ => 0,
        };
        let fill = Fill {
            area,
            tint,
            edge,
            is_veiled: context.is_veiled,
            floor,
        };
        let is_blank = self.paper.swallows(tint);
        self.add(Kind::Fill(Box::new(fill)), tint.color, is_blank, context);
    }

    fn add(&mut self, kind: Kind<'a>, color: Color, is_blank: bool, context: Context) {
        let layer = context.layer;
        self.painting.coats.push(Coat {
            ink: Ink { layer, color },
            is_blank,
            pattern: None,
            kind,
        });
    }
}

fn clip_area(rings: Lines, clips: &[Rc<Clip>]) -> Lines {
    clips.iter().fold(rings, |rings, clip| clip.cut_area(rings))
}
