//! A user's text in a comment of G-code or JavaScript.

const MOST_CHARACTERS: usize = 40;

/// The text, cut down to what means nothing in a comment of any format. GRBL, for one, obeys `!`,
/// `~` and `?` wherever they stand.
pub(super) fn inert(text: &str) -> String {
    let shortened = text.chars().take(MOST_CHARACTERS);
    shortened
        .map(|c| if is_harmless(c) { c } else { '_' })
        .collect()
}

fn is_harmless(character: char) -> bool {
    character.is_ascii_alphanumeric() || " #.-".contains(character)
}
