//! The evolution of rulesets. In each generation the caller solves `problems` and calls
//! `take_levels` until no problems are left, and then plays the `playtest` and calls `tell`.

use rand::{RngExt, SeedableRng};
use serde::Serialize;

use super::genome::Genome;
use super::program::{SolverInput, arguments};
use super::{GeneratorSettings, LevelStats, Playtest, SearchSpace};
use crate::games::vgdl::description::Description;
use crate::reading::ParseError;
use crate::search::Random;
use crate::search::elitist::Elitist;

const LEVELS_PER_RULESET: usize = 5;
const LEVELS_KEPT: usize = 10;
/// How often a generation replaces rulesets that have no answer, before it does without them.
const MAX_ROUNDS: u32 = 8;

/// A level, and the ruleset that it came from.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct GeneratedLevel {
    pub level: String,
    pub fitness: f64,
    #[serde(flatten)]
    pub stats: LevelStats,
    pub ruleset_fitness: f64,
    /// The ruleset's genes, in plain words.
    pub rules: Vec<String>,
    pub program: String,
}

/// What a run has found so far.
#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct GeneratorResults {
    /// The best levels of all that were played, by their grade and then by their fitness.
    pub levels: Vec<GeneratedLevel>,
    /// The best rulesets' genes in plain words, with their fitness.
    pub archive: Vec<(Vec<String>, f64)>,
    /// For each generation, the best and the mean fitness of the parents, if there are any.
    pub history: Vec<Option<[f64; 2]>>,
    pub solved: u32,
    /// How many rulesets had no answer within the solver's limit.
    pub unsolved: u32,
    pub finished: bool,
}

/// A ruleset of the current generation.
struct Candidate {
    /// The index of its parent, unless it was drawn at random.
    parent: Option<usize>,
    genome: Genome,
    /// The seed of each of its levels, for the solver and for the plays.
    seeds: [u32; LEVELS_PER_RULESET],
    levels: Vec<String>,
}

/// One run of the generator.
pub struct Run {
    description: String,
    space: SearchSpace,
    rng: Random,
    search: Elitist<Genome>,
    unsolved: Vec<Candidate>,
    solved: Vec<Candidate>,
    rounds: u32,
    pub results: GeneratorResults,
}

impl Run {
    pub fn new(description: String, settings: GeneratorSettings) -> Result<Self, ParseError> {
        let mut run = Self {
            rng: Random::seed_from_u64(settings.seed),
            search: Elitist::new(settings.population as usize),
            space: SearchSpace::new(Description::parse(&description)?, settings)?,
            description,
            unsolved: Vec::new(),
            solved: Vec::new(),
            rounds: 0,
            results: GeneratorResults::default(),
        };
        run.breed();
        Ok(run)
    }

    fn breed(&mut self) {
        let parents = self.search.parents.len();
        let indices = 0..self.space.settings.population as usize;
        self.unsolved = indices.map(|i| self.candidate((i < parents).then_some(i))).collect();
        self.rounds = 0;
    }

    fn candidate(&mut self, parent: Option<usize>) -> Candidate {
        let genome = match parent {
            Some(index) => self.space.mutated(&self.search.parents[index].0, &mut self.rng),
            None => self.space.sample(&mut self.rng),
        };
        Candidate { parent, genome, seeds: self.rng.random(), levels: Vec::new() }
    }

    pub fn problems(&self) -> Vec<SolverInput> {
        let problem = |each: &Candidate| SolverInput {
            program: self.space.program(&each.genome),
            arguments: each.seeds.map(arguments).into(),
        };
        self.unsolved.iter().map(problem).collect()
    }

    /// The levels in what the solver printed for each problem.
    pub fn levels_in(&self, outputs: &[Vec<String>]) -> Result<Vec<Vec<String>>, ParseError> {
        let level = |output: &String| self.space.layout_from(output).transpose();
        outputs.iter().map(|outputs| outputs.iter().filter_map(level).collect()).collect()
    }

    /// Takes the levels that the solver found for each problem.
    pub fn take_levels(&mut self, levels: Vec<Vec<String>>) {
        self.rounds += 1;
        for (mut candidate, levels) in std::mem::take(&mut self.unsolved).into_iter().zip(levels) {
            candidate.levels = levels;
            if candidate.levels.len() == LEVELS_PER_RULESET {
                self.results.solved += 1;
                self.solved.push(candidate);
                continue;
            }
            self.results.unsolved += 1;
            if self.rounds < MAX_ROUNDS {
                let replacement = self.candidate(candidate.parent);
                self.unsolved.push(replacement);
            }
        }
    }

    pub fn playtest(&self) -> Playtest {
        let levels =
            self.solved.iter().flat_map(|each| each.levels.iter().cloned().zip(each.seeds));
        let GeneratorSettings { plays, steps, .. } = self.space.settings;
        Playtest { description: self.description.clone(), levels: levels.collect(), plays, steps }
    }

    pub fn tell(&mut self, level_stats: &[LevelStats]) {
        let mut children = Vec::new();
        let solved = std::mem::take(&mut self.solved);
        for (child, stats) in solved.into_iter().zip(level_stats.chunks(LEVELS_PER_RULESET)) {
            let fitness = self.keep_best_levels(&child, stats);
            children.push((child.genome, fitness));
        }
        self.search.tell(&children);

        let Self { results, search, space, .. } = self;
        let total: f64 = search.parents.iter().map(|&(_, fitness)| fitness).sum();
        let mean = total / search.parents.len() as f64;
        results.history.push(search.parents.first().map(|&(_, best)| [best, mean]));
        let in_words = |(genome, fitness): &(_, f64)| (space.genes_in_words(genome), *fitness);
        results.archive = search.archive.iter().map(in_words).collect();
        // With no parent, another generation would only be the first again.
        results.finished = results.history.len() >= space.settings.generations as usize
            || search.parents.is_empty();
        if !results.finished {
            self.breed();
        }
    }

    /// Keeps those of a ruleset's levels that are among the best, and returns its fitness.
    fn keep_best_levels(&mut self, ruleset: &Candidate, level_stats: &[LevelStats]) -> f64 {
        let (space, kept) = (&self.space, &mut self.results.levels);
        let measure = space.settings.fitness;
        let ruleset_fitness = level_stats.iter().map(|stats| stats.fitness(measure)).sum();
        for (level, stats) in ruleset.levels.iter().zip(level_stats) {
            if kept.iter().all(|other| other.level != *level) {
                kept.push(GeneratedLevel {
                    level: level.clone(),
                    fitness: stats.fitness(measure),
                    stats: stats.clone(),
                    ruleset_fitness,
                    rules: space.genes_in_words(&ruleset.genome),
                    program: space.program(&ruleset.genome),
                });
            }
        }
        kept.sort_by(|a, b| {
            b.stats.grade().cmp(&a.stats.grade()).then(b.fitness.total_cmp(&a.fitness))
        });
        kept.truncate(LEVELS_KEPT);
        ruleset_fitness
    }
}
