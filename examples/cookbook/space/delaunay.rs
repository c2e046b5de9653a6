//! # Delaunay triangles
//!
//! `Delaunay` joins points into well-shaped triangles. `edges` gives each side once, and
//! `triangles` gives shapes to fill: here the more closely, the further each is from the light.

use inkcap::{geom::Delaunay, prelude::*};

pub fn draw(canvas: &mut Canvas) -> inkcap::Result {
    let mut rng = canvas.rng("facets");
    let mut points = rng.poisson_disc(canvas.area(), 7)?;
    points.retain(|point| point.distance(Point::new(30.0, 30.0)) < 23.0);
    points.extend((0..18).map(|corner| Point::new(30.0, 30.0) + direction(20 * corner) * 27.0));

    let net = Delaunay::new(points)?;
    for facet in net.triangles() {
        let distance = facet.point_at(0.5).distance(Point::new(20.0, 40.0));
        if distance > 11.0 {
            let spacing = 17.0 / distance * rng.range(1.0, 1.5);
            canvas.draw(facet.hatch(facet.heading_at(0), spacing)?);
        }
    }
    canvas.draw(net.edges());
    Ok(())
}
