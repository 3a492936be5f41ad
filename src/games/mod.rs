//! The registry of games. Shared code reaches a game only through this file and `commands.rs`.

#[cfg(feature = "app")]
mod bench;
#[cfg(feature = "app")]
pub mod commands;
#[cfg(all(feature = "arcade", any(test, fuzzing)))]
pub mod fuzzing;
#[cfg(feature = "arcade")]
mod rulesets;
pub mod sol;
#[cfg(feature = "arcade")]
mod vgdl;
#[cfg(feature = "arcade")]
mod waves;

use crate::game::{AnyGame, AnyPlayback, ContentInfo};
use crate::reading::ParseError;
use crate::share::{LinkError, Payload};

/// Every game. The first is the default wherever none is named.
pub const GAMES: &[&dyn AnyGame] = &[
    // The page's arcade module does without Sol, which has a module of its own.
    #[cfg(any(feature = "study", not(feature = "web-arcade")))]
    &sol::Sol,
    #[cfg(feature = "arcade")]
    &waves::Waves,
    #[cfg(feature = "arcade")]
    &rulesets::Genre::Board,
    #[cfg(feature = "arcade")]
    &rulesets::Genre::Chase,
    #[cfg(feature = "arcade")]
    &vgdl::Vgdl,
];

pub fn find(id: &str) -> Option<&'static dyn AnyGame> {
    GAMES.iter().copied().find(|game| game.id() == id)
}

/// Opens a link to any game's content.
pub fn open_content(link: &Payload) -> Result<ContentInfo, LinkError> {
    match GAMES.iter().find(|game| game.content_kind() == link.kind) {
        Some(game) => game.content(link),
        None if link.kind.is_packed() => Err(link.is_not("something to play")),
        None => Err(link.is_not(GAMES[0].content_kind().noun)),
    }
}

/// Opens a link to any game's replay.
pub fn open_replay(link: &Payload) -> Result<Box<dyn AnyPlayback>, ParseError> {
    let game = GAMES.iter().find(|game| game.replay_kind() == link.kind);
    game.ok_or_else(|| link.is_not("a replay"))?.playback(link)
}
