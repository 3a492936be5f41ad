//! Lets a stored type gain a field, while what does not use that field keeps its bytes.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Stands where an `Option<T>` stood. With an addition it has a tag that is neither `None` nor
/// `Some`, so an older release says that a newer one made the link.
#[derive(Clone, Debug, PartialEq)]
pub struct Extended<T, Addition>(pub Option<T>, pub Option<Addition>);

#[derive(Serialize, Deserialize)]
enum Tagged<T, Addition> {
    None,
    Some(T),
    With(Option<T>, Addition),
}

impl<T: Serialize, Addition: Serialize> Serialize for Extended<T, Addition> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self(value, None) => value.serialize(serializer),
            Self(value, Some(added)) => Tagged::With(value.as_ref(), added).serialize(serializer),
        }
    }
}

/// It reads postcard's format alone, in which an option is stored like an enum.
impl<'de, T: Deserialize<'de>, Addition: Deserialize<'de>> Deserialize<'de>
    for Extended<T, Addition>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(match Tagged::deserialize(deserializer)? {
            Tagged::None => Self(None, None),
            Tagged::Some(value) => Self(Some(value), None),
            Tagged::With(value, added) => Self(value, Some(added)),
        })
    }
}
