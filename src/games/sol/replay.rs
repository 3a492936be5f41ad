//! A match kept as its characters, its computers' seed and its people's inputs.

use serde::{Deserialize, Serialize};

use super::character::Character;
use super::input::{Input, STEADY};
use super::live::{Computer, LiveMatch};
use super::strong::Strong;
use crate::games::math::Vec2;
use crate::games::tape::{self, MAX_TICKS, Press};
use crate::reading::Fault;

/// People aim at a grid this fine, in play as in the replay. Finer would only lengthen links.
const AIM_STEP: f32 = 4.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Replay {
    pub characters: [Character; 2],
    /// A seat without a computer is a person's.
    pub computers: [Option<Computer>; 2],
    seed: u64,
    pub ticks: u32,
    presses: Vec<u8>,
}

/// From the lowest bit, it holds left, right, up, down and the three buttons.
fn press_of(Input { keys, buttons: [first, second, third], aim, .. }: Input) -> Press {
    let flags = [keys.x < 0.0, keys.x > 0.0, keys.y < 0.0, keys.y > 0.0, first, second, third];
    let held = flags.into_iter().rev().fold(0, |bits, flag| bits << 1 | u8::from(flag));
    Press { held, aim: [aim.x, aim.y].map(|axis| (axis / AIM_STEP).round() as i16) }
}

fn input_of(Press { held, aim }: Press) -> Input {
    let flag = |bit: u8| held >> bit & 1;
    let axis = |bit| f32::from(flag(bit + 1)) - f32::from(flag(bit));
    Input {
        keys: Vec2::new(axis(0), axis(2)),
        buttons: [4, 5, 6].map(|bit| flag(bit) == 1),
        aim: Vec2::new(aim[0].into(), aim[1].into()).scaled(AIM_STEP),
        shake: STEADY,
    }
}

impl Replay {
    pub fn check(&self) -> Result<(), Fault> {
        self.characters.iter().try_for_each(Character::check)?;
        self.unpack().map(drop)
    }

    fn start(&self) -> LiveMatch {
        LiveMatch::new(self.characters.each_ref(), self.computers, self.seed)
    }

    /// The seats whose presses are kept. The strong player's are, so that scrubbing need not wait
    /// for it to think, and so that it can be improved without spoiling replays.
    fn people(&self) -> impl Iterator<Item = usize> {
        (0..2).filter(|&seat| matches!(self.computers[seat], None | Some(Computer::Strong)))
    }

    fn with_presses(&self, presses: &[[Press; 2]]) -> Self {
        let people = self.people().map(|seat| presses.iter().map(move |both| both[seat]));
        Self { ticks: presses.len() as u32, presses: tape::pack(people), ..self.clone() }
    }

    fn unpack(&self) -> Result<Vec<[Press; 2]>, Fault> {
        let people = tape::unpack(&self.presses, self.people().count(), self.ticks)?;
        let mut presses = vec![[Press::default(); 2]; self.ticks as usize];
        for (seat, own) in self.people().zip(people) {
            presses.iter_mut().zip(own).for_each(|(both, press)| both[seat] = press);
        }
        Ok(presses)
    }
}

/// A live match that notes what its people press.
pub struct Recording {
    opening: Replay,
    live: LiveMatch,
    strong: [Option<Strong>; 2],
    presses: Vec<[Press; 2]>,
}

impl Recording {
    pub fn new(characters: [Character; 2], computers: [Option<Computer>; 2], seed: u64) -> Self {
        let opening = Replay { characters, computers, seed, ticks: 0, presses: Vec::new() };
        let strong = [0, 1].map(|seat| {
            (computers[seat] == Some(Computer::Strong)).then(|| Strong::new(seat, seed))
        });
        Self { live: opening.start(), strong, opening, presses: Vec::new() }
    }

    pub fn live(&self) -> &LiveMatch {
        &self.live
    }

    pub fn step(&mut self, mut inputs: [Input; 2]) {
        for (input, strong) in inputs.iter_mut().zip(&mut self.strong) {
            *input = strong.as_mut().map_or(*input, |strong| strong.act(self.live.fight()));
        }
        let presses = inputs.map(press_of);
        if self.live.fight().winner.is_none() && self.presses.len() < MAX_TICKS as usize {
            self.presses.push(presses);
        }
        self.live.step(presses.map(input_of));
    }

    pub fn replay(&self) -> Replay {
        self.opening.with_presses(&self.presses)
    }
}

pub struct Playback {
    replay: Replay,
    live: LiveMatch,
    presses: Vec<[Press; 2]>,
    played: usize,
}

impl Playback {
    pub fn new(replay: Replay) -> Result<Self, Fault> {
        Ok(Self { presses: replay.unpack()?, live: replay.start(), replay, played: 0 })
    }

    /// Whether a person ever moved or attacked.
    pub fn has_presses(&self) -> bool {
        let pressed = |seat: usize| self.presses.iter().any(|both| both[seat].held != 0);
        (0..2).any(|seat| self.replay.computers[seat].is_none() && pressed(seat))
    }

    /// The match after `tick` ticks, or after its last. Going back plays it again from the start,
    /// which takes milliseconds.
    pub fn seek(&mut self, tick: u32) -> &LiveMatch {
        let goal = self.presses.len().min(tick as usize);
        if goal < self.played {
            (self.live, self.played) = (self.replay.start(), 0);
        }
        for presses in &self.presses[self.played..goal] {
            self.live.step(presses.map(input_of));
        }
        self.played = goal;
        &self.live
    }
}

#[cfg(test)]
mod tests {
    use miniz_oxide::deflate::compress_to_vec;
    use proptest::prelude::*;

    use super::*;
    use crate::games::sol::character::designed;
    use crate::games::sol::testing::any_character;
    use crate::testing::cases;

    #[test]
    fn inputs_that_unpack_to_more_than_the_replay_holds_are_refused() {
        let opening = Recording::new([0, 1].map(|i| designed()[i].clone()), [None; 2], 1).replay();
        let bomb = Replay {
            ticks: 100,
            presses: compress_to_vec(&vec![0; 50_000_000], 1),
            ..opening.clone()
        };
        assert_eq!(bomb.check().unwrap_err().field, "inputs");
        assert_eq!(Replay { ticks: u32::MAX, ..opening }.check().unwrap_err().field, "ticks");
    }

    fn any_input() -> impl Strategy<Value = Input> {
        let aim = prop_oneof![9 => -200.0_f32..1800.0, 1 => any::<f32>()];
        ([-1..=1_i8, -1..=1_i8], any::<[bool; 3]>(), [aim.clone(), aim]).prop_map(
            |([x, y], buttons, aim)| Input {
                keys: Vec2::new(x.into(), y.into()),
                buttons,
                aim: Vec2::new(aim[0], aim[1]),
                shake: STEADY,
            },
        )
    }

    proptest! {
        #![proptest_config(cases(64))]

        #[test]
        fn a_replay_shows_what_was_played_however_it_is_scrubbed(
            characters in [any_character(), any_character()],
            computers in [prop::option::of(prop::sample::select(&[Computer::Classic][..])), prop::option::of(prop::sample::select(&[Computer::Described, Computer::Strong][..]))],
            inputs in prop::collection::vec([any_input(), any_input()], 1..600),
            seed: u64,
            seeks: [prop::sample::Index; 4],
        ) {
            let state = |live: &LiveMatch| serde_json::to_string(&live.scene()).unwrap();
            let mut recording = Recording::new(characters, computers, seed);
            let mut seen = vec![state(recording.live())];
            for inputs in inputs {
                recording.step(inputs);
                seen.push(state(recording.live()));
            }
            let mut playback = Playback::new(recording.replay()).unwrap();
            for tick in seeks.map(|seek| seek.index(seen.len())).into_iter().chain([seen.len() - 1]) {
                prop_assert_eq!(&state(playback.seek(tick as u32)), &seen[tick]);
            }
        }
    }
}
