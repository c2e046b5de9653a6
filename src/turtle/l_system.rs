//! Words that rewrite themselves, and steer a turtle.

use std::{fmt, mem};

use super::Turtle;
use crate::{Error, Result, geom::Number, random::Rng};

/// An L-system: a word that grows by rules, and is then read as commands to a [`Turtle`]
/// (Lindenmayer, 1968; Prusinkiewicz and Lindenmayer, *The Algorithmic Beauty of Plants*, 1990).
///
/// In each generation, every symbol that has a rule is replaced, all at once.
///
/// | symbol | the turtle |
/// | --- | --- |
/// | `F`, `G` | goes forward one [`step`](Self::step) |
/// | `f` | goes forward without drawing |
/// | `+`, `-` | turns left or right by the [`turn`](Self::turn) |
/// | `\|` | turns about |
/// | `[`, `]` | remembers where it is, and jumps back there |
/// | any other | does nothing, unless the symbol has an [`action`](Self::action) |
///
/// ```
/// use inkcap::{LSystem, prelude::*};
///
/// let weed = LSystem::new("X")
///     .weighted_rule('X', "F[+X]F[-X]+X", 2)
///     .weighted_rule('X', "F[-X]o", 1)
///     .rule('F', "FF")
///     .turn(22)
///     .action('o', |turtle, rng| {
///         turtle.circle(rng.range(0.3, 0.6));
///     });
///
/// let mut turtle = Turtle::new();
/// turtle.set_heading(90);
/// weed.draw(&mut turtle, 4, &mut Rng::new(1))?;
/// assert!(turtle.lines().length() > 8.0);
/// # Ok::<(), inkcap::Error>(())
/// ```
#[must_use = "nothing is drawn until `draw` is called"]
#[doc(alias = "lindenmayer")]
pub struct LSystem<'a> {
    axiom: String,
    rules: Vec<Rules>,
    actions: Vec<Action<'a>>,
    turn: f64,
    step: f64,
}

/// What one symbol may become.
#[derive(Debug)]
struct Rules {
    symbol: char,
    /// Each replacement with its weight.
    choices: Vec<(String, f64)>,
}

/// What a symbol of the user's does.
struct Action<'a> {
    symbol: char,
    perform: Box<Perform<'a>>,
}

type Perform<'a> = dyn Fn(&mut Turtle, &mut Rng) + 'a;

impl<'a> LSystem<'a> {
    /// The most symbols that one expansion writes, in all its generations together. So a rule that
    /// never ends is stopped, however slowly it grows.
    pub const MAX_SYMBOLS: u64 = 10_000_000;

    /// A system that starts from the word `axiom`, and has no rules yet.
    pub fn new(axiom: &str) -> Self {
        Self {
            axiom: axiom.to_owned(),
            rules: Vec::new(),
            actions: Vec::new(),
            turn: 90.0,
            step: 1.0,
        }
    }

    /// Adds a rule that replaces `symbol`. It has a weight of 1, should the symbol have others.
    pub fn rule(self, symbol: char, replacement: &str) -> Self {
        self.add_rule(symbol, replacement, 1.0)
    }

    /// Adds one of several rules for `symbol`. Wherever the symbol stands, one is picked, each as
    /// likely as its `weight`.
    pub fn weighted_rule(self, symbol: char, replacement: &str, weight: impl Number) -> Self {
        self.add_rule(symbol, replacement, weight.number())
    }

    /// Sets how many degrees `+` and `-` turn. The default is 90.
    pub fn turn(mut self, degrees: impl Number) -> Self {
        self.turn = degrees.number();
        self
    }

    /// Sets how far `F`, `G` and `f` go. The default is 1 mm.
    pub fn step(mut self, distance: impl Number) -> Self {
        self.step = distance.number();
        self
    }

    /// Says what the turtle does for `symbol`, in place of any meaning that it had.
    pub fn action(mut self, symbol: char, perform: impl Fn(&mut Turtle, &mut Rng) + 'a) -> Self {
        let perform = Box::new(perform);
        self.actions.push(Action { symbol, perform });
        self
    }

    /// The word after so many generations. Only a symbol with several rules draws on `rng`.
    ///
    /// ```
    /// use inkcap::{LSystem, random::Rng};
    ///
    /// let algae = LSystem::new("A").rule('A', "AB").rule('B', "A");
    /// assert_eq!(algae.expand(4, &mut Rng::new(1))?, "ABAABABA");
    /// assert!(algae.expand(100, &mut Rng::new(1)).is_err());
    /// # Ok::<(), inkcap::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a weight is negative or not finite, all of a symbol's weights are zero, or it takes more
    /// than [`MAX_SYMBOLS`](Self::MAX_SYMBOLS).
    pub fn expand(&self, generations: u32, rng: &mut Rng) -> Result<String> {
        for rules in &self.rules {
            rules.check()?;
        }
        let mut word = self.axiom.clone();
        let mut next = String::new();
        let mut written = 0;
        for _ in 0..generations {
            if !word.chars().any(|symbol| self.rules_for(symbol).is_some()) {
                break;
            }
            for symbol in word.chars() {
                written += self.rewrite(symbol, &mut next, rng);
                let remedy = "expand the L-system for fewer generations";
                Error::unless_within(written as f64, Self::MAX_SYMBOLS, "symbols", remedy)?;
            }
            mem::swap(&mut word, &mut next);
            next.clear();
        }
        Ok(word)
    }

    /// Steers `turtle`, from where it stands, by the word after so many generations.
    /// [`Turtle::fit`] then brings the figure to any size.
    ///
    /// # Errors
    /// As [`expand`](Self::expand), and if the word's brackets do not pair off. The turtle is then
    /// left as it was.
    pub fn draw(&self, turtle: &mut Turtle, generations: u32, rng: &mut Rng) -> Result {
        let word = self.expand(generations, rng)?;
        check_brackets(&word)?;
        for symbol in word.chars() {
            // Of two actions for one symbol, the later holds.
            match self.actions.iter().rfind(|action| action.symbol == symbol) {
                Some(action) => (action.perform)(turtle, rng),
                None => self.obey(symbol, turtle),
            }
        }
        Ok(())
    }

    fn add_rule(mut self, symbol: char, replacement: &str, weight: f64) -> Self {
        let choice = (replacement.to_owned(), weight);
        match self.rules.iter_mut().find(|rules| rules.symbol == symbol) {
            Some(rules) => rules.choices.push(choice),
            None => self.rules.push(Rules {
                symbol,
                choices: vec![choice],
            }),
        }
        self
    }

    fn rules_for(&self, symbol: char) -> Option<&Rules> {
        self.rules.iter().find(|rules| rules.symbol == symbol)
    }

    /// Adds what `symbol` becomes to `word`, and says how many symbols that is.
    fn rewrite(&self, symbol: char, word: &mut String, rng: &mut Rng) -> usize {
        let Some(rules) = self.rules_for(symbol) else {
            word.push(symbol);
            return 1;
        };
        let replacement = rules.pick(rng);
        word.push_str(replacement);
        replacement.chars().count()
    }

    /// Does what `symbol` usually means.
    fn obey(&self, symbol: char, turtle: &mut Turtle) {
        match symbol {
            'F' | 'G' => turtle.forward(self.step),
            'f' if turtle.is_down() => turtle.up().forward(self.step).down(),
            'f' => turtle.forward(self.step),
            '+' => turtle.left(self.turn),
            '-' => turtle.right(self.turn),
            '|' => turtle.left(180.0),
            '[' => turtle.push(),
            ']' => turtle.pop(),
            _ => turtle,
        };
    }
}

impl fmt::Debug for LSystem<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LSystem")
            .field("axiom", &self.axiom)
            .field("rules", &self.rules)
            .field("turn", &self.turn)
            .field("step", &self.step)
            .finish_non_exhaustive()
    }
}

impl Rules {
    fn check(&self) -> Result {
        let name = format!("the weight of the rules for {:?}", self.symbol);
        let mut total = 0.0;
        for &(_, weight) in &self.choices {
            Error::unless_between(&name, weight, 0.0..=f64::INFINITY)?;
            total += weight;
        }
        Error::unless_positive(&name, total)
    }

    fn pick(&self, rng: &mut Rng) -> &str {
        match &self.choices[..] {
            [(only, _)] => only,
            choices => rng.weighted(choices).map_or("", String::as_str),
        }
    }
}

fn check_brackets(word: &str) -> Result {
    let mut depth: usize = 0;
    for symbol in word.chars() {
        match symbol {
            '[' => depth += 1,
            ']' if depth == 0 => return Err(unpaired("a ] has no [ before it")),
            ']' => depth -= 1,
            _ => {}
        }
    }
    if depth > 0 {
        return Err(unpaired("a [ has no ] after it"));
    }
    Ok(())
}

fn unpaired(fault: &str) -> Error {
    let reason = format!("{fault}; pair the brackets in the axiom and in each rule");
    Error::invalid("L-system", reason)
}
