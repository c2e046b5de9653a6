//! Many trees, gathered into a few meshes.

use super::{
    flat::{self, Capsule, Figure, Look},
    form::Form,
    kind::TreeKind,
    parts::Parts,
    sight::Sight,
    specimen,
};
use crate::{
    Error, Result,
    drawing::Pen,
    geom::{direction, lerp, smoothstep},
    nature::assembly::{LIGHT, smooth_outline},
    random::Rng,
    scene::{DAffine3, DVec3, Scene, Shade, Spot, Style},
    shade::{Engraver, Scribble},
};

/// The tallest tree, in pen widths.
const MAX_PEN_WIDTHS: u64 = 5000;

const LEAVES: Scribble = Scribble {
    length: 3.3,
    bow: 0.18,
    stray: 32.0,
};
const NEEDLES: Scribble = Scribble {
    length: 3.6,
    bow: 0.06,
    stray: 25.0,
};

/// Where a tree stands, and how it is seen. Lengths are in scene units.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Planting {
    pub kind: TreeKind,
    pub foot: DVec3,
    pub height: f64,
    /// The width of the pen, as far away as the tree is.
    pub pen_width: f64,
    /// Of any length.
    pub toward_eye: DVec3,
    /// The share of its tone that a flat tree loses. The scene's haze pales the others.
    pub haze: f64,
}

impl Planting {
    fn form(&self, rng: &mut Rng) -> Result<Form> {
        let rng = rng.split();
        self.check()?;
        Ok(Form::new(self.kind, rng))
    }

    fn check(&self) -> Result {
        Error::unless_positive("the height of a tree", self.height)?;
        Error::unless_positive("the pen's width at a tree", self.pen_width)?;
        if !self.foot.is_finite() {
            return Err(Error::invalid("the foot of a tree", "is not finite"));
        }
        Error::unless_within(
            self.height / self.pen_width,
            MAX_PEN_WIDTHS,
            "pen widths up one tree",
            "make it lower, or use a wider pen",
        )
    }

    /// From the tree's own frame to the scene's.
    fn place(&self) -> DAffine3 {
        let scale = DAffine3::from_scale(DVec3::splat(self.height));
        DAffine3::from_translation(self.foot) * self.turn() * scale
    }

    /// Turns a tree about its trunk, so that its -y faces the eye.
    fn turn(&self) -> DAffine3 {
        let away = (-self.toward_eye).with_z(0.0).normalize_or(DVec3::Y);
        DAffine3::from_cols(away.cross(DVec3::Z), away, DVec3::Z, DVec3::ZERO)
    }
}

/// Trees that are drawn with one pen, under one light.
pub(crate) struct Wood {
    pen: Pen,
    sun: DVec3,
    darks: f64,
    is_negative: bool,
    parts: Parts,
}

impl Wood {
    /// No trees yet. `sun` is the direction toward the light.
    pub fn new(pen: &Pen, sun: DVec3) -> Self {
        Self {
            pen: pen.clone(),
            sun: sun.normalize_or(DVec3::Z),
            darks: 1.0,
            is_negative: false,
            parts: Parts::default(),
        }
    }

    /// Opens out the flat trees that are planted from now on, as the scene's setting of
    /// this name does the others.
    pub fn darks(&mut self, darks: f64) -> &mut Self {
        self.darks = darks;
        self
    }

    /// Sets whether the ink is paler than the paper.
    pub fn negative(&mut self, is_negative: bool) -> &mut Self {
        self.is_negative = is_negative;
        self
    }

    /// How far small trees should stand apart, from 0 to 1. Nothing else can thin their ink.
    pub fn openness(&self) -> f64 {
        /// Woods are dark, so on dark paper they take little ink.
        const ON_DARK_PAPER: f64 = 0.75;

        let least = if self.is_negative { ON_DARK_PAPER } else { 0.0 };
        lerp(1, least, self.darks)
    }

    /// Adds a tree, and gives roughly what it hides, in pen widths from its foot. It takes the same
    /// from `rng` whatever its size.
    pub fn plant(&mut self, planting: &Planting, rng: &mut Rng) -> Result<Vec<Capsule>> {
        let form = planting.form(rng)?;
        let sight = self.sight(planting);
        if planting.kind.is_round_at(sight.size()) {
            let specimen = specimen::grow(&form, &sight)?;
            self.parts.add_placed(specimen.parts, planting.place());
            return Ok(specimen.body);
        }
        let mut figure = flat::figure(&form, &self.look(planting));
        // A hair of paper parts a large tree from what is behind. Small ones touch, to make a wood.
        let hair = lerp(-0.3, 0.6, smoothstep(8, 40, sight.size()));
        for capsule in &mut figure.body {
            *capsule = capsule.widened(hair);
        }
        self.add_figure(planting, &figure);
        Ok(figure.body)
    }

    /// The tree drawn flat, whatever its size, for a caller that will cut it to fit among others.
    pub fn figure(&self, planting: &Planting, rng: &mut Rng) -> Result<Figure> {
        Ok(flat::figure(&planting.form(rng)?, &self.look(planting)))
    }

    /// Stands a flat drawing at the foot of `planting`.
    pub fn add_figure(&mut self, planting: &Planting, figure: &Figure) {
        let parts = Parts::flat(figure, &self.sight(planting));
        self.parts.add_placed(parts, planting.place());
    }

    fn look(&self, planting: &Planting) -> Look {
        let sight = self.sight(planting);
        Look {
            // From above it is not foreshortened, so that it still reads as a tree, as on a map.
            size: sight.size(),
            lit_side: sight.sun.x.signum(),
            haze: planting.haze,
            darks: self.darks,
            is_negative: self.is_negative,
        }
    }

    fn sight(&self, planting: &Planting) -> Sight {
        let into_tree = planting.turn().matrix3.transpose();
        let toward_eye = into_tree * planting.toward_eye.normalize();
        // Lit from before or behind, a crown would have no form. So only the sun's side counts.
        let side = (into_tree * self.sun).x.signum();
        Sight {
            toward_eye,
            up: toward_eye.cross(DVec3::X),
            sun: LIGHT.with_x(side * LIGHT.x.abs()),
            pen_width: planting.pen_width / planting.height,
        }
    }

    /// Engraves the tone and the heading that a surface has for its coordinates.
    fn shade(&self, engraver: Engraver) -> Shade {
        // On dark paper only the lights are drawn, and a dark tree would be left as a hole.
        let strength = if self.is_negative { 0.65 } else { 1.0 };
        Shade::new(engraver)
            .tone_by(move |spot: &Spot| strength * spot.coordinates[0])
            .on_page(|spot: &Spot| direction(spot.coordinates[1]))
    }

    /// Puts all the trees in `scene`.
    pub fn add_to(self, scene: &mut Scene) -> Result {
        let leaves = self.shade(Engraver::scribble(LEAVES));
        let needles = self.shade(Engraver::scribble(NEEDLES));
        let bark = self.shade(Engraver::lines().waver(2.5).widest(4).flicks(9));
        let materials = [
            (self.parts.leaves, Style::blank().shade(leaves)),
            (self.parts.needles, Style::blank().shade(needles)),
            (self.parts.bark, smooth_outline().rims(false).shade(bark)),
            (self.parts.blanks, Style::blank()),
        ];
        for (surfaces, style) in materials {
            if !surfaces.is_empty() {
                scene.add(surfaces.mesh()?, style.pen(&self.pen));
            }
        }
        for line in self.parts.lines {
            scene.add_line(line.pen(&self.pen));
        }
        Ok(())
    }
}
