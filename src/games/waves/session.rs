//! A mission being played, wave after wave, and its replay.

use serde::{Deserialize, Serialize};

use super::players::ComputerPlayer;
use super::rules::{FORT, STRIKE_TICKS, TICKS_PER_SECOND};
use super::world::{Enemy, Shot, World};
use super::{Mission, POINTS, Wave};
use crate::game::input_log::{self, MAX_TICKS, Press};
use crate::game::{Opponent, Outcome, Playback};
use crate::math::Vec2;
use crate::reading::{ParseError, ensure};
use crate::share::{Link, LinkKind};

/// The pause before each wave.
const BREATHER_TICKS: u32 = 120;
/// An aim is kept as a direction of this length, in play as in the replay.
const AIM_LENGTH: f32 = 1000.0;
/// How far a shot that hits nothing is drawn.
const SHOT_RANGE: f32 = 40.0;

/// A mission, and the player's input in every tick.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MissionReplay {
    pub mission: Mission,
    /// The index of the wave that it starts with.
    pub first: usize,
    pub ticks: u32,
    presses: Vec<u8>,
}

impl Link for MissionReplay {
    const KIND: LinkKind = LinkKind::MISSION_REPLAY;

    fn check(&self) -> Result<(), ParseError> {
        self.mission.check()?;
        MissionSession::new(self.clone()).map(drop)
    }
}

/// A mission that is being played, or whose replay is being watched.
pub struct MissionSession {
    mission: Mission,
    first: usize,
    /// The input of every tick so far, and in a replay also of those to come.
    presses: Vec<Press>,
    state: State,
}

struct State {
    tick: u32,
    wave: usize,
    world: World,
    breather: u32,
    aim: Vec2,
    shot: Option<Shot>,
    shots: u32,
    hits: u32,
}

impl State {
    fn new(waves: &[Wave], wave: usize) -> Self {
        let (world, aim) = (World::new(waves[wave]), Vec2::new(0.0, 1.0));
        Self { tick: 0, wave, world, breather: BREATHER_TICKS, aim, shot: None, shots: 0, hits: 0 }
    }
}

impl MissionSession {
    /// Starts at the wave with the index `first`.
    pub fn start(mission: Mission, first: usize) -> Result<Self, ParseError> {
        let count = mission.waves.len();
        ensure!(first < count, "wave", "the mission has only {count}");
        Ok(Self { state: State::new(&mission.waves, first), mission, first, presses: Vec::new() })
    }

    pub fn replay(&self) -> MissionReplay {
        MissionReplay {
            mission: Mission { design: None, ..self.mission.clone() },
            first: self.first,
            ticks: self.presses.len() as u32,
            presses: input_log::pack([self.presses.iter().copied()]),
        }
    }

    /// Whether the mission was won, once that is decided.
    pub fn won(&self) -> Option<bool> {
        let State { world, wave, breather, .. } = &self.state;
        let is_last = wave + 1 == self.mission.waves.len();
        world.held().filter(|&held| *breather == 0 && (is_last || !held))
    }

    /// `aim` is a direction from the fort.
    pub fn step(&mut self, aim: Vec2, firing: bool) {
        let Vec2 { x, y } = aim.unit() * AIM_LENGTH;
        let press = Press { held: firing.into(), aim: [x, y].map(|axis| axis.round() as i16) };
        if self.won().is_none() && self.presses.len() < MAX_TICKS as usize {
            self.presses.push(press);
        }
        self.apply(press);
    }

    /// Lets a computer play the next tick.
    pub fn step_by(&mut self, computer: &mut ComputerPlayer) {
        let shot = computer.act(&self.state.world);
        self.step(shot.unwrap_or(self.state.aim), shot.is_some());
    }

    fn apply(&mut self, Press { held, aim: [x, y] }: Press) {
        self.state.shot = None;
        if self.won().is_some() {
            return;
        }
        let state = &mut self.state;
        state.tick += 1;
        if [x, y] != [0, 0] {
            state.aim = Vec2::new(x.into(), y.into()).unit();
        }
        if state.breather > 0 {
            state.breather -= 1;
        } else if state.world.held().is_some() {
            state.wave += 1;
            state.world = World::new(self.mission.waves[state.wave]);
            state.breather = BREATHER_TICKS;
        } else {
            state.shot = state.world.step((held != 0).then_some(state.aim));
            state.shots += u32::from(state.shot.is_some());
            state.hits += u32::from(state.shot.is_some_and(|shot| shot.hit.is_some()));
        }
    }

    pub fn scene(&self) -> MissionScene {
        let State { tick, wave, ref world, breather, aim, shot, shots, hits } = self.state;
        let info = |enemy: &Enemy| EnemyInfo {
            id: enemy.id,
            kind: enemy.kind,
            point: enemy.point,
            position: FORT + world.lanes[enemy.point] * enemy.distance(world.tick),
            health: enemy.health,
            strikes_in: enemy.next_strike.saturating_sub(world.tick),
            struck: enemy.next_strike > enemy.arrival
                && enemy.next_strike + 1 == world.tick + STRIKE_TICKS,
        };
        let tracer = |Shot { direction, hit }| Tracer {
            end: FORT + direction * hit.map_or(SHOT_RANGE, |(_, reach)| reach),
            victim: hit.map(|(enemy, _)| info(&enemy)),
        };
        MissionScene {
            tick,
            wave,
            breather,
            fort: world.fort,
            left: world.left(),
            waiting: world.waiting.0.map(|counts| counts.iter().sum()),
            enemies: world.enemies.iter().map(info).collect(),
            aim,
            shot: shot.map(tracer),
            shots,
            hits,
            won: self.won(),
        }
    }
}

impl Playback for MissionSession {
    type Content = Mission;
    type Replay = MissionReplay;
    type Scene = MissionScene;

    fn new(replay: MissionReplay) -> Result<Self, ParseError> {
        let presses = input_log::unpack(&replay.presses, 1, replay.ticks)?.remove(0);
        Ok(Self { presses, ..Self::start(replay.mission, replay.first)? })
    }

    fn content(&self) -> &Mission {
        &self.mission
    }

    fn ticks(&self) -> u32 {
        self.presses.len() as u32
    }

    fn seek(&mut self, tick: u32) -> MissionScene {
        if tick < self.state.tick {
            self.state = State::new(&self.mission.waves, self.first);
        }
        for index in self.state.tick as usize..self.presses.len().min(tick as usize) {
            self.apply(self.presses[index]);
        }
        self.scene()
    }

    fn outcome(&mut self) -> Outcome {
        let MissionScene { tick, won, shots, .. } = self.seek(u32::MAX);
        let seconds = f64::from(tick) / f64::from(TICKS_PER_SECOND);
        Outcome { seconds, won, took_part: shots > 0 }
    }

    fn is_standard(&self, _: Option<Opponent>) -> bool {
        self.first == 0
    }

    fn summary(&mut self) -> String {
        let MissionScene { tick, wave, fort, shots, hits, won, .. } = self.seek(u32::MAX);
        let result = won.map_or("Left unfinished", |won| if won { "Won" } else { "Lost" });
        let end = format!("{result} in wave {} after {tick} ticks", wave + 1);
        format!("{end}, with the fort at {fort}. {hits} of {shots} shots hit.")
    }
}

/// What the page draws of one tick.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct MissionScene {
    pub tick: u32,
    /// The index of the current wave.
    pub wave: usize,
    /// Ticks until the wave starts.
    pub breather: u32,
    pub fort: u32,
    pub left: u32,
    /// How many enemies have yet to come from each spawn point.
    pub waiting: [u8; POINTS],
    pub enemies: Vec<EnemyInfo>,
    pub aim: Vec2,
    /// The shot that was fired in this tick.
    pub shot: Option<Tracer>,
    pub shots: u32,
    pub hits: u32,
    pub won: Option<bool>,
}

/// An enemy as the page draws it.
#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct EnemyInfo {
    pub id: u32,
    pub kind: usize,
    pub point: usize,
    pub position: Vec2,
    pub health: u32,
    pub strikes_in: u32,
    /// Whether it struck the fort in this tick.
    pub struck: bool,
}

/// The line that a shot draws from the fort.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Tracer {
    pub end: Vec2,
    pub victim: Option<EnemyInfo>,
}
