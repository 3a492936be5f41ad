//! Measurements and searches. They run without Python's lock, and stop for Ctrl+C.

use std::time::{Duration, Instant};

use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;
use serde_json::{Value, json};

use super::characters::{parse, parse_all};
use super::players::Player;
use super::stages::arena_of;
use crate::game::{Content, Job};
use crate::games::sol::atlas::{Archive, AtlasConfig, AtlasRun, AtlasSettings, Elite};
use crate::games::sol::balanced::{
    self, Assessment, Assessor, BalancedConfig, BalancedRun, BalancedSettings, Moves, Start,
};
use crate::games::sol::evolve::{Log, Member, NoveltyConfig, NoveltyRun, NoveltySettings};
use crate::games::sol::lanes::Width;
use crate::games::sol::measure::{Candidate, Engine, MAX_REPEATS, Progress, Totals, Tournament};
use crate::games::sol::series::{Series, Side};
use crate::reading::{bail, check_range, ensure};
use crate::search::Algorithm;
use crate::share::Link;

const MAX_THREADS: usize = 1024;
const SLICE: Duration = Duration::from_millis(100);

fn engine(threads: usize) -> PyResult<Engine> {
    check_range("threads", threads, 1..=MAX_THREADS)?;
    Ok(Engine { width: Width::widest(), threads })
}

/// Each call has threads of its own: rayon's global ones would be missing in a forked worker.
fn finish<J: Job<Output: Send> + Send>(
    py: Python,
    job: &mut J,
    threads: usize,
) -> PyResult<J::Output> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    let pool = pool.map_err(|error| PyOSError::new_err(format!("starting threads: {error}")))?;
    loop {
        let deadline = Instant::now() + SLICE;
        match py.detach(|| pool.install(|| job.advance(&|| Instant::now() < deadline))) {
            Some(output) => return Ok(output),
            None => py.check_signals()?,
        }
    }
}

/// `settings` is the text of a settings file.
#[pyfunction]
pub fn evaluate(
    py: Python,
    characters: Vec<String>,
    settings: &[u8],
    repeats: i64,
    seed: u64,
    threads: usize,
) -> PyResult<String> {
    check_range("repeats", repeats, 1..=MAX_REPEATS.into())?;
    let settings = AtlasSettings::from_file(settings)?;
    let pairings = |each| Candidate::new(each, seed).pairings(&settings.opponents, repeats as u32);
    let mut tournament = Tournament::new(settings.player, engine(threads)?, Progress::default());
    tournament.start(parse_all(&characters)?.into_iter().flat_map(pairings).collect());
    let sums = finish(py, &mut tournament, threads)?;
    let measure = |sums| Totals::from(sums).measurement(&settings.criteria);
    Ok(json!(sums.chunks(settings.opponents.len()).map(measure).collect::<Vec<_>>()).to_string())
}

/// `settings` is the text of a settings file of the balanced search.
#[pyfunction]
pub fn assess(
    py: Python,
    characters: Vec<String>,
    settings: &[u8],
    matches: i64,
    seed: u64,
    threads: usize,
) -> PyResult<String> {
    check_range("matches", matches, 1..=MAX_REPEATS.into())?;
    let characters = parse_all(&characters)?;
    let mut assessments = vec![None; characters.len()];
    // Each is judged among the moves that it has, unless the file says otherwise.
    for moves in [Moves::Classic, Moves::All] {
        let settings = BalancedSettings::from_file(settings, |named| named.unwrap_or(moves))?;
        let own = characters.iter().zip(&mut assessments).filter(|(it, _)| Moves::of(it) == moves);
        let (own, places): (Vec<_>, Vec<_>) = own.map(|(it, place)| (it.clone(), place)).unzip();
        let mut job = Assessor::new(&own, &settings, matches as u32, seed, engine(threads)?);
        for ((each, place), found) in own.iter().zip(places).zip(finish(py, &mut job, threads)?) {
            *place = Some(Assessment::of(each, &found, &settings));
        }
    }
    Ok(json!(assessments).to_string())
}

#[pyfunction]
pub fn play_series(
    py: Python,
    sides: [(String, Player); 2],
    stage: &str,
    repeats: i64,
    seed: u64,
    threads: usize,
) -> PyResult<String> {
    check_range("repeats", repeats, 1..=MAX_REPEATS.into())?;
    let [first, second] = sides.map(|(character, player)| {
        PyResult::Ok(Side { character: parse(&character)?, player: player.load()? })
    });
    let (sides, arena) = ([first?, second?], arena_of(stage)?);
    let mut series = Series::new(&sides, &arena, repeats as u32, seed, engine(threads)?);
    Ok(json!(finish(py, &mut series, threads)?).to_string())
}

/// Returns the feasible characters, the matches played, and the code of the run's link. An empty
/// `like` stands for random characters, and none for the algorithm's default.
#[pyfunction]
pub fn evolve(
    py: Python,
    algorithm: &str,
    settings: &[u8],
    like: Option<Vec<String>>,
    games: Option<u64>,
    seed: u64,
    threads: usize,
) -> PyResult<String> {
    let founders = parse_all(like.as_deref().unwrap_or_default())?;
    let config = || {
        let settings = AtlasSettings::from_file(settings)?;
        let games = games.unwrap_or(AtlasConfig::DEFAULT_GAMES);
        PyResult::Ok(AtlasConfig { settings, games, seed, founders: founders.clone() })
    };
    let (found, progress, code) = match algorithm {
        "balanced" => {
            let start = match like {
                None => Start::Shipped,
                Some(_) if founders.is_empty() => Start::Random,
                Some(_) => Start::Like(founders),
            };
            let settings = BalancedSettings::from_file(settings, Option::unwrap_or_default)?;
            let games = games.unwrap_or(BalancedConfig::default_games(settings.moves()));
            balanced(py, BalancedConfig { settings, games, seed, start }, engine(threads)?)?
        }
        "atlas" => atlas(py, config()?, engine(threads)?)?,
        "fins" => novelty(py, Algorithm::Fins, config()?, engine(threads)?)?,
        "fi2ns" => novelty(py, Algorithm::Fi2ns, config()?, engine(threads)?)?,
        _ => bail!("algorithm", "must be balanced, atlas, fins or fi2ns"),
    };
    Ok(json!({ "found": found, "games": progress.games, "code": code }).to_string())
}

type Results = (Vec<Value>, Progress, String);

fn balanced(py: Python, config: BalancedConfig, engine: Engine) -> PyResult<Results> {
    config.check()?;
    let mut run = BalancedRun::new(config, balanced::Archive::default(), engine);
    let archive = finish(py, &mut run, engine.threads)?;
    let settings = &run.config.settings;
    let found = archive.confirmed().map(|(cell, elite)| {
        let statistics = elite.statistics();
        json!({
            "character": elite.character.to_file(),
            "measurement": statistics.measurement(&settings.base.criteria),
            "bins": balanced::bins_of(cell, &settings.axes),
            "balance": Assessment::of(&elite.character, &statistics, settings),
        })
    });
    Ok((found.collect(), archive.progress, run.config.code()))
}

fn atlas(py: Python, config: AtlasConfig, engine: Engine) -> PyResult<Results> {
    config.check()?;
    let mut run = AtlasRun::new(config, Archive::default(), engine);
    let archive = finish(py, &mut run, engine.threads)?;
    let elites = archive.elites(&run.config.settings).into_iter();
    let found = elites.filter(|elite| elite.confirmed_on.is_some()).map(|elite| {
        let Elite { character, measurement, bins, .. } = elite;
        json!({ "character": character.to_file(), "measurement": measurement, "bins": bins })
    });
    Ok((found.collect(), archive.progress, run.config.code()))
}

fn novelty(
    py: Python,
    algorithm: Algorithm,
    from: AtlasConfig,
    engine: Engine,
) -> PyResult<Results> {
    let AtlasConfig { settings, games, seed, founders } = from;
    let player = settings.player;
    let is_published = settings == AtlasSettings { player, ..AtlasSettings::default() };
    ensure!(is_published, "settings", "they need the atlas; FINS and FI2NS stay as published");
    let each = NoveltySettings::DEFAULT.games_per_generation();
    ensure!(games >= each, "games", "a generation takes {each} matches, but there are {games}");
    let generations = u32::try_from(games / each).unwrap_or(u32::MAX);
    let settings = NoveltySettings { algorithm, player, generations, ..NoveltySettings::DEFAULT };
    let config = NoveltyConfig { settings, seed, founders };
    let mut run = NoveltyRun::resume(&config, Log::default(), engine)?;
    let last = finish(py, &mut run, engine.threads)?;
    let found = last.feasible().iter().map(|Member { character, measurement }| {
        json!({ "character": character.to_file(), "measurement": measurement, "bins": null })
    });
    Ok((found.collect(), run.progress(), config.code()))
}
