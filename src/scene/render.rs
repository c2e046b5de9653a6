//! The order in which a scene is drawn: frame it, light it, trace its lines, and ink them.

use glam::DVec3;

use super::{
    camera::Camera,
    contents::{FAR, Scene},
    engraving::engrave,
    floor::Floor,
    halo::Halos,
    ink::Ink,
    light::{Light, Shadows},
    occluders::Occluders,
    picture::Picture,
    points::bounds,
    seams::seams,
    sight::Sight,
    stipple::{self, Dot},
    surface::Surface,
    tracer::{Traced, Tracer},
    view::{Sphere, View},
    visible::{Trace, flatten},
};
use crate::{
    Result,
    drawing::Pen,
    geom::{InkMap, Lines, Number, Polyline, Rect},
    parallel,
};

/// Lines count as this much nearer the eye, as a share of the scene's radius, so that one lying on
/// a surface is not hidden by it.
const LIFT: f64 = 2e-6;
/// The default way to the light, as seen: to the right, up, and toward the eye.
const DEFAULT_LIGHT: DVec3 = DVec3::new(-0.55, 0.66, 0.51);
/// A framed scene keeps this many pen widths inside its area. That leaves room for heavy outlines,
/// and for those that bulge beyond their facets.
const INSET: f64 = 2.0;

impl Scene {
    /// Draws the scene in `area` of the page, for a pen `pen_width` millimetres wide.
    ///
    /// # Errors
    /// If a point is not finite, a setting is out of range, the camera's eye is at its target,
    /// there are over [`MAX_TRIANGLES`](super::MAX_TRIANGLES), or the area is under 20 pen widths
    /// across or over 25 million square pen widths.
    pub fn render(&self, camera: &Camera, area: Rect, pen_width: impl Number) -> Result<Picture> {
        self.render_for(camera, area, pen_width.number(), false)
    }

    /// As [`render`](Self::render), as a negative or not unless the scene says otherwise.
    pub(crate) fn render_for(
        &self,
        camera: &Camera,
        area: Rect,
        pen_width: f64,
        negative: bool,
    ) -> Result<Picture> {
        Pen::check_width(pen_width)?;
        InkMap::check_area(area, pen_width)?;
        camera.check()?;
        self.check()?;

        let toward_light = self.light.unwrap_or(camera.axes() * DEFAULT_LIGHT);
        let rendering = Rendering {
            scene: self,
            camera,
            area,
            pen_width,
            negative: self.negative.unwrap_or(negative),
            toward_light: toward_light.normalize(),
        };
        Ok(rendering.picture())
    }
}

/// A scene and how it is to be drawn, all of which has been checked.
struct Rendering<'a> {
    scene: &'a Scene,
    camera: &'a Camera,
    area: Rect,
    pen_width: f64,
    negative: bool,
    /// Of unit length.
    toward_light: DVec3,
}

impl Rendering<'_> {
    fn picture(&self) -> Picture {
        let (low, high) = bounds(self.scene.points()).unwrap_or_default();
        let floor = self.floor_at(low.z);
        let sphere = self.sphere_round([low, high], floor.as_ref());
        let view = self.view(sphere, floor.as_ref());

        let surfaces = surfaces(self.scene, floor.as_ref());
        let (occluders, light) = parallel::join(
            || Occluders::of_surfaces(&surfaces, &view),
            || self.light(&surfaces, sphere, &view),
        );

        let dots = stipple::candidates(&surfaces, &occluders, &light, self.area);
        let tracer = Tracer {
            view: &view,
            occluders: &occluders,
            light: &light,
            pen_width: self.pen_width,
            lift: LIFT * sphere.radius,
        };
        let mut traced = tracer.trace(&surfaces, &self.scene.lines);
        if self.scene.seams {
            // The floor is unseen, and meets nothing.
            let solids = &surfaces[..self.scene.meshes.len()];
            tracer.add_seams(&seams(solids, sphere.center), &mut traced);
        }
        let mut picture = self.ink(&surfaces, &traced, dots, &view);
        self.add_shades(&mut picture, &surfaces, &occluders, &light);
        picture
    }

    /// Engraves every shade, among the ink that the picture has already.
    fn add_shades(
        &self,
        picture: &mut Picture,
        surfaces: &[Surface],
        occluders: &Occluders,
        light: &Light,
    ) {
        if !self.scene.has_shades() {
            return;
        }
        let sight = Sight::new(surfaces, occluders, light.view, self.area, self.pen_width);
        for (pen, lines) in engrave(&sight, light, self.scene.toning, &picture.lines()) {
            picture.add(pen, lines);
        }
    }

    /// The floor shows nothing but shadow, which a negative leaves bare.
    fn floor_at(&self, height: f64) -> Option<Floor> {
        let scene = self.scene;
        if !scene.floor || !scene.shadows || self.negative {
            return None;
        }
        let floor = Floor::new(scene.points(), height, self.toward_light, self.camera)?;
        Some(if scene.has_shades() {
            floor.softened(scene.points(), self.camera)
        } else {
            floor
        })
    }

    /// A sphere that holds the floor, the box with these `corners`, and the scene's frame.
    fn sphere_round(&self, corners: [DVec3; 2], floor: Option<&Floor>) -> Sphere {
        let floor_corners = floor.iter().flat_map(|floor| &floor.mesh.points);
        let points = floor_corners.chain(&corners).chain(&self.scene.frame);
        let (low, high) = bounds(points.copied()).unwrap_or_default();
        let radius = 0.5 * low.distance(high);
        Sphere {
            center: low.midpoint(high),
            // A scene that is a single point still needs a size.
            radius: if radius > 1.0 / FAR { radius } else { 1.0 },
        }
    }

    /// Unless the camera crops, it frames the scene's own frame, or else the scene and its shadow.
    fn view(&self, sphere: Sphere, floor: Option<&Floor>) -> View {
        let Self { scene, camera, .. } = self;
        let area = if camera.crops() {
            self.area
        } else {
            self.area.inset(-INSET * self.pen_width)
        };
        if !scene.frame.is_empty() {
            return View::new(camera, area, sphere, scene.frame.iter().copied());
        }
        let shadow = floor
            .into_iter()
            .flat_map(|floor| scene.points().map(|point| floor.shadow_of(point)));
        View::new(camera, area, sphere, scene.points().chain(shadow))
    }

    fn light<'v>(&self, surfaces: &[Surface], sphere: Sphere, view: &'v View) -> Light<'v> {
        let scene = self.scene;
        let is_shaded = surfaces.iter().any(|surface| surface.style.is_shaded());
        // The floor comes last, and casts no shadow.
        let casters = &surfaces[..scene.meshes.len()];
        let shadows = (scene.shadows && is_shaded)
            .then(|| Shadows::cast(self.toward_light, casters, sphere, scene.points()));
        Light {
            toward: self.toward_light,
            shadows,
            glow: scene.glow,
            negative: self.negative,
            view,
            pen_width: self.pen_width,
        }
    }

    /// Lays outlines, then free lines, hatching and dots, each keeping clear of the earlier.
    fn ink(&self, surfaces: &[Surface], traced: &Traced, dots: Vec<Dot>, view: &View) -> Picture {
        let halos = self.halos(traced, view);
        let halos = halos.as_ref();
        let styles = surfaces.iter().map(|surface| surface.style);
        let styled: Vec<_> = styles.zip(&traced.surfaces).collect();

        let mut picture = Picture::blank(view.clone());
        let mut ink = Ink::new(self.area, self.pen_width);
        for (style, surface) in &styled {
            let lines = on_paper(&surface.bounding, halos);
            picture.add(&style.pen, ink.outlines(&lines, style.heavy));
        }
        for (style, surface) in &styled {
            let lines = on_paper(&surface.inner, halos);
            picture.add(&style.pen, ink.outlines(&lines, false));
        }
        for (line, traces) in self.scene.lines.iter().zip(&traced.lines) {
            let lines = on_paper(traces, halos);
            picture.add(&line.pen, ink.free_line(lines, line.heavy, line.clearance));
        }
        for (style, surface) in &styled {
            let lines = on_paper(&surface.hatching, halos);
            picture.add(&style.pen, ink.hatching(&lines));
        }
        for dot in ink.stipple(dots) {
            let style = surfaces[dot.surface].style;
            picture.add(&style.pen, Polyline::dot(dot.at).into());
        }
        picture
    }

    fn halos(&self, traced: &Traced, view: &View) -> Option<Halos> {
        let pen_widths = self.scene.halo;
        let outlines = traced.surfaces.iter().flat_map(|surface| &surface.bounding);
        (pen_widths > 0.0).then(|| Halos::new(outlines, pen_widths * self.pen_width, view))
    }
}

/// The scene's meshes in order, and then the floor.
fn surfaces<'a>(scene: &'a Scene, floor: Option<&'a Floor>) -> Vec<Surface<'a>> {
    let mut surfaces = parallel::map(&scene.meshes, |(mesh, style)| Surface::new(mesh, style));
    surfaces.extend(floor.map(|floor| Surface::new(&floor.mesh, &floor.style)));
    surfaces
}

/// Drops the nearness of `traces`, and whatever of them lies behind `halos`.
fn on_paper(traces: &[Trace], halos: Option<&Halos>) -> Lines {
    match halos {
        Some(halos) => halos.cut(traces),
        None => traces.iter().map(flatten).collect(),
    }
}
