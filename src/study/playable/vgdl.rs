//! Levels of VGDL games in studies.

use super::{Content, Ending, Game, Playable, Setting};
use crate::games::vgdl::course::Course;
use crate::games::vgdl::engine;
use crate::reading::Fault;
use crate::share::Arcade;

impl From<&Course> for Playable {
    fn from(course: &Course) -> Self {
        Self { code: course.code(), game: Game::Vgdl, identity: course.fingerprint() }
    }
}

impl Content for Course {
    fn playable(&self) -> Playable {
        self.into()
    }

    fn name(&self) -> String {
        self.name.clone()
    }

    /// A proof would tell of the level's origin, and of how to win it.
    fn disguised(&self) -> Playable {
        Playable::from(&Self { name: "Level".into(), proof: None, ..self.clone() })
    }

    fn watch(&self, _: Option<&Setting>, replay: &str) -> Result<Option<Ending>, Fault> {
        let attempt = Arcade::open(replay)?.into_attempt()?;
        if attempt.course.fingerprint() != self.fingerprint() {
            return Ok(None);
        }
        Ok(Some(Ending {
            seconds: attempt.seconds.into(),
            won: attempt.end()?.ending.map(|ending| ending == engine::Ending::Won),
            took_part: attempt.tape.actions.contains(|letter| letter != 'N'),
        }))
    }
}
