//! The public items of `inkcap::scene`.

use std::{
    fmt::Debug,
    panic::{RefUnwindSafe, UnwindSafe},
};

use inkcap::{
    drawing::Pen,
    geom::{Coords3, Lines, Number, Polyline},
    glam::{DAffine3, DVec3},
    kurbo::{Point, Rect},
    scene::{Camera, Hatch, Line3, MAX_TRIANGLES, Mesh, Picture, Scene, Style, toward},
};

// Release 0.1.0.

// inkcap::scene::Camera

fn _camera_orbit(azimuth: impl Number, elevation: impl Number) -> Camera {
    Camera::orbit(azimuth, elevation)
}

fn _camera_orbit_in_perspective(
    azimuth: impl Number,
    elevation: impl Number,
    degrees: impl Number,
) -> Camera {
    Camera::orbit_in_perspective(azimuth, elevation, degrees)
}

fn _camera_perspective(eye: impl Coords3, target: impl Coords3, degrees: impl Number) -> Camera {
    Camera::perspective(eye, target, degrees)
}

fn _camera_orthographic(eye: impl Coords3, target: impl Coords3, height: impl Number) -> Camera {
    Camera::orthographic(eye, target, height)
}

fn _camera_impls()
where
    Camera: Clone + Copy + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::scene::Hatch

fn _hatch_along_u() -> Hatch {
    Hatch::along_u()
}

fn _hatch_along_v() -> Hatch {
    Hatch::along_v()
}

fn _hatch_slices(axis: impl Coords3) -> Hatch {
    Hatch::slices(axis)
}

fn _hatch_spacing(this: Hatch, pen_widths: impl Number) -> Hatch {
    Hatch::spacing(this, pen_widths)
}

fn _hatch_tones(this: Hatch, from: impl Number, to: impl Number) -> Hatch {
    Hatch::tones(this, from, to)
}

fn _hatch_min_density(this: Hatch, share: impl Number) -> Hatch {
    Hatch::min_density(this, share)
}

fn _hatch_impls()
where
    Hatch: Clone + Copy + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::scene::Line3

fn _line3_new(points: impl IntoIterator<Item = impl Coords3>) -> Line3 {
    Line3::new(points)
}

fn _line3_points(this: &Line3) -> &[DVec3] {
    Line3::points(this)
}

fn _line3_transform(this: Line3, affine: DAffine3) -> Line3 {
    Line3::transform(this, affine)
}

fn _line3_pen(this: Line3, pen: &Pen) -> Line3 {
    Line3::pen(this, pen)
}

fn _line3_heavy(this: Line3, heavy: bool) -> Line3 {
    Line3::heavy(this, heavy)
}

fn _line3_lift(this: Line3, distance: impl Number) -> Line3 {
    Line3::lift(this, distance)
}

fn _line3_keep_clear(this: Line3, pen_widths: impl Number) -> Line3 {
    Line3::keep_clear(this, pen_widths)
}

fn _line3_impls()
where
    Line3: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

const _: u64 = MAX_TRIANGLES;

// inkcap::scene::Mesh

fn _mesh_new(
    points: impl IntoIterator<Item = impl Coords3>,
    triangles: Vec<[u32; 3]>,
) -> inkcap::Result<Mesh> {
    Mesh::new(points, triangles)
}

fn _mesh_with_coordinates(this: Mesh, coordinates: Vec<[f64; 2]>) -> inkcap::Result<Mesh> {
    Mesh::with_coordinates(this, coordinates)
}

fn _mesh_points(this: &Mesh) -> &[DVec3] {
    Mesh::points(this)
}

fn _mesh_triangles(this: &Mesh) -> &[[u32; 3]] {
    Mesh::triangles(this)
}

fn _mesh_bounds(this: &Mesh) -> Option<(DVec3, DVec3)> {
    Mesh::bounds(this)
}

fn _mesh_map_points<P: Coords3>(this: Mesh, map: impl FnMut(DVec3) -> P) -> Mesh {
    Mesh::map_points::<P>(this, map)
}

fn _mesh_transform(this: Mesh, affine: DAffine3) -> Mesh {
    Mesh::transform(this, affine)
}

fn _mesh_translate(this: Mesh, offset: impl Coords3) -> Mesh {
    Mesh::translate(this, offset)
}

fn _mesh_rotate(this: Mesh, degrees: impl Number, axis: impl Coords3) -> Mesh {
    Mesh::rotate(this, degrees, axis)
}

fn _mesh_scale(this: Mesh, factor: impl Number) -> Mesh {
    Mesh::scale(this, factor)
}

fn _mesh_slices(this: &Mesh, axis: impl Coords3, levels: &[f64]) -> Vec<Vec<Line3>> {
    Mesh::slices(this, axis, levels)
}

fn _mesh_surface<P: Coords3>(
    columns: usize,
    rows: usize,
    point: impl FnMut(f64, f64) -> P,
) -> inkcap::Result<Mesh> {
    Mesh::surface::<P>(columns, rows, point)
}

fn _mesh_lathe(profile: &Polyline, sides: usize) -> inkcap::Result<Mesh> {
    Mesh::lathe(profile, sides)
}

fn _mesh_sweep(
    path: impl IntoIterator<Item = impl Coords3>,
    sides: usize,
    radius: impl FnMut(f64, f64) -> f64,
) -> inkcap::Result<Mesh> {
    Mesh::sweep(path, sides, radius)
}

fn _mesh_sphere(radius: impl Number) -> Mesh {
    Mesh::sphere(radius)
}

fn _mesh_torus(ring_radius: impl Number, tube_radius: impl Number) -> Mesh {
    Mesh::torus(ring_radius, tube_radius)
}

fn _mesh_cuboid(corner: impl Coords3, opposite: impl Coords3) -> Mesh {
    Mesh::cuboid(corner, opposite)
}

fn _mesh_impls()
where
    Mesh: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::scene::Picture

fn _picture_layers(this: &Picture) -> impl Iterator<Item = (Option<&Pen>, &Lines)> {
    Picture::layers(this)
}

fn _picture_lines(this: &Picture) -> Lines {
    Picture::lines(this)
}

fn _picture_project(this: &Picture, point: impl Coords3) -> Option<Point> {
    Picture::project(this, point)
}

fn _picture_impls()
where
    Picture: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::scene::Scene

fn _scene_new() -> Scene {
    Scene::new()
}

fn _scene_add(this: &mut Scene, mesh: Mesh, style: Style) -> &mut Scene {
    Scene::add(this, mesh, style)
}

fn _scene_add_line(this: &mut Scene, line: Line3) -> &mut Scene {
    Scene::add_line(this, line)
}

fn _scene_frame(this: &mut Scene, points: impl IntoIterator<Item = impl Coords3>) -> &mut Scene {
    Scene::frame(this, points)
}

fn _scene_light(this: &mut Scene, toward: impl Coords3) -> &mut Scene {
    Scene::light(this, toward)
}

fn _scene_shadows(this: &mut Scene, cast: bool) -> &mut Scene {
    Scene::shadows(this, cast)
}

fn _scene_floor(this: &mut Scene, floor: bool) -> &mut Scene {
    Scene::floor(this, floor)
}

fn _scene_halo(this: &mut Scene, pen_widths: impl Number) -> &mut Scene {
    Scene::halo(this, pen_widths)
}

fn _scene_negative(this: &mut Scene, negative: bool) -> &mut Scene {
    Scene::negative(this, negative)
}

fn _scene_render(
    this: &Scene,
    camera: &Camera,
    area: Rect,
    pen_width: impl Number,
) -> inkcap::Result<Picture> {
    Scene::render(this, camera, area, pen_width)
}

fn _scene_impls()
where
    Scene: Clone + Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::scene::Style

fn _style_blank() -> Style {
    Style::blank()
}

fn _style_outline() -> Style {
    Style::outline()
}

fn _style_engraved() -> Style {
    Style::engraved()
}

fn _style_pen(this: Style, pen: &Pen) -> Style {
    Style::pen(this, pen)
}

fn _style_heavy(this: Style, heavy: bool) -> Style {
    Style::heavy(this, heavy)
}

fn _style_crease_angle(this: Style, degrees: impl Number) -> Style {
    Style::crease_angle(this, degrees)
}

fn _style_creases(this: Style, creases: bool) -> Style {
    Style::creases(this, creases)
}

fn _style_rims(this: Style, rims: bool) -> Style {
    Style::rims(this, rims)
}

fn _style_hatch(this: Style, hatch: Hatch) -> Style {
    Style::hatch(this, hatch)
}

fn _style_stipple(this: Style, pen_widths: impl Number) -> Style {
    Style::stipple(this, pen_widths)
}

fn _style_impls()
where
    Style: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

fn _toward(azimuth: impl Number, elevation: impl Number) -> DVec3 {
    toward(azimuth, elevation)
}
