//! A leaf on the tip of its branchlet: a folded, drooping surface with veins.

use super::{Blade, Dress, blade::HUB, course::Course};
use crate::{
    Result,
    geom::{Point, Polyline, direction, heading, lerp, smoothstep},
    random::Rng,
    scene::{DVec3, Hatch, Mesh, Style},
};

/// How far each half of a new leaf is folded up from flat, in degrees.
const FOLDED: f64 = 75.0;
/// The rings of the mesh, from the hub to the margin.
const RINGS: usize = 9;
/// The least distance between veins, in pen widths and against the leaf's length.
const VEINS_APART: (f64, f64) = (8.0, 0.14);

/// The distance between the strokes on the darker half, in pen widths.
const SHADE_APART: f64 = 2.5;
/// With a pen finer than this, against its length, a leaf has a heavy outline, and its lobes have veins.
const HEAVY_PEN: f64 = 0.018;

pub(super) struct Leaf {
    blade: Blade,
    pub size: f64,
    /// The way that its upper side would like to face.
    facing: DVec3,
    /// In degrees: how far each half stays folded, and how far the midrib bends from end to end.
    fold: f64,
    droop: f64,
    /// How far the tip swings to one side, and the phase of the margin's wave.
    sweep: f64,
    wave: f64,
}

impl Leaf {
    pub fn new(blade: Blade, size: f64, rng: &mut Rng) -> Self {
        let facing = DVec3::new(rng.range(-0.55, 0.55), -1.0, rng.range(-0.1, 0.9));
        let (fold, droop, sweep, wave) = (
            rng.range(12, 34),
            rng.range(15, 65),
            rng.range(-0.14, 0.14),
            rng.range(0, 360),
        );
        Self {
            blade,
            size: if blade.is_lobed() { 0.9 * size } else { size },
            facing,
            fold,
            droop,
            sweep,
            wave,
        }
    }

    /// The map from the flat blade into space, when the branchlet has grown by `progress`.
    fn surface(&self, stalk: &Course, progress: f64) -> impl Fn(Point) -> DVec3 + use<> {
        let tip = stalk.frame(progress);
        let along = stalk
            .frame(0.0)
            .along
            .midpoint(stalk.frame(1.0).along)
            .lerp(tip.along, 0.2)
            .normalize_or(tip.along);
        let up = self
            .facing
            .reject_from_normalized(along)
            .normalize_or(tip.across);
        let fold = direction(lerp(FOLDED, self.fold, smoothstep(0.1, 1.0, progress)));
        // A leaf hangs under its own weight, so it bends in its plane too.
        let across = up.cross(along);
        let (size, droop, sweep, wave) = (
            self.size * progress,
            self.droop,
            self.sweep - 0.2 * across.z,
            self.wave,
        );
        move |Point { x, y }| {
            let (bend, radius) = (direction(droop * x), 1.0 / droop.to_radians());
            let ripple = 0.28 * y * y * direction(wave + 520.0 * x + 90.0 * y.signum()).y;
            let rise = y.abs() * fold.y - 0.55 * y * y + ripple;
            let local = DVec3::new(
                (radius + rise) * bend.y,
                y * fold.x + sweep * x * x,
                (radius + rise) * bend.x - radius,
            );
            tip.at + (along * local.x + across * local.y + up * local.z) * size
        }
    }

    /// Where the middle of the grown leaf would be.
    pub fn middle(&self, stalk: &Course) -> DVec3 {
        self.surface(stalk, 1.0)(Point::new(0.4, 0.0))
    }

    /// Points just beyond its margin.
    pub fn reach(&self, stalk: &Course, progress: f64) -> Vec<DVec3> {
        let (half, place) = (self.blade.half(1.0), self.surface(stalk, progress));
        half.points()
            .iter()
            .flat_map(|p| [1.08, -1.08].map(|side| place(Point::new(1.08 * p.x, side * p.y))))
            .collect()
    }

    pub fn add(&self, dress: &mut Dress, stalk: &Course, progress: f64) -> Result {
        if self.size * progress < 2.0 * dress.pen {
            return Ok(());
        }
        let (place, pen) = (self.surface(stalk, progress), dress.pen / self.size);
        let ink = if progress < 1.0 {
            &dress.pens.young
        } else {
            &dress.pens.leaf
        };
        let (half, is_large) = (self.blade.half(pen), pen < HEAVY_PEN);
        let mirrored = half.reverse().scale_about((1, -1), Point::ZERO);
        let outline = [half.points(), &mirrored.points()[1..]].concat();

        // Strokes of shade run with the veins.
        let mut coordinates = Vec::new();
        let mesh = Mesh::surface(outline.len() - 1, RINGS, |u, v| {
            let p = HUB.lerp(
                outline[(u * (outline.len() - 1) as f64).round() as usize],
                v,
            );
            let fan = heading((p.x + 0.3, p.y.abs())) / 90.0;
            coordinates.push([
                p.y,
                if self.blade.is_lobed() {
                    fan
                } else {
                    p.x - 0.75 * p.y.abs()
                },
            ]);
            place(p)
        })?;
        let shade = Hatch::along_u()
            .spacing(1.9)
            .tones(if is_large { 0.22 } else { 0.66 }, 0.8);
        let style = Style::outline()
            .crease_angle(180.0)
            .heavy(is_large)
            .hatch(shade)
            .pen(ink);
        dress
            .meshes
            .push((mesh.with_coordinates(coordinates)?, style));

        // A young leaf has its midrib, and the veins spread as it opens.
        let tone = |side: f64| {
            let [at, ahead, aside] =
                [(0.3, 0.1), (0.4, 0.1), (0.3, 0.2)].map(|(x, y)| place(Point::new(x, side * y)));
            let normal = (ahead - at).cross(aside - at).normalize_or_zero();
            dress.tone(normal * -normal.y.signum())
        };
        let darker = if tone(1.0) > tone(-1.0) { 1.0 } else { -1.0 };
        let depth = lerp(0.55, 1.0, smoothstep(0.1, 0.45, tone(darker)));
        let mut mark = |line: &Polyline, side: f64, share: f64| {
            let points = line.trim(0.0, share);
            dress.mark(
                ink,
                1.5,
                points
                    .points()
                    .iter()
                    .map(|p| place(Point::new(p.x, side * p.y))),
            );
        };
        mark(
            &Polyline::line((0, 0), (0.93 * half.points()[0].x, 0)).subdivided(0.05),
            1.0,
            1.0,
        );
        for (side, stagger) in [(1.0, 0.15), (-1.0, 0.55)] {
            let apart = (VEINS_APART.0 * pen).max(VEINS_APART.1);
            let (ribs, veins) = self.blade.veins(apart, stagger);
            let (opened, spread) = (
                smoothstep(0.3, 0.8, progress),
                smoothstep(0.6, 1.0, progress),
            );
            ribs.iter()
                .filter(|_| opened > 0.0)
                .for_each(|rib| mark(rib, side, opened));
            if is_large || !self.blade.is_lobed() {
                veins
                    .iter()
                    .filter(|_| spread > 0.0)
                    .for_each(|vein| mark(vein, side, spread));
            }
            // The darker half has strokes between its veins, of uneven length.
            if side == darker && spread > 0.0 && !(is_large && self.blade.is_lobed()) {
                for (i, stroke) in self
                    .blade
                    .shading(apart, stagger, SHADE_APART * pen)
                    .iter()
                    .enumerate()
                {
                    mark(
                        stroke,
                        side,
                        spread
                            * if self.blade.is_lobed() {
                                1.0
                            } else {
                                depth * [1.0, 0.85][i % 2]
                            },
                    );
                }
            }
        }
        // On that side the margin is drawn again just inside, which gives the leaf weight.
        if !is_large && self.size * progress > 20.0 * dress.pen {
            let inward = |p: Point, t: f64| {
                p + (HUB - p).normalize() * (0.85 * pen / progress * smoothstep(0.0, 0.06, t))
            };
            let margin = half.trim(0.0, 0.82).map_points(inward);
            dress.mark(
                ink,
                0.1,
                margin
                    .points()
                    .iter()
                    .map(|p| place(Point::new(p.x, darker * p.y))),
            );
        }
        Ok(())
    }
}
