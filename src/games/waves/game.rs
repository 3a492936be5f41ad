//! The entry of enemy waves in the registry.

use super::Mission;
use super::session::MissionSession;
use crate::game::{Game, Words};
use crate::reading::{Field, ParseError};

/// The fort-defence game. Its content is missions.
pub struct Waves;

impl Game for Waves {
    type Content = Mission;
    type Playback = MissionSession;

    fn id(&self) -> &'static str {
        "waves"
    }

    fn words(&self) -> Words {
        Words {
            item: "mission",
            activity: "defend a fort against waves of enemies, and say how you found them",
            advice: "hold the fort for as long as you can",
        }
    }

    fn presets(&self) -> Vec<Mission> {
        Mission::presets()
    }

    fn recognises(&self, item: &Field) -> bool {
        item.object().is_ok_and(|object| object.optional("waves").is_some())
    }

    fn read(&self, item: &Field) -> Result<Mission, ParseError> {
        Mission::from_json(item)
    }

    #[cfg(feature = "app")]
    fn picture(&self, mission: &Mission) -> Option<crate::game::Picture> {
        super::picture::picture(mission)
    }

    #[cfg(test)]
    fn play_at_random(
        &self,
        mission: Mission,
        random: &mut crate::search::Random,
    ) -> (super::session::MissionReplay, super::session::MissionScene) {
        use rand::RngExt;
        let mut session = MissionSession::start(mission, 0).unwrap();
        for _ in 0..1200 {
            let aim = crate::math::Vec2::new(random.random_range(-2.0..2.0), 1.0);
            session.step(aim, random.random());
        }
        (session.replay(), session.scene())
    }

    #[cfg(test)]
    fn jobs(&self) -> Vec<crate::game::BoxedJob> {
        let request = super::evolve::WaveRequest::all(Mission::presets()[0].design(), 4);
        vec![crate::game::boxed(super::evolve::WaveJob::new(request))]
    }
}
