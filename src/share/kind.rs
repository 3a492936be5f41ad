//! The numbers by which a link says what it holds. They are stored, so none may change or be used
//! again, and a type whose fields change needs a new one.

/// One kind of thing that a link can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinkKind {
    pub(super) tag: Tag,
    /// What messages call it.
    pub noun: &'static str,
}

/// How a payload starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Tag {
    /// With this number, and then the value. These are what the front page opens.
    Plain(u32),
    /// With [`PACKED`], and then, deflated, this number and the value.
    Packed(u32),
}

pub(super) const PACKED: u32 = 6;

impl LinkKind {
    pub const CHARACTER: Self = Self { tag: Tag::Plain(0), noun: "a character" };
    pub const CHALLENGE: Self = Self { tag: Tag::Plain(1), noun: "a challenge" };
    pub const NOVELTY_RUN: Self = Self { tag: Tag::Plain(2), noun: "a run" };
    pub const MATCH_REPLAY: Self = Self { tag: Tag::Plain(3), noun: "a replay" };
    pub const STUDY: Self = Self { tag: Tag::Plain(4), noun: "a study" };
    pub const ATLAS_RUN: Self = Self { tag: Tag::Plain(5), noun: "a run" };
    pub const BALANCED_RUN: Self = Self { tag: Tag::Plain(7), noun: "a run" };
    pub const STAGE: Self = Self { tag: Tag::Plain(8), noun: "a stage" };
    pub const STAGE_CHALLENGE: Self = Self { tag: Tag::Plain(9), noun: "a challenge" };
    pub const GAUNTLET: Self = Self { tag: Tag::Plain(10), noun: "a run of fights" };

    pub const MISSION: Self = Self { tag: Tag::Packed(0), noun: "a mission" };
    pub const MISSION_REPLAY: Self = Self { tag: Tag::Packed(1), noun: "a mission's replay" };
    pub const RULESET: Self = Self { tag: Tag::Packed(2), noun: "a game's rules" };
    pub const RULESET_REPLAY: Self = Self { tag: Tag::Packed(3), noun: "an evolved game's replay" };
    pub const LEVEL: Self = Self { tag: Tag::Packed(4), noun: "a level" };
    pub const LEVEL_REPLAY: Self = Self { tag: Tag::Packed(5), noun: "a level's replay" };

    /// A link of any other kind is from a newer release.
    pub const ALL: &[Self] = &[
        Self::CHARACTER,
        Self::CHALLENGE,
        Self::NOVELTY_RUN,
        Self::MATCH_REPLAY,
        Self::STUDY,
        Self::ATLAS_RUN,
        Self::BALANCED_RUN,
        Self::STAGE,
        Self::STAGE_CHALLENGE,
        Self::GAUNTLET,
        Self::MISSION,
        Self::MISSION_REPLAY,
        Self::RULESET,
        Self::RULESET_REPLAY,
        Self::LEVEL,
        Self::LEVEL_REPLAY,
    ];

    pub fn is_packed(self) -> bool {
        matches!(self.tag, Tag::Packed(_))
    }
}
