//! The parts of a character's look that a visitor has chosen. The rest follows from its genes.

use serde::{Deserialize, Serialize};

/// The parts of a character's look that were chosen for it. They have no effect on play.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Look {
    /// The hue of its body, in degrees from 0 to 359.
    pub hue: Option<u16>,
    /// The hue of its gear.
    pub gear: Option<u16>,
    /// Its expression.
    pub face: Option<Face>,
}

/// A fighter's expression.
// Links store it, so variants are only added at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Face {
    Fierce,
    Calm,
    Sly,
    Eager,
    Happy,
    Cyclops,
}

impl Face {
    pub(crate) const NAMED: [(&str, Self); 6] = [
        ("fierce", Self::Fierce),
        ("calm", Self::Calm),
        ("sly", Self::Sly),
        ("eager", Self::Eager),
        ("happy", Self::Happy),
        ("cyclops", Self::Cyclops),
    ];
}
