//! The walk through usvg's tree that lists the coats of paint.

use usvg::{Fill, FillRule, Group, Image, Node, Paint, Path, Pattern, Stroke};

use super::{
    area::Area,
    clip::Clip,
    clips::{Clips, KnownClips},
    coat::Edge,
    effects,
    frame::Frame,
    painting::{Neutral, Painting, Setting},
    pattern::{Grid, Look, Run, Runs},
    shape::{self, Stroking, affine},
    sheet::{Role, Sheet},
    tint::{OPAQUE, Paper, Tint, look_alike},
};
use crate::{
    Result,
    drawing::Drawing,
    format::svg::{css::NON_SCALING_MARK, options::Import},
    geom::{Affine, Lines, Polyline, Rect, is_tame},
};

/// Lists the paint, with the page moved and scaled by `place`.
pub fn paint<'a>(
    sheet: &'a Sheet,
    options: &Import,
    frame: &Frame,
    place: Affine,
) -> Result<Painting<'a>> {
    let paper = sheet.background.map_or(Paper::Unstated, Paper::Flat);
    let mut walk = Walk {
        sheet,
        options,
        frame,
        pixels_to_paper: place * sheet.to_page(),
        clips: Clips::default(),
        known_clips: KnownClips::default(),
        painting: Painting::on(paper),
    };
    let context = Context {
        to_paper: walk.pixels_to_paper,
        ..Context::default()
    };
    walk.group(sheet.tree.root(), context)?;
    Ok(walk.painting)
}

/// What a node inherits.
#[derive(Clone, Copy, Default)]
struct Context {
    to_paper: Affine,
    setting: Setting,
    /// The coats of a pattern's tile are taken off again to be joined, and lose their levels.
    is_in_tile: bool,
}

struct Walk<'a, 'b> {
    sheet: &'a Sheet,
    options: &'b Import,
    frame: &'b Frame,
    pixels_to_paper: Affine,
    clips: Clips,
    known_clips: KnownClips,
    painting: Painting<'a>,
}

impl<'a> Walk<'a, '_> {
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

    fn group(&mut self, group: &'a Group, outer: Context) -> Result {
        let Some(context) = self.enter(group, outer) else {
            return Ok(());
        };
        let first = self.painting.level();
        if let Some(path) = group.clip_path() {
            let budget = &mut self.painting.budget;
            let clip = self.known_clips.place(path, context.to_paper, budget)?;
            self.clips.push(clip);
        }
        for node in group.children() {
            self.node(node, context)?;
        }
        if group.clip_path().is_some() {
            self.clips.pop();
        }
        if effects::is_see_through(group) && !context.is_in_tile {
            self.painting.veil_from(first);
        }
        Ok(())
    }

    /// What the group hands down to its children, or `None` if none of them is plotted.
    fn enter(&mut self, group: &Group, mut context: Context) -> Option<Context> {
        let findings = &mut self.painting.findings;
        match self.sheet.roles.get(group.id()) {
            Some(Role::Note) => return None,
            Some(&Role::Layer(layer)) => {
                context.setting.layer = Some(layer);
                findings.shown_layers.insert(layer);
            }
            None => {}
        }
        context.to_paper *= affine(group.transform());
        if group.opacity().get() == 0.0 || context.to_paper.determinant() == 0.0 {
            return None;
        }
        if group.mask().is_some() {
            findings.ignored.insert("masks");
        }
        if !group.filters().is_empty() {
            findings.ignored.insert("filters");
        }
        context.setting.is_veiled |= effects::is_see_through(group);
        if let Some(color) = effects::neutral_color(group) {
            let first = self.painting.level();
            context.setting.neutral = Some(Neutral { color, first });
        }
        Some(context)
    }

    fn image(&mut self, image: &Image, context: Context) {
        self.painting.findings.ignored.insert("images");
        let size = image.size();
        let rect = Rect::new(0.0, 0.0, size.width().into(), size.height().into());
        let outline = Lines::from(Polyline::rect(rect).transform(context.to_paper));
        if is_tame(&outline) {
            let area = Area::new(self.clips.cut_area(outline));
            self.painting.add_image(area, context.setting);
        }
    }

    fn path(&mut self, path: &'a Path, context: Context) -> Result {
        // Two points enclose nothing, though every line is filled unless it says otherwise.
        if let Some(fill) = path.fill()
            && path.data().points().len() > 2
        {
            let edge = self.fill(path, fill, context)?;
            if edge != Edge::Stroked {
                return Ok(());
            }
        }
        self.stroke(path, context)
    }

    fn stroke_tint(&self, path: &Path) -> Option<Tint> {
        let stroke = path.stroke()?;
        Tint::of(stroke.paint(), stroke.opacity().get(), self.painting.paper)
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
        let space = self.stroke_space(stroke, context);
        if space != context.to_paper {
            stroking = stroking.measured_in(space);
        }
        Drawing::check_strokes(stroking.dash_count())?;
        let whole = stroking.centre_lines();
        self.painting.budget.spend_points(&whole)?;
        let lines = self.clips.cut(whole);
        self.painting
            .add_stroke(lines, tint, stroking.pen_width(), context.setting);
        Ok(())
    }

    /// Paints the path's fill. Its stroke is still to be painted if the edge is `Stroked`.
    fn fill(&mut self, path: &'a Path, fill: &'a Fill, context: Context) -> Result<Edge> {
        let opacity = fill.opacity().get();
        let Some(tint) = Tint::of(fill.paint(), opacity, self.painting.paper) else {
            return Ok(Edge::Stroked);
        };
        if let Paint::Pattern(pattern) = fill.paint() {
            let area = self.area(path, fill.rule(), context)?;
            self.pattern(&area, pattern, opacity, context)?;
            return Ok(self.painting.edge(&area, tint, self.stroke_tint(path)));
        }

        let stroke = self.stroke_tint(path);
        let needs_area = stroke.is_none() || self.options.hatch || self.options.occlude;
        let area = if needs_area {
            self.area(path, fill.rule(), context)?
        } else {
            self.deferred_area(path, fill.rule(), context)
        };
        if self.covers_page(&area, self.border(path, tint, context), context) {
            return Ok(self.background(path, area, tint, context.setting));
        }
        let edge = self.painting.edge(&area, tint, stroke);
        // Joining the tiles would work out an area that is of no use.
        let is_wasted = context.is_in_tile && edge == Edge::Stroked && !needs_area;
        if !is_wasted {
            self.painting.add_fill(area, tint, edge, context.setting);
        }
        Ok(edge)
    }

    /// How far, in millimetres, a solid stroke in the fill's colour carries it beyond its path.
    fn border(&self, path: &Path, fill: Tint, context: Context) -> f64 {
        let Some((stroke, tint)) = path.stroke().zip(self.stroke_tint(path)) else {
            return 0.0;
        };
        if !look_alike(tint.color, fill.color) || stroke.dasharray().is_some() {
            return 0.0;
        }
        0.5 * f64::from(stroke.width().get())
            * shape::enlargement(self.stroke_space(stroke, context))
    }

    /// The map to paper from the space in which the stroke's width and dashes are measured.
    fn stroke_space(&self, stroke: &Stroke, context: Context) -> Affine {
        if stroke.miterlimit().get() == NON_SCALING_MARK {
            self.pixels_to_paper
        } else {
            context.to_paper
        }
    }

    fn covers_page(&self, area: &Area, border: f64, context: Context) -> bool {
        !context.is_in_tile && self.frame.is_covered_by(area, border)
    }

    /// Paints a fill that covers the page. Stroked in its own colour, it has no frame.
    fn background(&mut self, path: &Path, area: Area<'a>, tint: Tint, setting: Setting) -> Edge {
        // The stroke is seen against the new paper.
        self.painting.repaper(tint, setting);
        let edge = match self.stroke_tint(path) {
            Some(stroke) if look_alike(stroke.color, tint.color) => Edge::OffPage,
            stroke => self.painting.edge(&area, tint, stroke),
        };
        self.painting.add_fill(area, tint, Edge::OffPage, setting);
        edge
    }

    fn area(&mut self, path: &Path, rule: FillRule, context: Context) -> Result<Area<'a>> {
        let whole = shape::area(&shape::curves(path), rule, context.to_paper);
        self.painting.budget.spend_points(&whole)?;
        Ok(Area::new(self.clips.cut_area(whole)))
    }

    fn deferred_area(&self, path: &'a Path, rule: FillRule, context: Context) -> Area<'a> {
        let to_paper = context.to_paper;
        let clips = self.clips.clone();
        Area::deferred(shape::bounds(path, to_paper), move || {
            clips.cut_area(shape::area(&shape::curves(path), rule, to_paper))
        })
    }

    /// Fills `area` with the pattern.
    fn pattern(
        &mut self,
        area: &Area,
        pattern: &'a Pattern,
        opacity: f32,
        mut context: Context,
    ) -> Result {
        let first = self.painting.level();
        let is_see_through = opacity < OPAQUE;
        context.setting.is_veiled |= is_see_through;
        for run in self.tile(area, pattern, context.to_paper)? {
            self.add_run(&run, context);
        }
        for coat in &mut self.painting.coats[first..] {
            coat.pattern = Some(first);
        }
        if is_see_through && !context.is_in_tile {
            self.painting.veil_from(first);
        }
        Ok(())
    }

    /// The pattern's paint in every tile that `area` touches, gathered to be joined at the seams.
    fn tile(&mut self, area: &Area, pattern: &'a Pattern, to_paper: Affine) -> Result<Vec<Run>> {
        let rings = self.frame.crop_area(area.rings());
        let Some(grid) = Grid::over(&rings, pattern, to_paper) else {
            return Ok(Vec::new());
        };
        self.painting.budget.spend_tiles(grid.count())?;

        let first = self.painting.level();
        let mut runs = Runs::new(self.options.occlude);
        self.clips.push(Clip::new(rings));
        for to_paper in grid.tiles() {
            let context = Context {
                to_paper,
                setting: Setting::default(),
                is_in_tile: true,
            };
            self.clips.push(Clip::new(grid.outline(to_paper)?));
            self.group(pattern.root(), context)?;
            self.clips.pop();
            runs.add_tile(self.painting.coats.split_off(first));
        }
        self.clips.pop();
        Ok(runs.runs)
    }

    fn add_run(&mut self, run: &Run, context: Context) {
        let setting = context.setting;
        match run.look {
            Look::Stroke { tint } => {
                self.painting
                    .add_stroke(run.lines(), tint, run.pen_width, setting);
            }
            Look::Fill { tint, mut edge } => {
                let area = Area::new(run.rings());
                if self.covers_page(&area, 0.0, context) {
                    self.painting.repaper(tint, setting);
                    edge = Edge::OffPage;
                }
                self.painting.add_fill(area, tint, edge, setting);
            }
        }
    }
}
