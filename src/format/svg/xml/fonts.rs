//! The installed fonts, for text in an imported file, and a note of those that are missing.

use std::{
    collections::BTreeSet,
    sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError},
};

use usvg::{
    Font, FontData, FontFamily, FontKey, FontResolver, FontdbResolver,
    fontdb::{Database, Family},
};

/// How many missing fonts and characters a warning names.
const MOST_NAMED: usize = 8;
/// usvg gives this to text that names no font, so it is never the user's own choice that is missed.
const DEFAULT_FAMILY: &str = "Times New Roman";

/// The fonts that usually stand behind each generic family, best first.
const SERIF: [&str; 3] = ["Times New Roman", "Liberation Serif", "DejaVu Serif"];
const SANS_SERIF: [&str; 3] = ["Arial", "Liberation Sans", "DejaVu Sans"];
const MONOSPACE: [&str; 3] = ["Courier New", "Liberation Mono", "DejaVu Sans Mono"];

/// Loaded when the first text is met, with an installed font behind every generic family.
static INSTALLED: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    fonts.set_serif_family(stand_in(&fonts, Family::Serif, SERIF));
    fonts.set_sans_serif_family(stand_in(&fonts, Family::SansSerif, SANS_SERIF));
    fonts.set_monospace_family(stand_in(&fonts, Family::Monospace, MONOSPACE));
    Arc::new(fonts)
});

/// The system's own choice for a generic family, or else a usual one, or else any.
fn stand_in(fonts: &Database, generic: Family, usual: [&str; 3]) -> String {
    let first_by_name = fonts
        .faces()
        .filter_map(|face| face.families.first())
        .map(|(name, _)| name.as_str())
        .min();
    let mut names = [fonts.family_name(&generic)]
        .into_iter()
        .chain(usual)
        .chain(first_by_name);
    let name = names.find(|name| has_family(fonts, name));
    name.unwrap_or_default().to_owned()
}

fn has_family(fonts: &Database, family: &str) -> bool {
    fonts
        .faces()
        .flat_map(|face| &face.families)
        .any(|(name, _)| name == family)
}

pub struct Fonts {
    resolver: FontdbResolver,
    /// Each completes "the font ...".
    missing: Mutex<BTreeSet<String>>,
}

impl Fonts {
    pub fn new() -> Self {
        Self {
            resolver: FontdbResolver::new(|| INSTALLED.clone()),
            missing: Mutex::default(),
        }
    }

    pub fn warning(&self) -> Option<String> {
        let named: Vec<_> = self.missing().iter().take(MOST_NAMED).cloned().collect();
        if named.is_empty() {
            return None;
        }
        let outcome = if INSTALLED.is_empty() {
            "no font is, so text is left out"
        } else {
            "another stands in"
        };
        Some(format!(
            "the font {} is not installed, and {outcome}; \
             install it, or convert the text to paths",
            named.join(", ")
        ))
    }

    fn missing(&self) -> MutexGuard<'_, BTreeSet<String>> {
        self.missing.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl FontResolver for Fonts {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        let key = self.resolver.select_font(font);
        let missing = match font.families().first() {
            Some(FontFamily::Named(name))
                if name != DEFAULT_FAMILY && !has_family(&INSTALLED, name) =>
            {
                Some(format!("{name:?}"))
            }
            Some(family) if key.is_none() => Some(family.to_string()),
            _ => None,
        };
        self.missing().extend(missing);
        key
    }

    fn select_fallback(&self, c: char, font: &Font, used: &[FontKey]) -> Option<FontKey> {
        let key = self.resolver.select_fallback(c, font, used);
        if key.is_none() {
            self.missing().insert(format!("for {c:?}"));
        }
        key
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        self.resolver.load(key)
    }
}
