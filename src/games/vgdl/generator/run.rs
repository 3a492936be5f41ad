//! The evolution of rulesets. Each generation is `problems` and `take_levels` until no problems are left,
//! and then `trial` and `judge`.

use rand::{RngExt, SeedableRng};
use serde::Serialize;

use super::genome::Genome;
use super::program::{SolverInput, arguments};
use super::{Blueprint, GeneratorSettings, Trial, Verdict};
use crate::games::vgdl::description::Description;
use crate::reading::ParseError;
use crate::search::Random;
use crate::search::elitist::Elitist;

const LEVELS_A_RULESET: usize = 5;
const LEVELS_KEPT: usize = 10;
/// How often a generation replaces rulesets that have no answer, before it does without them.
const ROUNDS: u32 = 8;

/// A level, and the ruleset that it came from.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct GeneratedLevel {
    pub level: String,
    pub fitness: f64,
    #[serde(flatten)]
    pub verdict: Verdict,
    pub ruleset_fitness: f64,
    /// Its genes, in plain words.
    pub rules: Vec<String>,
    pub program: String,
}

#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "web-arcade", derive(tsify::Tsify))]
pub struct GeneratorResults {
    /// The best of all that were tried: by their grade, and then by their fitness.
    pub levels: Vec<GeneratedLevel>,
    /// The best rulesets' genes in plain words, with their fitness.
    pub archive: Vec<(Vec<String>, f64)>,
    /// For each generation, the best and the mean fitness of the parents, if there are any.
    pub history: Vec<Option<[f64; 2]>>,
    pub solved: u32,
    /// Rulesets with no answer within the solver's bound.
    pub unsolved: u32,
    pub finished: bool,
}

struct Candidate {
    /// Its parent's place, unless it is random.
    parent: Option<usize>,
    genome: Genome,
    /// Of each level's solve, and of its plays.
    seeds: [u32; LEVELS_A_RULESET],
    levels: Vec<String>,
}

pub struct Run {
    description: String,
    blueprint: Blueprint,
    random: Random,
    search: Elitist<Genome>,
    unsolved: Vec<Candidate>,
    solved: Vec<Candidate>,
    rounds: u32,
    pub results: GeneratorResults,
}

impl Run {
    pub fn new(description: String, settings: GeneratorSettings) -> Result<Self, ParseError> {
        let mut run = Self {
            random: Random::seed_from_u64(settings.seed),
            search: Elitist::new(settings.population as usize),
            blueprint: Blueprint::new(Description::parse(&description)?, settings)?,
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
        let (size, parents) =
            (self.blueprint.settings.population as usize, self.search.parents.len());
        self.unsolved =
            (0..size).map(|place| self.candidate((place < parents).then_some(place))).collect();
        self.rounds = 0;
    }

    fn candidate(&mut self, parent: Option<usize>) -> Candidate {
        let genome = match parent {
            Some(place) => self.blueprint.mutated(&self.search.parents[place].0, &mut self.random),
            None => self.blueprint.random(&mut self.random),
        };
        Candidate { parent, genome, seeds: self.random.random(), levels: Vec::new() }
    }

    pub fn problems(&self) -> Vec<SolverInput> {
        let problem = |each: &Candidate| SolverInput {
            program: self.blueprint.program(&each.genome),
            arguments: each.seeds.map(arguments).into(),
        };
        self.unsolved.iter().map(problem).collect()
    }

    /// The levels in what the solver printed for each problem.
    pub fn levels_in(&self, outputs: &[Vec<String>]) -> Result<Vec<Vec<String>>, ParseError> {
        let level = |output: &String| self.blueprint.level_from(output).transpose();
        let levels = |outputs: &Vec<String>| {
            outputs.iter().filter_map(level).map(|level| Ok(level?.text())).collect()
        };
        outputs.iter().map(levels).collect()
    }

    /// Takes the levels that the solver found for each problem.
    pub fn take_levels(&mut self, levels: Vec<Vec<String>>) {
        self.rounds += 1;
        for (mut candidate, levels) in std::mem::take(&mut self.unsolved).into_iter().zip(levels) {
            candidate.levels = levels;
            if candidate.levels.len() == LEVELS_A_RULESET {
                self.results.solved += 1;
                self.solved.push(candidate);
                continue;
            }
            self.results.unsolved += 1;
            if self.rounds < ROUNDS {
                let replacement = self.candidate(candidate.parent);
                self.unsolved.push(replacement);
            }
        }
    }

    pub fn trial(&self) -> Trial {
        let levels =
            self.solved.iter().flat_map(|each| each.levels.iter().cloned().zip(each.seeds));
        let GeneratorSettings { plays, steps, .. } = self.blueprint.settings;
        Trial { description: self.description.clone(), levels: levels.collect(), plays, steps }
    }

    pub fn judge(&mut self, verdicts: &[Verdict]) {
        let solved = std::mem::take(&mut self.solved);
        let children = solved.into_iter().zip(verdicts.chunks(LEVELS_A_RULESET));
        let children: Vec<(Genome, f64)> =
            children.map(|(child, verdicts)| self.reap(child, verdicts)).collect();
        self.search.tell(&children);

        let Self { results, search, blueprint, .. } = self;
        let total: f64 = search.parents.iter().map(|&(_, fitness)| fitness).sum();
        results.history.push(
            search.parents.first().map(|&(_, best)| [best, total / search.parents.len() as f64]),
        );
        results.archive = search
            .archive
            .iter()
            .map(|(genome, fitness)| (blueprint.genes_in_words(genome), *fitness))
            .collect();
        // With no parent, another generation would only be the first again.
        results.finished = results.history.len() >= blueprint.settings.generations as usize
            || search.parents.is_empty();
        if !results.finished {
            self.breed();
        }
    }

    /// Keeps those of its levels that are among the best, and gives its fitness.
    fn reap(
        &mut self,
        Candidate { genome, levels, .. }: Candidate,
        verdicts: &[Verdict],
    ) -> (Genome, f64) {
        let fitness_of = |verdict| self.blueprint.settings.fitness.of(verdict);
        let ruleset_fitness = verdicts.iter().map(fitness_of).sum();
        let (rules, program) =
            (self.blueprint.genes_in_words(&genome), self.blueprint.program(&genome));
        let kept = &mut self.results.levels;
        for (level, verdict) in levels.into_iter().zip(verdicts) {
            if kept.iter().all(|other| other.level != level) {
                let (fitness, verdict) = (fitness_of(verdict), verdict.clone());
                kept.push(GeneratedLevel {
                    level,
                    fitness,
                    verdict,
                    ruleset_fitness,
                    rules: rules.clone(),
                    program: program.clone(),
                });
            }
        }
        kept.sort_by(|a, b| {
            b.verdict.grade().cmp(&a.verdict.grade()).then(b.fitness.total_cmp(&a.fitness))
        });
        kept.truncate(LEVELS_KEPT);
        (genome, ruleset_fitness)
    }
}
