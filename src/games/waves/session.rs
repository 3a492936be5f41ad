//! A mission being played, wave after wave, and its replay.

use serde::{Deserialize, Serialize};

use super::defenders::Defender;
use super::mission::Mission;
use super::rules::{FORT, POINTS, STRIKE_TICKS, TICKS_PER_SECOND};
use super::siege::{Enemy, Shot, Siege};
use super::wave::Wave;
use crate::game::input_log::{self, MAX_TICKS, Press};
use crate::game::{Opponent, Outcome, Playback};
use crate::math::Vec2;
use crate::reading::ParseError;
use crate::share::{Link, LinkKind};

/// Before each wave.
const BREATHER_TICKS: u32 = 120;
/// An aim is kept as a direction of this length, in play as in the replay.
const AIM_LENGTH: f32 = 1000.0;
/// How far a shot that hits nothing is drawn.
const SHOT_RANGE: f32 = 40.0;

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
    /// Of every tick so far, and in a replay of those to come.
    presses: Vec<Press>,
    state: State,
}

struct State {
    tick: u32,
    wave: usize,
    siege: Siege,
    breather: u32,
    aim: Vec2,
    shot: Option<Shot>,
    shots: u32,
    hits: u32,
}

impl State {
    fn new(waves: &[Wave], wave: usize) -> Self {
        let (siege, aim) = (Siege::new(waves[wave]), Vec2::new(0.0, 1.0));
        Self { tick: 0, wave, siege, breather: BREATHER_TICKS, aim, shot: None, shots: 0, hits: 0 }
    }
}

impl MissionSession {
    /// Starts at the wave with the index `first`.
    pub fn start(mission: Mission, first: usize) -> Result<Self, ParseError> {
        if first >= mission.waves.len() {
            return Err(ParseError::new(
                "wave",
                format!("the mission has only {}", mission.waves.len()),
            ));
        }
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
        let State { siege, wave, breather, .. } = &self.state;
        let is_last = wave + 1 == self.mission.waves.len();
        siege.held().filter(|&held| *breather == 0 && (is_last || !held))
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
    pub fn step_by(&mut self, computer: &mut Defender) {
        let shot = computer.act(&self.state.siege);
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
        } else if state.siege.held().is_some() {
            state.wave += 1;
            (state.siege, state.breather) =
                (Siege::new(self.mission.waves[state.wave]), BREATHER_TICKS);
        } else {
            state.shot = state.siege.step((held != 0).then_some(state.aim));
            state.shots += u32::from(state.shot.is_some());
            state.hits += u32::from(state.shot.is_some_and(|shot| shot.hit.is_some()));
        }
    }

    pub fn scene(&self) -> MissionScene {
        let State { tick, wave, ref siege, breather, aim, shot, shots, hits } = self.state;
        let foe = |enemy: &Enemy| Foe {
            id: enemy.id,
            kind: enemy.kind,
            point: enemy.point,
            position: FORT + siege.lanes[enemy.point] * enemy.distance(siege.tick),
            health: enemy.health,
            strikes_in: enemy.next_strike.saturating_sub(siege.tick),
            struck: enemy.next_strike > enemy.arrival
                && enemy.next_strike + 1 == siege.tick + STRIKE_TICKS,
        };
        let tracer = |Shot { direction, hit }| Tracer {
            end: FORT + direction * hit.map_or(SHOT_RANGE, |(_, reach)| reach),
            victim: hit.map(|(enemy, _)| foe(&enemy)),
        };
        MissionScene {
            tick,
            wave,
            breather,
            fort: siege.fort,
            left: siege.left(),
            waiting: siege.waiting.0.map(|counts| counts.iter().sum()),
            enemies: siege.enemies.iter().map(foe).collect(),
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

    fn new(
        MissionReplay { mission, first, ticks, presses }: MissionReplay,
    ) -> Result<Self, ParseError> {
        Ok(Self {
            presses: input_log::unpack(&presses, 1, ticks)?.remove(0),
            ..Self::start(mission, first)?
        })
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
        Outcome {
            seconds: f64::from(tick) / f64::from(TICKS_PER_SECOND),
            won,
            took_part: shots > 0,
        }
    }

    fn is_standard(&self, _: Option<Opponent>) -> bool {
        self.first == 0
    }

    fn summary(&mut self) -> String {
        let MissionScene { tick, wave, fort, shots, hits, won, .. } = self.seek(u32::MAX);
        let result = won.map_or("Left unfinished", |won| if won { "Won" } else { "Lost" });
        format!(
            "{result} in wave {} after {tick} ticks, with the fort at {fort}. {hits} of {shots} shots hit.",
            wave + 1
        )
    }
}

/// What there is to draw.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct MissionScene {
    pub tick: u32,
    /// Its index.
    pub wave: usize,
    /// Ticks until the wave starts.
    pub breather: u32,
    pub fort: u32,
    pub left: u32,
    /// At each spawn point.
    pub waiting: [u8; POINTS],
    pub enemies: Vec<Foe>,
    pub aim: Vec2,
    /// Fired in this tick.
    pub shot: Option<Tracer>,
    pub shots: u32,
    pub hits: u32,
    pub won: Option<bool>,
}

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Foe {
    pub id: u32,
    pub kind: usize,
    pub point: usize,
    pub position: Vec2,
    pub health: u32,
    pub strikes_in: u32,
    /// In this tick.
    pub struck: bool,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct Tracer {
    pub end: Vec2,
    pub victim: Option<Foe>,
}
