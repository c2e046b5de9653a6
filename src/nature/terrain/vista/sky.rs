//! A ruled sky, which pales toward the horizon, with clouds left as bare paper.

use super::{
    border::Edge,
    cell::Survey,
    clouds::{self, Vapour},
    edges,
    lens::Lens,
};
use crate::{
    Result,
    geom::{Lines, Point, Polyline, Vec2, lerp, smoothstep},
    nature::terrain::cover::{Grain, Material, Raster},
    random::Rng,
    shade::{Engraver, lighten},
};

/// How the tone of the sky deepens upward.
struct Grading {
    /// The tones at the lowest point of the skyline, and at the top of the picture.
    lowest: f64,
    highest: f64,
    /// Under 1 the sky darkens early, and over 1 late.
    power: f64,
}

/// Snow needs a dark sky behind it, and rock a pale one.
const BEHIND_SNOW: Grading = Grading {
    lowest: 0.13,
    highest: 0.47,
    power: 0.65,
};
const BEHIND_ROCK: Grading = Grading {
    lowest: 0.11,
    highest: 0.38,
    power: 1.3,
};

/// Shorter rules are left out, and shorter gaps are closed. These are in pen widths.
const SHORTEST_RULE: usize = 5;
const SHORTEST_GAP: usize = 4;
/// How much cloud stops each of four rules. They run into its base by turns, so it has no edge there.
const STOPPED_BY: [f64; 4] = [0.9, 0.2, 0.6, 0.35];
/// The tone of the shaded side of a cloud.
const CLOUD_SHADE: f64 = 0.26;

pub(super) struct Sky<'a> {
    lens: &'a Lens,
    survey: &'a Survey,
    edge: Edge,
    grading: &'static Grading,
    cumulus: Raster<Option<Vapour>>,
    /// How much of the sky has long streaks of cloud, from 0 to 1.
    streakiness: f64,
    grain: Grain,
}

impl<'a> Sky<'a> {
    pub fn new(lens: &'a Lens, survey: &'a Survey, edge: Edge, rng: &Rng) -> Self {
        let rng = &mut rng.fork("sky");
        let cloudiness = rng.range(0.45, 0.9);
        Self {
            lens,
            survey,
            edge,
            grading: if is_snowy(survey) {
                &BEHIND_SNOW
            } else {
                &BEHIND_ROCK
            },
            cumulus: clouds::paint(lens, edge, survey.step, cloudiness, rng),
            streakiness: rng.unit(),
            grain: Grain::new(rng),
        }
    }

    /// All its strokes. On dark paper the open sky is left bare, and the clouds are engraved.
    pub fn strokes(&self, darks: f64) -> Result<Lines> {
        let mut strokes = self.edge.trim(&self.rims()?);
        if !self.edge.is_negative {
            strokes.extend(self.edge.trim(&self.rules(darks)));
        }
        strokes.extend(self.cloud_shading(darks)?);
        Ok(strokes)
    }

    fn rules(&self, darks: f64) -> Lines {
        /// The share of the rules that an open drawing keeps.
        const OPEN: f64 = 0.4;

        let lens = self.lens;
        let grading = self.grading;
        let bottom = self.lowest_skyline();
        let mut rules = Lines::new();
        let mut y = lens.area.y1;
        for number in 0.. {
            let altitude = ((y - bottom) / (lens.area.y1 - bottom)).max(0.0);
            let tone = lerp(
                grading.lowest,
                grading.highest,
                libm::pow(altitude, grading.power),
            );
            y -= lens.pen_width / (tone * lerp(OPEN, 1.0, darks));
            if y.is_nan() || y < bottom {
                break;
            }
            rules.extend(self.rule(y, number));
        }
        rules
    }

    fn lowest_skyline(&self) -> f64 {
        let columns = self.survey.columns.iter();
        let rows = columns.filter_map(|cells| cells.iter().position(|cell| cell.is_sky()));
        self.survey.center_of(0, rows.min().unwrap_or(0)).y
    }

    /// The parts of one rule that are drawn.
    fn rule(&self, y: f64, number: usize) -> Vec<Polyline> {
        let lens = self.lens;
        let mut runs: Vec<Vec<Point>> = Vec::new();
        let mut gap = usize::MAX;
        for index in 0..=(lens.area.width() / lens.pen_width) as usize {
            let x = lens.area.x0 + index as f64 * lens.pen_width;
            let sway = self
                .grain
                .at(index as f64 / 45.0, y / (25.0 * lens.pen_width));
            let point = Point::new(x, y + 0.2 * lens.pen_width * sway);
            if !self.survey.at(point).is_sky() {
                gap = usize::MAX;
            } else if self.cloud_cover(point, number) > STOPPED_BY[number % 4] {
                gap = gap.saturating_add(1);
            } else {
                match runs.last_mut() {
                    Some(run) if gap < SHORTEST_GAP => run.push(point),
                    _ => runs.push(vec![point]),
                }
                gap = 0;
            }
        }
        runs.retain(|run| run.len() > SHORTEST_RULE);
        runs.into_iter().map(Polyline::from).collect()
    }

    /// From 0 in the open sky to 1 in a cloud, at a point of the rule of this `number`.
    fn cloud_cover(&self, point: Point, number: usize) -> f64 {
        let lens = self.lens;
        let at = (point - Point::new(lens.area.center().x, lens.horizon)) / lens.unit;
        // Streaks crowd toward the horizon, as level sheets of cloud do.
        let row = 24.0 * (at.y.max(0.0) + 0.03).sqrt() + 0.9 * at.x;
        let sheets = self.grain.other(1).clouds(1.5 * at.x, row, 2);
        let fraying = self.grain.other(2).at(6.0 * at.x, number as f64);
        let least = lerp(0.6, 0.05, self.streakiness) + 0.45 * at.y + self.clearing(point);
        let streak = smoothstep(least - 0.1, least + 0.25, sheets + 0.14 * fraying);
        streak.max(self.cumulus.at(point).map_or(0.0, |vapour| vapour.body))
    }

    /// From 1 round the leading peak, which must stand against the rules, to 0 away from it.
    fn clearing(&self, point: Point) -> f64 {
        let offset = (point - self.lens.project(self.lens.station.peak)) / self.lens.unit;
        smoothstep(
            0.3,
            0.1,
            Vec2::new(offset.x, 2.0 * offset.y + 0.08).length(),
        )
    }

    /// The cloud that is seen at `point`, above its melting base.
    fn solid_cloud(&self, point: Point) -> Option<Vapour> {
        let vapour = self.cumulus.at(point);
        vapour.filter(|vapour| vapour.body > 0.75 && self.survey.at(point).is_sky())
    }

    /// The upper edges of the clouds. They are traced from the white itself, so the two agree.
    fn rims(&self) -> Result<Lines> {
        let step = self.survey.step;
        let outlines = edges::round(self.survey, &|point| self.cumulus.at(point).is_some())?;
        Ok(edges::parts(&outlines, &|point| {
            self.survey.at(point).is_sky()
                && self
                    .solid_cloud(point - Vec2::new(0.0, 1.5 * step))
                    .is_some()
        }))
    }

    fn cloud_shading(&self, darks: f64) -> Result<Lines> {
        let tone = |point: Point| {
            let tone = match self.cumulus.at(point) {
                Some(vapour) if self.edge.is_negative && self.survey.at(point).is_sky() => {
                    lerp(0.55, 0.25, vapour.shade) * vapour.body
                }
                _ => self.solid_cloud(point).map_or(0.0, |vapour| {
                    CLOUD_SHADE * smoothstep(0.25, 0.45, vapour.shade)
                }),
            };
            lighten(tone * self.edge.strength(point), darks)
        };
        let way = |point| {
            self.cumulus
                .at(point)
                .map_or(Vec2::new(1.0, 0.0), |vapour| vapour.way)
        };
        let mut area = self.lens.area;
        area.y0 = self.lens.horizon;
        Engraver::lines()
            .widest(4.5)
            .flicks(14)
            .shade(&area, self.lens.pen_width, tone, way)
    }
}

/// Whether enough snow is seen for the sky to set it off.
fn is_snowy(survey: &Survey) -> bool {
    /// A share of the picture.
    const ENOUGH: f64 = 0.008;

    let cells = survey.columns.iter().flatten();
    let snowy = cells.filter(|cell| cell.material == Some(Material::Snow));
    snowy.count() as f64 > ENOUGH * (survey.columns.len() * survey.rows()) as f64
}
