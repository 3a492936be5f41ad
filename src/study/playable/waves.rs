//! Missions of enemy waves in studies.

use super::{Content, Ending, Game, Playable, Setting};
use crate::games::waves::defence::Defence;
use crate::games::waves::mission::Mission;
use crate::games::waves::rules::TICKS_PER_SECOND;
use crate::reading::Fault;
use crate::share::Arcade;

impl From<&Mission> for Playable {
    fn from(mission: &Mission) -> Self {
        Self { code: mission.code(), game: Game::Waves, identity: mission.fingerprint() }
    }
}

impl Content for Mission {
    fn playable(&self) -> Playable {
        self.into()
    }

    fn name(&self) -> String {
        self.name.clone()
    }

    fn disguised(&self) -> Playable {
        Playable::from(&Self::plain(self.waves.clone()))
    }

    fn watch(&self, _: Option<&Setting>, replay: &str) -> Result<Option<Ending>, Fault> {
        let replay = Arcade::open(replay)?.into_replay()?;
        if replay.mission.waves != self.waves || replay.first != 0 {
            return Ok(None);
        }
        let mut defence = Defence::replaying(replay)?;
        defence.seek(u32::MAX);
        let seconds = f64::from(defence.tick()) / f64::from(TICKS_PER_SECOND);
        Ok(Some(Ending { seconds, won: defence.won(), took_part: defence.has_fired() }))
    }
}
