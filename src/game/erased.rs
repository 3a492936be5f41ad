//! The contract with its types erased, so that unlike games can stand in one list. Content and
//! replays cross as links. A game implements none of this itself.

use super::contract::{Content, Game, Opponent, Opponents, Outcome, Playback, Words};
use crate::reading::{Field, ParseError};
use crate::share::{Link, LinkError, LinkKind, Payload};

/// What shared code knows of a piece of content. It is kept because opening a level's link plays
/// its proof through, which can take seconds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ContentInfo {
    /// Its link's code.
    pub code: String,
    pub game: &'static str,
    pub name: String,
    pub identity: u64,
}

impl ContentInfo {
    pub fn of(content: &impl Content) -> Self {
        let (game, name, identity) = (content.game(), content.name().into(), content.identity());
        Self { code: content.code(), game, name, identity }
    }
}

/// Any [`Game`].
pub trait AnyGame: Sync {
    fn id(&self) -> &'static str;
    fn words(&self) -> Words;
    fn content_kind(&self) -> LinkKind;
    fn replay_kind(&self) -> LinkKind;
    fn content(&self, link: &Payload) -> Result<ContentInfo, LinkError>;
    fn playback(&self, link: &Payload) -> Result<Box<dyn AnyPlayback>, ParseError>;
    fn anonymised(&self, link: &Payload) -> Result<ContentInfo, LinkError>;
    fn recognises(&self, item: &Field) -> bool;
    fn read(&self, item: &Field) -> Result<ContentInfo, ParseError>;
    fn opponents(&self) -> Option<Opponents<ContentInfo>>;
    // A method here is part of every download that has the registry, so some are left out.
    #[cfg(any(test, feature = "app", feature = "web-arcade"))]
    fn presets(&self) -> Vec<ContentInfo>;
    /// It is absent if the link is another game's.
    #[cfg(feature = "app")]
    fn preview(&self, link: &Payload) -> Result<Option<super::Preview>, ParseError>;
    #[cfg(feature = "app")]
    fn check_daily(&self) -> Option<super::CheckDaily>;
    #[cfg(feature = "duel")]
    fn versus(&self) -> Option<super::Versus>;
    #[cfg(test)]
    fn through_file(&self, code: &str) -> Result<ContentInfo, ParseError>;
    /// Returns the replay's code, and the last scene as JSON.
    #[cfg(test)]
    fn play_at_random(&self, code: &str, seed: u64) -> (String, String);
    #[cfg(test)]
    fn jobs(&self) -> Vec<super::BoxedJob>;
}

impl<G: Game> AnyGame for G {
    fn id(&self) -> &'static str {
        Game::id(self)
    }

    fn words(&self) -> Words {
        Game::words(self)
    }

    fn content_kind(&self) -> LinkKind {
        G::Content::KIND
    }

    fn replay_kind(&self) -> LinkKind {
        <G::Playback as Playback>::Replay::KIND
    }

    fn content(&self, link: &Payload) -> Result<ContentInfo, LinkError> {
        Ok(ContentInfo::of(&link.decode::<G::Content>()?))
    }

    fn playback(&self, link: &Payload) -> Result<Box<dyn AnyPlayback>, ParseError> {
        Ok(Box::new(G::Playback::new(link.decode()?)?))
    }

    fn anonymised(&self, link: &Payload) -> Result<ContentInfo, LinkError> {
        Ok(ContentInfo::of(&link.decode::<G::Content>()?.anonymised()))
    }

    fn recognises(&self, item: &Field) -> bool {
        Game::recognises(self, item)
    }

    fn read(&self, item: &Field) -> Result<ContentInfo, ParseError> {
        Ok(ContentInfo::of(&Game::read(self, item)?))
    }

    fn opponents(&self) -> Option<Opponents<ContentInfo>> {
        let Opponents { against, computers, read_stage, name_weights } = Game::opponents(self)?;
        Some(Opponents { against: ContentInfo::of(&against), computers, read_stage, name_weights })
    }

    #[cfg(any(test, feature = "app", feature = "web-arcade"))]
    fn presets(&self) -> Vec<ContentInfo> {
        Game::presets(self).iter().map(ContentInfo::of).collect()
    }

    #[cfg(feature = "app")]
    fn preview(&self, link: &Payload) -> Result<Option<super::Preview>, ParseError> {
        let of = |content: &G::Content, is_replay| {
            (content.game() == Game::id(self)).then(|| {
                super::Preview::of(
                    content.name(),
                    Game::words(self).item,
                    is_replay,
                    self.picture(content),
                )
            })
        };
        Ok(match Game::preview(self, link)? {
            Some(own) => Some(own),
            None if link.kind == self.content_kind() => of(&link.decode()?, false),
            None if link.kind == self.replay_kind() => {
                of(Playback::content(&G::Playback::new(link.decode()?)?), true)
            }
            None => None,
        })
    }

    #[cfg(feature = "app")]
    fn check_daily(&self) -> Option<super::CheckDaily> {
        Game::check_daily(self)
    }

    #[cfg(feature = "duel")]
    fn versus(&self) -> Option<super::Versus> {
        Game::versus(self)
    }

    #[cfg(test)]
    fn through_file(&self, code: &str) -> Result<ContentInfo, ParseError> {
        let file = G::Content::from_link(code)?.to_file();
        Ok(ContentInfo::of(&G::Content::from_any_file(file.as_bytes())?))
    }

    #[cfg(test)]
    fn play_at_random(&self, code: &str, seed: u64) -> (String, String) {
        let random = &mut rand::SeedableRng::seed_from_u64(seed);
        let (replay, scene) = Game::play_at_random(self, Link::from_link(code).unwrap(), random);
        (replay.code(), serde_json::to_string(&scene).unwrap())
    }

    #[cfg(test)]
    fn jobs(&self) -> Vec<super::BoxedJob> {
        Game::jobs(self)
    }
}

/// Any [`Playback`].
pub trait AnyPlayback {
    fn content(&self) -> ContentInfo;
    fn ticks(&self) -> u32;
    fn outcome(&mut self) -> Outcome;
    fn is_standard(&self, opponent: Option<Opponent>) -> bool;
    /// Returns the scene as JSON.
    #[cfg(any(test, feature = "web-arcade"))]
    fn seek(&mut self, tick: u32) -> String;
    #[cfg(feature = "app")]
    fn summary(&mut self, as_json: bool) -> String;
}

impl<P: Playback> AnyPlayback for P {
    fn content(&self) -> ContentInfo {
        ContentInfo::of(Playback::content(self))
    }

    fn ticks(&self) -> u32 {
        Playback::ticks(self)
    }

    fn outcome(&mut self) -> Outcome {
        Playback::outcome(self)
    }

    fn is_standard(&self, opponent: Option<Opponent>) -> bool {
        Playback::is_standard(self, opponent)
    }

    #[cfg(any(test, feature = "web-arcade"))]
    fn seek(&mut self, tick: u32) -> String {
        serde_json::to_string(&Playback::seek(self, tick)).expect("a scene is plain data")
    }

    #[cfg(feature = "app")]
    fn summary(&mut self, as_json: bool) -> String {
        if as_json { self.summary_json() } else { Playback::summary(self) }
    }
}
