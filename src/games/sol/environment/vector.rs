//! Many episodes at once, in the lanes. The step after an episode's last starts the next one.

use fearless_simd::{Simd, dispatch};
use rand::{RngExt, SeedableRng};

use super::action_log::{ActionLog, PART_BITS, PART_MASK};
use super::episode::Episode;
use super::rewards::Score;
use super::settings::{ActionIndices, Occupant, Settings, check_actions};
use crate::games::sol::character::Character;
use crate::games::sol::computer::LoadedComputer;
use crate::games::sol::lanes::{Fight, Floats, Ints, Lanes, Rules, Seat, Seats, Width, lane_count};
use crate::games::sol::learned::observation::Observation;
use crate::games::sol::learned::{Features, TICKS_PER_DECISION, describe};
use crate::games::sol::tactics::REACTION_TICKS;
use crate::math::Word;
use crate::reading::{ParseError, bail, check_range, ensure};
use crate::search::Random;

const MAX_MATCHES: usize = 65_536;
const STEPS_PER_COMPACTION: u32 = 4;

/// Where a step writes. Each has a row for each agent of each match.
pub struct Buffers<'a> {
    pub observations: &'a mut [f32],
    pub rewards: &'a mut [f32],
    pub terminated: &'a mut [bool],
    pub truncated: &'a mut [bool],
    /// Whether this step won the agent its match.
    pub won: &'a mut [bool],
}

/// A number of matches that go on side by side.
pub struct VectorEnvironment {
    shared: Shared,
    slots: Vec<Slot>,
    blocks: Vec<Box<dyn Block>>,
    lanes: usize,
    log: ActionLog,
}

struct Shared {
    settings: Settings,
    agents: Vec<usize>,
    /// Each episode is between one of these pairs, by seat.
    matchups: Vec<[Character; 2]>,
}

/// The place of one match, and what it takes to play its present episode again.
struct Slot {
    random: Random,
    matchup: usize,
    seed: u64,
    /// The step in the log that has the episode's first actions.
    first_step: u64,
    /// By seat, as the end of an observation has them.
    descriptions: [Vec<f32>; 2],
    is_over: bool,
}

impl VectorEnvironment {
    /// The characters must be within the game's limits. Call [`reset`](Self::reset) before a step.
    pub fn new(
        mut settings: Settings,
        matchups: Vec<[Character; 2]>,
        matches: usize,
        width: Width,
    ) -> Result<Self, ParseError> {
        check_range("the number of matches", matches, 1..=MAX_MATCHES)?;
        ensure!(!matchups.is_empty(), "characters", "there must be at least one pair");
        let is_classic = matchups.iter().all(|pair| settings.arena.is_classic(pair.each_ref()));
        // All lanes share a network, so one matchup that needs the newer decides for every episode.
        for occupant in &mut settings.occupants {
            if let Occupant::Computer(LoadedComputer { strategy: Some(strategy), .. }) = occupant {
                *strategy = strategy.for_match(is_classic)?;
            }
        }
        let (lanes, rules) = (width.lanes(), Rules { arena: settings.arena.clone(), is_classic });
        let block = |_| dispatch!(width.level, simd => block(simd, &settings, rules.clone()));
        let blocks = (0..matches.div_ceil(lanes)).map(block).collect::<Result<_, _>>()?;
        let slot = |_| Slot {
            random: Random::seed_from_u64(0),
            matchup: 0,
            seed: 0,
            first_step: 0,
            descriptions: Default::default(),
            is_over: true,
        };
        let shared = Shared { agents: settings.agents().collect(), settings, matchups };
        let ticks = shared.settings.max_ticks as u64 + REACTION_TICKS as u64;
        let steps = ticks.div_ceil(TICKS_PER_DECISION as u64);
        let log = ActionLog::new(matches * shared.agents.len(), steps);
        let slots = (0..matches).map(slot).collect();
        Ok(Self { shared, slots, blocks, lanes, log })
    }

    /// The length of an observation.
    pub fn columns(&self) -> usize {
        self.shared.settings.features.flat_size()
    }

    pub fn rows(&self) -> usize {
        self.slots.len() * self.shared.agents.len()
    }

    /// Starts every match anew. Without a seed, their random choices go on from where they were.
    pub fn reset(&mut self, seed: Option<u64>, buffers: &mut Buffers) -> Result<(), ParseError> {
        let mut seeds = seed.map(Random::seed_from_u64);
        for slot in &mut self.slots {
            slot.is_over = true;
            if let Some(seeds) = &mut seeds {
                slot.random = Random::seed_from_u64(seeds.random());
            }
        }
        self.step(&vec![ActionIndices::default(); self.rows()], buffers)
    }

    /// If any action is refused, no match moves.
    pub fn step(
        &mut self,
        actions: &[ActionIndices],
        buffers: &mut Buffers,
    ) -> Result<(), ParseError> {
        let Buffers { observations, rewards, terminated, truncated, won } = buffers;
        let observed = observations.len() / self.columns();
        let lengths = [observed, rewards.len(), terminated.len(), truncated.len(), won.len()];
        ensure!(lengths == [self.rows(); 5], "", "every buffer must have {} rows", self.rows());
        check_actions(actions, self.rows())?;
        let next_step = self.log.steps + 1;
        let step = Step { actions: self.log.push(actions), next_step };
        let slots = self.slots.chunks_mut(self.lanes);
        for (index, (block, slots)) in self.blocks.iter_mut().zip(slots).enumerate() {
            let first_row = index * self.lanes * self.shared.agents.len();
            block.step(&self.shared, slots, &step, buffers, first_row);
        }
        Ok(())
    }

    /// The episode of a row's match up to now, played again in the plain rules.
    pub fn episode(&self, row: usize) -> Result<Episode, ParseError> {
        check_range("index", row, 0..=self.rows() - 1)?;
        let Shared { settings, agents, matchups } = &self.shared;
        let slot = &self.slots[row / agents.len()];
        let mut episode =
            Episode::new(settings.clone(), matchups[slot.matchup].clone(), slot.seed)?;
        let first_row = row - row % agents.len();
        for step in slot.first_step..self.log.steps {
            let action = |agent| self.log.get(step, first_row + agent);
            episode.step(&(0..agents.len()).map(action).collect::<Vec<_>>())?;
        }
        Ok(episode)
    }
}

/// One step of all rows.
struct Step<'a> {
    /// As the log packs them.
    actions: &'a [u16],
    next_step: u64,
}

/// As many matches as there are lanes, whatever the vector width.
trait Block: Send + Sync {
    fn step(
        &mut self,
        shared: &Shared,
        slots: &mut [Slot],
        step: &Step,
        buffers: &mut Buffers,
        first_row: usize,
    );
}

fn block<S: Simd>(
    simd: S,
    settings: &Settings,
    rules: Rules,
) -> Result<Box<dyn Block>, ParseError> {
    let seat = |seat: usize| match &settings.occupants[seat] {
        Occupant::Agent => {
            Ok(Seat::Agent(Box::new(settings.controller(Floats::splat(simd, 0.0), seat))))
        }
        Occupant::Idle => Ok(Seat::Idle),
        Occupant::Computer(loaded) => match &loaded.strategy {
            Some(strategy) => Ok::<_, ParseError>(Seat::new(simd, strategy, seat)),
            None => bail!(
                "opponent",
                "{} plays one match at a time, so a vector environment cannot have it",
                loaded.computer.name()
            ),
        },
    };
    let seats = Seats::new(simd, [seat(0)?, seat(1)?]);
    Ok(Box::new(VectorBlock { simd, fight: Fight::new(simd, rules), seats, steps: 0 }))
}

struct VectorBlock<S: Simd> {
    simd: S,
    fight: Fight<S>,
    seats: Seats<S>,
    steps: u32,
}

impl<S: Simd> Block for VectorBlock<S> {
    fn step(
        &mut self,
        shared: &Shared,
        slots: &mut [Slot],
        step: &Step,
        buffers: &mut Buffers,
        first_row: usize,
    ) {
        let agents = shared.agents.len();
        self.simd.vectorize(
            #[inline(always)]
            || {
                self.choose(shared, &step.actions[first_row..][..slots.len() * agents]);
                let before = Score::of(&self.fight);
                match self.fight.rules.is_classic {
                    true => self.play::<false>(),
                    false => self.play_extended(),
                }
                let after = Score::of(&self.fight);
                let (rewards, outcome) =
                    (shared.settings.rewards.between(&before, &after), after.outcome());
                for (lane, slot) in slots.iter_mut().enumerate() {
                    let goes_on = !slot.is_over;
                    if slot.is_over {
                        slot.first_step = step.next_step;
                        self.start(lane, shared, slot);
                    }
                    let outcome = if goes_on { outcome.get(lane) } else { 0.0 };
                    let is_late = self.fight.tick.get(lane) >= shared.settings.max_ticks;
                    slot.is_over = outcome != 0.0 || is_late;
                    for (row, &seat) in (first_row + lane * agents..).zip(&shared.agents) {
                        buffers.rewards[row] = if goes_on { rewards[seat].get(lane) } else { 0.0 };
                        buffers.terminated[row] = outcome != 0.0;
                        buffers.truncated[row] = outcome == 0.0 && is_late;
                        buffers.won[row] = outcome == [1.0, -1.0][seat];
                    }
                }
                self.observe(shared, slots, buffers.observations, first_row);
            },
        );
    }
}

impl<S: Simd> VectorBlock<S> {
    #[inline(always)]
    fn choose(&mut self, shared: &Shared, actions: &[u16]) {
        for (agent, &seat) in shared.agents.iter().enumerate() {
            let Seat::Agent(controller) = &mut self.seats.seats[seat] else { continue };
            let mut packed = Ints::splat(self.simd, 0);
            for (lane, actions) in actions.chunks_exact(shared.agents.len()).enumerate() {
                packed.set(lane, i32::from(actions[agent]));
            }
            let mut chosen = [Floats::splat(self.simd, 0.0); 4];
            for part in &mut chosen {
                *part = (packed & PART_MASK).to_real();
                packed = packed.shifted_right(PART_BITS);
            }
            controller.choose(chosen);
        }
    }

    #[inline(never)]
    fn play_extended(&mut self) {
        self.simd.vectorize(
            #[inline(always)]
            || self.play::<true>(),
        );
    }

    #[inline(always)]
    fn play<const EXTENDED: bool>(&mut self) {
        for _ in 0..TICKS_PER_DECISION {
            let (inputs, aim_noises) = self.seats.act_inline::<EXTENDED>(&self.fight);
            self.fight.step::<EXTENDED>(inputs, aim_noises);
        }
        self.steps = (self.steps + 1) % STEPS_PER_COMPACTION;
        if self.steps == 0 {
            self.fight.compact::<EXTENDED>();
        }
    }

    #[cold]
    #[inline(never)]
    fn start(&mut self, lane: usize, shared: &Shared, slot: &mut Slot) {
        slot.matchup = slot.random.random_range(0..shared.matchups.len() as u64) as usize;
        slot.seed = slot.random.random();
        let [first, second] = &shared.matchups[slot.matchup];
        let [.., size] = shared.settings.features.sizes();
        for (flat, [me, foe]) in
            slot.descriptions.iter_mut().zip([[first, second], [second, first]])
        {
            flat.clear();
            describe(me, foe).iter().for_each(|ability| flat.extend(&ability[..size]));
        }
        self.fight.load(lane, [first, second], -(REACTION_TICKS as i32));
        self.seats.load(lane, [first, second], slot.seed);
    }

    #[inline(always)]
    fn observe(&mut self, shared: &Shared, slots: &[Slot], buffer: &mut [f32], first_row: usize) {
        const CLASSIC: usize = Features::Classic.flat_size();
        const ALL: usize = Features::All.flat_size();
        for (agent, &seat) in shared.agents.iter().enumerate() {
            let Seat::Agent(controller) = &mut self.seats.seats[seat] else { continue };
            controller.observe(&self.fight);
            let agents = shared.agents.len();
            let rows = first_row + agent..first_row + slots.len() * agents;
            let view = (&controller.observation, slots, seat);
            match shared.settings.features {
                Features::Classic => {
                    let rows = &mut buffer.as_chunks_mut::<CLASSIC>().0[rows];
                    write_rows(view, Features::Classic, rows, agents);
                }
                Features::All => {
                    let rows = &mut buffer.as_chunks_mut::<ALL>().0[rows];
                    write_rows(view, Features::All, rows, agents);
                }
            }
        }
    }
}

/// Writes what one seat observes in each lane into every `stride`th row.
#[inline(always)]
fn write_rows<S: Simd, const COLUMNS: usize>(
    (observation, slots, seat): (&Observation<Floats<S>>, &[Slot], usize),
    features: Features,
    rows: &mut [[f32; COLUMNS]],
    stride: usize,
) {
    if stride == 1 && rows.len() == lane_count::<S>() {
        // With constant sizes, this usual case compiles without checks of bounds.
        write_observation(observation, features, &mut rows[..lane_count::<S>()], 1);
    } else {
        write_observation(observation, features, rows, stride);
    }
    let size = 6 * features.sizes()[2];
    for (row, slot) in rows.iter_mut().step_by(stride).zip(slots) {
        row[COLUMNS - size..].copy_from_slice(&slot.descriptions[seat][..size]);
    }
}

#[inline(always)]
fn write_observation<S: Simd, const COLUMNS: usize>(
    observation: &Observation<Floats<S>>,
    features: Features,
    rows: &mut [[f32; COLUMNS]],
    stride: usize,
) {
    let [fight, ability, _] = features.sizes();
    write_features(&observation.fight[..fight], rows, stride, 0);
    for (slot, features) in observation.abilities.iter().enumerate() {
        write_features(&features[..ability], rows, stride, fight + slot * ability);
    }
}

/// Writes each lane's features into every `stride`th row, from the column `start` on.
#[inline(always)]
fn write_features<S: Simd, const COLUMNS: usize>(
    features: &[Floats<S>],
    rows: &mut [[f32; COLUMNS]],
    stride: usize,
    start: usize,
) {
    debug_assert!(features.len().is_multiple_of(4));
    for (four, column) in features.as_chunks().0.iter().zip((start..).step_by(4)) {
        let by_lane = Floats::transposed(four);
        for (lane, four) in by_lane[..lane_count::<S>()].iter().enumerate() {
            if let Some(row) = rows.get_mut(lane * stride) {
                row[column..column + 4].copy_from_slice(four);
            }
        }
    }
}
