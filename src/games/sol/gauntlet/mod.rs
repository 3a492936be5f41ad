//! A gauntlet: ten short fights in a row, with a mutation after each. Players know it as a run, a
//! word that the code keeps for a search.

#[cfg(any(feature = "app", test))]
mod daily;
mod first_foes;
mod foe;
mod habits;
mod log;
#[cfg(any(feature = "app", test))]
pub mod playtest;
mod power;
mod preparation;
mod rounds;
mod score;
#[cfg(test)]
mod tests;
mod trial;

#[cfg(feature = "app")]
pub use daily::check_daily;
#[cfg(feature = "app")]
pub use first_foes::FIRST_FOES;
pub use log::Gauntlet;
#[cfg(feature = "web-jobs")]
pub use log::{Offer, Phase, Round};
#[cfg(feature = "web-jobs")]
pub use preparation::prepare;
pub use rounds::ROUNDS;
#[cfg(feature = "web-jobs")]
pub use rounds::{LIVES, stage};
pub use score::Score;
