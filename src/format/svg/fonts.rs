//! The installed fonts, for text in an imported file, and a note of those that are missing.

use std::{
    collections::BTreeSet,
    sync::{Arc, LazyLock, Mutex, PoisonError},
};

use usvg::{
    Font, FontData, FontFamily, FontKey, FontResolver, FontdbResolver,
    fontdb::{Database, Family},
};

/// How many missing fonts and characters a warning names.
const MOST_NAMED: usize = 8;

/// Loaded when the first text is met, with an installed font behind every generic family.
static INSTALLED: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    let stand_in = |generic: Family, usual: [&str; 3]| {
        let any = fonts
            .faces()
            .filter_map(|face| face.families.first())
            .map(|(name, _)| name.as_str())
            .min();
        let names = [fonts.family_name(&generic)]
            .into_iter()
            .chain(usual)
            .chain(any);
        names
            .into_iter()
            .find(|name| has(&fonts, name))
            .unwrap_or_default()
            .to_owned()
    };
    let serif = stand_in(
        Family::Serif,
        ["Times New Roman", "Liberation Serif", "DejaVu Serif"],
    );
    let sans = stand_in(
        Family::SansSerif,
        ["Arial", "Liberation Sans", "DejaVu Sans"],
    );
    let mono = stand_in(
        Family::Monospace,
        ["Courier New", "Liberation Mono", "DejaVu Sans Mono"],
    );
    fonts.set_serif_family(serif);
    fonts.set_sans_serif_family(sans);
    fonts.set_monospace_family(mono);
    Arc::new(fonts)
});

fn has(fonts: &Database, family: &str) -> bool {
    fonts
        .faces()
        .flat_map(|face| &face.families)
        .any(|(name, _)| name == family)
}

pub(super) struct Fonts {
    resolver: FontdbResolver,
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
        let missing = self.missing.lock().unwrap_or_else(PoisonError::into_inner);
        let named: Vec<_> = missing
            .iter()
            .take(MOST_NAMED)
            .map(String::as_str)
            .collect();
        let outcome = || {
            if INSTALLED.is_empty() {
                "no font is, so text is left out"
            } else {
                "another stands in"
            }
        };
        (!named.is_empty()).then(|| {
            let remedy = "install it, or convert the text to paths";
            format!(
                "the font {} is not installed, and {}; {remedy}",
                named.join(", "),
                outcome()
            )
        })
    }

    fn lacks(&self, what: String) {
        self.missing
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(what);
    }
}

impl FontResolver for Fonts {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        let key = self.resolver.select_font(font);
        match font.families().first() {
            // Text that names no font is given this one by usvg.
            Some(FontFamily::Named(name))
                if name != "Times New Roman" && !has(&INSTALLED, name) =>
            {
                self.lacks(format!("{name:?}"));
            }
            Some(family) if key.is_none() => self.lacks(family.to_string()),
            _ => {}
        }
        key
    }

    fn select_fallback(&self, c: char, font: &Font, used: &[FontKey]) -> Option<FontKey> {
        self.resolver.select_fallback(c, font, used).or_else(|| {
            self.lacks(format!("for {c:?}"));
            None
        })
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        self.resolver.load(key)
    }
}
