//! The ground that a group stands on: a vignette with no frame, which hides the feet.
//!
//! Lengths are model units, in which a grown mushroom is about 1 high.

mod litter;
mod patch;
mod soil;

use litter::{Kind, Litter};
use patch::Patch;

use super::{
    cover::Sight,
    group::{Contact, Group},
    incline::on_ground,
    look::Habitat,
};
use crate::{
    Result,
    geom::{Point, Rect, Vec2, direction, lerp},
    nature::{
        pick::{Pick, jitter},
        timber::{End, Timber},
        undergrowth::{self, Bed, Piece},
    },
    random::Rng,
    scene::DVec3,
};

/// The size of a picture that fills the Blot's page, in pen widths.
const USUAL_SIZE: f64 = 330.0;
/// The area of the usual patch in plan, for a picture of size 1.
const USUAL_AREA: f64 = 0.42;

/// The ground under one group, before anything is on it.
pub(super) struct Ground<'a> {
    group: &'a Group,
    patch: Patch,
    litter: Litter,
    /// The size of the picture.
    size: f64,
    /// The box that the group is seen in, from in front.
    view: Rect,
    sight: Sight,
}

impl<'a> Ground<'a> {
    /// It spreads to make a picture `aspect` times as wide as it is high, if it can.
    pub fn new(group: &'a Group, habitat: Habitat, elevation: f64, aspect: f64, rng: &Rng) -> Self {
        let sight = Sight::new(-90.0, elevation);
        let view = sight.bounds(group.points());
        let size = view.area().sqrt().max(0.75 * view.size().max_side());

        // There is always some ground beyond the outermost feet.
        let contacts = group.contacts();
        let spare = 0.5 * (aspect * (view.height() + 0.08 * size) - view.width()).max(0.0);
        let mut sides = [view.x0 - spare, view.x1 + spare];
        for Contact { center, radius } in &contacts {
            sides[0] = sides[0].min(center.x - radius - 0.07 * size);
            sides[1] = sides[1].max(center.x + radius + 0.07 * size);
        }
        Self {
            group,
            patch: Patch::new(contacts, size, sides, &mut rng.fork("patch")),
            litter: Litter::of(habitat),
            size,
            view,
            sight,
        }
    }

    pub fn corners(&self) -> [DVec3; 4] {
        let Rect { x0, y0, x1, y1 } = self.patch.extent;
        [(x0, y0), (x1, y0), (x1, y1), (x0, y1)].map(|corner| on_ground(corner.into()))
    }

    /// Adds the soil and all that is on it. `amount` multiplies how much there is.
    pub fn add_to(&self, bed: &mut Bed, amount: f64, rng: &Rng) -> Result {
        soil::add(
            bed,
            &self.patch,
            &self.litter,
            amount,
            &mut rng.fork("soil"),
        )?;

        // On a larger page things are a little larger, and there are many more of them.
        let pen_widths = self.size / bed.assembly.pen_width;
        let fineness = libm::pow(USUAL_SIZE / pen_widths, 0.36).min(1.6);
        let mut strewer = Strewer {
            ground: self,
            bed,
            unit: self.size * fineness,
            amount,
            finds: Vec::new(),
        };
        strewer.add_finds(&mut rng.fork("finds"))?;
        strewer.hide_feet(&mut rng.fork("feet"))?;
        for (number, &(kind, usual)) in self.litter.strewn.iter().enumerate() {
            strewer.strew(kind, usual, &mut rng.fork("strewn").fork(number))?;
        }
        if let Some(timber) = &self.group.timber {
            strewer.grow_moss_on(timber, &mut rng.fork("moss"))?;
        }
        strewer.add_tall_plants(&mut rng.fork("tall"))
    }
}

/// Puts things on the ground.
struct Strewer<'a, 'b> {
    ground: &'a Ground<'a>,
    bed: &'a mut Bed<'b>,
    /// What the sizes of things are shares of.
    unit: f64,
    amount: f64,
    /// The ground that the finds take, which the rest keep off.
    finds: Vec<Contact>,
}

impl Strewer<'_, '_> {
    /// Each find takes the place near the front that is furthest from the feet.
    fn add_finds(&mut self, rng: &mut Rng) -> Result {
        const TRIES: usize = 40;
        /// One that is smaller than this many pen widths would be a blot.
        const SMALLEST: f64 = 20.0;

        let patch = &self.ground.patch;
        for &kind in self.ground.litter.finds {
            let size = self.unit.max(0.8 * self.ground.size) * kind.strewing().sizes.pick(rng);
            let heading = if rng.chance(0.5) { 180.0 } else { 0.0 } + jitter(30.0, rng);
            let places = (0..TRIES).map(|_| patch.anywhere(rng));
            let free = places.filter(|&place| {
                patch.thickness(place) > 0.25
                    && patch.is_clear(place, 0.55 * size)
                    && self.is_within(place, 0.6 * size)
            });
            let nearest = free.min_by(|a, b| a.y.total_cmp(&b.y));
            if let Some(place) = nearest.filter(|_| size > SMALLEST * self.bed.assembly.pen_width) {
                let foot = on_ground(place);
                self.add(
                    kind,
                    Piece {
                        foot,
                        size,
                        heading,
                    },
                    rng,
                )?;
                self.finds.push(Contact {
                    center: place - Vec2::new(0.0, 0.3 * size),
                    radius: 0.65 * size,
                });
            }
        }
        Ok(())
    }

    /// A row of low things round the front of each foot.
    fn hide_feet(&mut self, rng: &mut Rng) -> Result {
        /// The distance between them, as a share of the unit.
        const SPACING: f64 = 0.04;

        let patch = &self.ground.patch;
        let kind = self.ground.litter.at_feet;
        for contact in &patch.contacts {
            let radius = contact.radius + 0.012 * self.unit;
            let count = (self.amount.min(1.0) * 2.6 * radius / (SPACING * self.unit)).ceil();
            for number in 0..count as usize {
                let way = direction(lerp(185, 355, (number as f64 + rng.unit()) / count));
                let place = contact.center + way * radius;
                let piece = Piece {
                    foot: on_ground(place),
                    size: self.unit * rng.range(0.04, 0.075),
                    heading: 90.0 - 30.0 * way.x + jitter(28.0, rng),
                };
                if patch.is_clear(place, 0.0) {
                    self.add(kind, piece, rng)?;
                }
            }
        }
        Ok(())
    }

    /// Strews one kind by throwing darts, as many as `usual` on the usual patch.
    fn strew(&mut self, kind: Kind, usual: f64, rng: &mut Rng) -> Result {
        const DARTS_EACH: usize = 14;

        let patch = &self.ground.patch;
        let strewing = kind.strewing();
        // A troop has a large patch, and is strewn more thinly.
        let area =
            (patch.extent.area() / (USUAL_AREA * self.ground.size * self.ground.size)).min(1.5);
        let enlargement = self.ground.size / self.unit;
        let wanted = (self.amount * usual * area * enlargement * enlargement).round() as usize;

        let mut places: Vec<Point> = Vec::new();
        for _ in 0..DARTS_EACH * wanted {
            let place = patch.anywhere(rng);
            let size = self.unit * strewing.sizes.pick(rng);
            let thickness = patch.thickness(place);
            let spacing = strewing.spacing * size / self.amount.max(1.0).sqrt();
            let suits = strewing.thickness.contains(&thickness)
                && rng.chance((0.25 + 1.5 * thickness).min(1.0))
                && patch.is_clear(place, if strewing.lies { 0.15 * size } else { 0.0 })
                && self.is_within(place, 0.5 * size)
                && self
                    .finds
                    .iter()
                    .all(|find| find.center.distance(place) > find.radius)
                && places.iter().all(|other| other.distance(place) > spacing);
            if !suits || places.len() == wanted {
                continue;
            }
            places.push(place);
            let heading = match strewing.lies {
                true => rng.range(0, 360),
                false => 90.0 - self.outward(place) * strewing.splay.pick(rng),
            };
            let foot = on_ground(place);
            self.add(
                kind,
                Piece {
                    foot,
                    size,
                    heading,
                },
                rng,
            )?;
        }
        Ok(())
    }

    /// 1 if `place` is to the right of the nearest foot, and -1 if it is to the left.
    fn outward(&self, place: Point) -> f64 {
        let nearest = self.ground.patch.nearest(place);
        nearest.map_or(1.0, |contact| (place.x - contact.center.x).signum())
    }

    /// Whether a thing at `place` can reach `reach` to each side, and stay in the picture.
    fn is_within(&self, place: Point, reach: f64) -> bool {
        let extent = self.ground.patch.extent;
        place.x - reach > extent.x0 && place.x + reach < extent.x1
    }

    /// Sprigs along the top of a log, or up the roots of a stump.
    fn grow_moss_on(&mut self, timber: &Timber, rng: &mut Rng) -> Result {
        let enlargement = self.ground.size / self.unit;
        for _ in 0..(50.0 * self.amount * enlargement) as usize {
            let turns = rng.unit();
            let along = match timber.is_lying() {
                true => rng.range(0.02, 0.75),
                false => rng.range(0.1, 0.3),
            };
            let outward = timber.outward(turns);
            let is_mossy = match timber.is_lying() {
                true => outward.z > 0.75,
                false => outward.y < 0.0 && outward.x.abs() > 0.8,
            };
            let piece = Piece {
                foot: timber.on_bark(turns, along),
                size: self.unit * rng.range(0.035, 0.06),
                heading: 90.0 - 30.0 * outward.x + jitter(45.0, rng),
            };
            if is_mossy {
                self.add(Kind::DarkMoss, piece, rng)?;
            }
        }
        Ok(())
    }

    /// Stalks or fronds rise behind the group, on the side where it leaves the most room.
    fn add_tall_plants(&mut self, rng: &mut Rng) -> Result {
        let Ground {
            patch, view, sight, ..
        } = self.ground;
        let kind = *rng
            .choice(self.ground.litter.tall)
            .unwrap_or(&Kind::GrassStalk);
        let side = if self.skyline(-1.0) < self.skyline(1.0) {
            -1.0
        } else {
            1.0
        };
        let most = if kind == Kind::Fern { 1.4 } else { 2.6 };
        let count =
            (self.amount * most * rng.range(0.3, 1.2) * self.ground.size / self.unit) as usize;

        let behind = patch
            .contacts
            .iter()
            .map(|contact| contact.center.y + contact.radius);
        let y = behind.fold(f64::MIN, f64::max);
        let root = patch.extent.center().x + side * patch.extent.width() * rng.range(0.12, 0.24);
        // They come up among the feet that are nearest, so that they stand on some ground.
        let among = patch
            .nearest(Point::new(root, y))
            .map_or(Point::new(root, y), |contact| {
                contact.center
                    + Vec2::new(
                        side * contact.radius,
                        contact.radius + 0.06 * self.ground.size,
                    )
            });
        for number in 0..count {
            let place = among + Vec2::new(jitter(0.04 * self.unit, rng), 0.01 * number as f64);
            let foot = on_ground(place);
            let headroom = view.y1 - sight.project(foot).y;
            let size = headroom * rng.range(0.62, 0.98);
            let edge = if side > 0.0 {
                patch.extent.x1
            } else {
                patch.extent.x0
            };
            // It leans out as far as it can and stay in the picture, allowing for its droop.
            let room = (edge - place.x).abs() / size - if kind == Kind::Fern { 0.3 } else { 0.15 };
            let lean = (55.0 * room).min(20.0) - 9.0 * number as f64;
            let heading = 90.0 - side * lean;
            if size > 60.0 * self.bed.assembly.pen_width {
                self.add(
                    kind,
                    Piece {
                        foot,
                        size,
                        heading,
                    },
                    rng,
                )?;
            }
        }
        Ok(())
    }

    /// The top of the group in the outer third of the view on one `side`.
    fn skyline(&self, side: f64) -> f64 {
        let Ground {
            group, view, sight, ..
        } = self.ground;
        let seen = group.points().map(|point| sight.project(point));
        let outer = seen.filter(|point| side * (point.x - view.center().x) > view.width() / 6.0);
        outer.map(|point| point.y).fold(view.y0, f64::max)
    }

    fn add(&mut self, kind: Kind, piece: Piece, rng: &mut Rng) -> Result {
        let bed = &mut *self.bed;
        match kind {
            Kind::DarkMoss => undergrowth::dark_moss(bed, piece, rng),
            Kind::PaleMoss => undergrowth::pale_moss(bed, piece, rng),
            Kind::Needles => undergrowth::needles(bed, piece, rng),
            Kind::GrassTuft => undergrowth::grass_tuft(bed, piece, rng),
            Kind::GrassStalk => undergrowth::grass_stalk(bed, piece, rng),
            Kind::RoundLeaf => undergrowth::round_leaf(bed, piece, rng),
            Kind::Fern => undergrowth::fern(bed, piece, rng),
            Kind::OakLeaf => undergrowth::oak_leaf(bed, piece, rng)?,
            Kind::Cone => undergrowth::cone(bed, piece, rng)?,
            Kind::Acorn => undergrowth::acorn(bed, piece, rng)?,
            Kind::Twig => twig(piece, rng).add_to(&mut bed.assembly)?,
        }
        Ok(())
    }
}

/// A fallen stick.
fn twig(piece: Piece, rng: &mut Rng) -> Timber {
    let radius = 0.06 * piece.size;
    let reach = on_ground(Point::ZERO + direction(piece.heading) * piece.size);
    let base = piece.foot + DVec3::Z * radius - 0.5 * reach;
    Timber::new(base, reach, radius, End::Sawn, rng)
}
