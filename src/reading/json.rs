//! Reads JSON field by field, so that every error can name its field.

use std::fmt::{self, Display};
use std::ops::RangeInclusive;

use serde::de::{Deserialize, DeserializeOwned, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{MAX_NAME_CHARS, ParseError, decode, ensure, excerpt};

/// A JSON value. Unlike `serde_json::Value`, it keeps a repeated key, so that it can be reported.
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
        let text = decode(bytes)?;
        ensure!(!text.trim().is_empty(), "", "the file is empty");
        deserialize(text.as_bytes(), |error| format!("not valid JSON: {error}"))
    }

    pub fn root(&self) -> Field<'_> {
        Field { path: String::new(), value: self }
    }
}

/// Reads a file that a program wrote, of at most the `newest` version. It builds no [`Json`] tree,
/// which would take many times the file's size.
pub fn typed_file<T: DeserializeOwned>(bytes: &[u8], newest: u32) -> Result<T, ParseError> {
    #[derive(serde::Deserialize)]
    struct Versioned {
        version: u32,
    }
    let text = decode(bytes)?;
    let Versioned { version } = typed(text.as_bytes())?;
    check_version(version, newest)?;
    typed(text.as_bytes())
}

fn check_version(version: u32, newest: u32) -> Result<(), ParseError> {
    ensure!(version > 0, "version", "must be 1 or more");
    ensure!(
        version <= newest,
        "version",
        "a newer Solarium wrote this file in version {version}; this one reads version {newest}"
    );
    Ok(())
}

/// Reads JSON that a program wrote, where the types say all that there is to check.
pub fn typed<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, ParseError> {
    const MAX_PROBLEM_CHARS: usize = 300;
    deserialize(bytes, |error| error.chars().take(MAX_PROBLEM_CHARS).collect())
}

/// `problem` rewords the parser's error message for the user.
fn deserialize<T: DeserializeOwned>(
    bytes: &[u8],
    problem: fn(String) -> String,
) -> Result<T, ParseError> {
    let mut parser = serde_json::Deserializer::from_slice(bytes);
    let value = serde_path_to_error::deserialize(&mut parser).map_err(|error| {
        let path = excerpt(error.path().to_string().trim_end_matches(['.', '?']));
        ParseError::new(path, problem(error.inner().to_string()))
    })?;
    parser.end().map_err(|error| ParseError::new("", problem(error.to_string())))?;
    Ok(value)
}

/// A value in a JSON file, with the path that errors name it by.
pub struct Field<'a> {
    path: String,
    value: &'a Json,
}

impl<'a> Field<'a> {
    pub fn error(&self, problem: impl Into<String>) -> ParseError {
        ParseError::new(&self.path, problem)
    }

    /// Says what the value should have been, and what it is.
    pub fn must_be(&self, wanted: impl Display) -> ParseError {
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

    /// Reads the name that a user gave to a piece of content.
    pub fn name(&self) -> Result<String, ParseError> {
        let name = self.text()?.trim();
        if !(1..=MAX_NAME_CHARS).contains(&name.chars().count()) || name.contains(char::is_control)
        {
            return Err(self.must_be(format_args!("one line of 1 to {MAX_NAME_CHARS} characters")));
        }
        Ok(name.to_owned())
    }

    pub fn boolean(&self) -> Result<bool, ParseError> {
        match self.value {
            Json::Bool(value) => Ok(*value),
            _ => Err(self.must_be("true or false")),
        }
    }

    /// Reads any number, for a caller that checks the value itself.
    pub fn as_number(&self) -> Option<f64> {
        if let Json::Number(n) = *self.value { Some(n) } else { None }
    }

    pub fn whole(&self, limits: RangeInclusive<u32>) -> Result<u32, ParseError> {
        let wide = f64::from(*limits.start())..=f64::from(*limits.end());
        Ok(self.number_in(&wide, true, |n| n)? as u32)
    }

    pub fn number(&self, limits: &RangeInclusive<f32>, whole: bool) -> Result<f32, ParseError> {
        self.number_in(limits, whole, |n| n as f32)
    }

    pub fn real(&self, limits: RangeInclusive<f64>) -> Result<f64, ParseError> {
        self.number_in(&limits, false, |n| n)
    }

    fn number_in<N: PartialOrd + Display>(
        &self,
        limits: &RangeInclusive<N>,
        whole: bool,
        convert: fn(f64) -> N,
    ) -> Result<N, ParseError> {
        let kind = if whole { "a whole number" } else { "a number" };
        let number = self.as_number().filter(|n| !whole || n.fract() == 0.0).map(convert);
        let error = || self.must_be(format!("{kind} from {} to {}", limits.start(), limits.end()));
        number.filter(|n| limits.contains(n)).ok_or_else(error)
    }

    /// Reads one of the words of `choices`, in any letter case, and returns its value.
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
        let (min, max) = (lengths.start(), lengths.end());
        match self.value {
            Json::List(items) if lengths.contains(&items.len()) => {
                Ok(items.iter().enumerate().map(item).collect())
            }
            _ if min == max => Err(self.must_be(format_args!("a list of exactly {max}"))),
            _ => Err(self.must_be(format_args!("a list of {min} to {max}"))),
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

    /// Reads the field with `read`, or returns `default` if it is missing or null.
    pub fn or<T>(
        &self,
        key: &str,
        default: T,
        read: impl FnOnce(&Field<'a>) -> Result<T, ParseError>,
    ) -> Result<T, ParseError> {
        let given = self.optional(key).filter(|field| !matches!(field.value, Json::Null));
        given.map_or(Ok(default), |field| read(&field))
    }

    pub fn fields(&self) -> impl Iterator<Item = (&'a str, Field<'a>)> {
        let field = |key: &str, value| Field { path: self.path_to(&excerpt(key)), value };
        self.entries.iter().map(move |(key, value)| (key.trim(), field(key, value)))
    }

    /// Refuses a version above `newest`. A file without one counts as version 1.
    pub fn check_version(&self, newest: u32) -> Result<(), ParseError> {
        let Some(field) = self.optional("version") else { return Ok(()) };
        check_version(field.whole(1..=1000)?, newest).map_err(|error| field.error(error.problem))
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
