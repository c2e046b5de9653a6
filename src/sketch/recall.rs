//! Taking a subject back from a recipe.

use crate::{drawing::Recipe, params::Value};

impl Recipe {
    /// Gives a parameter that is on auto the value of the trait called `name`, if the recipe has
    /// one that the parameter can take. It is for [`Sketch::recall`](super::Sketch::recall).
    pub fn restore<T>(&self, name: &str, parameter: &mut Option<T>)
    where
        Option<T>: Value,
    {
        let mut recorded = None;
        if parameter.is_none()
            && let Some(text) = self.0.traits.get(name)
            && recorded.read_inline(text).is_ok()
        {
            *parameter = recorded;
        }
    }

    /// Whether the sketch had a parameter called `name` when the recipe was written.
    pub fn has_parameter(&self, name: &str) -> bool {
        self.0.parameters.contains_key(name)
    }
}
