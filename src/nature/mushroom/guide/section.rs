//! A grown mushroom cut down its middle, in outline.

use kurbo::Size;

use super::hand::Hand;
use crate::{
    Result,
    geom::{Lines, Point, Polyline, Rect, Vec2, direction, lerp, smoothstep},
    nature::{
        assembly::fractions,
        mushroom::{
            look::{Look, Underside},
            silhouette::{Part, Silhouette},
            species::Species,
        },
    },
    shade::Engraver,
};

/// The tones of the palest gills and of the darkest.
const GILL_TONES: [f64; 2] = [0.36, 0.6];

/// The right half of a section, in millimetres from the middle of its foot.
pub(super) struct Section<'a> {
    look: &'a Look,
    silhouette: Silhouette,
    /// The height of the whole mushroom.
    height: f64,
    /// A long stem is cut off at this height.
    cut: f64,
    hand: &'a Hand,
}

impl<'a> Section<'a> {
    /// The section whose longer side is about `size` mm.
    pub fn new(species: &'a Species, size: f64, hand: &'a Hand) -> Self {
        let unit = Self::of_height(species, 1.0, hand);
        Self::of_height(species, size / unit.size().max_side(), hand)
    }

    fn of_height(species: &'a Species, height: f64, hand: &'a Hand) -> Self {
        /// The stem runs on under the cap for this many of the cap's radii.
        const STUB: f64 = 1.1;
        /// Less than this share of the height is not worth cutting off.
        const LEAST_CUT: f64 = 0.3;

        let look = &species.look;
        let silhouette = species.silhouette.smoothed().scaled(height, height);
        let under_cap = silhouette.bounds(Part::Gills).y0;
        let mut cut = under_cap - STUB * silhouette.radius(Part::Cap);
        if look.skirt_length > 0.0 {
            let skirt = silhouette.part(Part::Stem).point_at(look.skirt_height);
            cut = cut.min(skirt.y - (look.skirt_length + 0.06) * height);
        }
        Self {
            look,
            silhouette,
            height,
            cut: if cut > LEAST_CUT * height { cut } else { 0.0 },
            hand,
        }
    }

    /// A little more than the size of what is drawn.
    pub fn size(&self) -> Size {
        let widest_part = Part::ALL.map(|part| self.silhouette.radius(part));
        let rays = if self.look.has_cap() {
            0.0
        } else {
            self.look.ray_reach()
        };
        let radius = widest_part.into_iter().fold(rays * self.height, f64::max);
        let radii = if self.look.is_shelf() { 1.2 } else { 2.0 };
        Size::new(radii * radius, self.height - self.cut) * 1.04
    }

    pub fn draw(&self) -> Result<Lines> {
        let mut half = Lines::from(self.outline());
        half.extend(self.skin());
        half.extend(self.underside()?);
        half.extend(self.skirt());
        half.extend(self.ray());

        let mut whole = half.clone();
        if self.look.is_shelf() {
            whole.extend(self.wood());
        } else {
            whole.extend(half.scale_about((-1.0, 1.0), Point::ZERO));
        }
        whole.extend(self.inside()?);
        if self.cut > 0.0 {
            whole = self.cut_off(&whole);
        }
        Ok(whole.merge(0.01 * self.hand.pen_width))
    }

    /// What is above the cut, and a line across the stem there.
    fn cut_off(&self, whole: &Lines) -> Lines {
        let width = self.size().width;
        let mut kept = whole.cut(&Polyline::rect(Rect::new(
            -width,
            self.cut,
            width,
            2.0 * self.height,
        )));
        let stem = self.part(Part::Stem).points();
        let radius = stem
            .iter()
            .find(|point| point.y > self.cut)
            .map_or(0.0, |point| point.x);
        kept.push(Polyline::line((-radius, self.cut), (radius, self.cut)));
        kept
    }

    fn part(&self, part: Part) -> &Polyline {
        self.silhouette.part(part)
    }

    /// From the foot to the apex, with the cap's pits, warts or scales in profile.
    fn outline(&self) -> Polyline {
        let cap = self.part(Part::Cap);
        let steps = (2.0 * cap.length() / self.hand.pen_width) as usize + 1;
        let over_cap = fractions(steps).map(|t| {
            let outward = -cap.tangent_at(t).turn_90();
            let fade = smoothstep(0.0, 0.08, t) * smoothstep(1.0, 0.95, t);
            cap.point_at(t) + outward * (fade * self.relief(t * cap.length()))
        });
        let below = [Part::Stem, Part::Gills].map(|part| self.part(part).points());
        let outline: Polyline = below.concat().into_iter().chain(over_cap).collect();
        outline.simplify(0.03 * self.hand.pen_width)
    }

    /// How far the surface stands out, at a `distance` over the cap from the rim.
    fn relief(&self, distance: f64) -> f64 {
        let look = self.look;
        let pen_width = self.hand.pen_width;
        let pitch = (0.07 * self.height).max(9.0 * pen_width);
        // Its pace varies, so that the marks are not evenly spaced.
        let phase = distance / pitch + 0.22 * direction(137.0 * distance / pitch).y;
        let wave = direction(180.0 * phase).y.abs();
        let pits = -0.55 * look.cap_pits * smoothstep(0.2, 0.9, wave);
        let warts = 0.2 * look.cap_warts.min(1.0) * smoothstep(0.78, 0.9, wave);
        let scales = 0.25 * look.cap_scales.min(1.0) * (1.0 - 2.0 * phase.fract()).max(0.0);
        let spines = 0.22 * look.cap_spines.min(1.0) * smoothstep(0.5, 0.0, wave);
        pitch * (pits + warts + scales + spines)
    }

    /// A second line just under the first, which thickens the skin of a dark cap.
    fn skin(&self) -> Option<Polyline> {
        let cap = self.part(Part::Cap);
        let points = fractions(48).map(|share| {
            let t = lerp(0.04, 1.0, share);
            let under =
                cap.point_at(t) + cap.tangent_at(t).turn_90() * (0.95 * self.hand.pen_width);
            Point::new(under.x.max(0.0), under.y)
        });
        (self.look.cap_tone > 0.45 && self.look.cap_pits < 0.3).then(|| points.collect())
    }

    /// What hangs from the flesh, ruled so that it reads apart from it.
    fn underside(&self) -> Result<Lines> {
        let look = self.look;
        let depth = match look.gills_kind {
            _ if !look.has_cap() => return Ok(Lines::new()),
            _ if look.gills_teeth > 0.0 => return Ok(self.teeth().into()),
            Underside::Blades => 0.55,
            Underside::Pores => 0.42,
            Underside::Ridges => 0.24,
            Underside::Smooth => return Ok(Lines::new()),
        };
        let roots: Polyline = fractions(40).map(|t| self.in_flesh(t, depth)).collect();
        let edge = self.part(Part::Gills);
        let ring = edge.points().iter().rev().chain(roots.points());
        let outline = ring.copied().collect::<Polyline>().close();

        // Tubes hang straight down, and a gill is ruled from the stem toward the rim.
        let way = match look.gills_kind {
            Underside::Pores => direction(90),
            _ => edge.point_at(1.0) - edge.point_at(0.0),
        };
        let tone = lerp(GILL_TONES[0], GILL_TONES[1], look.gills_tone);
        let ruler = Engraver::lines().waver(0);
        let mut lines = self.hand.shade(&outline, ruler, |_| tone, |_| way)?;
        lines.push(roots);
        Ok(lines)
    }

    /// The point a share `depth` of the way from the underside at `t` to the top of the cap. The
    /// share tapers to nothing at the stem and at the rim.
    fn in_flesh(&self, t: f64, depth: f64) -> Point {
        let under = self.part(Part::Gills).point_at(t);
        // Nearer points of the cap weigh far more, which follows the nearest without jumping.
        let mut sum = Vec2::ZERO;
        let mut weights = 0.0;
        for &point in self.part(Part::Cap).points() {
            let weight = libm::pow(
                self.height / (point.distance(under) + 1e-9 * self.height),
                8.0,
            );
            sum += point.to_vec2() * weight;
            weights += weight;
        }
        let taper = (6.0 * t).min(1.0).sqrt();
        under.lerp((sum / weights).to_point(), depth * taper)
    }

    fn teeth(&self) -> Polyline {
        let gills = self.part(Part::Gills);
        let longest = self.look.gills_teeth * self.silhouette.radius(Part::Cap);
        let count = (gills.length() / (4.0 * self.hand.pen_width)) as usize + 1;
        let points = fractions(2 * count).zip([0.0, 1.0].into_iter().cycle());
        let hanging = points.map(|(t, drop)| {
            gills.point_at(t) - Vec2::new(0.0, drop * longest * (4.0 * t * (1.0 - t)).sqrt())
        });
        hanging.collect()
    }

    /// A thin flap that springs out from the stem and hangs.
    fn skirt(&self) -> Option<Polyline> {
        let look = self.look;
        let root = self.part(Part::Stem).point_at(look.skirt_height);
        let reach = Vec2::new(look.skirt_flare, -0.8 * look.skirt_length) * self.height;
        let middle_line: Polyline = fractions(12)
            .map(|t| root + Vec2::new(reach.x * lerp(t, t.sqrt(), 0.6), reach.y * t * t))
            .collect();
        let thickness = (0.012 * self.height).max(2.2 * self.hand.pen_width);
        let under = fractions(12).rev().map(|t| {
            let inward = -middle_line.tangent_at(t).turn_90();
            middle_line.point_at(t) + inward * (thickness * (1.0 - t * t * t))
        });
        let flap = middle_line.points().iter().copied().chain(under);
        (look.skirt_length > 0.008).then(|| flap.collect())
    }

    /// One ray of an earthstar, arching from under the sac to the ground.
    fn ray(&self) -> Option<Polyline> {
        let reach = self.look.ray_reach() * self.height;
        let root = self.part(Part::Stem).point_at(0.92);
        let arch = |t: f64, depth: f64| {
            let y = root.y * (1.0 - t * t * t) - depth * (1.0 - t * t);
            Point::new(lerp(root.x, reach, t), y)
        };
        let upper = fractions(16).map(|t| arch(t, 0.0));
        let lower = fractions(16).rev().map(|t| arch(t, 0.07 * self.height));
        (reach > 2.0 * root.x && !self.look.has_cap()).then(|| upper.chain(lower).collect())
    }

    /// The face of the wood from which a shelf grows, hatched on its far side.
    fn wood(&self) -> Lines {
        let margin = 0.06 * self.size().width;
        let top = self.part(Part::Cap).point_at(1.0).y + margin;
        let mut lines = Lines::from(Polyline::line((0.0, -margin), (0.0, top)));
        let count = ((top + margin) / (4.0 * self.hand.pen_width)) as usize + 1;
        for t in fractions(count) {
            let y = lerp(0.0, top, t);
            lines.push(Polyline::line((0.0, y), (-margin, y - margin)));
        }
        lines
    }

    /// The hollow of a stem, shaded on the side toward the light, or the spores that fill a sac.
    fn inside(&self) -> Result<Lines> {
        let look = self.look;
        if !look.has_cap() {
            let mass = self.cavity(&[Part::Gills, Part::Cap], 0.84);
            let girth = self.silhouette.radius(Part::Cap) / self.hand.pen_width;
            // However large it is, it gets a few hundred dots.
            let tone = (3.5 / girth).min(0.09);
            let dots = self
                .hand
                .shade(&mass, Engraver::stipple(), |_| tone, |_| direction(0))?;
            return Ok(dots.into_iter().chain([mass]).collect());
        }
        let radius = look.stem_hollow * self.part(Part::Stem).point_at(0.7).x;
        if look.is_shelf() || radius < 0.8 * self.hand.pen_width {
            return Ok(Lines::new());
        }
        // A morel is hollow all through.
        let hollow = match look.cap_pits > 0.5 {
            true => self.cavity(&Part::ALL, 0.75 * look.stem_hollow),
            false => self.cavity(&[Part::Stem], look.stem_hollow),
        };
        let tone = |p: Point| 0.5 * smoothstep(0.0, -radius, p.x);
        let shade = self
            .hand
            .shade(&hollow, Engraver::lines(), tone, |_| direction(90))?;
        Ok(shade.into_iter().chain([hollow]).collect())
    }

    /// A closed shape like `parts`, and a `share` as wide, with round ends.
    fn cavity(&self, parts: &[Part], share: f64) -> Polyline {
        let points = parts.iter().flat_map(|&part| self.part(part).points());
        let wall: Polyline = points.copied().collect();
        let bounds = wall.bounds().unwrap_or_default();
        let thickness = (1.0 - share) * bounds.x1;
        let right: Vec<Point> = fractions(40)
            .map(|t| {
                let point = wall.point_at(t);
                let up = (point.y - bounds.y0) / bounds.height();
                let end = (12.0 * t.min(1.0 - t)).min(1.0);
                let y = lerp(bounds.y0 + thickness, bounds.y1 - 0.8 * thickness, up);
                Point::new(share * point.x * (end * (2.0 - end)).sqrt(), y)
            })
            .collect();
        let left = right
            .iter()
            .rev()
            .skip(1)
            .map(|point| Point::new(-point.x, point.y));
        let ring: Polyline = right.iter().copied().chain(left).collect();
        ring.rounded(2).close()
    }
}
