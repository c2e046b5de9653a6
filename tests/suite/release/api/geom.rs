//! The public items of `inkcap::geom`.

use std::{
    fmt::Debug,
    ops::Deref,
    panic::{RefUnwindSafe, UnwindSafe},
    slice::Iter,
    vec::IntoIter,
};

use inkcap::{
    drawing::Length,
    geom::{
        Coords, Coords3, Easing, Lines, MAX_POINTS, Number, Polyline, Stack, TOLERANCE, direction,
        heading, lerp, smoothstep,
    },
    glam::DVec3,
    kurbo::{Affine, Point, Rect, Shape, Vec2},
};

// Release 0.1.0.

// inkcap::geom::Coords

fn _coords_point<Own: Coords>(this: Own) -> Point {
    <Own as Coords>::point(this)
}

fn _coords_impls()
where
    Point: Coords,
    Vec2: Coords,
{
}

fn _coords_generic_impl_1<P: Coords + Copy>() {
    fn holds<P: Coords + Copy>()
    where
        for<'a> &'a P: Coords,
    {
    }
    holds::<P>();
}

fn _coords_generic_impl_2<X: Number, Y: Number>() {
    fn holds<X: Number, Y: Number>()
    where
        (X, Y): Coords,
    {
    }
    holds::<X, Y>();
}

fn _coords_generic_impl_3<T: Number>() {
    fn holds<T: Number>()
    where
        [T; 2]: Coords,
    {
    }
    holds::<T>();
}

// inkcap::geom::Coords3

fn _coords3_point3<Own: Coords3>(this: Own) -> DVec3 {
    <Own as Coords3>::point3(this)
}

fn _coords3_impls()
where
    DVec3: Coords3,
{
}

fn _coords3_generic_impl_1<P: Coords3 + Copy>() {
    fn holds<P: Coords3 + Copy>()
    where
        for<'a> &'a P: Coords3,
    {
    }
    holds::<P>();
}

fn _coords3_generic_impl_2<X: Number, Y: Number, Z: Number>() {
    fn holds<X: Number, Y: Number, Z: Number>()
    where
        (X, Y, Z): Coords3,
    {
    }
    holds::<X, Y, Z>();
}

fn _coords3_generic_impl_3<T: Number>() {
    fn holds<T: Number>()
    where
        [T; 3]: Coords3,
    {
    }
    holds::<T>();
}

// inkcap::geom::Easing

const _: Easing = Easing::IN;
const _: Easing = Easing::OUT;
const _: Easing = Easing::IN_OUT;

fn _easing_bezier(
    start: impl Number,
    first: impl Coords,
    second: impl Coords,
    end: impl Number,
) -> Easing {
    Easing::bezier(start, first, second, end)
}

fn _easing_at(this: &Easing, x: impl Number) -> f64 {
    Easing::at(this, x)
}

fn _easing_impls()
where
    Easing: Clone + Copy + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::geom::Lines

fn _lines_union(this: &Lines, other: &impl AsRef<[Polyline]>) -> Lines {
    Lines::union(this, other)
}

fn _lines_intersection(this: &Lines, other: &impl AsRef<[Polyline]>) -> Lines {
    Lines::intersection(this, other)
}

fn _lines_difference(this: &Lines, other: &impl AsRef<[Polyline]>) -> Lines {
    Lines::difference(this, other)
}

fn _lines_xor(this: &Lines, other: &impl AsRef<[Polyline]>) -> Lines {
    Lines::xor(this, other)
}

fn _lines_offset(this: &Lines, distance: impl Number) -> Lines {
    Lines::offset(this, distance)
}

fn _lines_thicken(this: &Lines, width: impl FnMut(f64) -> f64) -> Lines {
    Lines::thicken(this, width)
}

fn _lines_cut(this: &Lines, shape: &impl AsRef<[Polyline]>) -> Lines {
    Lines::cut(this, shape)
}

fn _lines_cover(this: &Lines, shape: &impl AsRef<[Polyline]>) -> Lines {
    Lines::cover(this, shape)
}

fn _lines_contains(this: &Lines, point: impl Coords) -> bool {
    Lines::contains(this, point)
}

fn _lines_from_shape(shape: &impl Shape, tolerance: impl Number) -> Lines {
    Lines::from_shape(shape, tolerance)
}

fn _lines_hatch(this: &Lines, degrees: impl Number, spacing: impl Number) -> inkcap::Result<Lines> {
    Lines::hatch(this, degrees, spacing)
}

fn _lines_dots(this: &Lines, degrees: impl Number, spacing: impl Number) -> inkcap::Result<Lines> {
    Lines::dots(this, degrees, spacing)
}

fn _lines_new() -> Lines {
    Lines::new()
}

fn _lines_push(this: &mut Lines, line: Polyline) {
    Lines::push(this, line);
}

fn _lines_reverse(this: &Lines) -> Lines {
    Lines::reverse(this)
}

fn _lines_bounds(this: &Lines) -> Option<Rect> {
    Lines::bounds(this)
}

fn _lines_length(this: &Lines) -> f64 {
    Lines::length(this)
}

fn _lines_point_at(this: &Lines, t: impl Number) -> Point {
    Lines::point_at(this, t)
}

fn _lines_tangent_at(this: &Lines, t: impl Number) -> Vec2 {
    Lines::tangent_at(this, t)
}

fn _lines_heading_at(this: &Lines, t: impl Number) -> f64 {
    Lines::heading_at(this, t)
}

fn _lines_normal_at(this: &Lines, t: impl Number) -> Vec2 {
    Lines::normal_at(this, t)
}

fn _lines_trim(this: &Lines, from: impl Number, to: impl Number) -> Lines {
    Lines::trim(this, from, to)
}

fn _lines_map_points<P: Coords>(this: &Lines, map: impl FnMut(Point, f64) -> P) -> Lines {
    Lines::map_points::<P>(this, map)
}

fn _lines_keep_points(this: &Lines, keep: impl FnMut(Point, f64) -> bool) -> Lines {
    Lines::keep_points(this, keep)
}

fn _lines_merge(this: &Lines, tolerance: impl Number) -> Lines {
    Lines::merge(this, tolerance)
}

fn _lines_from_path_data(data: &str, tolerance: impl Number) -> inkcap::Result<Lines> {
    Lines::from_path_data(data, tolerance)
}

fn _lines_resample(this: &Lines, spacing: impl Number) -> inkcap::Result<Lines> {
    Lines::resample(this, spacing)
}

fn _lines_simplify(this: &Lines, tolerance: impl Number) -> Lines {
    Lines::simplify(this, tolerance)
}

fn _lines_transform(this: &Lines, affine: Affine) -> Lines {
    Lines::transform(this, affine)
}

fn _lines_translate(this: &Lines, offset: impl Coords) -> Lines {
    Lines::translate(this, offset)
}

fn _lines_center_on(this: &Lines, center: impl Coords) -> Lines {
    Lines::center_on(this, center)
}

fn _lines_rotate(this: &Lines, degrees: impl Number) -> Lines {
    Lines::rotate(this, degrees)
}

fn _lines_rotate_about(this: &Lines, degrees: impl Number, pivot: impl Coords) -> Lines {
    Lines::rotate_about(this, degrees, pivot)
}

fn _lines_scale(this: &Lines, factor: impl Number) -> Lines {
    Lines::scale(this, factor)
}

fn _lines_scale_about(this: &Lines, factors: impl Coords, pivot: impl Coords) -> Lines {
    Lines::scale_about(this, factors, pivot)
}

fn _lines_fit(this: &Lines, frame: Rect) -> Lines {
    Lines::fit(this, frame)
}

fn _lines_impls()
where
    Lines: AsRef<[Polyline]>
        + Clone
        + Debug
        + Default
        + Deref<Target = [Polyline]>
        + Extend<Polyline>
        + From<Polyline>
        + From<Vec<Polyline>>
        + FromIterator<Lines>
        + FromIterator<Polyline>
        + IntoIterator<Item = Polyline, IntoIter = IntoIter<Polyline>>
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
    for<'a> &'a Lines: IntoIterator<Item = &'a Polyline, IntoIter = Iter<'a, Polyline>>,
{
}

fn _lines_generic_impl_1<P: Coords>() {
    fn holds<P: Coords>()
    where
        Lines: From<Vec<Vec<P>>>,
    {
    }
    holds::<P>();
}

const _: u64 = MAX_POINTS;

// inkcap::geom::Number

fn _number_number<Own: Number>(this: Own) -> f64 {
    <Own as Number>::number(this)
}

fn _number_supertraits(this: impl Number) -> impl Copy {
    this
}

fn _number_impls()
where
    f64: Number,
    f32: Number,
    i8: Number,
    i16: Number,
    i32: Number,
    i64: Number,
    isize: Number,
    u8: Number,
    u16: Number,
    u32: Number,
    u64: Number,
    usize: Number,
    Length: Number,
{
}

// inkcap::geom::Polyline

fn _polyline_union(this: &Polyline, other: &impl AsRef<[Polyline]>) -> Lines {
    Polyline::union(this, other)
}

fn _polyline_intersection(this: &Polyline, other: &impl AsRef<[Polyline]>) -> Lines {
    Polyline::intersection(this, other)
}

fn _polyline_difference(this: &Polyline, other: &impl AsRef<[Polyline]>) -> Lines {
    Polyline::difference(this, other)
}

fn _polyline_xor(this: &Polyline, other: &impl AsRef<[Polyline]>) -> Lines {
    Polyline::xor(this, other)
}

fn _polyline_offset(this: &Polyline, distance: impl Number) -> Lines {
    Polyline::offset(this, distance)
}

fn _polyline_thicken(this: &Polyline, width: impl FnMut(f64) -> f64) -> Lines {
    Polyline::thicken(this, width)
}

fn _polyline_cut(this: &Polyline, shape: &impl AsRef<[Polyline]>) -> Lines {
    Polyline::cut(this, shape)
}

fn _polyline_cover(this: &Polyline, shape: &impl AsRef<[Polyline]>) -> Lines {
    Polyline::cover(this, shape)
}

fn _polyline_contains(this: &Polyline, point: impl Coords) -> bool {
    Polyline::contains(this, point)
}

fn _polyline_circle(center: impl Coords, radius: impl Number) -> Polyline {
    Polyline::circle(center, radius)
}

fn _polyline_catmull_rom(
    points: impl IntoIterator<Item = impl Coords>,
    tolerance: impl Number,
) -> Polyline {
    Polyline::catmull_rom(points, tolerance)
}

fn _polyline_b_spline(
    controls: impl IntoIterator<Item = impl Coords>,
    degree: usize,
    tolerance: impl Number,
) -> Polyline {
    Polyline::b_spline(controls, degree, tolerance)
}

fn _polyline_hatch(
    this: &Polyline,
    degrees: impl Number,
    spacing: impl Number,
) -> inkcap::Result<Lines> {
    Polyline::hatch(this, degrees, spacing)
}

fn _polyline_dots(
    this: &Polyline,
    degrees: impl Number,
    spacing: impl Number,
) -> inkcap::Result<Lines> {
    Polyline::dots(this, degrees, spacing)
}

fn _polyline_length(this: &Polyline) -> f64 {
    Polyline::length(this)
}

fn _polyline_point_at(this: &Polyline, t: impl Number) -> Point {
    Polyline::point_at(this, t)
}

fn _polyline_tangent_at(this: &Polyline, t: impl Number) -> Vec2 {
    Polyline::tangent_at(this, t)
}

fn _polyline_heading_at(this: &Polyline, t: impl Number) -> f64 {
    Polyline::heading_at(this, t)
}

fn _polyline_normal_at(this: &Polyline, t: impl Number) -> Vec2 {
    Polyline::normal_at(this, t)
}

fn _polyline_trim(this: &Polyline, from: impl Number, to: impl Number) -> Polyline {
    Polyline::trim(this, from, to)
}

fn _polyline_map_points<P: Coords>(this: &Polyline, map: impl FnMut(Point, f64) -> P) -> Polyline {
    Polyline::map_points::<P>(this, map)
}

fn _polyline_keep_points(this: &Polyline, keep: impl FnMut(Point, f64) -> bool) -> Lines {
    Polyline::keep_points(this, keep)
}

fn _polyline_new(points: impl IntoIterator<Item = impl Coords>) -> Polyline {
    Polyline::new(points)
}

fn _polyline_line(from: impl Coords, to: impl Coords) -> Polyline {
    Polyline::line(from, to)
}

fn _polyline_dot(at: impl Coords) -> Polyline {
    Polyline::dot(at)
}

fn _polyline_rect(rect: Rect) -> Polyline {
    Polyline::rect(rect)
}

fn _polyline_points(this: &Polyline) -> &[Point] {
    Polyline::points(this)
}

fn _polyline_is_closed(this: &Polyline) -> bool {
    Polyline::is_closed(this)
}

fn _polyline_close(this: &Polyline) -> Polyline {
    Polyline::close(this)
}

fn _polyline_reverse(this: &Polyline) -> Polyline {
    Polyline::reverse(this)
}

fn _polyline_bounds(this: &Polyline) -> Option<Rect> {
    Polyline::bounds(this)
}

fn _polyline_resample(this: &Polyline, spacing: impl Number) -> inkcap::Result<Polyline> {
    Polyline::resample(this, spacing)
}

fn _polyline_simplify(this: &Polyline, tolerance: impl Number) -> Polyline {
    Polyline::simplify(this, tolerance)
}

fn _polyline_transform(this: &Polyline, affine: Affine) -> Polyline {
    Polyline::transform(this, affine)
}

fn _polyline_translate(this: &Polyline, offset: impl Coords) -> Polyline {
    Polyline::translate(this, offset)
}

fn _polyline_center_on(this: &Polyline, center: impl Coords) -> Polyline {
    Polyline::center_on(this, center)
}

fn _polyline_rotate(this: &Polyline, degrees: impl Number) -> Polyline {
    Polyline::rotate(this, degrees)
}

fn _polyline_rotate_about(this: &Polyline, degrees: impl Number, pivot: impl Coords) -> Polyline {
    Polyline::rotate_about(this, degrees, pivot)
}

fn _polyline_scale(this: &Polyline, factor: impl Number) -> Polyline {
    Polyline::scale(this, factor)
}

fn _polyline_scale_about(this: &Polyline, factors: impl Coords, pivot: impl Coords) -> Polyline {
    Polyline::scale_about(this, factors, pivot)
}

fn _polyline_fit(this: &Polyline, frame: Rect) -> Polyline {
    Polyline::fit(this, frame)
}

fn _polyline_impls()
where
    Polyline: AsRef<[Polyline]>
        + Clone
        + Debug
        + Default
        + From<Vec<Point>>
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}

fn _polyline_generic_impl_1<P: Coords>() {
    fn holds<P: Coords>()
    where
        Polyline: FromIterator<P>,
    {
    }
    holds::<P>();
}

// inkcap::geom::Stack

fn _stack_new() -> Stack {
    Stack::new()
}

fn _stack_push<'this>(this: &'this mut Stack, shape: &impl AsRef<[Polyline]>) -> &'this mut Stack {
    Stack::push(this, shape)
}

fn _stack_push_blank<'this>(
    this: &'this mut Stack,
    shape: &impl AsRef<[Polyline]>,
) -> &'this mut Stack {
    Stack::push_blank(this, shape)
}

fn _stack_mark<'this>(this: &'this mut Stack, lines: &impl AsRef<[Polyline]>) -> &'this mut Stack {
    Stack::mark(this, lines)
}

fn _stack_visible(this: &Stack) -> Vec<Lines> {
    Stack::visible(this)
}

fn _stack_outlines(this: &Stack) -> Lines {
    Stack::outlines(this)
}

fn _stack_marks(this: &Stack) -> Lines {
    Stack::marks(this)
}

fn _stack_lines(this: &Stack) -> Lines {
    Stack::lines(this)
}

fn _stack_impls()
where
    Stack: Debug + Default + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

const _: f64 = TOLERANCE;

fn _direction(degrees: impl Number) -> Vec2 {
    direction(degrees)
}

fn _heading(vector: impl Coords) -> f64 {
    heading(vector)
}

fn _lerp(a: impl Number, b: impl Number, t: impl Number) -> f64 {
    lerp(a, b, t)
}

fn _smoothstep(from: impl Number, to: impl Number, x: impl Number) -> f64 {
    smoothstep(from, to, x)
}
