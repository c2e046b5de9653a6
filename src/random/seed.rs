//! The number or text that a picture grows from.

use std::{fmt, hash::BuildHasher, str::FromStr};

use unicode_normalization::UnicodeNormalization;

use crate::{Error, Result};

const MAX_BYTES: usize = 1000;
/// The most characters of a seed that go into a file name.
const NAME_LENGTH: usize = 40;

/// A number or any text: a name, a date, a token's hash.
///
/// Space round it and zeros before a number do not count, and neither does the way an accent is
/// encoded. Letter case does.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Seed(String);

impl Seed {
    /// A different seed each time: a number of up to six digits, so that it is easy to type again.
    pub fn random() -> Self {
        Self::from(std::hash::RandomState::new().hash_one(0) % 1_000_000)
    }

    /// The seed as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// A form that is safe in a file name on any system. If that changes anything, letter case
    /// included, a hash is added to keep different seeds in different files.
    pub(crate) fn file_name(&self) -> String {
        let plain = self
            .0
            .nfd()
            .filter(|&c| !unicode_normalization::char::is_combining_mark(c));
        let plain = plain.collect::<String>().to_ascii_lowercase();
        let words = plain
            .split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
            .filter(|word| !word.is_empty());
        let mut name = words.collect::<Vec<_>>().join("-");
        name.truncate(NAME_LENGTH);
        if name == self.0 {
            return name;
        }
        let hash = format!("{:08x}", super::hash(0, &self.0) >> 32);
        if name.is_empty() {
            hash
        } else {
            format!("{}-{hash}", name.trim_end_matches('-'))
        }
    }
}

impl From<u64> for Seed {
    fn from(number: u64) -> Self {
        Self(number.to_string())
    }
}

impl From<&str> for Seed {
    fn from(text: &str) -> Self {
        let text = text.trim();
        text.parse::<u64>()
            .map_or_else(|_| Self(text.nfc().collect()), Self::from)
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
        match seed.0.len() {
            0 => Err(Error::invalid(
                "seed",
                "is empty; give a number or any text",
            )),
            1..=MAX_BYTES => Ok(seed),
            _ => Err(Error::invalid(
                "seed",
                format!("is longer than {MAX_BYTES} bytes"),
            )),
        }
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
            assert!(name.len() < 60 && !name.starts_with('-'), "{name}");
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
