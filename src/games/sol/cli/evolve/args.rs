//! The flags of `solarium evolve`, and the run that they ask for.

use std::path::PathBuf;

use crate::cli::error::{CliError, CliResult};
use crate::cli::simulation;
use crate::games::sol::atlas::{Archive, AtlasConfig};
use crate::games::sol::balanced::{self, Axis, BalancedConfig, Moves, Start};
use crate::games::sol::character::{Character, designed};
use crate::games::sol::checkpoint::Checkpoint;
use crate::games::sol::cli::{character, settings};
use crate::games::sol::evolve::{Init, Log, NoveltyConfig, NoveltySettings};
use crate::search::Algorithm;
use crate::share::Link;

const DEFAULT: NoveltySettings = NoveltySettings::DEFAULT;
const TUNING: &str = "Fine tuning";

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Method {
    /// As published: infeasible characters are bred to meet more criteria
    Fins,
    /// As published: infeasible characters are bred for novelty too
    Fi2ns,
    /// A confirmed character for each play style; the fine tuning does not apply
    Atlas,
    /// A character for each play style that is balanced in skilled hands; no fine tuning either
    Balanced,
}

/// Search for varied, feasible characters, and write them to a folder
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "The defaults are the published experiment's.\n\n\
                  Example:\n  solarium evolve --out first-run --init existing --seed 1"
)]
pub struct Args {
    /// Where the feasible characters and run.json go
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// Replace the files of an earlier run in that folder
    #[arg(long)]
    pub force: bool,
    /// Go on from the checkpoint in that folder, if there is one; the other flags must be as they were
    #[arg(long, conflicts_with = "force")]
    pub resume: bool,
    /// How to search
    #[arg(long, value_enum, default_value_t = Method::Fins, ignore_case = true)]
    algorithm: Method,
    #[command(flatten)]
    source: settings::Source,
    /// The balanced search's map: two to four differences in play [default: range,signature,weight,speed; with classic moves range,weight,speed,mines]
    #[arg(long, value_name = "NAMES", value_enum, value_delimiter = ',', ignore_case = true)]
    axes: Vec<Axis>,
    #[command(flatten)]
    moves: settings::MovesFlag,
    /// The first population [default: random, and for balanced the characters that come with it]
    #[arg(long, value_enum, ignore_case = true)]
    init: Option<Init>,
    /// Start from this character and its mutants instead; can be given more than once
    #[arg(long, value_name = "CHARACTER", conflicts_with = "init")]
    like: Vec<PathBuf>,
    /// Characters in each generation
    #[arg(long, value_name = "N", default_value_t = DEFAULT.population)]
    population: u32,
    /// Generations to measure [default: 30, or as many as fit in --games]
    #[arg(long, value_name = "N")]
    generations: Option<u32>,
    /// Matches against each of the four designed characters, for every measurement
    #[arg(long, value_name = "N", default_value_t = DEFAULT.repeats)]
    repeats: u32,
    /// Play at most this many matches in all [default: for the atlas, as many as FINS would; for balanced, 60000, or 80000 with classic moves]
    #[arg(long, value_name = "BUDGET")]
    games: Option<u64>,
    #[command(flatten)]
    pub simulation: simulation::Options,

    /// Novelty is the mean distance to this many nearest characters
    #[arg(long, value_name = "K", default_value_t = DEFAULT.neighbours, help_heading = TUNING)]
    neighbours: u32,
    /// How many of each generation's most novel join the archive
    #[arg(long, value_name = "M", default_value_t = DEFAULT.archived, help_heading = TUNING)]
    archived: u32,
    /// Do not let a feasible minority breed half of the next generation
    #[arg(long, help_heading = TUNING)]
    no_offspring_boost: bool,
    /// The chance that a number mutates
    #[arg(long, value_name = "P", default_value_t = DEFAULT.mutation_chance, help_heading = TUNING)]
    mutation_chance: f64,
    /// A mutating body gene is multiplied by 1 ± up to this
    #[arg(long, value_name = "X", default_value_t = DEFAULT.body_spread, help_heading = TUNING)]
    body_spread: f64,
    /// A mutating ability gene is multiplied by 1 ± up to this
    #[arg(long, value_name = "X", default_value_t = DEFAULT.ability_spread, help_heading = TUNING)]
    ability_spread: f64,
    /// The chance that an ability's knockback reverses
    #[arg(long, value_name = "P", default_value_t = DEFAULT.flip_chance, help_heading = TUNING)]
    flip_chance: f64,
}

impl Args {
    /// The run that these flags ask for, before its first match.
    pub fn start(&self, seed: u64, unfinished: Option<Moves>) -> CliResult<Checkpoint> {
        let mut founders = character::load_all(&self.like)?;
        if self.algorithm == Method::Balanced {
            return self.balanced(seed, founders, unfinished);
        }
        self.moves.refuse()?;
        if !self.axes.is_empty() {
            return Err(CliError::bad_input("--axes", "needs --algorithm balanced"));
        }
        if self.algorithm == Method::Atlas {
            let unbudgeted = self.settings(None)?;
            unbudgeted.check().map_err(CliError::bad_flag)?;
            founders
                .extend(designed().iter().filter(|_| self.init == Some(Init::Existing)).cloned());
            let games = self.games.unwrap_or(unbudgeted.games());
            let config = AtlasConfig { settings: self.source.load()?, games, seed, founders };
            config.check().map_err(CliError::bad_flag)?;
            return Ok(Checkpoint::atlas(config, Archive::default()));
        }
        if self.source.file.settings.is_some() {
            let problem = "needs --algorithm atlas or balanced; FINS and FI2NS stay as published";
            return Err(CliError::bad_input("--settings", problem));
        }
        let config = NoveltyConfig { settings: self.settings(self.games)?, seed, founders };
        config.check().map_err(CliError::bad_flag)?;
        Ok(Checkpoint::Novelty { config, log: Log::default() })
    }

    fn balanced(
        &self,
        seed: u64,
        founders: Vec<Character>,
        unfinished: Option<Moves>,
    ) -> CliResult<Checkpoint> {
        let mut settings = self.source.load_balanced(self.moves.or(unfinished))?;
        if !self.axes.is_empty() {
            settings.axes.clone_from(&self.axes);
        }
        let start = match self.init {
            None if founders.is_empty() => Start::Shipped,
            None => Start::Like(founders),
            Some(Init::Existing) => Start::Like(designed().to_vec()),
            Some(Init::Random) => Start::Random,
        };
        let games = self.games.unwrap_or(BalancedConfig::default_games(settings.moves()));
        let config = BalancedConfig { settings, games, seed, start };
        config.check().map_err(CliError::bad_flag)?;
        Ok(Checkpoint::balanced(config, balanced::Archive::default()))
    }

    /// With a `budget` of matches, the generations are cut to as many as it pays for.
    fn settings(&self, budget: Option<u64>) -> CliResult<NoveltySettings> {
        let is_fi2ns = self.algorithm == Method::Fi2ns;
        let mut settings = NoveltySettings {
            algorithm: if is_fi2ns { Algorithm::Fi2ns } else { Algorithm::Fins },
            init: self.init.unwrap_or(DEFAULT.init),
            player: self.source.player.profile(),
            population: self.population,
            generations: self.generations.unwrap_or(DEFAULT.generations),
            repeats: self.repeats,
            neighbours: self.neighbours,
            archived: self.archived,
            offspring_boost: !self.no_offspring_boost,
            mutation_chance: self.mutation_chance,
            body_spread: self.body_spread,
            ability_spread: self.ability_spread,
            flip_chance: self.flip_chance,
        };
        let Some(budget) = budget else { return Ok(settings) };

        settings.generations = self.generations.unwrap_or(1);
        settings.check().map_err(CliError::bad_flag)?;
        let each = settings.games_per_generation();
        let affordable = u32::try_from(budget / each).unwrap_or(u32::MAX);
        settings.generations = affordable.min(self.generations.unwrap_or(u32::MAX));
        settings.check().map_err(|error| {
            let cause = format!("a generation takes {each} matches, and the number of generations");
            CliError::bad_input("--games", format!("{cause} {}", error.problem))
        })?;
        Ok(settings)
    }
}
