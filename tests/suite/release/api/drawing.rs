//! The public items of `inkcap::drawing`.

use std::{
    fmt::{Debug, Display},
    hash::Hash,
    panic::{RefUnwindSafe, UnwindSafe},
    str::FromStr,
};

use inkcap::{
    Error,
    drawing::{Align, Color, Drawing, Font, Layer, Length, Page, Palette, Pen, Recipe, Text},
    geom::{Coords, Lines, Number, Polyline},
    kurbo::Rect,
};

// Release 0.1.0.

// inkcap::drawing::Align

const _: [Align; 3] = [Align::Left, Align::Center, Align::Right];

fn _align_impls()
where
    Align: Clone
        + Copy
        + Debug
        + Default
        + Eq
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}

// inkcap::drawing::Color

const _: Color = Color::PAPER;

const fn _color_rgb(red: u8, green: u8, blue: u8) -> Color {
    Color::rgb(red, green, blue)
}

const fn _color_to_rgb(this: Color) -> [u8; 3] {
    Color::to_rgb(this)
}

fn _color_impls()
where
    Color: Clone
        + Copy
        + Debug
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

// inkcap::drawing::Drawing

fn _drawing_new(page: Page) -> Drawing {
    Drawing::new(page)
}

fn _drawing_with_pen_width(this: Drawing, width: impl Number) -> Drawing {
    Drawing::with_pen_width(this, width)
}

fn _drawing_with_paper(this: Drawing, paper: Color) -> Drawing {
    Drawing::with_paper(this, paper)
}

fn _drawing_add(this: &mut Drawing, pen: &Pen, lines: &impl AsRef<[Polyline]>) {
    Drawing::add(this, pen, lines);
}

fn _drawing_paper(this: &Drawing) -> Color {
    Drawing::paper(this)
}

fn _drawing_page(this: &Drawing) -> Page {
    Drawing::page(this)
}

fn _drawing_pen_width(this: &Drawing) -> f64 {
    Drawing::pen_width(this)
}

fn _drawing_layers(this: &Drawing) -> &[Layer] {
    Drawing::layers(this)
}

fn _drawing_strokes(this: &Drawing) -> impl Iterator<Item = &Polyline> {
    Drawing::strokes(this)
}

fn _drawing_bounds(this: &Drawing) -> Option<Rect> {
    Drawing::bounds(this)
}

fn _drawing_recipe(this: &Drawing) -> Option<&Recipe> {
    Drawing::recipe(this)
}

fn _drawing_map_lines(this: &Drawing, map: impl FnMut(&Lines) -> Lines) -> Drawing {
    Drawing::map_lines(this, map)
}

fn _drawing_impls()
where
    Drawing: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::drawing::Font

const _: [Font; 3] = [Font::Roman, Font::Italic, Font::Engraved];

fn _font_impls()
where
    Font: Clone
        + Copy
        + Debug
        + Default
        + Eq
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}

// inkcap::drawing::Layer

fn _layer_pen(this: &Layer) -> &Pen {
    Layer::pen(this)
}

fn _layer_width(this: &Layer) -> f64 {
    Layer::width(this)
}

fn _layer_lines(this: &Layer) -> &Lines {
    Layer::lines(this)
}

fn _layer_impls()
where
    Layer: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::drawing::Length

const fn _length_mm(millimetres: f64) -> Length {
    Length::mm(millimetres)
}

const fn _length_to_mm(this: Length) -> f64 {
    Length::to_mm(this)
}

fn _length_impls()
where
    Length: Clone
        + Copy
        + Debug
        + Default
        + Display
        + FromStr<Err = Error>
        + PartialEq
        + PartialOrd
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}

// inkcap::drawing::Page

const _: Page = Page::BLOT;
const _: Page = Page::A3;
const _: Page = Page::A4;
const _: Page = Page::A5;
const _: Page = Page::A6;
const _: Page = Page::LETTER;

fn _page_new(width: impl Number, height: impl Number) -> inkcap::Result<Page> {
    Page::new(width, height)
}

fn _page_width(this: Page) -> f64 {
    Page::width(this)
}

fn _page_height(this: Page) -> f64 {
    Page::height(this)
}

fn _page_landscape(this: Page) -> Page {
    Page::landscape(this)
}

fn _page_rect(this: Page) -> Rect {
    Page::rect(this)
}

fn _page_inside(this: Page, margin: impl Number) -> inkcap::Result<Rect> {
    Page::inside(this, margin)
}

fn _page_impls()
where
    Page: Clone
        + Copy
        + Debug
        + Default
        + Display
        + FromStr<Err = Error>
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}

// inkcap::drawing::Palette

fn _palette_new(paper: Color, inks: impl IntoIterator<Item = Pen>) -> Palette {
    Palette::new(paper, inks)
}

fn _palette_paper(this: &Palette) -> Color {
    Palette::paper(this)
}

fn _palette_ink(this: &Palette, number: usize) -> &Pen {
    Palette::ink(this, number)
}

fn _palette_is_negative(this: &Palette) -> bool {
    Palette::is_negative(this)
}

fn _palette_impls()
where
    Palette: Clone + Debug + Default + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::drawing::Pen

const _: Pen = Pen::BLACK;
const _: Pen = Pen::RED;
const _: Pen = Pen::GREEN;
const _: Pen = Pen::BLUE;
const _: Pen = Pen::SEPIA;
const _: f64 = Pen::DEFAULT_WIDTH;

fn _pen_new(name: &str, color: Color) -> Pen {
    Pen::new(name, color)
}

fn _pen_with_width(this: Pen, width: impl Number) -> Pen {
    Pen::with_width(this, width)
}

fn _pen_name(this: &Pen) -> &str {
    Pen::name(this)
}

fn _pen_color(this: &Pen) -> Color {
    Pen::color(this)
}

fn _pen_width(this: &Pen) -> Option<f64> {
    Pen::width(this)
}

fn _pen_impls()
where
    Pen: Clone
        + Debug
        + Default
        + FromStr<Err = Error>
        + PartialEq
        + RefUnwindSafe
        + Send
        + Sync
        + Unpin
        + UnwindSafe,
{
}

// inkcap::drawing::Recipe

fn _recipe_version(this: &Recipe) -> &str {
    Recipe::version(this)
}

fn _recipe_sketch(this: &Recipe) -> &str {
    Recipe::sketch(this)
}

fn _recipe_seed(this: &Recipe) -> &str {
    Recipe::seed(this)
}

fn _recipe_traits(this: &Recipe) -> impl Iterator<Item = (&str, &str)> {
    Recipe::traits(this)
}

fn _recipe_impls()
where
    Recipe: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}

// inkcap::drawing::Text

fn _text_new(text: impl AsRef<str>) -> Text {
    Text::new(text)
}

fn _text_font(this: Text, font: Font) -> Text {
    Text::font(this, font)
}

fn _text_italic(this: Text) -> Text {
    Text::italic(this)
}

fn _text_size(this: Text, size: impl Number) -> Text {
    Text::size(this, size)
}

fn _text_align(this: Text, align: Align) -> Text {
    Text::align(this, align)
}

fn _text_centered(this: Text) -> Text {
    Text::centered(this)
}

fn _text_at(this: Text, position: impl Coords) -> Text {
    Text::at(this, position)
}

fn _text_angle(this: Text, degrees: impl Number) -> Text {
    Text::angle(this, degrees)
}

fn _text_shrink_to(this: Text, width: impl Number) -> Text {
    Text::shrink_to(this, width)
}

fn _text_width(this: &Text) -> f64 {
    Text::width(this)
}

fn _text_missing(this: &Text) -> Vec<char> {
    Text::missing(this)
}

fn _text_lines(this: &Text) -> Lines {
    Text::lines(this)
}

fn _text_impls()
where
    Text: Clone + Debug + PartialEq + RefUnwindSafe + Send + Sync + Unpin + UnwindSafe,
{
}
