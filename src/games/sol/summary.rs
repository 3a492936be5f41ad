//! What happened in a match, read from its replay: who hit with what, and the best seconds.

use serde::Serialize;

use super::replay::MatchReplay;
use crate::math::Vec2;
use crate::reading::ParseError;

/// The length of a highlight, and how long it goes on after its last event, in ticks.
const HIGHLIGHT_TICKS: usize = 360;
const AFTERMATH_TICKS: usize = 30;
/// How much an event adds to a highlight, where a hit adds 1.
const FALL_INTEREST: u32 = 6;
const BLOCK_INTEREST: u32 = 2;
/// A fall within so many ticks of a hit is put down to that hit.
const TICKS_OF_BLAME: i32 = 90;

/// What happened in a match.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Summary {
    pub winner: Option<usize>,
    pub ticks: i32,
    /// By seat.
    pub sides: [SideSummary; 2],
    /// The first and the last tick of the seconds in which most happened.
    pub highlight: [usize; 2],
}

/// What one fighter did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct SideSummary {
    /// The lives that it had left.
    pub stocks: i32,
    /// By slot. A fan can hit several times in one cast.
    pub casts: [i32; 3],
    pub hits: [i32; 3],
    /// The casts of its guard that stopped something.
    pub blocks: i32,
    pub damage_dealt: f32,
    /// The falls that no hit had led to.
    pub unforced_falls: i32,
    /// The ticks in which it could have walked, and those in which it did. A replay does not hold
    /// the keys of a rule-based computer.
    pub free_ticks: i32,
    pub walking_ticks: i32,
}

impl Summary {
    pub fn of(replay: &MatchReplay) -> Result<Self, ParseError> {
        let mut sides =
            replay.format.stocks.map(|stocks| SideSummary { stocks, ..Default::default() });
        let (mut damages, mut blocked_casts, mut interest) = ([0.0; 2], [0; 2], Vec::new());
        let mut last_hits = [-TICKS_OF_BLAME; 2];
        let end = replay.watch(|inputs, fight| {
            let mut now = 0;
            for (seat, fighter) in fight.fighters.iter().enumerate() {
                let taken = (fighter.damage - damages[seat]).max(0.0);
                damages[seat] = fighter.damage;
                sides[1 - seat].damage_dealt += taken;
                let (side, casts) = (&mut sides[seat], fighter.casts.iter().sum());
                let is_new_block = fighter.has_blocked && blocked_casts[seat] != casts;
                if is_new_block {
                    (side.blocks, blocked_casts[seat]) = (side.blocks + 1, casts);
                }
                if fighter.knocked_back {
                    last_hits[seat] = fight.tick;
                }
                let has_fallen = fighter.stocks.max(0) < side.stocks;
                side.unforced_falls +=
                    i32::from(has_fallen && fight.tick - last_hits[seat] > TICKS_OF_BLAME);
                now += u32::from(taken > 0.0)
                    + u32::from(is_new_block) * BLOCK_INTEREST
                    + u32::from(has_fallen) * FALL_INTEREST;
                side.free_ticks += i32::from(!fighter.locked);
                side.walking_ticks += i32::from(!fighter.locked && inputs[seat].keys != Vec2::ZERO);
                (side.stocks, side.casts, side.hits) =
                    (fighter.stocks.max(0), fighter.casts, fighter.hits);
            }
            interest.push(now);
        })?;
        Ok(Self { winner: end.winner, ticks: end.tick, sides, highlight: highlight(&interest) })
    }
}

/// The most interesting stretch that ends just after an event, given each tick's interest. Of two
/// equals it takes the later, which is nearer to the decision.
fn highlight(interest: &[u32]) -> [usize; 2] {
    let stretch = |event: usize| {
        let end = (event + AFTERMATH_TICKS).max(HIGHLIGHT_TICKS).min(interest.len());
        [end.saturating_sub(HIGHLIGHT_TICKS), end]
    };
    let events = (0..interest.len()).filter(|&tick| interest[tick] > 0);
    let best = events.map(stretch).max_by_key(|&[from, to]| interest[from..to].iter().sum::<u32>());
    best.unwrap_or_else(|| stretch(interest.len()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::games::sol::character::designed;
    use crate::games::sol::computer::Computer;
    use crate::games::sol::plain::simulate;
    use crate::games::sol::profile::Profile;
    use crate::games::sol::replay::Match;

    #[test]
    fn a_summary_counts_what_the_measured_match_does_and_its_highlight_has_a_fall() {
        for seed in 0..8 {
            let characters = [1, 2].map(|index| designed()[index].clone());
            let record = simulate(characters.each_ref(), &Profile::Classic.in_both_seats(), seed);
            let mut game = Match::new(characters, [Some(Computer::Classic); 2], seed).unwrap();
            let mut stocks = Vec::new();
            for _ in 0..record.ticks {
                game.step(Default::default());
                stocks.push(game.scene().fighters.map(|fighter| fighter.stocks));
            }
            let Summary { winner, ticks, sides, highlight } = Summary::of(&game.replay()).unwrap();
            assert_eq!((winner == Some(0), ticks), (record.won, record.ticks));
            assert_eq!((sides[0].casts, sides[0].hits), (record.casts, record.hits));
            assert_eq!(highlight[1] - highlight[0], HIGHLIGHT_TICKS);
            assert_ne!(stocks[highlight[0]], stocks[highlight[1] - 1]);
        }
    }

    #[test]
    fn a_short_or_quiet_match_has_its_end_as_its_highlight() {
        assert_eq!(highlight(&[]), [0, 0]);
        assert_eq!(highlight(&[1, 0, 0]), [0, 3]);
        assert_eq!(highlight(&[0; 1000]), [640, 1000]);
    }
}
