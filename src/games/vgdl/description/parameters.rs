//! The `key=value` words of a line.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::games::vgdl::text::at_line;
use crate::reading::{ParseError, excerpt};

/// This limit on whole numbers keeps their sums over 2,000 ticks far from overflow.
const MAX_WHOLE: i32 = 1_000_000;

/// One `key=value` word.
#[derive(Clone, Copy)]
pub struct Parameter<'a> {
    pub line: usize,
    key: &'a str,
    pub value: &'a str,
}

impl Parameter<'_> {
    pub fn must_be(&self, wanted: impl Display) -> ParseError {
        let (key, value) = (self.key, excerpt(self.value));
        at_line(self.line, format!("{key} must be {wanted}, but is \"{value}\""))
    }
}

/// A line's parameters, after any that it inherits. Of two with the same key, the last counts.
#[derive(Clone, Default)]
pub struct Parameters<'a> {
    line: usize,
    given: Vec<Parameter<'a>>,
}

impl<'a> Parameters<'a> {
    /// Warns of each key that is not among the `known`.
    pub fn read(
        line: usize,
        words: &[&'a str],
        known: &str,
        warnings: &mut Vec<ParseError>,
    ) -> Result<Self, ParseError> {
        let mut given = Vec::new();
        for word in words {
            let (key, value) = word.split_once('=').ok_or_else(|| {
                at_line(line, format!("\"{}\" is not of the form key=value", excerpt(word)))
            })?;
            match keyword("parameter", key, known) {
                Ok(_) => given.push(Parameter { line, key, value }),
                Err(problem) => {
                    warnings.push(at_line(line, format!("it has no effect: {problem}")))
                }
            }
        }
        Ok(Self { line, given })
    }

    pub fn under(self, inherited: &Self) -> Self {
        Self { given: [&inherited.given[..], &self.given].concat(), ..self }
    }

    pub fn get(&self, key: &str) -> Option<Parameter<'a>> {
        self.given.iter().rev().find(|each| each.key == key).copied()
    }

    pub fn required(&self, key: &str) -> Result<Parameter<'a>, ParseError> {
        self.get(key).ok_or_else(|| at_line(self.line, format!("it needs {key}=…")))
    }

    pub fn within<N: FromStr + PartialOrd + Display>(
        &self,
        key: &str,
        default: N,
        limits: RangeInclusive<N>,
    ) -> Result<N, ParseError> {
        let Some(given) = self.get(key) else { return Ok(default) };
        let kind = if "0.5".parse::<N>().is_ok() { "a number" } else { "a whole number" };
        given.value.parse().ok().filter(|value| limits.contains(value)).ok_or_else(|| {
            given.must_be(format_args!("{kind} from {} to {}", limits.start(), limits.end()))
        })
    }

    pub fn whole(&self, key: &str, default: i32) -> Result<i32, ParseError> {
        self.within(key, default, -MAX_WHOLE..=MAX_WHOLE)
    }

    pub fn chance(&self, key: &str, default: f64) -> Result<f64, ParseError> {
        self.within(key, default, 0.0..=1.0)
    }

    pub fn flag(&self, key: &str, default: bool) -> Result<bool, ParseError> {
        let Some(given) = self.get(key) else { return Ok(default) };
        given.value.to_ascii_lowercase().parse().map_err(|_| given.must_be("True or False"))
    }
}

/// Finds `word` among the space-separated `known` words, or says that it is unknown.
pub fn keyword<'a>(what: &str, word: &str, known: &'a str) -> Result<&'a str, String> {
    let found = known.split_whitespace().find(|&each| each == word);
    found.ok_or_else(|| unknown(what, word, known.split_whitespace()))
}

/// Says that `word` is unknown, and names the nearest known word if a typing error is likely.
pub fn unknown<'a>(what: &str, word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let word = excerpt(word);
    let distance = |name: &str| strsim::osa_distance(&word.to_lowercase(), &name.to_lowercase());
    let nearest = known.into_iter().min_by_key(|name| distance(name));
    let hint = nearest.filter(|name| distance(name) <= 2.min(name.len() / 2));
    let hint = hint.map_or(String::new(), |name| format!("; the nearest is {name}"));
    format!("\"{word}\" is an unknown {what}{hint}")
}
