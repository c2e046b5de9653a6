//! The order in which a scene is drawn.

use rayon::prelude::*;

use super::{
    Camera, DVec3, Hatch, Line3, Mesh, Picture, Scene, Style, hatch,
    ink::Ink,
    light::Light,
    mesh::bounds,
    occluders::Occluders,
    outline::{self, Knot},
    shell::Shell,
    stage::FAR,
    stipple,
    view::View,
    visible::{self, Trace},
};
use crate::geom::Rect;

/// Lines count as this much nearer the eye, as a share of the scene's radius, so that one lying on a
/// surface is not hidden by it.
const LIFT: f64 = 2e-6;
/// The default way to the light, as seen: to the right, up, and toward the eye.
const LIGHT: DVec3 = DVec3::new(-0.55, 0.66, 0.51);
/// The sine of the lowest light that throws a shadow on the floor. A lower one's would fill the page.
const LOWEST_LIGHT: f64 = 0.35;

/// The scene and the arguments have been checked.
pub(super) fn render(
    scene: &Scene,
    camera: &Camera,
    area: Rect,
    pen: f64,
    negative: bool,
) -> Picture {
    let toward = scene.light.unwrap_or(camera.axes() * LIGHT).normalize();
    let (low, high) = bounds(scene.points()).unwrap_or_default();
    let floored = scene.floor
        && scene.shadows
        && !negative
        && toward.z > LOWEST_LIGHT
        && camera.is_above(low.z);
    let shadow = || {
        scene
            .points()
            .take_while(|_| floored)
            .map(|p| p - toward * ((p.z - low.z) / toward.z))
    };
    let floor = bounds(shadow()).map(|(low, high)| floor(low, high, camera));
    let meshes: Vec<&(Mesh, Style)> = scene.meshes.iter().chain(&floor).collect();

    let corners = floor
        .iter()
        .flat_map(|(mesh, _)| mesh.points().iter().copied());
    let framed = || {
        scene.frame.iter().copied().chain(
            scene
                .points()
                .chain(shadow())
                .take_while(|_| scene.frame.is_empty()),
        )
    };
    let (low, high) = bounds(
        corners
            .chain([low, high])
            .chain(scene.frame.iter().copied()),
    )
    .unwrap_or_default();
    let sphere = (
        low.midpoint(high),
        Some(0.5 * low.distance(high))
            .filter(|&r| r > 1.0 / FAR)
            .unwrap_or(1.0),
    );
    // The inset leaves room for heavy outlines, and for those that bulge beyond their facets.
    let frame = if camera.crops() {
        area
    } else {
        area.inset(-2.0 * pen)
    };
    let view = View::new(camera, frame, sphere, framed());

    let shells: Vec<Option<Shell>> = (meshes.par_iter())
        .map(|(mesh, style)| {
            (style.outline || style.is_shaded()).then(|| Shell::new(mesh, style.crease_angle))
        })
        .collect();
    let surfaces: Vec<_> = (meshes.iter().zip(&shells))
        .map(|((mesh, _), shell)| match shell {
            Some(shell) => (&shell.points[..], &shell.triangles[..]),
            None => (mesh.points(), mesh.triangles()),
        })
        .collect();
    let cast = || {
        let sun = View::new(
            &Camera::whole_from(toward),
            Rect::new(0.0, 0.0, 200.0, 200.0),
            sphere,
            scene.points(),
        );
        let blockers = Occluders::new(&surfaces[..scene.meshes.len()], &sun);
        (sun, blockers)
    };
    let shadowed = scene.shadows && meshes.iter().any(|(_, style)| style.is_shaded());
    let (occluders, shadows) =
        rayon::join(|| Occluders::new(&surfaces, &view), || shadowed.then(cast));
    let light = Light {
        toward,
        shadows,
        glow: scene.glow,
        negative,
        view: &view,
        pen,
    };

    let mut first = 0;
    let stippled =
        meshes
            .iter()
            .zip(&shells)
            .zip(&surfaces)
            .map(|(((_, style), shell), surface)| {
                first += surface.1.len();
                stipple::Surface {
                    first: first - surface.1.len(),
                    stippled: shell.as_ref().zip(style.stipple),
                }
            });
    let dots = stipple::candidates(&stippled.collect::<Vec<_>>(), &occluders, &light, area);
    let traced = trace(scene, &meshes, &shells, &light, &occluders, LIFT * sphere.1);
    ink(scene, &meshes, &traced, &dots, &view, area, pen)
}

/// A level rectangle, ruled across the page wherever it is in shadow.
fn floor(low: DVec3, high: DVec3, camera: &Camera) -> (Mesh, Style) {
    let points = vec![
        low,
        low.with_x(high.x),
        high.with_z(low.z),
        low.with_y(high.y),
    ];
    let ruling = Hatch::slices(DVec3::Z.cross(camera.right))
        .tones(0.9, 0.95)
        .spacing(2.4);
    (
        Mesh {
            points,
            triangles: vec![[0, 1, 2], [0, 2, 3]],
            coordinates: Vec::new(),
        },
        Style::blank().hatch(ruling),
    )
}

/// Finds every line, and hides what is behind a mesh.
fn trace(
    scene: &Scene,
    meshes: &[&(Mesh, Style)],
    shells: &[Option<Shell>],
    light: &Light,
    occluders: &Occluders,
    lift: f64,
) -> Traced {
    let view = light.view;
    let seen = |lines: Vec<Vec<Knot>>| -> Vec<Trace> {
        lines
            .par_iter()
            .flat_map_iter(|line| visible::visible(line, lift, view, occluders))
            .collect()
    };
    let mesh = |((_, style), shell): (&&(Mesh, Style), &Option<Shell>)| {
        let mut traced = TracedMesh::default();
        let Some(shell) = shell else { return traced };
        if style.outline {
            traced.bounding = seen(outline::silhouettes(shell, view, light.pen));
            traced
                .bounding
                .extend(seen(outline::sharp_edges(shell, view, style, true)));
            traced.inner = seen(outline::sharp_edges(shell, view, style, false));
        }
        traced.shading = style
            .hatches
            .par_iter()
            .flat_map(|hatch| seen(hatch::strokes(shell, hatch, light)))
            .collect();
        traced
    };
    let line = |line: &Line3| {
        let knots: Vec<Knot> = line.points.iter().map(|&p| p.into()).collect();
        visible::visible(&knots, lift + line.lift, view, occluders)
    };
    Traced {
        meshes: meshes.par_iter().zip(shells).map(mesh).collect(),
        lines: scene.lines.par_iter().map(line).collect(),
    }
}

/// Outlines go down first, then free lines, hatching and dots, each keeping clear of the earlier.
fn ink(
    scene: &Scene,
    meshes: &[&(Mesh, Style)],
    traced: &Traced,
    dots: &[stipple::Dot],
    view: &View,
    area: Rect,
    pen: f64,
) -> Picture {
    let outlines = traced.meshes.iter().flat_map(|mesh| &mesh.bounding);
    let halos = (scene.halo > 0.0).then(|| visible::halos(outlines, scene.halo * pen, view));
    let flat = |traces: &[Trace]| visible::flatten(traces, halos.as_ref());
    let styled = || meshes.iter().map(|(_, style)| style).zip(&traced.meshes);

    let (mut picture, mut ink) = (
        Picture {
            layers: Vec::new(),
            view: view.clone(),
        },
        Ink::new(area, pen),
    );
    for (style, mesh) in styled() {
        picture.add(&style.pen, ink.outlines(&flat(&mesh.bounding), style.heavy));
    }
    for (style, mesh) in styled() {
        picture.add(&style.pen, ink.outlines(&flat(&mesh.inner), false));
    }
    for (line, traces) in scene.lines.iter().zip(&traced.lines) {
        picture.add(
            &line.pen,
            ink.free(flat(traces), line.heavy, line.clearance),
        );
    }
    for (style, mesh) in styled() {
        picture.add(&style.pen, ink.shading(&flat(&mesh.shading)));
    }
    for (surface, dot) in ink.stipple(dots) {
        picture.add(&meshes[surface].1.pen, dot.into());
    }
    picture
}

/// What is visible of each mesh and each free line.
struct Traced {
    meshes: Vec<TracedMesh>,
    lines: Vec<Vec<Trace>>,
}

#[derive(Default)]
struct TracedMesh {
    bounding: Vec<Trace>,
    inner: Vec<Trace>,
    shading: Vec<Trace>,
}
