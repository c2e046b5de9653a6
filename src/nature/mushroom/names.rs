//! Invented Latin names.
//!
//! Real binomials are cut into sub-word tokens by byte-pair merging (Gage, 1994), and a Markov chain
//! over the tokens makes new words: one chain for genera and one for epithets.

use std::{collections::BTreeSet, sync::LazyLock};

use crate::random::Rng;

const TOKENS: usize = 200;
/// The token before and after every word.
const EDGE: usize = 0;
/// The endings of genera, each with those of the epithets that agree with it.
const ENDINGS: [(&str, &[&str]); 5] = [
    ("us", &["us", "is", "ens", "ans"]),
    ("um", &["um", "ens", "ans"]),
    ("a", &["a", "is", "ens", "ans"]),
    ("e", &["a", "is", "ens", "ans"]),
    ("is", &["a", "is", "ens", "ans"]),
];

static MODEL: LazyLock<Model> = LazyLock::new(Model::learn);

/// Each real genus with one of its epithets, in small letters.
fn binomials() -> impl Iterator<Item = [String; 2]> {
    let lines = include_str!("binomials.txt")
        .lines()
        .filter(|line| !line.starts_with('#'));
    let genera = lines.filter_map(|line| line.split_once(' '));
    genera.flat_map(|(genus, epithets)| {
        epithets
            .split(' ')
            .map(move |epithet| [genus.to_lowercase(), epithet.into()])
    })
}

struct Model {
    tokens: Vec<String>,
    /// For genera and for epithets: each token's successors, as often as they occur.
    chains: [Vec<Vec<usize>>; 2],
    real: BTreeSet<String>,
    /// Every run of three letters in a real word, with a space for each of its ends.
    heard: BTreeSet<Vec<u8>>,
}

fn triples(word: &str) -> Vec<Vec<u8>> {
    format!(" {word} ")
        .as_bytes()
        .windows(3)
        .map(<[u8]>::to_vec)
        .collect()
}

impl Model {
    fn learn() -> Self {
        let lists = [0, 1].map(|i| {
            binomials()
                .map(|name| name[i].clone())
                .collect::<BTreeSet<_>>()
        });
        let mut tokens: Vec<String> = std::iter::once(String::new())
            .chain(('a'..='z').map(String::from))
            .collect();
        let spell = |word: &String| {
            word.bytes()
                .map(|letter| usize::from(letter - b'a') + 1)
                .collect()
        };
        let mut words: [Vec<Vec<usize>>; 2] = lists
            .each_ref()
            .map(|list| list.iter().map(spell).collect());
        while tokens.len() < TOKENS {
            let mut counts = vec![0_u32; TOKENS * TOKENS];
            words
                .iter()
                .flatten()
                .flat_map(|word| word.windows(2))
                .for_each(|pair| counts[pair[0] * TOKENS + pair[1]] += 1);
            let commonest = (0..counts.len())
                .max_by_key(|&i| counts[i])
                .unwrap_or_default();
            let (first, second, merged) = (commonest / TOKENS, commonest % TOKENS, tokens.len());
            tokens.push(format!("{}{}", tokens[first], tokens[second]));
            for word in words.iter_mut().flatten() {
                word.dedup_by(|later, earlier| {
                    let merges = (*earlier, *later) == (first, second);
                    *earlier = if merges { merged } else { *earlier };
                    merges
                });
            }
        }
        let chains = words.map(|words| {
            let mut chain = vec![Vec::new(); TOKENS];
            for word in words {
                [&[EDGE], &word[..], &[EDGE]]
                    .concat()
                    .windows(2)
                    .for_each(|pair| chain[pair[0]].push(pair[1]));
            }
            chain
        });
        let real: BTreeSet<String> = lists.into_iter().flatten().collect();
        Self {
            tokens,
            chains,
            heard: real.iter().flat_map(|word| triples(word)).collect(),
            real,
        }
    }

    /// A word from a chain that is new, can be said, and has one of `endings`.
    fn word(&self, chain: usize, endings: &[&str], rng: &mut Rng) -> String {
        loop {
            let step = |&token: &usize| {
                rng.choice(&self.chains[chain][token])
                    .copied()
                    .filter(|&next| next != EDGE)
            };
            let word: String = std::iter::successors(Some(EDGE), step)
                .take(12)
                .map(|token| self.tokens[token].as_str())
                .collect();
            let vowel = |letter: &u8| b"aeiouy".contains(letter);
            let can_be_said = triples(&word)
                .iter()
                .all(|triple| self.heard.contains(triple))
                && word
                    .as_bytes()
                    .chunk_by(|a, b| vowel(a) == vowel(b))
                    .all(|run| run.len() <= 3 - usize::from(vowel(&run[0])));
            let ends_well = endings.iter().any(|ending| word.ends_with(ending));
            if (7..=12).contains(&word.len())
                && ends_well
                && can_be_said
                && !self.real.contains(&word)
            {
                return word;
            }
        }
    }
}

/// A genus and an epithet that sound real, and that are not among the real names it learned from.
pub fn invent_name(rng: &mut Rng) -> String {
    let genus = MODEL.word(0, &ENDINGS.map(|(ending, _)| ending), rng);
    let agreeing = ENDINGS
        .iter()
        .find(|(ending, _)| genus.ends_with(ending))
        .unwrap_or(&ENDINGS[0])
        .1;
    format!(
        "{}{} {}",
        genus[..1].to_uppercase(),
        &genus[1..],
        MODEL.word(1, agreeing, rng)
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_hundred_tokens_are_learned_from_over_five_hundred_names() {
        assert!(binomials().collect::<BTreeSet<_>>().len() >= 500);
        assert_eq!(MODEL.tokens.len(), 200);
        assert!(
            ["us", "um", "is"]
                .iter()
                .all(|ending| MODEL.tokens.iter().any(|token| token == ending))
        );
    }

    #[test]
    fn names_are_new_varied_and_can_be_said() {
        let list = include_str!("binomials.txt").to_lowercase();
        let names: BTreeSet<_> = (0..500)
            .map(|seed| invent_name(&mut Rng::new(seed)))
            .collect();
        assert!(names.len() > 495);
        for word in names
            .iter()
            .flat_map(|name| name.split(' '))
            .map(str::to_lowercase)
        {
            assert!(!list.split_whitespace().any(|real| real == word), "{word}");
            assert!(
                word.split(['a', 'e', 'i', 'o', 'u', 'y'])
                    .all(|consonants| consonants.len() < 4),
                "{word}"
            );
        }
    }
}
