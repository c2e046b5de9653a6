//! The public items of `inkcap::nature`.

use std::{
    fmt::{Debug, Display},
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
};

use inkcap::{
    drawing::{Palette, Pen, Text},
    geom::{Coords, Coords3, Lines, Number, Polyline},
    glam::DVec3,
    kurbo::{Point, Rect},
    nature::Stage,
    nature::mushroom::{Figure, Layout, Mushrooms, Plate, Species, Spores, Subject, invent_name},
    nature::roots::{Grown, Habit, RootSystem, Trunk},
    nature::terrain::{Formation, Landscape, Manner, Slab, Terrain},
    nature::vine::{Blade, Guides, Potted, Support, Vine},
    random::Rng,
    scene::{Mesh, Picture, Scene},
};

// Release 0.1.0.

// inkcap::nature::Stage

fn _stage_fields(this: Stage) {
    let _: Scene = this.scene;
}

fn _stage_new(
    size: impl Coords,
    azimuth: impl Number,
    elevation: impl Number,
    area: Rect,
    pen_width: impl Number,
    palette: &Palette,
) -> inkcap::Result<Stage> {
    Stage::new(size, azimuth, elevation, area, pen_width, palette)
}

fn _stage_sun(this: &Stage) -> DVec3 {
    Stage::sun(this)
}

fn _stage_add(this: &mut Stage, mesh: Mesh, style: inkcap::scene::Style) -> &mut Stage {
    Stage::add(this, mesh, style)
}

fn _stage_add_stone(
    this: &mut Stage,
    foot: impl Coords3,
    radius: impl Number,
    pen: &Pen,
    rng: &mut Rng,
) -> inkcap::Result<bool> {
    Stage::add_stone(this, foot, radius, pen, rng)
}

fn _stage_add_grass(
    this: &mut Stage,
    foot: impl Coords3,
    height: impl Number,
    pen: &Pen,
    rng: &mut Rng,
) -> inkcap::Result<bool> {
    Stage::add_grass(this, foot, height, pen, rng)
}

fn _stage_render(this: &Stage) -> inkcap::Result<Picture> {
    Stage::render(this)
}

fn _stage_impls()
where
    Stage: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::mushroom::Figure

fn _figure_fields(this: Figure) {
    let _: Picture = this.picture;
    let _: String = this.name;
    let _: usize = this.count;
}

fn _figure_impls()
where
    Figure: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::mushroom::Layout

const _: [Layout; 3] = [Layout::Specimen, Layout::Plate, Layout::Grid];

fn _layout_impls()
where
    Layout: Clone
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

// inkcap::nature::mushroom::Mushrooms

fn _mushrooms_fields(this: Mushrooms) {
    let _: Option<Layout> = this.layout;
    let _: Option<f64> = this.blend;
    let _: Option<u32> = this.count;
    let _: Option<f64> = this.age;
    let _: f64 = this.bend;
    let _: f64 = this.lumps;
    let _: f64 = this.ground;
    let _: f64 = this.azimuth;
    let _: f64 = this.elevation;
    let _: u32 = this.columns;
    let _: u32 = this.rows;
    let _: Option<String> = this.caption;
    let _: Option<Pen> = this.cap_pen;
    let _: Option<Pen> = this.gills_pen;
    let _: Option<Pen> = this.stem_pen;
    let _: Option<Pen> = this.ground_pen;
}

fn _mushrooms_draw(
    this: &Mushrooms,
    subject: Subject<'_>,
    area: Rect,
    pen_width: impl Number,
    palette: &Palette,
    rng: &Rng,
) -> inkcap::Result<Plate> {
    Mushrooms::draw(this, subject, area, pen_width, palette, rng)
}

fn _mushrooms_impls()
where
    Mushrooms:
        Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::mushroom::Plate

fn _plate_fields(this: Plate) {
    let _: Vec<Figure> = this.figures;
    let _: Vec<Text> = this.captions;
    let _: Layout = this.layout;
}

fn _plate_impls()
where
    Plate: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::mushroom::Species

fn _species_add_to(
    this: &Species,
    stage: &mut Stage,
    foot: impl Coords3,
    height: impl Number,
    age: impl Number,
    pen: &Pen,
    rng: &mut Rng,
) -> inkcap::Result<bool> {
    Species::add_to(this, stage, foot, height, age, pen, rng)
}

fn _species_atlas() -> &'static [Species] {
    Species::atlas()
}

fn _species_named(name: &str) -> inkcap::Result<Species> {
    Species::named(name)
}

fn _species_from_toml(text: &str) -> inkcap::Result<Species> {
    Species::from_toml(text)
}

fn _species_name(this: &Species) -> &str {
    Species::name(this)
}

fn _species_silhouette(this: &Species) -> &[Polyline; 3] {
    Species::silhouette(this)
}

fn _species_blend(this: &Species, other: &Species, t: impl Number) -> inkcap::Result<Species> {
    Species::blend(this, other, t)
}

fn _species_impls()
where
    Species: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::mushroom::Spores

fn _spores_fields(this: Spores) {
    let _: u32 = this.spores;
    let _: f64 = this.wind;
    let _: f64 = this.wind_heading;
    let _: f64 = this.runoff;
    let _: f64 = this.spacing;
}

fn _spores_spawn(
    this: &Spores,
    area: Rect,
    height: impl Fn(Point) -> f64,
    sun: impl Coords3,
    rng: &Rng,
) -> inkcap::Result<Vec<Point>> {
    Spores::spawn(this, area, height, sun, rng)
}

fn _spores_impls()
where
    Spores: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::mushroom::Subject

fn _subject_variant_species(field: &[Species]) -> Subject<'_> {
    Subject::Species(field)
}

fn _subject_variant_morph(field: &[Species]) -> Subject<'_> {
    Subject::Morph(field)
}

fn _subject_variants(this: Subject) {
    match this {
        Subject::Species(field) => {
            let _: &[Species] = field;
        }
        Subject::Morph(field) => {
            let _: &[Species] = field;
        }
        _ => {}
    }
}

fn _subject_impls()
where
    for<'a> Subject<'a>: Clone + Copy + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

fn _invent_name(rng: &mut Rng) -> String {
    invent_name(rng)
}

// inkcap::nature::roots::Grown

fn _grown_fields(this: Grown) {
    let _: Lines = this.roots;
    let _: Lines = this.crown;
    let _: Lines = this.soil;
    let _: Habit = this.habit;
    let _: usize = this.trunks;
}

fn _grown_impls()
where
    Grown: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::roots::Habit

const _: [Habit; 7] = [
    Habit::Taproot,
    Habit::Turnip,
    Habit::Stump,
    Habit::Tubers,
    Habit::Row,
    Habit::Star,
    Habit::Plain,
];

fn _habit_latin(this: Habit) -> &'static str {
    Habit::latin(this)
}

fn _habit_impls()
where
    Habit: Clone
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

// inkcap::nature::roots::RootSystem

fn _root_system_fields(this: RootSystem) {
    let _: Option<Habit> = this.habit;
    let _: Option<u32> = this.trunks;
    let _: f64 = this.variety;
    let _: bool = this.curl;
    let _: f64 = this.avoid;
    let _: f64 = this.rootlets;
    let _: f64 = this.hairs;
    let _: f64 = this.flare;
    let _: f64 = this.shade;
    let _: bool = this.crown;
    let _: f64 = this.soil;
    let _: f64 = this.stones;
    let _: Trunk = this.trunk;
}

fn _root_system_add_to(
    this: &RootSystem,
    stage: &mut Stage,
    edge: &[DVec3],
    base: impl Number,
    pen: &Pen,
    rng: &mut Rng,
) -> inkcap::Result<Vec<DVec3>> {
    RootSystem::add_to(this, stage, edge, base, pen, rng)
}

fn _root_system_classic() -> RootSystem {
    RootSystem::classic()
}

fn _root_system_draw(
    this: &RootSystem,
    area: Rect,
    pen_width: impl Number,
    rng: &Rng,
) -> inkcap::Result<Grown> {
    RootSystem::draw(this, area, pen_width, rng)
}

fn _root_system_draw_each(
    this: &RootSystem,
    trunks: &[Trunk],
    area: Rect,
    pen_width: impl Number,
    rng: &Rng,
) -> inkcap::Result<Grown> {
    RootSystem::draw_each(this, trunks, area, pen_width, rng)
}

fn _root_system_impls()
where
    RootSystem:
        Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::roots::Trunk

fn _trunk_fields(this: Trunk) {
    let _: u32 = this.steps;
    let _: f64 = this.step;
    let _: f64 = this.heading;
    let _: f64 = this.spread;
    let _: f64 = this.inertia;
    let _: f64 = this.gravity;
    let _: f64 = this.fork_step;
    let _: u32 = this.min_children;
    let _: u32 = this.max_children;
    let _: f64 = this.first_fork;
    let _: f64 = this.fork_angle;
    let _: f64 = this.shrink;
    let _: f64 = this.child_girth;
    let _: f64 = this.girth;
    let _: f64 = this.taper_start;
    let _: f64 = this.taper_end;
    let _: f64 = this.gnarl;
    let _: u32 = this.rings;
    let _: f64 = this.ring_spacing;
    let _: f64 = this.ring_noise;
    let _: f64 = this.ring_frequency;
    let _: u32 = this.ring_octaves;
    let _: f64 = this.ring_drift;
    let _: f64 = this.ring_bow;
}

fn _trunk_classic() -> Trunk {
    Trunk::classic()
}

fn _trunk_impls()
where
    Trunk: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::terrain::Formation

const _: [Formation; 5] = [
    Formation::Hills,
    Formation::Folds,
    Formation::Ranges,
    Formation::Waves,
    Formation::Crags,
];

fn _formation_layers(this: Formation) -> u32 {
    Formation::layers(this)
}

fn _formation_latin(this: Formation) -> &'static str {
    Formation::latin(this)
}

fn _formation_impls()
where
    Formation: Clone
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

// inkcap::nature::terrain::Landscape

fn _landscape_fields(this: Landscape) {
    let _: Picture = this.picture;
    let _: Manner = this.style;
    let _: Formation = this.formation;
    let _: f64 = this.water;
}

fn _landscape_impls()
where
    Landscape: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::terrain::Manner

const _: [Manner; 5] = [
    Manner::Ridges,
    Manner::Contours,
    Manner::Hachures,
    Manner::Engraved,
    Manner::Turf,
];

fn _manner_impls()
where
    Manner: Clone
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

// inkcap::nature::terrain::Slab

fn _slab_area(this: &Slab) -> Rect {
    Slab::area(this)
}

fn _slab_at(this: &Slab, place: impl Coords) -> DVec3 {
    Slab::at(this, place)
}

fn _slab_base(this: &Slab) -> f64 {
    Slab::base(this)
}

fn _slab_edges(this: &Slab) -> [Vec<DVec3>; 4] {
    Slab::edges(this)
}

fn _slab_impls()
where
    Slab: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::terrain::Terrain

fn _terrain_fields(this: Terrain) {
    let _: Option<Manner> = this.style;
    let _: Option<u32> = this.layers;
    let _: f64 = this.relief;
    let _: f64 = this.erosion;
    let _: Option<f64> = this.water;
    let _: u32 = this.strata;
    let _: f64 = this.depth;
    let _: u32 = this.cells;
    let _: f64 = this.azimuth;
    let _: f64 = this.elevation;
    let _: f64 = this.perspective;
    let _: f64 = this.sun_azimuth;
    let _: f64 = this.sun_elevation;
}

fn _terrain_draw(
    this: &Terrain,
    area: Rect,
    pen_width: impl Number,
    palette: &Palette,
    rng: &Rng,
) -> inkcap::Result<Landscape> {
    Terrain::draw(this, area, pen_width, palette, rng)
}

fn _terrain_add_to(
    this: &Terrain,
    stage: &mut Stage,
    side: impl Number,
    rng: &mut Rng,
) -> inkcap::Result<Slab> {
    Terrain::add_to(this, stage, side, rng)
}

fn _terrain_impls()
where
    Terrain: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::vine::Blade

const _: [Blade; 5] = [
    Blade::Heart,
    Blade::Ivy,
    Blade::Oval,
    Blade::Arrow,
    Blade::Hop,
];

fn _blade_latin(this: Blade) -> &'static str {
    Blade::latin(this)
}

fn _blade_impls()
where
    Blade: Clone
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

// inkcap::nature::vine::Guides

fn _guides_new(curves: &[Vec<DVec3>], canes: &[[DVec3; 2]]) -> inkcap::Result<Guides> {
    Guides::new(curves, canes)
}

fn _guides_impls()
where
    Guides: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::vine::Potted

fn _potted_fields(this: Potted) {
    let _: Picture = this.picture;
    let _: Option<Support> = this.support;
    let _: Blade = this.leaf;
}

fn _potted_impls()
where
    Potted: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::nature::vine::Support

const _: [Support; 3] = [Support::Stick, Support::Trellis, Support::Trailing];

fn _support_impls()
where
    Support: Clone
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

// inkcap::nature::vine::Vine

fn _vine_fields(this: Vine) {
    let _: f64 = this.grow;
    let _: Option<Support> = this.support;
    let _: Option<Blade> = this.leaf;
    let _: Option<u32> = this.branches;
    let _: u32 = this.branchlets;
    let _: f64 = this.leaf_size;
    let _: f64 = this.thickness;
    let _: u32 = this.tendrils;
    let _: f64 = this.azimuth;
    let _: f64 = this.elevation;
    let _: Option<Pen> = this.leaf_pen;
    let _: Option<Pen> = this.young_pen;
    let _: Option<Pen> = this.pot_pen;
}

fn _vine_draw(
    this: &Vine,
    guides: Option<&Guides>,
    area: Rect,
    pen_width: impl Number,
    palette: &Palette,
    rng: &Rng,
) -> inkcap::Result<Potted> {
    Vine::draw(this, guides, area, pen_width, palette, rng)
}

fn _vine_add_to(
    this: &Vine,
    stage: &mut Stage,
    foot: impl Coords3,
    height: impl Number,
    rng: &mut Rng,
) -> inkcap::Result {
    Vine::add_to(this, stage, foot, height, rng)
}

fn _vine_impls()
where
    Vine: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}
