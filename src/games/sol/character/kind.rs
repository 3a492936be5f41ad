//! The kinds of ability.

use serde::{Deserialize, Serialize};

/// The kind of an ability. The rules treat a strike and a shot alike, except that a guard can
/// reflect a shot.
// Links store it, so variants are only added at the end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Kind {
    /// A strike.
    #[default]
    Melee,
    /// A shot.
    Projectile,
    /// The fighter itself flies at the ability's speed for its execution time, over any trap. A
    /// hitbox with a radius goes with it.
    Dash,
    /// For the ability's execution time, it blocks all that comes from in front but traps.
    Guard,
    /// A hitbox that is thrown to the aim, arms itself and waits.
    Trap,
}

impl Kind {
    /// Each kind with its name in a file.
    pub(crate) const NAMED: [(&str, Self); 5] = [
        ("MELEE", Self::Melee),
        ("PROJECTILE", Self::Projectile),
        ("DASH", Self::Dash),
        ("GUARD", Self::Guard),
        ("TRAP", Self::Trap),
    ];

    /// Whether the published game has it.
    pub(crate) fn is_classic(self) -> bool {
        matches!(self, Self::Melee | Self::Projectile)
    }

    /// What players call it.
    pub(crate) fn noun(self) -> &'static str {
        ["strike", "shot", "dash", "guard", "trap"][self as usize]
    }
}
