//! The ink of an earthstar's rays, and of the collar in which its sac sits.

use crate::{
    Result,
    geom::{Point, direction, lerp, smoothstep},
    nature::{
        assembly::smooth_outline,
        mushroom::{
            body::Body,
            flesh::{Flesh, fibres},
            pens::Assembly,
            silhouette::Part::Stem,
            star::Star,
            viewing::Viewing,
        },
    },
    random::Noise,
    scene::{Mesh, Shade, Spot},
};

/// The columns of a mesh across one ray. The number is even, so that one runs to the tip.
const COLUMNS_PER_RAY: usize = 24;
const ROWS: usize = 32;

pub(super) fn add(assembly: &mut Assembly, body: &Body, viewing: Viewing) -> Result {
    let Some(star) = Star::of(body) else {
        return Ok(());
    };
    let columns = COLUMNS_PER_RAY * star.ray_count();
    let face = |depth| {
        Mesh::surface(columns, ROWS, |round, out| {
            star.point_within(body, round, out, depth)
        })
    };
    let pen = &assembly.pens.stem;
    let outline = smooth_outline().pen(pen);
    let upper = face(0.0)?;
    let lower = face(1.0)?;
    // The cut edge of the flesh is bare paper, which parts one dark ray from the next.
    let edge = Mesh::surface(columns, 1, |round, depth| {
        star.point_within(body, round, 1.0, depth)
    })?;
    assembly.add_mesh(edge, outline.clone().rims(false));
    let skin = Flesh::matt(0.3).shade(viewing).along_v().pen(pen);
    assembly.add_mesh(lower, outline.clone().shade(skin));
    add_collar(assembly, body, &star, viewing)?;

    let flesh = CrackedFlesh::of(body, star, viewing.pen_width);
    let shade = Shade::new(fibres()).tone_by(move |spot: &Spot| {
        let [round, out] = spot.coordinates;
        Flesh::matt(flesh.tone(round, out)).ink(spot, &viewing)
    });
    assembly.add_mesh(upper, outline.shade(shade.along_v().pen(pen)));
    Ok(())
}

/// The upper face of the rays. It is dark, and splits across in pale cracks as they bend back.
struct CrackedFlesh {
    star: Star,
    /// Half the width of a crack, as a share of a ray's length.
    crack_width: f64,
    noise: Noise,
}

impl CrackedFlesh {
    /// In the middle of the star, and at the tips.
    const TONES: [f64; 2] = [0.95, 0.7];
    /// The distance between cracks, as a share of a ray's length.
    const CRACK_SPACING: f64 = 0.17;

    fn of(body: &Body, star: Star, pen_width: f64) -> Self {
        Self {
            crack_width: (1.2 * pen_width / star.length).max(0.008),
            star,
            noise: body.rng.fork("ray cracks").noise(),
        }
    }

    fn tone(&self, round: f64, out: f64) -> f64 {
        let along = self.star.along(round, out);
        let way = direction(360.0 * round) * 2.6;
        let wander = self.noise.at_3d([way.x, way.y, 2.0 * along]);
        let place = along / Self::CRACK_SPACING + 0.7 * wander;
        let from_crack = (place - place.round()).abs() * Self::CRACK_SPACING;
        // Cracks come and go, are widest where a ray bends most, and close up toward its tip.
        let openness = 0.6 + 1.4 * self.noise.at_3d([way.x, way.y, 7.3 * place.round()]);
        let gape = self.star.opening * openness * smoothstep(0.9, 0.6, along);
        if from_crack < self.crack_width * gape {
            0.0
        } else {
            lerp(Self::TONES[0], Self::TONES[1], along)
        }
    }
}

/// How far a collar may stand off the underside of its sac, in model units.
pub(super) fn collar_reach(body: &Body) -> f64 {
    let is_earthstar = !body.look.has_cap() && body.look.base_rays > 0.0;
    if is_earthstar {
        0.55 * body.radius
    } else {
        0.0
    }
}

/// The middle of the flesh breaks away from open rays, and stands up as a pale saucer.
fn add_collar(assembly: &mut Assembly, body: &Body, star: &Star, viewing: Viewing) -> Result {
    /// The collar's radius and height, as shares of the sac's radius.
    const RADIUS: f64 = 1.28;
    const RISE: f64 = 0.42;

    let is_under_sac = star.root_height > 0.9 * body.profile(Stem, 1.0).y;
    if body.look.has_cap() || star.opening < 0.9 || !is_under_sac {
        return Ok(());
    }
    let noise = body.rng.fork("collar").noise();
    let mesh = Mesh::surface(120, 10, |round, out| {
        let tear = noise.fbm(direction(360.0 * round) * 2.5, 3);
        let out = lerp(0.3, 1.0 + 0.1 * tear, out);
        let rise = RISE * body.radius * out * out * out;
        let profile = Point::new(RADIUS * body.radius * out, star.root_height + rise);
        body.point_beside(360.0 * round, profile)
    })?;
    let pen = &assembly.pens.stem;
    let shade = Flesh::matt(0.0).shade(viewing).along_v().pen(pen);
    assembly.add_mesh(mesh, smooth_outline().pen(pen).shade(shade));
    Ok(())
}
