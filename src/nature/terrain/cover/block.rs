//! The cover of a block of land: its strokes, its rivers and its trees.

use std::sync::Arc;

use super::{
    grain::Grain,
    ground::Ground,
    material::Material,
    patch::{Cover, Patch},
    raster::Raster,
};
use crate::{
    Result,
    geom::{Point, Rect, Vec2, contours, lerp, smoothstep},
    nature::{
        assembly::smooth_outline,
        terrain::{
            country::{Country, River},
            view::View,
        },
        tree::{Planting, Wood},
    },
    random::Rng,
    scene::{DVec3, Line3, Mesh, Scene, Shade, Spot},
};

/// The trees of a block. They are far larger than life, so as to be seen.
struct Trees {
    /// Their height on a small page, in pen widths. It grows with the root of the page's size.
    height: f64,
    /// The side of a block on a small page, in pen widths.
    small_side: f64,
    /// The distance between them, in their own heights.
    spacing: f64,
    /// The most that are drawn on a small page.
    most: f64,
}

const TREES: Trees = Trees {
    height: 9.0,
    small_side: 270.0,
    spacing: 0.62,
    most: 300.0,
};

/// Adds `top`, the surface of `country` within `area`, with all that covers it.
pub(in crate::nature::terrain) fn add_to_block(
    scene: &mut Scene,
    country: &Arc<Country>,
    top: Mesh,
    area: Rect,
    view: &View,
    darks: f64,
    rng: &Rng,
) -> Result {
    let ground = Ground::new(country, false, rng);
    let block = Block {
        cover: Cover::new(&ground, view.sun, view.right(), rng),
        country,
        area,
        view,
        ripples: Grain::new(&mut rng.fork("ripples")),
    };
    block.add_shores(scene)?;
    for river in country.rivers() {
        block.add_river(scene, river);
    }
    block.add_trees(scene, darks, rng)?;

    let map = Raster::from_fn(area, 0.8 * view.pen_width, |place| block.patch(place));
    let map = Arc::new(map);
    let mut style = smooth_outline().pen(view.land_ink());
    for material in Material::ALL {
        style = style.shade(shade(material, &map, rng).pen(material.pen(view.palette)));
    }
    scene.add(top, style);
    Ok(())
}

/// The strokes of one material, wherever the `map` has it.
fn shade(material: Material, map: &Arc<Raster<Patch>>, rng: &Rng) -> Shade {
    let tones = Arc::clone(map);
    let directions = Arc::clone(map);
    Shade::new(material.engraver(rng))
        .tone_by(move |spot: &Spot| {
            let patch = tones.at(plan(spot.at));
            if patch.material == material {
                patch.tone
            } else {
                f64::NAN
            }
        })
        .along(move |spot: &Spot| directions.at(plan(spot.at)).along)
}

fn plan(point: DVec3) -> Point {
    Point::new(point.x, point.y)
}

struct Block<'a> {
    cover: Cover<'a>,
    country: &'a Country,
    area: Rect,
    view: &'a View<'a>,
    ripples: Grain,
}

impl Block<'_> {
    fn patch(&self, place: Point) -> Patch {
        let pen_width = self.view.pen_width;
        let site = self.cover.ground.site(place, pen_width);
        let mut patch = self.cover.patch(&site, 0.0);
        if site.is_flooded {
            patch.tone = self.water_tone(site.at);
        } else {
            // Bare paper beside a river lets it be seen.
            let to_river = self.country.river_distance(place) / pen_width;
            patch.tone *= smoothstep(0.8, 2.2, to_river);
        }
        patch
    }

    /// The tone of still water: that of the land which it mirrors, or else of the sky.
    fn water_tone(&self, at: DVec3) -> f64 {
        const SKY: f64 = 0.24;

        let pen_width = self.view.pen_width;
        let away = -Vec2::new(self.view.front.x, self.view.front.y);
        let across = plan(at).to_vec2().dot(self.view.right()) / pen_width;
        let back = plan(at).to_vec2().dot(away) / pen_width;
        let ripple = self.ripples.at(across / 16.0, back / 3.0);

        let start = plan(at) + self.view.right() * (2.0 * ripple * pen_width);
        let tone = match self.mirrored(start, at.z, away) {
            Some(patch) => lerp(0.42, 0.9, patch.tone),
            None => SKY + 0.1 * self.ripples.at(across / 60.0, back / 14.0),
        };
        // A pale margin parts the water from the shore.
        let to_shore = -self.country.shore_distance(plan(at)) / pen_width;
        tone * smoothstep(0.5, 2.5, to_shore)
    }

    /// The land that a ray meets when it leaves the water at `start`, as steeply as it came.
    fn mirrored(&self, start: Point, level: f64, away: Vec2) -> Option<Patch> {
        let sine = self.view.foreshortening;
        let climb = sine / (1.0 - sine * sine).sqrt();
        let mut distance = 0.0;
        loop {
            distance += 1.5 * self.view.pen_width;
            let place = start + away * distance;
            let height = level + climb * distance;
            if height > self.cover.ground.summit.z || !self.area.contains(place) {
                return None;
            }
            if self.country.surface(place) > height {
                let site = self.cover.ground.site(place, self.view.pen_width);
                return Some(self.cover.patch(&site, 0.0));
            }
        }
    }

    fn add_shores(&self, scene: &mut Scene) -> Result {
        let step = self.view.pen_width.max(0.5 * self.country.cell());
        let shores = contours(&self.area, step, [0.0], |p| self.country.shore_distance(p))?;
        for shore in shores.iter().flatten() {
            if shore.length() > 12.0 * self.view.pen_width {
                self.add_line(scene, shore.points());
            }
        }
        Ok(())
    }

    /// A stream is one line, and a river that is wide on paper has a line for each bank.
    fn add_river(&self, scene: &mut Scene, river: &River) {
        let pen_width = self.view.pen_width;
        for side in [1.0, -1.0] {
            let mut bank = Vec::new();
            for pair in river.points.windows(2) {
                let across = (plan(pair[1].at) - plan(pair[0].at)).normalize().turn_90();
                let half_width = 0.5 * pair[1].width;
                if across.is_finite() && (side > 0.0 || half_width > 0.4 * pen_width) {
                    bank.push(plan(pair[1].at) + across * (side * half_width));
                }
            }
            for run in bank.split(|&place| !self.area.contains(place)) {
                self.add_line(scene, run);
            }
        }
    }

    /// Adds a line of the water's ink that lies on the land.
    fn add_line(&self, scene: &mut Scene, places: &[Point]) {
        if places.len() < 2 {
            return;
        }
        let line = Line3::new(places.iter().map(|&place| self.point_above(place)))
            .lift(3.0 * self.view.pen_width)
            .keep_clear(0.8);
        scene.add_line(line.pen(self.view.second_ink()));
    }

    fn point_above(&self, place: Point) -> DVec3 {
        DVec3::new(place.x, place.y, self.country.surface(place))
    }

    /// Single trees stand where they show: along the edges of woods, and in hedges.
    fn add_trees(&self, scene: &mut Scene, darks: f64, rng: &Rng) -> Result {
        let view = self.view;
        let rng = &mut rng.fork("trees");
        let enlargement = self.area.area().sqrt() / (TREES.small_side * view.pen_width);
        let height = TREES.height * view.pen_width * enlargement.sqrt().max(0.7);
        let room = self.area.inset(-0.4 * height);
        if room.width() <= 0.0 || room.height() <= 0.0 {
            return Ok(());
        }
        let mut places = rng.poisson_disc(room, TREES.spacing * height)?;
        places.retain(|&place| self.has_tree(place, height));
        rng.shuffle(&mut places);
        places.truncate((TREES.most * enlargement * enlargement.sqrt()) as usize);

        let mut wood = Wood::new(view.land_ink(), view.sun);
        wood.darks(darks).negative(view.is_negative());
        let sine = view.foreshortening;
        for place in places {
            let site = self.cover.ground.site(place, view.pen_width);
            let planting = Planting {
                kind: self.cover.tree_kind(&site, rng.unit()),
                foot: self.point_above(place),
                height: height * rng.range(0.8, 1.25),
                pen_width: view.pen_width,
                toward_eye: view.front * (1.0 - sine * sine).sqrt() + DVec3::Z * sine,
                haze: 0.0,
            };
            wood.plant(&planting, rng)?;
        }
        wood.add_to(scene)
    }

    fn has_tree(&self, place: Point, height: f64) -> bool {
        let site = self.cover.ground.site(place, self.view.pen_width);
        match self.cover.material(&site) {
            Material::Forest => true,
            Material::Meadow => self.cover.is_hedged(&site, 0.08 * height),
            _ => false,
        }
    }
}
