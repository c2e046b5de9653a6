//! `cargo run --bin forest`: a slab of forest floor, composed from all the models.

use inkcap::{
    nature::{
        Stage,
        mushroom::{Species, Spores},
        roots::{Habit, RootSystem},
        terrain::{Manner, Slab, Terrain},
        vine::{Support, Vine},
    },
    prelude::*,
};

params! {
    /// Cuts a slab from a forest floor: mushrooms, vines, grass and stones above, and roots below.
    struct Forest {
        /// Kinds of mushroom.
        kinds: u32 = 3, 1..=8;
        /// The most clumps of mushrooms.
        clumps: u32 = 4, 0..=30;
        /// Vines. With auto, one or two.
        vines: Option<u32> = None, 0..=4;
        /// How much grass and stone there is.
        litter: f64 = 1.0, 0..=3;
        /// Where the eye is, in degrees counter-clockwise from +x. With auto, the seed chooses.
        azimuth: Option<f64> = None, -450..=450;
        /// Height of the eye above the level, in degrees.
        elevation: f64 = 18.0, 8..=50;
        /// Words under the picture.
        caption: String = "Solum silvaticum";
    }
}

impl Sketch for Forest {
    fn draw(&self, canvas: &mut Canvas) -> inkcap::Result {
        let area = if self.caption.is_empty() {
            canvas.area()
        } else {
            canvas.area_above_caption()
        };
        // On a tall page the soil is cut deeper, and the vines climb higher.
        let tall = (area.height() / area.width()).clamp(0.7, 1.4);
        let view = &mut canvas.rng("view");
        let azimuth = self.azimuth.unwrap_or(
            -90.0 + view.range(12, 24).round() * if view.chance(0.7) { 1.0 } else { -1.0 },
        );
        canvas.set_trait("azimuth", azimuth);
        let size = (640.0, 640.0 * tall);
        let mut stage = Stage::new(
            size,
            azimuth,
            self.elevation,
            area,
            canvas.pen_width(),
            canvas.palette(),
        )?;

        let mut terrain = Terrain::default();
        (terrain.style, terrain.layers, terrain.water) = (Some(Manner::Turf), Some(1), Some(0.0));
        (
            terrain.relief,
            terrain.erosion,
            terrain.depth,
            terrain.strata,
            terrain.cells,
        ) = (0.19, 0.0, 0.37 * tall, 4, 120);
        let slab = terrain.add_to(&mut stage, 512, &mut canvas.rng("land"))?;

        let mut roots = RootSystem::default();
        (roots.habit, roots.rootlets, roots.hairs, roots.stones) =
            (Some(Habit::Plain), 1.0, 0.3, 1.0);
        (
            roots.trunk.girth,
            roots.trunk.min_children,
            roots.trunk.max_children,
            roots.trunk.gravity,
        ) = (3.0, 4, 6, 0.05);
        (
            roots.trunk.shrink,
            roots.trunk.child_girth,
            roots.trunk.fork_angle,
        ) = (0.9, 0.6, 65.0);
        for (i, edge) in slab.edges().iter().enumerate() {
            let rng = &mut canvas.rng("roots").fork(i);
            for head in roots.add_to(&mut stage, edge, slab.base(), &canvas.ink(4), rng)? {
                let rng = &mut canvas.rng("crowns").fork(head.x + head.y);
                stage.add_grass(head, 62.0, &canvas.ink(3), rng)?;
            }
        }
        self.add_vines(&mut stage, &slab, 340.0 * tall, canvas)?;
        self.add_mushrooms(&mut stage, &slab, canvas)?;
        self.add_litter(&mut stage, &slab, canvas)?;

        canvas.draw(stage.render()?);
        canvas.caption(&self.caption);
        Ok(())
    }
}

impl Forest {
    /// Toward the back, each in its own stretch of the slab.
    fn add_vines(
        &self,
        stage: &mut Stage,
        slab: &Slab,
        height: f64,
        canvas: &Canvas,
    ) -> inkcap::Result {
        let (rng, land) = (&mut canvas.rng("vines"), slab.area());
        let count = self.vines.unwrap_or(1 + u32::from(rng.chance(0.4)));
        let mut vine = Vine::default();
        (vine.support, vine.branches, vine.branchlets, vine.leaf_size) =
            (Some(Support::Stick), Some(1), 8, 1.2);
        vine.thickness = 1.7;
        (vine.leaf_pen, vine.pot_pen) = (Some(canvas.ink(3)), Some(canvas.ink(3)));
        for i in 0..count {
            let across =
                (f64::from(i) + 0.5 + rng.range(-0.3, 0.3) / f64::from(count)) / f64::from(count);
            let foot = slab.at((
                lerp(land.x0, land.x1, across),
                lerp(land.y0, land.y1, rng.range(0.85, 0.93)),
            ));
            vine.add_to(stage, foot, height * rng.range(0.82, 1.0), &mut rng.fork(i))?;
        }
        Ok(())
    }

    /// Where a spore took hold there is a grown mushroom, with younger and older ones round it.
    fn add_mushrooms(&self, stage: &mut Stage, slab: &Slab, canvas: &mut Canvas) -> inkcap::Result {
        let (rng, mut kinds, mut spores) = (
            &mut canvas.rng("mushrooms"),
            Species::atlas().to_vec(),
            Spores::default(),
        );
        rng.shuffle(&mut kinds);
        kinds.truncate(self.kinds as usize);
        (spores.spores, spores.spacing, spores.wind) = (2500, 0.07, 0.0);
        let land = slab.area().inset(-25.0);
        let (places, ink) = (
            spores.spawn(land.inset(-30.0), |p| slab.at(p).z, stage.sun(), rng)?,
            canvas.ink(2),
        );
        let (mut clumps, mut count) = (0, 0);
        let mut plant = |kind: &Species, at: Point, height: f64, age: f64| {
            let fits = land.contains(at)
                && kind.add_to(
                    stage,
                    slab.at(at),
                    height,
                    age,
                    &ink,
                    &mut canvas.rng("body").fork(count),
                )?;
            count += usize::from(fits);
            Ok::<_, inkcap::Error>(fits)
        };
        for (&place, size) in [1.0, 0.7]
            .into_iter()
            .flat_map(|size| places.iter().zip(std::iter::repeat(size)))
        {
            // Broad kinds are lower, and so are those in front, so that they hide less.
            let kind = &kinds[clumps % kinds.len()];
            let breadth = kind.silhouette()[2]
                .bounds()
                .unwrap_or_default()
                .x1
                .max(0.25);
            let height = size * lerp(80.0, 135.0, place.y / land.y1) / breadth.sqrt();
            if clumps < self.clumps as usize && plant(kind, place, height, rng.range(0.5, 0.75))? {
                clumps += 1;
                for age in [0.3, 0.1, 0.9] {
                    for _ in 0..6 {
                        if plant(
                            kind,
                            place + direction(rng.range(150, 390)) * height * rng.range(0.25, 0.7),
                            0.7 * height,
                            age,
                        )? {
                            break;
                        }
                    }
                }
            }
        }
        canvas.set_trait(
            "species",
            kinds
                .iter()
                .take(clumps)
                .map(Species::name)
                .collect::<Vec<_>>()
                .join(" + "),
        );
        canvas.set_trait("mushrooms", count);
        Ok(())
    }

    fn add_litter(&self, stage: &mut Stage, slab: &Slab, canvas: &Canvas) -> inkcap::Result {
        let (rng, land) = (&mut canvas.rng("litter"), slab.area().inset(-14.0));
        for i in
            0..(self.litter * 1.35 * (canvas.area().width() / canvas.pen_width()).sqrt()) as u32
        {
            let foot = slab.at((rng.range(land.x0, land.x1), rng.range(land.y0, land.y1)));
            let own = &mut rng.fork(i);
            if i % 3 == 0 {
                stage.add_stone(
                    foot,
                    7.0 + 16.0 * rng.unit() * rng.unit(),
                    &canvas.ink(0),
                    own,
                )?;
            } else {
                stage.add_grass(
                    foot,
                    22.0 + 45.0 * rng.unit() * rng.unit(),
                    &canvas.ink(3),
                    own,
                )?;
            }
        }
        Ok(())
    }
}

fn main() -> ExitCode {
    inkcap::run::<Forest>()
}

#[test]
fn the_picture_matches_its_snapshot() {
    let args = [
        "--seed=1",
        "--page=100x100",
        "--palette=analogous",
        "--paper=light",
    ];
    inkcap::snapshot::assert_sketch::<Forest>("tests/snapshots/forest.svg", &args);
}
