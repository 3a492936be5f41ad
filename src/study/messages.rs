//! What the page and the server say to each other about studies. The page's types come from these.

use serde::{Deserialize, Serialize};

use super::{Completion, Playable, Recruitment, Script, Study, Turn};

/// What anyone with a study's link may see.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct StudyInfo {
    pub script: Script,
    pub open: bool,
    pub invited_only: bool,
}

/// A request to take part in a study.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Start {
    /// The digest of the script that the participant agreed to.
    pub digest: String,
    #[serde(default)]
    pub invitation: String,
    #[serde(default)]
    pub recruitment: Recruitment,
}

/// How much of a participant's session the server has stored.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Receipt {
    pub turns: Vec<Turn>,
    pub answered: usize,
    /// The positions of the next turn whose matches count.
    pub played: Vec<usize>,
    /// Absent until every turn is answered.
    pub completion: Option<Completion>,
}

/// A study's line in the host's list.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Listing {
    pub id: String,
    pub title: String,
    pub open: bool,
    pub started: u32,
    pub finished: u32,
    pub withdrawn: u32,
}

/// A published study, as its host sees it.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct HostedStudy {
    pub listing: Listing,
    pub study: Study,
    pub invitations: Vec<Invitation>,
}

/// A code that lets one participant start a study that is by invitation only.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Invitation {
    pub code: String,
    pub used: bool,
}

/// A contender on the leaderboard, as its host sees it.
#[derive(Serialize)]
#[cfg_attr(feature = "web-study", derive(tsify::Tsify))]
pub struct Submission {
    pub id: u32,
    pub playable: Playable,
    pub hidden: bool,
}
