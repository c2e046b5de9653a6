//! Recipes and chapters, each with its own source.

use inkcap::{
    Error, Result,
    drawing::Page,
    prelude::*,
    sketch::{self, Rendered, Setup},
};

/// The side of every recipe's page, in millimetres.
const PAGE_SIDE: f64 = 60.0;
const MARGIN: Length = Length::mm(3.0);
const SEED: u64 = 1;

/// Makes a [`Chapter`] of the file that it is in, from the names of its recipes' modules.
macro_rules! chapter {
    ($($recipe:ident),* $(,)?) => {
        $crate::recipe::Chapter {
            source: include_str!("mod.rs"),
            recipes: &[$(
                $crate::recipe::Recipe {
                    module: concat!(module_path!(), "::", stringify!($recipe)),
                    source: include_str!(concat!(stringify!($recipe), ".rs")),
                    draw: $recipe::draw,
                }
            ),*],
        }
    };
}

pub(crate) use chapter;

/// Some recipes, in reading order.
pub struct Chapter {
    /// The text of its `mod.rs`, which starts with its title.
    pub source: &'static str,
    pub recipes: &'static [Recipe],
}

/// One technique.
pub struct Recipe {
    /// Such as `cookbook::basics::turtle`.
    pub module: &'static str,
    pub source: &'static str,
    pub draw: fn(&mut Canvas) -> Result,
}

impl Recipe {
    /// Such as `basics/turtle`.
    pub fn name(&self) -> String {
        let path: Vec<_> = self.module.split("::").skip(1).collect();
        path.join("/")
    }

    /// Such as `basics-turtle.png`.
    pub fn picture_name(&self) -> String {
        format!("{}.png", self.name().replace('/', "-"))
    }

    pub fn render(&self) -> Result<Rendered> {
        let mut setup = Setup::default();
        setup.page = Page::new(PAGE_SIDE, PAGE_SIDE)?;
        setup.margin = MARGIN;
        setup.raw = true;
        let sketch = Cookbook {
            recipe: self.name(),
        };
        sketch::render(&sketch, SEED, &setup)
            .map_err(|error| Error::custom(format!("{}: {error}", self.name())))
    }
}

params! {
    /// Any recipe, as a sketch.
    struct Cookbook {
        /// The recipe's name.
        recipe: String = String::new();
    }
}

impl Sketch for Cookbook {
    fn draw(&self, canvas: &mut Canvas) -> Result {
        (crate::find(&self.recipe)?.draw)(canvas)
    }
}
