//! Engraving every [`Shade`] of a scene, one patch of the page at a time.

use std::ops::Range;

use glam::{DAffine3, DVec3};

use super::{
    contents::Toning,
    curvature::Curvature,
    field::Field,
    gloom::{Gloom, gloom},
    light::Light,
    patch::Patch,
    points::corners,
    shade::{Grain, Shade, Spot},
    sight::{Footing, Sight},
    surface::Surface,
};
use crate::{
    drawing::Pen,
    geom::{Lines, Polyline, Rect, Vec2},
    parallel,
    shade::{Burin, Sample, Sheet, lighten},
};

/// On dark paper, the share that white covers in full light. Pale ink glares if it is solid.
const BRIGHTEST: f64 = 0.72;

/// The strokes of every shade, with their pens. `earlier` ink counts toward their tone.
pub(super) fn engrave<'a>(
    sight: &Sight<'a>,
    light: &Light,
    toning: Toning,
    earlier: &[Polyline],
) -> Vec<(&'a Option<Pen>, Lines)> {
    let (patches, glooms) = parallel::join(|| Patch::all(sight), || gloom(sight, light));
    let mut is_seen = vec![false; sight.surfaces.len()];
    for patch in &patches {
        is_seen[patch.surface] = true;
    }
    let tools = parallel::map_indices(is_seen.len(), |number| {
        let surface = &sight.surfaces[number];
        let shades = surface.style.shades.iter().filter(|_| is_seen[number]);
        shades
            .map(|shade| Tool::new(shade, surface, sight))
            .collect()
    });
    let engraving = Engraving {
        sight,
        toning,
        negative: light.negative,
        distances: distances(sight, &patches),
        glooms,
        tools,
        earlier: earlier
            .iter()
            .filter_map(|line| Some((line.bounds()?, line)))
            .collect(),
    };
    parallel::flat_map(&patches, |patch| engraving.patch(patch))
}

/// From the nearest to the furthest of the places that are shaded.
fn distances(sight: &Sight, patches: &[Patch]) -> Range<f64> {
    let mut nearest = f64::NEG_INFINITY;
    let mut furthest = f64::INFINITY;
    for &cell in patches.iter().flat_map(|patch| &patch.cells) {
        nearest = nearest.max(sight.glimpse(cell).nearness);
        furthest = furthest.min(sight.glimpse(cell).nearness);
    }
    sight.view.distance_at(nearest)..sight.view.distance_at(furthest)
}

/// A shade, made ready for its surface.
struct Tool<'a> {
    shade: &'a Shade,
    pen: &'a Option<Pen>,
    burin: Burin,
    /// The coordinate that its strokes follow, if they follow one that varies.
    field: Option<Field<'a>>,
    /// From the scene's frame to the one that the mesh was made in.
    unplacement: DAffine3,
}

impl<'a> Tool<'a> {
    fn new(shade: &'a Shade, surface: &'a Surface<'a>, sight: &Sight) -> Self {
        let field = match (&shade.grain, &surface.shell) {
            (Grain::Coordinate(direction), Some(shell)) => {
                Field::new(shell, *direction, sight.view)
            }
            _ => None,
        };
        let has_own_pen = shade.pen.is_some();
        Self {
            shade,
            pen: if has_own_pen {
                &shade.pen
            } else {
                &surface.style.pen
            },
            burin: shade.engraver.burin(sight.pen_width),
            field,
            unplacement: shade.placement.inverse(),
        }
    }

    /// `spot`, in the frame that the mesh was made in.
    #[inline]
    fn unplaced(&self, spot: Spot) -> Spot {
        if self.unplacement == DAffine3::IDENTITY {
            return spot;
        }
        let turn = self.unplacement.matrix3;
        Spot {
            at: self.unplacement.transform_point3(spot.at),
            normal: (self.shade.placement.matrix3.transpose() * spot.normal).normalize_or_zero(),
            pen_width: spot.pen_width * turn.x_axis.length(),
            ..spot
        }
    }
}

/// A cell of a patch, and what is seen there.
struct Place<'a> {
    cell: usize,
    footing: Footing<'a>,
    spot: Spot,
}

struct Engraving<'a, 'b> {
    sight: &'b Sight<'a>,
    toning: Toning,
    negative: bool,
    distances: Range<f64>,
    /// One for each cell.
    glooms: Vec<Gloom>,
    /// For each surface, one for each of its shades.
    tools: Vec<Vec<Tool<'a>>>,
    /// The ink already on the page, each line with its bounds.
    earlier: Vec<(Rect, &'b Polyline)>,
}

impl<'a> Engraving<'a, '_> {
    fn patch(&self, patch: &Patch) -> Vec<(&'a Option<Pen>, Lines)> {
        let tools = &self.tools[patch.surface];
        let follows_curves = tools
            .iter()
            .any(|tool| tool.shade.grain == Grain::Curvature);
        let curvature = follows_curves.then(|| Curvature::of(patch, self.sight));
        let samples = parallel::flat_map(&patch.cells, |&cell| {
            let footing = self.sight.footing(cell);
            let place = footing.map(|footing| self.place(cell, footing));
            let bend = curvature.as_ref().map(|all| (all, patch.index_of(cell)));
            tools.iter().map(move |tool| {
                let sample = place
                    .as_ref()
                    .and_then(|place| self.sample(tool, place, bend));
                sample.unwrap_or(Sample::NOTHING)
            })
        });

        let earlier = self.earlier_near(patch);
        parallel::flat_map_indices(tools.len(), |number| {
            let own = samples[number..].iter().step_by(tools.len());
            let sheet = self.sheet(patch, own.copied())?;
            let tool = &tools[number];
            Some((tool.pen, tool.burin.engrave(&sheet, &earlier, None)))
        })
    }

    fn earlier_near(&self, patch: &Patch) -> Vec<&Polyline> {
        let pen_width = self.sight.pen_width;
        let corner = self.sight.on_page(patch.corner);
        let size = Vec2::new(patch.columns as f64, patch.rows as f64) * pen_width;
        let surround = Rect::from_points(corner, corner + size).inflate(pen_width, pen_width);
        let near = self
            .earlier
            .iter()
            .filter(|(bounds, _)| bounds.overlaps(surround));
        near.map(|&(_, line)| line).collect()
    }

    /// The sheet that has `samples` in the patch's cells, unless it would be bare.
    fn sheet(&self, patch: &Patch, samples: impl Iterator<Item = Sample>) -> Option<Sheet> {
        let mut in_box = Vec::new();
        for (&cell, sample) in patch.cells.iter().zip(samples) {
            if !sample.tone().is_nan() {
                in_box.resize(patch.columns * patch.rows, Sample::NOTHING);
                in_box[patch.index_of(cell)] = sample;
            }
        }
        (!in_box.is_empty()).then(|| Sheet {
            origin: self.sight.on_page(patch.corner),
            pen_width: self.sight.pen_width,
            columns: patch.columns,
            samples: in_box,
        })
    }

    fn place<'f>(&self, cell: usize, footing: Footing<'f>) -> Place<'f> {
        let sight = self.sight;
        let spot = Spot {
            at: footing.at,
            normal: footing.normal,
            coordinates: coordinates(&footing),
            shade: f64::from(self.glooms[cell].shade),
            hollow: f64::from(self.glooms[cell].hollow),
            on_page: sight.on_page(cell),
            pen_width: sight.view.scene_length(sight.pen_width, footing.at),
        };
        Place {
            cell,
            footing,
            spot,
        }
    }

    /// What a shade asks for at a place, if anything. `bend` is the patch's curvature, and the
    /// place's index in that.
    fn sample(
        &self,
        tool: &Tool,
        place: &Place,
        bend: Option<(&Curvature, usize)>,
    ) -> Option<Sample> {
        let footing = &place.footing;
        let spot = tool.unplaced(place.spot);
        let on_white = tool.shade.tone_at(&spot, self.toning.hollows);
        if on_white.is_nan() {
            return None;
        }
        let tone = self.cover(on_white, place.cell);
        // A scribble outlines what it shades, so it is told of bare paper too.
        if tone <= 0.0 && !tool.shade.engraver.is_scribble() {
            return None;
        }
        let way = match &tool.shade.grain {
            Grain::OnPage(rule) => return Some(Sample::new(tone, rule.at(&spot))),
            Grain::InSpace(rule) => {
                let way = tool.shade.placement.transform_vector3(rule.at(&spot));
                way.reject_from_normalized(footing.normal)
            }
            Grain::Coordinate(_) => along_coordinate(tool.field.as_ref(), footing),
            Grain::Curvature => bend.map(|(all, index)| all.way(index, footing.normal))?,
        };
        Some(Sample::new(tone, self.sight.view.motion(footing.at, way)))
    }

    /// The share of the paper that ink covers in a cell which has this `tone` on white paper.
    #[inline]
    fn cover(&self, tone: f64, cell: usize) -> f64 {
        let brightness = 1.0 - tone;
        let ink = if self.negative {
            BRIGHTEST * brightness * brightness
        } else {
            tone
        };
        lighten(ink * self.clearness(cell), self.toning.darks)
    }

    /// The share of its ink that haze leaves to a cell. As in air, it fades fastest at first.
    #[inline]
    fn clearness(&self, cell: usize) -> f64 {
        let Range { start, end } = self.distances;
        if self.toning.haze == 0.0 || end <= start {
            return 1.0;
        }
        let distance = self
            .sight
            .view
            .distance_at(self.sight.glimpse(cell).nearness);
        let nearness = (end - distance) / (end - start);
        1.0 - self.toning.haze * (1.0 - nearness * nearness)
    }
}

fn along_coordinate(field: Option<&Field>, footing: &Footing) -> DVec3 {
    let Some(field) = field else {
        return DVec3::ZERO;
    };
    footing
        .normal
        .cross(field.gradient_at(footing.triangle, footing.weights))
}

fn coordinates(footing: &Footing) -> [f64; 2] {
    let known = &footing.shell.mesh.coordinates;
    if known.is_empty() {
        return [0.0; 2];
    }
    let [a, b, c] = corners(known, &footing.shell.sources[footing.triangle]);
    [0, 1].map(|axis| footing.weights.dot(DVec3::new(a[axis], b[axis], c[axis])))
}
