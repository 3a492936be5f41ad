//! JSON read field by field, so that every complaint can name its field.

use std::fmt;
use std::ops::RangeInclusive;

use serde::de::{Deserialize, DeserializeOwned, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{MAX_NAME_CHARS, ParseError, excerpt, text};

/// Unlike `serde_json::Value`, this keeps a repeated key, so that it can be reported.
#[derive(Debug)]
pub enum Json {
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn parse(bytes: &[u8]) -> Result<Self, ParseError> {
        let text = text::decode(bytes)?;
        if text.trim().is_empty() {
            return Err(ParseError::new("", "the file is empty"));
        }
        let broken =
            |field: &str, error| ParseError::new(field, format!("not valid JSON: {error}"));
        let mut parser = serde_json::Deserializer::from_str(&text);
        let json = serde_path_to_error::deserialize(&mut parser).map_err(|error| {
            let path = excerpt(error.path().to_string().trim_end_matches(['.', '?']));
            broken(&path, error.into_inner())
        })?;
        parser.end().map_err(|error| broken("", error))?;
        Ok(json)
    }

    pub fn root(&self) -> Field<'_> {
        Field { path: String::new(), value: self }
    }
}

/// Reads a file that a program wrote, of at most the `newest` version. Its tree is never built, since that takes
/// many times its size.
pub fn typed_file<T: DeserializeOwned>(bytes: &[u8], newest: u32) -> Result<T, ParseError> {
    #[derive(serde::Deserialize)]
    struct Versioned {
        version: u32,
    }
    let text = super::decode(bytes)?;
    let Versioned { version } = typed(text.as_bytes())?;
    check_known(version, newest)?;
    typed(text.as_bytes())
}

fn check_known(version: u32, newest: u32) -> Result<(), ParseError> {
    let problem = match version {
        0 => "must be 1 or more".to_owned(),
        _ if version <= newest => return Ok(()),
        _ => format!(
            "a newer Solarium wrote this file in version {version}; this one reads version {newest}"
        ),
    };
    Err(ParseError::new("version", problem))
}

/// Reads JSON that a program wrote, where the types say all that there is to check.
pub fn typed<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, ParseError> {
    const LONGEST_PROBLEM: usize = 300;
    let problem = |error: &serde_json::Error| -> String {
        error.to_string().chars().take(LONGEST_PROBLEM).collect()
    };
    let mut parser = serde_json::Deserializer::from_slice(bytes);
    let value = serde_path_to_error::deserialize(&mut parser).map_err(|error| {
        ParseError::new(
            excerpt(error.path().to_string().trim_end_matches(['.', '?'])),
            problem(error.inner()),
        )
    })?;
    parser.end().map_err(|error| ParseError::new("", problem(&error)))?;
    Ok(value)
}

/// A value, and the path to it.
pub struct Field<'a> {
    path: String,
    value: &'a Json,
}

impl<'a> Field<'a> {
    pub fn error(&self, problem: impl Into<String>) -> ParseError {
        ParseError::new(&self.path, problem)
    }

    /// Says what the value should have been, and what it is.
    pub fn must_be(&self, wanted: impl fmt::Display) -> ParseError {
        let found = match self.value {
            Json::Null => "null".to_owned(),
            Json::Bool(value) => value.to_string(),
            Json::Number(value) if value.abs() >= 1e15 => format!("{value:e}"),
            Json::Number(value) => excerpt(&value.to_string()),
            Json::Text(text) => format!("the text \"{}\"", excerpt(text)),
            Json::List(items) => format!("a list of {}", items.len()),
            Json::Object(_) => "an object".to_owned(),
        };
        self.error(format!("must be {wanted}, but is {found}"))
    }

    pub fn text(&self) -> Result<&'a str, ParseError> {
        match self.value {
            Json::Text(text) => Ok(text),
            _ => Err(self.must_be("text in quotes")),
        }
    }

    /// What somebody called a thing that they made.
    pub fn name(&self) -> Result<String, ParseError> {
        let name = self.text()?.trim();
        if !(1..=MAX_NAME_CHARS).contains(&name.chars().count()) || name.contains(char::is_control)
        {
            return Err(self.must_be(format_args!("one line of 1 to {MAX_NAME_CHARS} characters")));
        }
        Ok(name.to_owned())
    }

    pub fn whole(&self, limits: RangeInclusive<u32>) -> Result<u32, ParseError> {
        let (least, most) = limits.into_inner();
        match *self.value {
            Json::Number(n)
                if n.fract() == 0.0 && (f64::from(least)..=f64::from(most)).contains(&n) =>
            {
                Ok(n as u32)
            }
            _ => Err(self.must_be(format_args!("a whole number from {least} to {most}"))),
        }
    }

    pub fn boolean(&self) -> Result<bool, ParseError> {
        match self.value {
            Json::Bool(value) => Ok(*value),
            _ => Err(self.must_be("true or false")),
        }
    }

    pub fn number(&self, limits: &RangeInclusive<f32>, whole: bool) -> Result<f32, ParseError> {
        match *self.value {
            Json::Number(n) if limits.contains(&(n as f32)) && (!whole || n.fract() == 0.0) => {
                Ok(n as f32)
            }
            _ => {
                let kind = if whole { "a whole number" } else { "a number" };
                Err(self.must_be(format_args!(
                    "{kind} from {} to {}",
                    limits.start(),
                    limits.end()
                )))
            }
        }
    }

    /// For a caller that checks the value itself.
    pub fn as_number(&self) -> Option<f64> {
        match *self.value {
            Json::Number(n) => Some(n),
            _ => None,
        }
    }

    pub fn real(&self, limits: RangeInclusive<f64>) -> Result<f64, ParseError> {
        match *self.value {
            Json::Number(n) if limits.contains(&n) => Ok(n),
            _ => Err(self.must_be(format_args!(
                "a number from {} to {}",
                limits.start(),
                limits.end()
            ))),
        }
    }

    /// The value that goes with its word, in any letter case.
    pub fn one_of<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T, ParseError> {
        let chosen =
            choices.iter().find(|(word, _)| self.text().is_ok_and(|text| same_key(text, word)));
        chosen.map(|&(_, value)| value).ok_or_else(|| {
            let words: Vec<&str> = choices.iter().map(|&(word, _)| word).collect();
            self.must_be(format_args!("one of {}", words.join(", ")))
        })
    }

    pub fn list(&self, lengths: RangeInclusive<usize>) -> Result<Vec<Self>, ParseError> {
        let item = |(index, value)| Field { path: format!("{}[{index}]", self.path), value };
        match (self.value, lengths.clone().into_inner()) {
            (Json::List(items), _) if lengths.contains(&items.len()) => {
                Ok(items.iter().enumerate().map(item).collect())
            }
            (_, (least, most)) if least == most => {
                Err(self.must_be(format_args!("a list of exactly {most}")))
            }
            (_, (least, most)) => Err(self.must_be(format_args!("a list of {least} to {most}"))),
        }
    }

    pub fn object(&self) -> Result<Object<'a>, ParseError> {
        match self.value {
            Json::Object(entries) => Ok(Object { path: self.path.clone(), entries }),
            _ => Err(self.must_be("an object in braces")),
        }
    }
}

/// An object whose keys are matched whatever their letter case.
pub struct Object<'a> {
    path: String,
    entries: &'a [(String, Json)],
}

impl<'a> Object<'a> {
    /// Refuses a key that is not `known` or that comes twice.
    pub fn allow_only(&self, known: &[&str]) -> Result<(), ParseError> {
        let mut seen = vec![false; known.len()];
        for (key, _) in self.entries {
            let problem = match known.iter().position(|known| same_key(key, known)) {
                Some(index) if !std::mem::replace(&mut seen[index], true) => continue,
                Some(_) => "given twice".to_owned(),
                None => unknown_key(&excerpt(key), known),
            };
            return Err(ParseError::new(self.path_to(&excerpt(key)), problem));
        }
        Ok(())
    }

    pub fn optional(&self, key: &str) -> Option<Field<'a>> {
        let (_, value) = self.entries.iter().find(|(given, _)| same_key(given, key))?;
        Some(Field { path: self.path_to(key), value })
    }

    pub fn required(&self, key: &str) -> Result<Field<'a>, ParseError> {
        self.optional(key).ok_or_else(|| ParseError::new(self.path_to(key), "missing"))
    }

    /// What `read` makes of the field, or `usual` if it is missing or null.
    pub fn or<T>(
        &self,
        key: &str,
        usual: T,
        read: impl FnOnce(&Field<'a>) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        let given = self.optional(key).filter(|field| !matches!(field.value, Json::Null));
        given.map_or(Ok(usual), |field| read(&field))
    }

    pub fn fields(&self) -> impl Iterator<Item = (&'a str, Field<'a>)> {
        self.entries
            .iter()
            .map(|(key, value)| (key.trim(), Field { path: self.path_to(&excerpt(key)), value }))
    }

    /// A file without a version reads as the first.
    pub fn check_version(&self, newest: u32) -> Result<(), ParseError> {
        let Some(field) = self.optional("version") else { return Ok(()) };
        check_known(field.whole(1..=1000)?, newest).map_err(|error| field.error(error.problem))
    }

    fn path_to(&self, key: &str) -> String {
        if self.path.is_empty() { key.to_owned() } else { format!("{}.{key}", self.path) }
    }
}

fn same_key(given: &str, known: &str) -> bool {
    given.trim().eq_ignore_ascii_case(known)
}

fn unknown_key(key: &str, known: &[&str]) -> String {
    let edits = |known: &str| strsim::osa_distance(&key.to_lowercase(), &known.to_lowercase());
    match known.iter().min_by_key(|known| edits(known)) {
        Some(nearest) if edits(nearest) <= nearest.len().div_ceil(3) => {
            format!("unknown field; did you mean {nearest}?")
        }
        _ => format!("unknown field; the fields are {}", known.join(", ")),
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(JsonVisitor)
    }
}

struct JsonVisitor;

impl<'de> Visitor<'de> for JsonVisitor {
    type Value = Json;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }
    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }
    fn visit_bool<E>(self, value: bool) -> Result<Json, E> {
        Ok(Json::Bool(value))
    }
    fn visit_i64<E>(self, value: i64) -> Result<Json, E> {
        Ok(Json::Number(value as f64))
    }
    fn visit_u64<E>(self, value: u64) -> Result<Json, E> {
        Ok(Json::Number(value as f64))
    }
    fn visit_f64<E>(self, value: f64) -> Result<Json, E> {
        Ok(Json::Number(value))
    }
    fn visit_str<E>(self, value: &str) -> Result<Json, E> {
        Ok(Json::Text(value.to_owned()))
    }
    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        let items = std::iter::from_fn(|| items.next_element().transpose());
        items.collect::<Result<_, _>>().map(Json::List)
    }
    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Json, A::Error> {
        let entries = std::iter::from_fn(|| entries.next_entry().transpose());
        entries.collect::<Result<_, _>>().map(Json::Object)
    }
}
