//! The number or text that a picture grows from.

use std::{
    fmt,
    hash::{BuildHasher, RandomState},
    str::FromStr,
};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::hash;
use crate::{Error, Result};

/// The longest seed that is parsed.
const MAX_BYTES: usize = 1000;
/// The most characters of a seed that go into a file name.
const NAME_LENGTH: usize = 40;
/// How many different seeds [`Seed::random`] gives.
const RANDOM_SEEDS: u64 = 1_000_000;

/// A number or any text: a name, a date, a token's hash.
///
/// Space round it and zeros before a number do not count, and neither does the way an accent is
/// encoded. Letter case does.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Seed(String);

impl Seed {
    /// A different seed each time: a number of up to six digits, so that it is easy to type again.
    pub fn random() -> Self {
        // The standard library keys each new hasher at random.
        let bits = RandomState::new().hash_one(0);
        Self::from(bits % RANDOM_SEEDS)
    }

    /// The seed as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// A form that is safe in a file name on any system. If that changes anything, letter case
    /// included, a hash is added to keep different seeds in different files.
    pub(crate) fn file_name(&self) -> String {
        let mut name = hyphenated_ascii(&self.0);
        name.truncate(NAME_LENGTH);
        if name == self.0 {
            return name;
        }
        let short_hash = hash(0, &self.0) >> u32::BITS;
        if name.is_empty() {
            return format!("{short_hash:08x}");
        }
        format!("{}-{short_hash:08x}", name.trim_end_matches('-'))
    }
}

/// The words of `text` in small ASCII letters, without their accents and joined by hyphens.
fn hyphenated_ascii(text: &str) -> String {
    let unaccented: String = text.nfd().filter(|&c| !is_combining_mark(c)).collect();
    let lowercase = unaccented.to_ascii_lowercase();
    let words: Vec<&str> = lowercase
        .split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty())
        .collect();
    words.join("-")
}

impl From<u64> for Seed {
    fn from(number: u64) -> Self {
        Self(number.to_string())
    }
}

impl From<&str> for Seed {
    fn from(text: &str) -> Self {
        let text = text.trim();
        match text.parse::<u64>() {
            Ok(number) => Self::from(number),
            Err(_) => Self(text.nfc().collect()),
        }
    }
}

impl From<&Seed> for Seed {
    fn from(seed: &Seed) -> Self {
        seed.clone()
    }
}

/// Unlike `Seed::from`, this refuses empty text and text over 1,000 bytes.
impl FromStr for Seed {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let seed = Self::from(text);
        if seed.0.is_empty() {
            let reason = "is empty; give a number or any text";
            return Err(Error::invalid("seed", reason));
        }
        if seed.0.len() > MAX_BYTES {
            let reason = format!("is longer than {MAX_BYTES} bytes");
            return Err(Error::invalid("seed", reason));
        }
        Ok(seed)
    }
}

impl fmt::Display for Seed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_seeds_name_their_files() {
        for text in ["42", "old-oak", "0xdeadbeef", "a_b"] {
            assert_eq!(Seed::from(text).file_name(), text);
        }
    }

    #[test]
    fn other_seeds_get_safe_distinct_names() {
        let long = "x".repeat(300);
        let seeds = [
            "../../etc",
            "a/b",
            "a\\b",
            "a b",
            "A B",
            "a-b",
            "-5",
            "5",
            "森",
            "林",
            "Éa",
            "a\0\n",
            &long,
        ];
        let names: std::collections::BTreeSet<_> =
            seeds.iter().map(|&s| Seed::from(s).file_name()).collect();
        assert_eq!(names.len(), seeds.len());
        for name in names {
            assert!(name.len() < 60, "{name}");
            assert!(!name.starts_with('-'), "{name}");
            assert!(
                name.bytes()
                    .all(|b| b.is_ascii_lowercase() || b.is_ascii_digit() || b == b'-'),
                "{name}"
            );
        }
    }

    #[test]
    fn spellings_of_one_seed_agree() {
        assert_eq!(Seed::from(" 007 "), Seed::from(7));
        assert_eq!(Seed::from("e\u{301}"), Seed::from("é"));
    }
}
