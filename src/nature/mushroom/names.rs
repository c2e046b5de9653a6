//! Invented Latin names.
//!
//! Real binomials are cut into sub-word tokens by byte-pair merging (Gage, 1994), and a Markov
//! chain over the tokens makes new words: one chain for genera and one for epithets.

use std::{collections::BTreeSet, ops::RangeInclusive, sync::LazyLock};

use crate::random::Rng;

/// How many tokens are learned. With more, the names copy longer pieces of real ones.
const TOKENS: usize = 200;
/// The number of letters in an invented word.
const LETTERS: RangeInclusive<usize> = 7..=12;
const MOST_VOWELS_IN_A_ROW: usize = 2;
const MOST_CONSONANTS_IN_A_ROW: usize = 3;

/// A gender, as the endings that mark it.
struct Gender {
    genus: &'static [&'static str],
    epithet: &'static [&'static str],
}

const GENDERS: [Gender; 3] = [
    // Masculine.
    Gender {
        genus: &["us"],
        epithet: &["us", "is", "ens", "ans"],
    },
    // Neuter.
    Gender {
        genus: &["um"],
        epithet: &["um", "ens", "ans"],
    },
    // Feminine.
    Gender {
        genus: &["a", "e", "is"],
        epithet: &["a", "is", "ens", "ans"],
    },
];

static MODEL: LazyLock<Model> = LazyLock::new(Model::learn);

/// A genus and an epithet that sound real, and that are not among the real names it learned from.
pub fn invent_name(rng: &mut Rng) -> String {
    let (genus, gender) = loop {
        let word = MODEL.new_word(&MODEL.genera, rng);
        if let Some(gender) = GENDERS.iter().find(|gender| ends_in(&word, gender.genus)) {
            break (word, gender);
        }
    };
    let epithet = loop {
        let word = MODEL.new_word(&MODEL.epithets, rng);
        if ends_in(&word, gender.epithet) {
            break word;
        }
    };
    let (initial, rest) = genus.split_at(1);
    format!("{}{rest} {epithet}", initial.to_uppercase())
}

fn ends_in(word: &str, endings: &[&str]) -> bool {
    endings.iter().any(|ending| word.ends_with(ending))
}

/// Each real genus with one of its epithets, in small letters.
fn binomials() -> Vec<(String, String)> {
    let mut binomials = Vec::new();
    for line in include_str!("binomials.txt").lines() {
        if line.starts_with('#') {
            continue;
        }
        if let Some((genus, epithets)) = line.split_once(' ') {
            for epithet in epithets.split(' ') {
                binomials.push((genus.to_lowercase(), epithet.to_owned()));
            }
        }
    }
    binomials
}

/// A token's place in the list of them.
type Token = usize;
/// The token before and after every word, which has no letters. The 26 letters come next.
const EDGE: Token = 0;

/// The successors of each token, as often as they occur.
struct Chain(Vec<Vec<Token>>);

impl Chain {
    fn learn(words: &[Vec<Token>]) -> Self {
        let mut successors = vec![Vec::new(); TOKENS];
        for word in words {
            let mut previous = EDGE;
            for &token in word {
                successors[previous].push(token);
                previous = token;
            }
            successors[previous].push(EDGE);
        }
        Self(successors)
    }

    /// The tokens of one word. A walk is cut off once it has as many as a word may have letters.
    fn walk(&self, rng: &mut Rng) -> Vec<Token> {
        let mut tokens = Vec::new();
        let mut token = EDGE;
        for _ in 0..*LETTERS.end() {
            tokens.push(token);
            match rng.choice(&self.0[token]) {
                Some(&next) if next != EDGE => token = next,
                _ => break,
            }
        }
        tokens
    }
}

struct Model {
    /// The letters of each token.
    tokens: Vec<String>,
    genera: Chain,
    epithets: Chain,
    real_words: BTreeSet<String>,
    /// Every run of three letters in a real word.
    real_triples: BTreeSet<Vec<u8>>,
}

impl Model {
    fn learn() -> Self {
        let (genera, epithets): (BTreeSet<_>, BTreeSet<_>) = binomials().into_iter().unzip();
        let mut words: Vec<_> = genera.iter().chain(&epithets).map(|w| spelled(w)).collect();
        let tokens = learn_tokens(&mut words);
        let (genus_words, epithet_words) = words.split_at(genera.len());
        let real_words = &genera | &epithets;
        Self {
            tokens,
            genera: Chain::learn(genus_words),
            epithets: Chain::learn(epithet_words),
            real_triples: real_words.iter().flat_map(|word| triples(word)).collect(),
            real_words,
        }
    }

    /// A word from `chain` that is of a good length, can be said, and is not a real one.
    fn new_word(&self, chain: &Chain, rng: &mut Rng) -> String {
        loop {
            let tokens = chain.walk(rng);
            let word: String = tokens.iter().map(|&i| self.tokens[i].as_str()).collect();
            if LETTERS.contains(&word.len())
                && self.can_be_said(&word)
                && !self.real_words.contains(&word)
            {
                return word;
            }
        }
    }

    fn can_be_said(&self, word: &str) -> bool {
        let is_familiar = triples(word).is_subset(&self.real_triples);
        let mut runs = word
            .as_bytes()
            .chunk_by(|&a, &b| is_vowel(a) == is_vowel(b));
        is_familiar && runs.all(is_short_run)
    }
}

/// A word of small letters, as a token for each.
fn spelled(word: &str) -> Vec<Token> {
    word.bytes()
        .map(|letter| usize::from(letter - b'a') + 1)
        .collect()
}

/// Merges the commonest pair of neighbours in `words` into a new token, until there are enough.
/// Gives the letters of each token.
fn learn_tokens(words: &mut [Vec<Token>]) -> Vec<String> {
    let mut tokens = vec![String::new()];
    tokens.extend(('a'..='z').map(String::from));
    while tokens.len() < TOKENS {
        let [first, second] = commonest_pair(words);
        for word in words.iter_mut() {
            merge_pair(word, [first, second], tokens.len());
        }
        tokens.push(format!("{}{}", tokens[first], tokens[second]));
    }
    tokens
}

fn commonest_pair(words: &[Vec<Token>]) -> [Token; 2] {
    // A table with a row for the first token and a column for the second.
    let mut counts = vec![0_u32; TOKENS * TOKENS];
    for pair in words.iter().flat_map(|word| word.windows(2)) {
        counts[pair[0] * TOKENS + pair[1]] += 1;
    }
    let commonest = (0..counts.len()).max_by_key(|&i| counts[i]);
    let commonest = commonest.unwrap_or_default();
    [commonest / TOKENS, commonest % TOKENS]
}

fn merge_pair(word: &mut Vec<Token>, pair: [Token; 2], merged: Token) {
    let mut i = 0;
    while i + 1 < word.len() {
        if [word[i], word[i + 1]] == pair {
            word[i] = merged;
            word.remove(i + 1);
        }
        i += 1;
    }
}

/// Every run of three letters in a word, with a space for each of its ends.
fn triples(word: &str) -> BTreeSet<Vec<u8>> {
    let padded = format!(" {word} ");
    padded.as_bytes().windows(3).map(<[u8]>::to_vec).collect()
}

fn is_vowel(letter: u8) -> bool {
    b"aeiouy".contains(&letter)
}

/// Whether a run of vowels, or of consonants, is short enough to say.
fn is_short_run(run: &[u8]) -> bool {
    if is_vowel(run[0]) {
        run.len() <= MOST_VOWELS_IN_A_ROW
    } else {
        run.len() <= MOST_CONSONANTS_IN_A_ROW
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_hundred_tokens_are_learned_from_over_five_hundred_names() {
        assert!(BTreeSet::from_iter(binomials()).len() >= 500);
        assert_eq!(MODEL.tokens.len(), 200);
        for ending in ["us", "um", "is"] {
            assert!(MODEL.tokens.iter().any(|token| token == ending));
        }
    }

    #[test]
    fn names_are_new_varied_and_can_be_said() {
        let list = include_str!("binomials.txt").to_lowercase();
        let names: BTreeSet<_> = (0..500)
            .map(|seed| invent_name(&mut Rng::new(seed)).to_lowercase())
            .collect();
        assert!(names.len() > 495);
        for word in names.iter().flat_map(|name| name.split(' ')) {
            assert!(!list.split_whitespace().any(|real| real == word), "{word}");
            let mut consonants = word.split(['a', 'e', 'i', 'o', 'u', 'y']);
            assert!(consonants.all(|run| run.len() < 4), "{word}");
        }
    }
}
