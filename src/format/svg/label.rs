//! A layer's label, as AxiDraw's software reads it.
//!
//! `%` at the start means that the layer is never plotted. Any other label is, in this order and
//! with every part optional: `!` for a pause, a number, settings such as `+S20+H35`, and a name.
//! Only the start of a label counts, so in `1 +S20` and `1 !` all that follows the space is a name.

use crate::drawing::LayerCodes;

/// What starts a setting: the speed, the pen's height, and a delay.
const KEYS: [&str; 3] = ["+s", "+h", "+d"];

#[derive(Clone, Debug, Default)]
pub(super) struct Label {
    pub is_note: bool,
    pub number: Option<usize>,
    pub codes: LayerCodes,
    pub name: String,
}

impl Label {
    /// A label that is a name and no more, whatever it looks like.
    pub fn named(name: &str) -> Self {
        Self {
            name: name.into(),
            ..Self::default()
        }
    }

    pub fn parse(text: &str) -> Self {
        let text = text.trim_start();
        let unpaused = text.trim_start_matches('!');
        let (digits, rest) = split_digits(unpaused);
        let (settings, rest) = split_settings(rest);
        let number = digits.parse().ok();

        let has_prefix = number.is_some() || !settings.is_empty();
        let name = match rest.strip_prefix([' ', '-', '_']) {
            Some(name) if has_prefix => name,
            _ if !settings.is_empty() || has_prefix && rest.is_empty() => rest,
            // The digit of "3D view" is a number to AxiDraw, and part of the name to a person.
            _ => unpaused.trim_start(),
        };
        Self {
            is_note: text.starts_with('%'),
            number,
            codes: LayerCodes {
                pause: text.starts_with('!'),
                settings: settings.into(),
            },
            name: name.into(),
        }
    }

    /// Takes over what an empty layer before this one asked for: its pause and its delay. A speed
    /// or a height ends with its layer.
    pub fn wait_as(&mut self, empty: &Self) {
        self.codes.pause |= empty.codes.pause;
        let Some(earlier) = empty.delay() else { return };
        let total = earlier.saturating_add(self.delay().unwrap_or(0));
        let others = self
            .settings()
            .filter(|setting| !setting.starts_with(['d', 'D']));
        let others: String = others.flat_map(|setting| ["+", setting]).collect();
        self.codes.settings = format!("{others}+D{total}");
    }

    /// Each setting without its `+`.
    fn settings(&self) -> impl Iterator<Item = &str> {
        self.codes.settings.split('+').skip(1)
    }

    /// In milliseconds. Of several, the last counts.
    fn delay(&self) -> Option<u64> {
        self.settings()
            .filter_map(|setting| setting.strip_prefix(['d', 'D'])?.parse().ok())
            .last()
    }
}

/// The label of a layer that is written. The space keeps any name from being read as a code.
pub(super) fn compose(number: usize, codes: &LayerCodes, name: &str) -> String {
    let pause = if codes.pause { "!" } else { "" };
    format!("{pause}{number}{} {name}", codes.settings)
}

fn split_digits(text: &str) -> (&str, &str) {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    text.split_at(text.len() - rest.len())
}

/// The settings end with the last that has a number, so `+Sky` is a name.
fn split_settings(text: &str) -> (&str, &str) {
    let mut end = 0;
    let mut rest = text;
    while let Some((key, after_key)) = rest.split_at_checked(2)
        && KEYS.iter().any(|known| key.eq_ignore_ascii_case(known))
    {
        let (digits, after_digits) = split_digits(after_key);
        rest = after_digits;
        if !digits.is_empty() {
            end = text.len() - rest.len();
        }
    }
    text.split_at(end)
}
