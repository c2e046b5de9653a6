//! A tree in a meadow, with others behind it: `cargo run --example trees`.

use inkcap::{
    nature::{
        Stage,
        tree::{Tree, TreeKind},
    },
    prelude::*,
    scene::{Shade, Spot},
    shade::Engraver,
};

params! {
    /// A tree in a meadow.
    struct Trees {
        /// The kind of the large tree.
        kind: TreeKind = TreeKind::Elm;
        /// How dark the tones get. At 0 it is an open drawing that plots quickly.
        darks: f64 = 1.0, 0..=1;
    }
}

/// The half width and the half depth of the meadow, in metres.
const MEADOW: (f64, f64) = (18.0, 22.0);

impl Sketch for Trees {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let rng = &mut canvas.rng("trees");
        let pen = canvas.ink(0);
        let area = canvas.area();
        let mut stage = Stage::new(
            (36, 33),
            -90,
            11,
            area,
            canvas.pen_width(),
            canvas.palette(),
        )?;
        stage.scene.darks(self.darks).shadows(false).halo(0);
        stage.scene.add(meadow()?, grass(rng).pen(&pen));

        let mut tree = Tree::default();
        tree.kind = Some(self.kind);
        tree.add_to(&mut stage, (-2, -9, 0), 29, &pen, rng)?;

        tree.kind = Some(TreeKind::Spruce);
        tree.add_to(&mut stage, (13.5, -2, 0), rng.range(13, 18), &pen, rng)?;
        tree.kind = Some(TreeKind::Poplar);
        tree.add_to(&mut stage, (-16, 2, 0), rng.range(8, 11), &pen, rng)?;

        // Along the far edge, the seed picks the kinds.
        tree.kind = None;
        for degrees in (25..160).step_by(6) {
            let way = direction(f64::from(degrees) + rng.range(-2, 2)) * rng.range(0.85, 0.97);
            let foot = (way.x * MEADOW.0, way.y * MEADOW.1, 0.0);
            tree.add_to(&mut stage, foot, rng.range(1.5, 3.7), &pen, rng)?;
        }

        canvas.draw(stage.render()?);
        Ok(())
    }
}

fn meadow() -> inkcap::Result<Mesh> {
    Mesh::surface(8, 32, |across, back| {
        let rim = direction(lerp(-85, 85, back));
        (
            lerp(-rim.x, rim.x, across) * MEADOW.0,
            rim.y * MEADOW.1,
            0.0,
        )
    })
}

/// Level strokes, which close up in the large tree's shadow and end raggedly.
fn grass(rng: &mut Rng) -> Style {
    let noise = rng.noise();
    let tone = move |spot: &Spot| {
        let tufts = noise.at((0.4 * spot.at.x, 0.5 * spot.at.y));
        let from_shadow = Vec2::new(spot.at.x - 3.0, 1.4 * (spot.at.y + 8.0)).length();
        let from_middle = Vec2::new(spot.at.x / MEADOW.0, spot.at.y / MEADOW.1).length();
        let shadow = smoothstep(12, 7, from_shadow + 4.0 * tufts);
        if from_middle + 0.15 * tufts > 0.92 {
            return f64::NAN;
        }
        lerp(0.2 + 0.12 * tufts, 0.8, shadow)
    };
    let strokes = Shade::new(Engraver::lines().waver(2)).along_u().depth(0);
    Style::blank().shade(strokes.local_tone_by(tone))
}

fn main() -> ExitCode {
    inkcap::run::<Trees>()
}
