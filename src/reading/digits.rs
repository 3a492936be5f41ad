//! A serde adapter that stores a seed as text, because JavaScript's numbers cannot hold every seed.

use serde::{Deserialize, Deserializer, Serializer, de};

pub fn serialize<S: Serializer>(seed: &u64, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&seed.to_string())
}

pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u64, D::Error> {
    let text = String::deserialize(deserializer)?;
    text.parse().map_err(|_| de::Error::custom("must be a whole number of at most 19 digits"))
}
