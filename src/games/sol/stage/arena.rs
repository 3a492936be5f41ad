//! A stage that is ready for matches.

use std::sync::{Arc, LazyLock, OnceLock};

use super::geometry::Geometry;
use super::layout::Stage;
use super::routes::Routes;
use crate::games::sol::character::Character;
use crate::math::{Real, Vec2};

/// A stage, with what is worked out from it once for all of its matches.
#[derive(Debug)]
pub struct Arena {
    pub stage: Stage,
    pub geometry: Geometry,
    /// Only computer players need them.
    routes: OnceLock<Routes>,
}

impl Arena {
    /// The stage must have passed its check.
    pub fn new(stage: Stage) -> Arc<Self> {
        Arc::new(Self { geometry: Geometry::new(&stage), stage, routes: OnceLock::new() })
    }

    pub fn published() -> Arc<Self> {
        static PUBLISHED: LazyLock<Arc<Arena>> = LazyLock::new(|| Arena::new(Stage::published()));
        PUBLISHED.clone()
    }

    /// Whether a match between these has nothing that the published game lacks. Such a *classic*
    /// match is played exactly as there, with walls that give way a little.
    pub fn is_classic(&self, characters: [&Character; 2]) -> bool {
        self.geometry.is_published && characters.into_iter().all(Character::is_classic)
    }

    pub fn spawn(&self, seat: usize) -> Vec2 {
        self.stage.spawns[seat].into()
    }

    /// The direction in which to walk from `from` to `to`, or zero if a straight walk will do.
    #[inline(always)]
    pub fn detour<R: Real>(&self, from: Vec2<R>, to: Vec2<R>) -> Vec2<R> {
        if self.geometry.is_published {
            return Vec2::ZERO.in_lanes(from.x);
        }
        self.routes().detour(from, to)
    }

    #[inline(never)]
    fn routes(&self) -> &Routes {
        self.routes.get_or_init(|| Routes::new(&self.geometry))
    }
}
