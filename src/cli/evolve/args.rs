//! From flags to a run's settings.

use std::path::PathBuf;

use crate::cli::failure::{Failure, Outcome};
use crate::cli::simulation;
use crate::games::sol::evolve::{Init, Settings};
use crate::reading::Fault;
use crate::search::Algorithm;

const DEFAULT: Settings = Settings::DEFAULT;
const TUNING: &str = "Fine tuning";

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
    /// How to search
    #[arg(long, value_enum, default_value_t = DEFAULT.algorithm, ignore_case = true)]
    algorithm: Algorithm,
    /// The first population
    #[arg(long, value_enum, default_value_t = DEFAULT.init, ignore_case = true)]
    init: Init,
    /// Start from this character and its mutants instead; can be given more than once
    #[arg(long, value_name = "CHARACTER", conflicts_with = "init")]
    pub like: Vec<PathBuf>,
    /// Characters in each generation
    #[arg(long, value_name = "N", default_value_t = DEFAULT.population)]
    population: u32,
    /// Generations to measure [default: 30, or as many as fit in --games]
    #[arg(long, value_name = "N")]
    generations: Option<u32>,
    /// Matches against each of the four designed characters, for every measurement
    #[arg(long, value_name = "N", default_value_t = DEFAULT.repeats)]
    repeats: u32,
    /// Play at most this many matches in all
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
    pub fn settings(&self) -> Outcome<Settings> {
        let mut settings = Settings {
            algorithm: self.algorithm,
            init: self.init,
            player: self.simulation.player,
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
        let Some(budget) = self.games else { return Ok(settings) };

        Settings { generations: self.generations.unwrap_or(1), ..settings }
            .check()
            .map_err(refuse)?;
        let each = settings.games_per_generation();
        let affordable = u32::try_from(budget / each).unwrap_or(u32::MAX);
        settings.generations = affordable.min(self.generations.unwrap_or(u32::MAX));
        settings.check().map_err(|fault| {
            let problem = format!(
                "a generation takes {each} matches, and the number of generations {}",
                fault.problem
            );
            Failure::bad_input("--games", problem)
        })?;
        Ok(settings)
    }
}

/// Names the setting by its flag.
pub fn refuse(fault: Fault) -> Failure {
    let dashed =
        |c: char| if c.is_uppercase() { format!("-{}", c.to_lowercase()) } else { c.into() };
    Failure::bad_input(
        format!("--{}", fault.field.chars().map(dashed).collect::<String>()),
        fault.problem,
    )
}
