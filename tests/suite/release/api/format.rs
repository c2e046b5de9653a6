//! The public items of `inkcap::format`.

use std::{
    fmt::{Debug, Display},
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
    path::Path,
};

use inkcap::{
    drawing::{Drawing, Length, Page},
    format::{
        Import, Imported, Options, Pens, read_guides, read_machine, read_species, read_svg, save,
        to_blot_js, to_gcode, to_hpgl, to_json, to_png, to_svg,
    },
    machine::Machine,
    nature::mushroom::Species,
    nature::vine::Guides,
};

// Release 0.1.0.

// inkcap::format::Import

fn _import_fields(this: Import) {
    let _: Option<Page> = this.page;
    let _: bool = this.landscape;
    let _: bool = this.fit;
    let _: Length = this.margin;
    let _: Option<Length> = this.pen_width;
    let _: Pens = this.pens;
    let _: bool = this.hatch;
    let _: Length = this.hatch_spacing;
    let _: f64 = this.hatch_angle;
    let _: bool = this.occlude;
}

fn _import_impls()
where
    Import: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::format::Imported

fn _imported_fields(this: Imported) {
    let _: Drawing = this.drawing;
    let _: Vec<String> = this.warnings;
}

fn _imported_impls()
where
    Imported: Clone + Debug + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::format::Options

fn _options_fields(this: Options) {
    let _: Option<f64> = this.dpi;
    let _: f64 = this.grain;
    let _: Machine = this.machine;
}

fn _options_impls()
where
    Options: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::format::Pens

const _: [Pens; 3] = [Pens::Layers, Pens::Colors, Pens::One];

fn _pens_impls()
where
    Pens: Clone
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

fn _read_guides(path: impl AsRef<Path>) -> inkcap::Result<Guides> {
    read_guides(path)
}

fn _read_machine(path: impl AsRef<Path>) -> inkcap::Result<Machine> {
    read_machine(path)
}

#[cfg(feature = "models")]
fn _read_model(path: impl AsRef<Path>) -> inkcap::Result<inkcap::scene::Mesh> {
    inkcap::format::read_model(path)
}

fn _read_species(path: impl AsRef<Path>) -> inkcap::Result<Species> {
    read_species(path)
}

fn _read_svg(path: impl AsRef<Path>, options: &Import) -> inkcap::Result<Imported> {
    read_svg(path, options)
}

fn _save(drawing: &Drawing, path: impl AsRef<Path>, options: &Options) -> inkcap::Result {
    save(drawing, path, options)
}

fn _to_blot_js(drawing: &Drawing) -> inkcap::Result<String> {
    to_blot_js(drawing)
}

fn _to_gcode(drawing: &Drawing, machine: &Machine) -> inkcap::Result<String> {
    to_gcode(drawing, machine)
}

fn _to_hpgl(drawing: &Drawing, machine: &Machine) -> inkcap::Result<String> {
    to_hpgl(drawing, machine)
}

fn _to_json(drawing: &Drawing) -> inkcap::Result<String> {
    to_json(drawing)
}

fn _to_png(drawing: &Drawing, options: &Options) -> inkcap::Result<Vec<u8>> {
    to_png(drawing, options)
}

fn _to_svg(drawing: &Drawing) -> inkcap::Result<String> {
    to_svg(drawing)
}
