//! A run as its seed and all that has happened in it. The same few bytes are the saved run, the
//! champion in the hall and the challenge in a link.

use rand::RngExt;
use serde::{Deserialize, Serialize};

use super::foe::{Foe, MAX_CHANGES, pool};
use super::habits::Habits;
use super::power::{MAX_POWER, with_power};
use super::rounds::{self, LIVES, ROUNDS, first_foe, line_up, random_for};
use super::score::Score;
use crate::games::sol::character::Character;
use crate::games::sol::figure::Figure;
use crate::games::sol::mutation::{Mutation, Wording};
use crate::games::sol::replay::MatchReplay;
use crate::games::sol::summary::Summary;
use crate::reading::{ParseError, bail, ensure};
use crate::share::{Link, LinkKind};

const NUMERALS: [&str; ROUNDS] = ["", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];
/// Three, and those that stand in for any that would need too great a change of power.
const CANDIDATES: usize = 6;
/// The year 9999.
const MAX_DAY: u32 = 2_932_896;

/// A run, as far as it has been played.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Gauntlet {
    pub seed: u64,
    /// A daily run's day, counted from 1970 in UTC.
    pub day: Option<u32>,
    /// It seeds the foes' random choices, so that one run's inputs are of no use in another.
    pub salt: u64,
    /// The result to beat, if the run was started from a challenge.
    pub rival: Option<Score>,
    pub starter: Option<u8>,
    /// Each round but the first, once it has been prepared.
    pub rounds: Vec<Round>,
    /// The offer that was taken before each round but the first.
    pub choices: Vec<u8>,
    pub fights: Vec<FightResult>,
    pub habits: Habits,
    pub gave_up: bool,
}

/// What simulated matches have decided about a round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    /// The mutations that are offered before it: each one's index among the candidates, and its power.
    pub offers: [(u8, i8); 3],
    pub foe: Foe,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FightResult {
    pub won: bool,
    pub ticks: u16,
}

/// What a run waits for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-jobs", derive(tsify::Tsify))]
pub enum Phase {
    Pick,
    Fight,
    /// A fight was won before the next round was ready.
    Prepare,
    Mutate,
    Over,
}

/// A mutation, and the fighter that it makes.
#[derive(Clone, Debug)]
pub struct Offer {
    pub mutation: Mutation,
    pub wording: Wording,
    pub power: i8,
    pub child: Character,
}

impl Gauntlet {
    pub fn new(seed: u64, salt: u64) -> Self {
        Self { seed, salt, ..Self::default() }
    }

    pub fn daily(day: u32, salt: u64) -> Self {
        Self { day: Some(day), ..Self::new(random_for(day.into(), "daily", 0).random(), salt) }
    }

    /// A new run from the same seed, with this one's result to beat.
    pub fn challenged(&self, salt: u64) -> Self {
        Self { day: self.day, rival: Some(self.score()), ..Self::new(self.seed, salt) }
    }

    /// The code that others get. With the salt, one of them could post a score under it first.
    pub fn public_code(&self) -> String {
        Self { salt: 0, ..self.clone() }.code()
    }

    pub fn wins(&self) -> usize {
        self.fights.iter().filter(|fight| fight.won).count()
    }

    pub fn score(&self) -> Score {
        let losses = if self.gave_up { LIVES } else { self.fights.len() - self.wins() };
        let ticks = self.fights.iter().filter(|it| it.won).map(|it| u32::from(it.ticks)).sum();
        Score { wins: self.wins() as u8, losses: losses as u8, ticks }
    }

    pub fn phase(&self) -> Phase {
        match self.wins() {
            wins if wins == ROUNDS || usize::from(self.score().losses) == LIVES => Phase::Over,
            _ if self.starter.is_none() => Phase::Pick,
            wins if wins == self.choices.len() => Phase::Fight,
            wins if wins > self.rounds.len() => Phase::Prepare,
            _ => Phase::Mutate,
        }
    }

    fn expect(&self, phase: Phase) -> Result<(), ParseError> {
        ensure!(self.phase() == phase, "", "the run is at another step");
        Ok(())
    }

    pub fn starters(&self) -> [&'static Character; 3] {
        let order = line_up(self.seed);
        [0, 1, 2].map(|place| &pool()[order[place]])
    }

    /// The round must have been prepared, unless it is the first.
    pub fn foe(&self, round: usize) -> Foe {
        match round.checked_sub(1) {
            Some(index) => self.rounds[index].foe.clone(),
            None => first_foe(self.seed, self.starter.unwrap_or(0).into()),
        }
    }

    pub fn foe_character(&self, round: usize) -> Character {
        rounds::handicapped(&self.foe(round), round)
    }

    /// The mutations that could be offered to `parent` before a round, with no added power.
    pub fn candidates(&self, round: usize, parent: &Character) -> Vec<Offer> {
        let (foe, mut random) =
            (self.foe(round - 1).character(0), random_for(self.seed, "offers", round));
        let family = parent.name.split(' ').next().unwrap_or_default();
        let offer = |mutation: Mutation| {
            let mut child = mutation.applied(parent, &foe);
            child.name = format!("{family} {}", NUMERALS[round]);
            // A player knows their fighter by its colour.
            child.look.hue = Some(Figure::of(parent).hue);
            Offer { mutation, wording: mutation.wording(parent, &foe), power: 0, child }
        };
        Mutation::offers(parent, &foe, CANDIDATES, &mut random).into_iter().map(offer).collect()
    }

    /// What `parent` is offered before a round, which must have been prepared.
    pub fn offers(&self, round: usize, parent: &Character) -> [Offer; 3] {
        let candidates = self.candidates(round, parent);
        self.rounds[round - 1].offers.map(|(index, power)| {
            // A fighter always has a strike or a shot, and those can always be reversed.
            let offer = candidates[usize::from(index) % candidates.len()].clone();
            Offer { power, child: with_power(&offer.child, power), ..offer }
        })
    }

    /// The player's fighter in each round so far. Before the pick it has the first on offer.
    pub fn lineage(&self) -> Vec<Character> {
        let mut all = vec![self.starters()[usize::from(self.starter.unwrap_or(0))].clone()];
        for (index, &choice) in self.choices.iter().enumerate() {
            all.push(self.offers(index + 1, &all[index])[usize::from(choice)].child.clone());
        }
        all
    }

    pub fn fighter(&self) -> Character {
        self.lineage().swap_remove(self.choices.len())
    }

    /// The fight that is on, or that was the last.
    pub fn fight(&self) -> MatchReplay {
        let round = self.choices.len();
        let seed = random_for(self.salt, "fight", self.fights.len()).random();
        rounds::fight(self.seed, round, self.fighter(), &self.foe(round), seed)
    }

    /// Picks one of the three fighters, or one of the three mutations.
    pub fn choose(&mut self, index: u8) -> Result<(), ParseError> {
        ensure!(index < 3, "choice", "must be 0, 1 or 2");
        if self.phase() == Phase::Pick {
            self.starter = Some(index);
            return Ok(());
        }
        self.expect(Phase::Mutate)?;
        let offer = &self.offers(self.wins(), &self.fighter())[usize::from(index)];
        if let Mutation::Steal { slot, .. } = offer.mutation {
            self.habits.casts[usize::from(slot)] = 0;
        }
        self.choices.push(index);
        Ok(())
    }

    /// Takes the replay of the fight that was on, which must have been played to its end.
    pub fn record(&mut self, replay: &MatchReplay) -> Result<(), ParseError> {
        self.expect(Phase::Fight)?;
        ensure!(replay.has_setup_of(&self.fight()), "", "the replay is of another fight");
        let Summary { winner, ticks, sides, .. } = Summary::of(replay)?;
        let Some(winner) = winner else { bail!("", "the fight was not played to its end") };
        self.fights.push(FightResult { won: winner == 0, ticks: ticks as u16 });
        self.habits.add(&sides[0]);
        Ok(())
    }

    /// The round to prepare while the present fight is on.
    pub fn next_round(&self) -> Option<usize> {
        let is_on = !matches!(self.phase(), Phase::Pick | Phase::Over);
        Some(self.choices.len() + 1).filter(|&round| is_on && round < ROUNDS)
    }

    /// Takes the next round. One that the player may already have seen stays as it is.
    pub fn add_round(&mut self, number: usize, round: Round) {
        if self.next_round() == Some(number) && self.phase() != Phase::Mutate {
            self.rounds.truncate(number - 1);
            self.rounds.push(round);
        }
    }

    pub fn give_up(&mut self) {
        self.gave_up = self.gave_up || self.phase() != Phase::Over;
    }
}

impl Link for Gauntlet {
    const KIND: LinkKind = LinkKind::GAUNTLET;

    fn check(&self) -> Result<(), ParseError> {
        let Self { rounds, choices, fights, .. } = self;
        let wins = self.wins();
        let is_in_order = wins <= ROUNDS
            && fights.len() - wins <= LIVES
            && (choices.len()..=choices.len() + 1).contains(&wins)
            && (choices.len()..=choices.len() + 1).contains(&rounds.len())
            && rounds.len() < ROUNDS
            && (self.starter.is_some() || fights.is_empty() && rounds.is_empty());
        ensure!(is_in_order, "fights", "they do not fit its rounds");
        ensure!(
            choices.iter().chain(&self.starter).all(|&it| it < 3),
            "choices",
            "must be below 3"
        );
        let is_legal = |Round { offers, foe }: &Round| {
            offers
                .iter()
                .map(|it| it.1)
                .chain([foe.power])
                .all(|it| it.abs_diff(0) <= MAX_POWER as u8)
                && usize::from(foe.ancestor) < pool().len()
                && foe.changes.len() <= MAX_CHANGES
        };
        ensure!(rounds.iter().all(is_legal), "rounds", "a foe or a power is out of range");
        let is_its_day = |day| day <= MAX_DAY && Self::daily(day, 0).seed == self.seed;
        ensure!(self.day.is_none_or(is_its_day), "day", "the seed is not that day's");
        let is_possible = |it: Score| it.wins as usize <= ROUNDS && it.losses as usize <= LIVES;
        ensure!(self.rival.is_none_or(is_possible), "rival", "no run has that result");
        Ok(())
    }
}
