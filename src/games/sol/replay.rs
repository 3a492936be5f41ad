//! Records a match as its characters, its seed and its input log, and plays it back.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::character::Character;
use super::computer::{Computer, LoadedComputer};
use super::input::{AIM_STEP, Input, NO_NOISE};
use super::live::{Format, LiveMatch, Scene};
use super::plain::{Fight, LearnedPlayer};
use super::profile::Strategy;
use super::rules::{STOCKS, TICKS_PER_SECOND};
use super::stage::{Arena, Stage};
use super::strong::Strong;
use crate::game::input_log::{self, MAX_TICKS, Press};
use crate::game::{Content, Opponent, Outcome, Playback};
use crate::math::Vec2;
use crate::reading::{ParseError, check_range};
use crate::share::{Extended, Link, LinkKind};

/// What a player holds down and aims at in one tick.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "web-sol", derive(tsify::Tsify))]
pub struct Controls {
    /// The way to move. Only each axis's sign counts, and y grows downward.
    pub keys: Vec2,
    /// Whether to cast each of the character's abilities, in their order.
    pub buttons: [bool; 3],
    /// The point of the arena to aim at.
    pub aim: Vec2,
}

impl From<Input> for Controls {
    fn from(Input { keys, buttons, aim, .. }: Input) -> Self {
        Self { keys, buttons, aim }
    }
}

/// All that it takes to play a match again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "StoredReplay", into = "StoredReplay")]
pub struct MatchReplay {
    pub stage: Stage,
    pub characters: [Character; 2],
    /// A seat without a computer is a person's.
    pub computers: [Option<Computer>; 2],
    pub format: Format,
    pub seed: u64,
    pub ticks: u32,
    presses: Vec<u8>,
}

/// A standard match on the published stage has the bytes of one from before there were others.
#[derive(Serialize, Deserialize)]
struct StoredReplay {
    characters: [Character; 2],
    first: Extended<Computer, Stage>,
    second: Extended<Computer, Format>,
    seed: u64,
    ticks: u32,
    presses: Vec<u8>,
}

impl From<MatchReplay> for StoredReplay {
    fn from(replay: MatchReplay) -> Self {
        let MatchReplay { stage, characters, computers, format, seed, ticks, presses } = replay;
        let first = Extended(computers[0], Some(stage).filter(|it| *it != Stage::published()));
        let second = Extended(computers[1], Some(format).filter(|it| *it != Format::STANDARD));
        Self { characters, first, second, seed, ticks, presses }
    }
}

impl From<StoredReplay> for MatchReplay {
    fn from(stored: StoredReplay) -> Self {
        let StoredReplay { characters, first, second, seed, ticks, presses } = stored;
        let (stage, format) =
            (first.1.unwrap_or_else(Stage::published), second.1.unwrap_or(Format::STANDARD));
        Self { stage, characters, computers: [first.0, second.0], format, seed, ticks, presses }
    }
}

/// Packs controls. From the lowest bit, `held` has left, right, up, down and the three buttons.
pub(super) fn press_of(Controls { keys, buttons: [first, second, third], aim }: Controls) -> Press {
    let flags = [keys.x < 0.0, keys.x > 0.0, keys.y < 0.0, keys.y > 0.0, first, second, third];
    let held = flags.into_iter().rev().fold(0, |bits, flag| bits << 1 | u8::from(flag));
    Press { held, aim: [aim.x, aim.y].map(|axis| (axis / AIM_STEP).round() as i16) }
}

pub(super) fn input_of(Press { held, aim }: Press) -> Input {
    let flag = |bit: u8| held >> bit & 1;
    let axis = |bit| f32::from(flag(bit + 1)) - f32::from(flag(bit));
    Input {
        keys: Vec2::new(axis(0), axis(2)),
        buttons: [4, 5, 6].map(|bit| flag(bit) == 1),
        aim: Vec2::new(aim[0].into(), aim[1].into()).scaled(AIM_STEP),
        aim_noise: NO_NOISE,
    }
}

impl Link for MatchReplay {
    const KIND: LinkKind = LinkKind::MATCH_REPLAY;

    fn check(&self) -> Result<(), ParseError> {
        self.characters.iter().try_for_each(Character::check)?;
        self.stage.check()?;
        self.format.stocks.iter().try_for_each(|&it| check_range("stocks", it, 1..=STOCKS))?;
        check_range("timeLimit", self.format.time_limit.unwrap_or(1), 1..=MAX_TICKS as i32)?;
        self.unpack().map(drop)
    }
}

impl MatchReplay {
    /// A match of which no tick has been played.
    pub fn unplayed(
        stage: Stage,
        characters: [Character; 2],
        computers: [Option<Computer>; 2],
        format: Format,
        seed: u64,
    ) -> Self {
        Self { stage, characters, computers, format, seed, ticks: 0, presses: Vec::new() }
            .with_presses(&[])
    }

    /// Whether the two are of the same match, however it went.
    pub fn has_setup_of(&self, other: &Self) -> bool {
        self.with_presses(&[]) == other.with_presses(&[])
    }

    /// Plays it through, and shows `watch` each tick's inputs and the state after them.
    pub fn watch(&self, mut watch: impl FnMut(&[Input; 2], &Fight)) -> Result<Fight, ParseError> {
        let mut live = self.start(Arena::new(self.stage.clone()));
        for presses in self.unpack()? {
            if live.fight.winner.is_none() {
                let inputs = presses.map(input_of);
                live.step(inputs);
                watch(&inputs, &live.fight);
            }
        }
        Ok(live.fight)
    }

    /// The name of each seat's computer, which for a learned one says what weights it had.
    pub fn players(&self) -> [Option<String>; 2] {
        self.computers.map(|computer| computer.map(Computer::name))
    }

    pub(super) fn start(&self, arena: Arc<Arena>) -> LiveMatch {
        LiveMatch::new(arena, self.characters.each_ref(), self.computers, self.seed)
            .in_format(self.format)
    }

    /// The seats whose presses are kept. A strong or learned player's are, so that a replay needs
    /// neither time to think nor weights, and no later change to a player can spoil it.
    fn logged_seats(&self) -> impl Iterator<Item = usize> {
        let is_logged = |computer| matches!(computer, Computer::Strong | Computer::Learned(_));
        (0..2).filter(move |&seat| self.computers[seat].is_none_or(is_logged))
    }

    pub(super) fn with_presses(&self, presses: &[[Press; 2]]) -> Self {
        let logs = self.logged_seats().map(|seat| presses.iter().map(move |both| both[seat]));
        Self { ticks: presses.len() as u32, presses: input_log::pack(logs), ..self.clone() }
    }

    fn unpack(&self) -> Result<Vec<[Press; 2]>, ParseError> {
        let logs = input_log::unpack(&self.presses, self.logged_seats().count(), self.ticks)?;
        let mut presses = vec![[Press::default(); 2]; self.ticks as usize];
        for (seat, own) in self.logged_seats().zip(logs) {
            presses.iter_mut().zip(own).for_each(|(both, press)| both[seat] = press);
        }
        Ok(presses)
    }
}

/// A computer whose presses are logged like a person's.
enum LoggedPlayer {
    Strong(Strong),
    Learned(Box<LearnedPlayer>),
}

/// A match that is stepped a tick at a time, 60 to a second. It records itself for a replay.
pub struct Match {
    setup: MatchReplay,
    live: LiveMatch,
    logged: [Option<LoggedPlayer>; 2],
    presses: Vec<[Press; 2]>,
}

impl Match {
    /// Seats two characters. A seat without a computer is the caller's to play, and `seed` decides
    /// the computers' random choices. It fails if a character is outside the game's limits.
    pub fn new(
        characters: [Character; 2],
        computers: [Option<Computer>; 2],
        seed: u64,
    ) -> Result<Self, ParseError> {
        Self::on(Stage::published(), characters, computers, seed)
    }

    /// Like [`new`](Self::new), on any stage. It also fails if the stage cannot be played.
    pub fn on(
        stage: Stage,
        characters: [Character; 2],
        computers: [Option<Computer>; 2],
        seed: u64,
    ) -> Result<Self, ParseError> {
        stage.check()?;
        let [first, second] = computers.map(|each| each.map(LoadedComputer::new).transpose());
        Self::between(Arena::new(stage), characters, [first?, second?], seed)
    }

    pub(crate) fn between(
        arena: Arc<Arena>,
        characters: [Character; 2],
        players: [Option<LoadedComputer>; 2],
        seed: u64,
    ) -> Result<Self, ParseError> {
        characters.iter().try_for_each(Character::check)?;
        let computers = players.each_ref().map(|each| each.as_ref().map(|each| each.computer));
        let stage = arena.stage.clone();
        let setup = MatchReplay::unplayed(stage, characters, computers, Format::STANDARD, seed);
        Self::start(setup, arena, players)
    }

    /// Plays a replay again, ready to go on from its end. Only people's inputs are taken from it:
    /// the computers play afresh, so a replay in which theirs were forged comes out differently.
    pub(crate) fn resume(replay: &MatchReplay) -> Result<Self, ParseError> {
        let [first, second] = replay.computers.map(|it| it.map(LoadedComputer::new).transpose());
        let arena = Arena::new(replay.stage.clone());
        let mut resumed = Self::start(replay.with_presses(&[]), arena, [first?, second?])?;
        for presses in replay.unpack()? {
            resumed.step(presses.map(|press| input_of(press).into()));
        }
        Ok(resumed)
    }

    fn start(
        setup: MatchReplay,
        arena: Arc<Arena>,
        players: [Option<LoadedComputer>; 2],
    ) -> Result<Self, ParseError> {
        let (live, mut logged, seed) = (setup.start(arena), [None, None], setup.seed);
        for (seat, player) in players.iter().enumerate() {
            let Some(LoadedComputer { computer, strategy }) = player else { continue };
            let strategy = strategy.as_ref().map(|each| each.for_match(live.fight.is_classic));
            if let Some(Strategy::Learned(network, skill)) = strategy.transpose()? {
                let player = LearnedPlayer::new(network, skill, seat, &live.fight, seed);
                logged[seat] = Some(LoggedPlayer::Learned(Box::new(player)));
            } else if *computer == Computer::Strong {
                logged[seat] = Some(LoggedPlayer::Strong(Strong::new(seat, seed)));
            }
        }
        Ok(Self { live, logged, setup, presses: Vec::new() })
    }

    /// Plays a tick, unless the match is over. A computer's seat ignores its controls.
    pub fn step(&mut self, mut controls: [Controls; 2]) {
        for (controls, player) in controls.iter_mut().zip(&mut self.logged) {
            match player {
                Some(LoggedPlayer::Strong(player)) => {
                    *controls = player.act(&self.live.fight).into()
                }
                Some(LoggedPlayer::Learned(player)) => {
                    *controls = player.act(&self.live.fight).into()
                }
                None => {}
            }
        }
        let presses = controls.map(press_of);
        if self.live.fight.winner.is_none() && self.presses.len() < MAX_TICKS as usize {
            self.presses.push(presses);
        }
        self.live.step(presses.map(input_of));
    }

    /// The state of the match now.
    pub fn scene(&self) -> Scene {
        self.live.scene()
    }

    /// The match so far, up to a quarter of an hour, as the code of a link. A playground shows it
    /// at `#/s/CODE`.
    pub fn replay_code(&self) -> String {
        self.replay().code()
    }

    pub(crate) fn fight(&self) -> &Fight {
        &self.live.fight
    }

    pub(crate) fn replay(&self) -> MatchReplay {
        self.setup.with_presses(&self.presses)
    }
}

/// A match's replay, and how far it has been played.
pub struct MatchPlayback {
    replay: MatchReplay,
    live: LiveMatch,
    presses: Vec<[Press; 2]>,
    played: usize,
}

impl Playback for MatchPlayback {
    type Content = Character;
    type Replay = MatchReplay;
    type Scene = Scene;

    fn new(replay: MatchReplay) -> Result<Self, ParseError> {
        let live = replay.start(Arena::new(replay.stage.clone()));
        Ok(Self { presses: replay.unpack()?, live, replay, played: 0 })
    }

    fn content(&self) -> &Character {
        &self.replay.characters[0]
    }

    fn ticks(&self) -> u32 {
        self.replay.ticks
    }

    /// Going back plays the match again from the start, which takes milliseconds.
    fn seek(&mut self, tick: u32) -> Scene {
        let goal = self.presses.len().min(tick as usize);
        if goal < self.played {
            (self.live, self.played) = (self.replay.start(self.live.fight.arena.clone()), 0);
        }
        for presses in &self.presses[self.played..goal] {
            self.live.step(presses.map(input_of));
        }
        self.played = goal;
        self.live.scene()
    }

    fn outcome(&mut self) -> Outcome {
        let Scene { tick, winner, .. } = self.seek(u32::MAX);
        Outcome {
            seconds: f64::from(tick) / f64::from(TICKS_PER_SECOND),
            won: winner.map(|seat| seat == 0),
            took_part: self.presses.iter().any(|both| both[0].held != 0),
        }
    }

    /// A person has the first seat, and the study's opponent the second, on the study's stage.
    fn is_standard(&self, opponent: Option<Opponent>) -> bool {
        let MatchReplay { stage, characters, computers, format, .. } = &self.replay;
        let (Some(opponent), [None, Some(computer)]) = (opponent, *computers) else { return false };
        characters[1].identity() == opponent.against
            && computer.name() == opponent.computer
            && *format == Format::STANDARD
            && stage.anonymous_code().as_deref() == opponent.stage
    }

    #[cfg(feature = "app")]
    fn summary(&mut self) -> String {
        let Scene { tick, winner, fighters } = self.seek(u32::MAX);
        let row = |seat: usize| {
            vec![
                self.replay.characters[seat].name.clone(),
                fighters[seat].stocks.to_string(),
                format!("{:.0}", fighters[seat].damage),
                if winner == Some(seat) { "won" } else { "" }.into(),
            ]
        };
        let header = [&format!("after {tick} ticks"), "stocks", "damage", ""];
        let mut summary = crate::cli::report::format_table(&header, [0, 1].map(row));
        if self.replay.stage != Stage::published() {
            summary += &format!("\nThe stage was {}.", self.replay.stage.name);
        }
        for (character, computer) in self.replay.characters.iter().zip(self.replay.computers) {
            if let Some(learned @ Computer::Learned(_)) = computer {
                summary += &format!("\n{} was played by {}.", character.name, learned.name());
            }
        }
        summary
    }

    #[cfg(feature = "app")]
    fn summary_json(&mut self) -> String {
        #[derive(Serialize)]
        struct Summary {
            #[serde(flatten)]
            scene: Scene,
            players: [Option<String>; 2],
            stage: Stage,
        }
        let (players, stage) = (self.replay.players(), self.replay.stage.clone());
        let summary = Summary { scene: self.seek(u32::MAX), players, stage };
        serde_json::to_string(&summary).expect("a scene is plain data")
    }
}

#[cfg(test)]
mod tests {
    use miniz_oxide::deflate::compress_to_vec;
    use proptest::prelude::{Strategy, *};

    use super::*;
    use crate::games::sol::character::designed;
    use crate::games::sol::testing::any_character;
    use crate::testing::cases;

    #[test]
    fn inputs_that_unpack_to_more_than_the_replay_holds_are_refused() {
        let setup =
            Match::new([0, 1].map(|i| designed()[i].clone()), [None; 2], 1).unwrap().replay();
        let presses = compress_to_vec(&vec![0; 50_000_000], 1);
        let bomb = MatchReplay { ticks: 100, presses, ..setup.clone() };
        assert_eq!(bomb.check().unwrap_err().field, "inputs");
        assert_eq!(MatchReplay { ticks: u32::MAX, ..setup }.check().unwrap_err().field, "ticks");
    }

    fn any_input() -> impl Strategy<Value = Controls> {
        let aim = prop_oneof![9 => -200.0_f32..1800.0, 1 => any::<f32>()];
        let point = |[x, y]: [f32; 2]| Vec2::new(x, y);
        let keys = prop::array::uniform2((-1..=1_i8).prop_map(f32::from)).prop_map(point);
        (keys, any::<[bool; 3]>(), prop::array::uniform2(aim).prop_map(point))
            .prop_map(|(keys, buttons, aim)| Controls { keys, buttons, aim })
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
            let state = |scene: Scene| serde_json::to_string(&scene).unwrap();
            let mut recording = Match::new(characters, computers, seed).unwrap();
            let mut seen = vec![state(recording.scene())];
            for inputs in inputs {
                recording.step(inputs);
                seen.push(state(recording.scene()));
            }
            let mut playback = MatchPlayback::new(recording.replay()).unwrap();
            for tick in seeks.map(|seek| seek.index(seen.len())).into_iter().chain([seen.len() - 1]) {
                prop_assert_eq!(&state(playback.seek(tick as u32)), &seen[tick]);
            }
        }
    }
}
