//! One group of one species, drawn.

use rayon::prelude::*;

use super::{
    Dress, Mushrooms, Pens, Species,
    body::Body,
    cap, ground,
    group::{self, Company},
    scraps, stem, underside,
};
use crate::{
    Result,
    geom::Rect,
    nature::dress::{GLOW, LIGHT},
    random::Rng,
    scene::{Camera, Picture, Scene},
};

/// What all the figures of a plate share.
pub(super) struct Studio<'a> {
    pub settings: &'a Mushrooms,
    pub pens: Pens,
    pub pen_width: f64,
    pub negative: bool,
}

impl Studio<'_> {
    /// The picture, and the number of mushrooms in it.
    pub fn draw(
        &self,
        species: &Species,
        company: Company,
        area: Rect,
        rng: &Rng,
    ) -> Result<(Picture, usize)> {
        let group = group::grow(species, company, self.settings, rng);
        let (bodies, extent) = (&group.bodies, ground::extent(&group));
        let pen = self.pen_width
            / (area.width() / extent.width())
                .min(area.height() / (1.15 * group.elevation.height()));

        let mut scene = Scene::new();
        scene.light(LIGHT).glow(GLOW).negative(self.negative);
        for dress in bodies
            .par_iter()
            .map(|body| dress(body, &self.pens, pen, self.negative))
            .collect::<Vec<_>>()
        {
            dress?.add_to(&mut scene);
        }
        if self.settings.ground > 0.0 {
            let mut dress = Dress::new(&self.pens, pen, self.negative);
            ground::add(
                &mut dress,
                &group,
                extent,
                self.settings.ground,
                &rng.fork("ground"),
            )?;
            dress.add_to(&mut scene);
        }
        Ok((
            scene.render(
                &Camera::orbit(self.settings.azimuth, self.settings.elevation),
                area,
                self.pen_width,
            )?,
            bodies.len(),
        ))
    }
}

/// All of one mushroom, for a pen `pen` model units wide.
pub(super) fn dress<'a>(
    body: &Body,
    pens: &'a Pens,
    pen: f64,
    negative: bool,
) -> Result<Dress<'a>> {
    let mut dress = Dress::new(pens, pen, negative);
    for add in [scraps::add, cap::add, underside::add, stem::add] {
        add(&mut dress, body)?;
    }
    Ok(dress)
}

#[cfg(test)]
mod tests {
    use rstar::{
        RTree,
        primitives::{GeomWithData, Rectangle},
    };

    use super::*;
    use crate::{drawing::Pen, scene::DVec3};

    type Triangles = RTree<GeomWithData<Rectangle<[f64; 3]>, [DVec3; 3]>>;

    fn indexed(dress: &Dress, shift: DVec3) -> Triangles {
        let corners = dress
            .meshes
            .iter()
            .flat_map(|(mesh, _)| mesh.faces().map(|face| face.map(|p| p + shift)));
        let boxed = |[a, b, c]: [DVec3; 3]| {
            GeomWithData::new(
                Rectangle::from_corners(a.min(b).min(c).into(), a.max(b).max(c).into()),
                [a, b, c],
            )
        };
        RTree::bulk_load(corners.map(boxed).collect())
    }

    /// Whether an edge of the first triangle passes through the second.
    fn pierces(edges: [DVec3; 3], [a, b, c]: [DVec3; 3]) -> bool {
        let side = |p: DVec3, q: DVec3, r: DVec3, s: DVec3| (q - p).cross(r - p).dot(s - p) > 0.0;
        (0..3)
            .map(|i| (edges[i], edges[(i + 1) % 3]))
            .any(|(p, q)| {
                side(a, b, c, p) != side(a, b, c, q)
                    && side(p, q, a, b) == side(p, q, b, c)
                    && side(p, q, b, c) == side(p, q, c, a)
            })
    }

    fn intersect(one: &Triangles, other: &Triangles) -> bool {
        one.intersection_candidates_with_other_tree(other)
            .any(|(a, b)| pierces(a.data, b.data) || pierces(b.data, a.data))
    }

    #[test]
    fn no_two_mushrooms_of_a_group_intersect() {
        let pens = Pens {
            cap: Pen::BLACK,
            gills: Pen::BLACK,
            stem: Pen::BLACK,
            ground: Pen::BLACK,
        };
        let company = Company {
            fewest: 5,
            most: 5,
            aspect: 1.0,
        };
        let check = |seed: usize| {
            let settings = Mushrooms {
                bend: [1.0, 2.0][seed / 8 % 2],
                lumps: [1.0, 3.0][seed / 8 % 2],
                ..Mushrooms::default()
            };
            let (atlas, rng) = (Species::atlas(), Rng::new(seed as u64));
            let species = atlas[seed % 8]
                .blend(&atlas[(seed + 3) % 8], if seed < 16 { 0.0 } else { 0.5 })
                .unwrap();
            let bodies = group::grow(&species, company, &settings, &rng).bodies;
            let dresses: Vec<_> = bodies
                .iter()
                .map(|body| dress(body, &pens, 0.004, false).unwrap())
                .collect();
            let meshes: Vec<_> = dresses
                .iter()
                .map(|dress| indexed(dress, DVec3::ZERO))
                .collect();
            assert_eq!(meshes.len(), 5);
            for (i, mesh) in meshes.iter().enumerate() {
                assert!(
                    !meshes[..i].iter().any(|other| intersect(mesh, other)),
                    "seed {seed}, mushroom {i}"
                );
            }
            // The test can tell: a mushroom does intersect a copy of itself beside it.
            assert!(intersect(
                &meshes[0],
                &indexed(&dresses[0], DVec3::new(0.01, 0.003, 0.0))
            ));
        };
        (0..24).into_par_iter().for_each(check);
    }
}
