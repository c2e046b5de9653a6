//! CSS variables: `--ink: red`, and `var(--ink, black)` in whatever that element holds.

use std::{borrow::Cow, collections::BTreeMap};

use roxmltree::Node;

use super::syntax::{self, Declaration};

/// The longest value of a variable that is put in its place, in bytes.
const LONGEST_VALUE: usize = 200;
/// How deep variables may nest, which also ends a cycle.
const MAX_DEPTH: usize = 8;
/// How many bytes a value may gain from its variables.
const MAX_GROWTH: usize = 2000;

/// By the number of each element, the variables that it defines.
#[derive(Default)]
pub struct Variables(BTreeMap<u32, BTreeMap<String, String>>);

impl Variables {
    pub fn define(&mut self, element: Node, variable: Declaration) {
        if variable.value.len() <= LONGEST_VALUE {
            let own = self.0.entry(element.id().get()).or_default();
            own.insert(variable.name, variable.value);
        }
    }

    /// `value` with each `var()` replaced by what it stands for in `element`.
    pub fn substitute<'a>(&self, value: &'a str, element: Node) -> Cow<'a, str> {
        let longest = value.len() + MAX_GROWTH;
        let mut value = Cow::Borrowed(value);
        for _ in 0..MAX_DEPTH {
            if !value.contains("var(") || value.len() > longest {
                break;
            }
            value = self.substitute_once(&value, element).into();
        }
        value
    }

    fn substitute_once(&self, value: &str, element: Node) -> String {
        let mut new = String::new();
        let mut rest = value;
        while let Some((before, call)) = rest.split_once("var(")
            && let Some(end) = syntax::find(call, b")")
        {
            let arguments = &call[..end];
            // A property whose variable is unknown is as if it were not set.
            let (name, fallback) = arguments.split_once(',').unwrap_or((arguments, "inherit"));
            new.push_str(before);
            new.push_str(self.get(name.trim(), element).unwrap_or(fallback.trim()));
            rest = &call[end + 1..];
        }
        new + rest
    }

    fn get(&self, name: &str, element: Node) -> Option<&str> {
        element
            .ancestors()
            .find_map(|holder| self.0.get(&holder.id().get())?.get(name))
            .map(String::as_str)
    }
}
