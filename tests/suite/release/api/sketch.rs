//! The public items of `inkcap::sketch`.

use std::{
    fmt::{Debug, Display},
    hash::Hash,
    ops::Deref,
    panic::{RefUnwindSafe, UnwindSafe},
    process::ExitCode,
};

use inkcap::{
    Turtle,
    drawing::{Drawing, Length, Page, Palette, Pen, Text},
    geom::{Lines, Polyline, Stack},
    kurbo::Rect,
    machine::Machine,
    nature::mushroom::Species,
    nature::vine::Guides,
    params::Params,
    random::{Rng, Seed},
    scene::{Camera, Picture, Scene},
    sketch::{
        Canvas, Drawable, Family, GuideFile, Paper, Rendered, Setup, Sketch, SpeciesList, render,
        run,
    },
};

// Release 0.1.0.

// inkcap::sketch::Canvas

fn _canvas_page(this: &Canvas) -> Page {
    Canvas::page(this)
}

fn _canvas_area(this: &Canvas) -> Rect {
    Canvas::area(this)
}

fn _canvas_pen_width(this: &Canvas) -> f64 {
    Canvas::pen_width(this)
}

fn _canvas_palette(this: &Canvas) -> &Palette {
    Canvas::palette(this)
}

fn _canvas_ink(this: &Canvas, number: usize) -> Pen {
    Canvas::ink(this, number)
}

fn _canvas_seed(this: &Canvas) -> &Seed {
    Canvas::seed(this)
}

fn _canvas_rng(this: &Canvas, name: impl Display) -> Rng {
    Canvas::rng(this, name)
}

fn _canvas_draw(this: &mut Canvas, thing: impl Drawable) {
    Canvas::draw(this, thing);
}

fn _canvas_draw_with(this: &mut Canvas, pen: &Pen, thing: impl Drawable) {
    Canvas::draw_with(this, pen, thing);
}

fn _canvas_draw_scene(
    this: &mut Canvas,
    scene: &Scene,
    camera: &Camera,
    area: Rect,
) -> inkcap::Result<Picture> {
    Canvas::draw_scene(this, scene, camera, area)
}

fn _canvas_caption(this: &mut Canvas, words: impl AsRef<str>) {
    Canvas::caption(this, words);
}

fn _canvas_area_above_caption(this: &Canvas) -> Rect {
    Canvas::area_above_caption(this)
}

fn _canvas_set_trait(this: &mut Canvas, name: &str, value: impl Display) {
    Canvas::set_trait(this, name, value);
}

fn _canvas_warn(this: &mut Canvas, message: impl Display) {
    Canvas::warn(this, message);
}

fn _canvas_impls()
where
    Canvas: Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::sketch::Drawable

fn _drawable_draw_on<Own: Drawable>(this: &Own, canvas: &mut Canvas, pen: &Pen) {
    <Own as Drawable>::draw_on(this, canvas, pen);
}

fn _drawable_impls()
where
    Polyline: Drawable,
    Lines: Drawable,
    Rect: Drawable,
    Stack: Drawable,
    Turtle: Drawable,
    Picture: Drawable,
    Text: Drawable,
{
}

fn _drawable_generic_impl_1<T: Drawable>() {
    fn holds<T: Drawable>()
    where
        [T]: Drawable,
    {
    }
    holds::<T>();
}

fn _drawable_generic_impl_2<T: Drawable, const N: usize>() {
    fn holds<T: Drawable, const N: usize>()
    where
        [T; N]: Drawable,
    {
    }
    holds::<T, N>();
}

fn _drawable_generic_impl_3<T: Drawable>() {
    fn holds<T: Drawable>()
    where
        Vec<T>: Drawable,
    {
    }
    holds::<T>();
}

fn _drawable_generic_impl_4<T: Drawable + ?Sized>() {
    fn holds<T: Drawable + ?Sized>()
    where
        for<'a> &'a T: Drawable,
    {
    }
    holds::<T>();
}

fn _drawable_generic_impl_5<T: Drawable + ?Sized>() {
    fn holds<T: Drawable + ?Sized>()
    where
        for<'a> &'a mut T: Drawable,
    {
    }
    holds::<T>();
}

// inkcap::sketch::Family

const _: [Family; 6] = [
    Family::Black,
    Family::Bw,
    Family::Mono,
    Family::Analogous,
    Family::Complementary,
    Family::Auto,
];

fn _family_impls()
where
    Family: Clone
        + Copy
        + Debug
        + Default
        + Display
        + Eq
        + Hash
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}

// inkcap::sketch::GuideFile

fn _guide_file_get(this: &GuideFile) -> Option<&Guides> {
    GuideFile::get(this)
}

fn _guide_file_impls()
where
    GuideFile:
        Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::sketch::Paper

const _: [Paper; 2] = [Paper::Light, Paper::Dark];

fn _paper_impls()
where
    Paper: Clone
        + Copy
        + Debug
        + Default
        + Display
        + Eq
        + Hash
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}

// inkcap::sketch::Rendered

fn _rendered_fields(this: Rendered) {
    let _: Drawing = this.drawing;
    let _: Vec<String> = this.warnings;
}

fn _rendered_impls()
where
    Rendered: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::sketch::Setup

fn _setup_fields(this: Setup) {
    let _: Page = this.page;
    let _: bool = this.landscape;
    let _: Length = this.margin;
    let _: Length = this.pen_width;
    let _: Family = this.palette;
    let _: Option<Paper> = this.paper;
    let _: f64 = this.grain;
    let _: Machine = this.machine;
    let _: bool = this.raw;
    let _: inkcap::optimize::Options = this.optimize;
}

fn _setup_impls()
where
    Setup: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::sketch::Sketch

fn _sketch_draw<Own: Sketch>(this: &Own, canvas: &mut Canvas) -> inkcap::Result {
    <Own as Sketch>::draw(this, canvas)
}

fn _sketch_presets<Own: Sketch>() -> Vec<(&'static str, Own)> {
    <Own as Sketch>::presets()
}

fn _sketch_name<Own: Sketch>() -> String {
    <Own as Sketch>::name()
}

fn _sketch_supertraits(this: impl Sketch) -> impl Params + Send + Sync + 'static {
    this
}

// inkcap::sketch::SpeciesList

fn _species_list_pairs() -> SpeciesList {
    SpeciesList::pairs()
}

fn _species_list_impls()
where
    SpeciesList: Clone
        + Debug
        + Default
        + Deref<Target = [Species]>
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}

fn _render<S: Sketch>(
    sketch: &S,
    seed: impl Into<Seed>,
    setup: &Setup,
) -> inkcap::Result<Rendered> {
    render::<S>(sketch, seed, setup)
}

fn _run<S: Sketch>() -> ExitCode {
    run::<S>()
}
