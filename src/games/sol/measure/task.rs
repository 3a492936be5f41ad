//! Runs a procedure with many rounds of matches as a job that can be paused.
//!
//! The procedure is an `async` block, which waits only for matches. Nothing here is concurrent.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use super::{Engine, Pairing, Progress, Sums, Tournament};
use crate::game::{Job, KeepGoing};
use crate::games::sol::profile::Profile;

/// The handle through which a procedure has its matches played.
#[derive(Clone, Default)]
pub struct MatchRunner(Rc<RefCell<Mailbox>>);

/// What a procedure and its task pass to each other.
#[derive(Default)]
struct Mailbox {
    request: Vec<Pairing>,
    response: Option<Vec<Sums>>,
    done: f64,
}

impl MatchRunner {
    pub async fn play(&self, pairings: Vec<Pairing>) -> Vec<Sums> {
        self.0.borrow_mut().request = pairings;
        poll_fn(|_| self.0.borrow_mut().response.take().map_or(Poll::Pending, Poll::Ready)).await
    }

    /// Tells how far the procedure has got, from 0 to 1.
    pub fn report(&self, done: f64) {
        self.0.borrow_mut().done = done;
    }
}

/// The job that runs a procedure and plays the matches that it asks for.
pub struct Task<T> {
    future: Pin<Box<dyn Future<Output = T>>>,
    runner: MatchRunner,
    tournament: Tournament,
    playing: bool,
    /// How many rounds of matches the procedure has asked for.
    round: u32,
}

impl<T> Task<T> {
    pub fn new<F: Future<Output = T> + 'static>(
        profile: Profile,
        engine: Engine,
        procedure: impl FnOnce(MatchRunner) -> F,
    ) -> Self {
        let runner = MatchRunner::default();
        let tournament = Tournament::new(profile, engine, Progress::default());
        let future = Box::pin(procedure(runner.clone()));
        Self { future, runner, tournament, playing: false, round: 0 }
    }

    /// Like [`Job::advance`], but a round that `log` has is not played again, and the others are
    /// added to it.
    pub fn advance_logged(&mut self, log: &mut dyn RoundLog, keep_going: KeepGoing) -> Option<T> {
        loop {
            if self.playing {
                let sums = self.tournament.advance(keep_going)?;
                log.add(self.round, &sums);
                self.runner.0.borrow_mut().response = Some(sums);
            }
            let mut context = Context::from_waker(Waker::noop());
            if let Poll::Ready(result) = self.future.as_mut().poll(&mut context) {
                return Some(result);
            }
            self.round += 1;
            let request = std::mem::take(&mut self.runner.0.borrow_mut().request);
            let logged = log.take(self.round).filter(|sums| are_results_of(sums, &request));
            self.playing = logged.is_none();
            self.runner.0.borrow_mut().response = logged;
            if self.playing {
                self.tournament.start(request);
            }
        }
    }
}

/// Whether stored sums could be the results of these pairings.
fn are_results_of(sums: &[Sums], pairings: &[Pairing]) -> bool {
    let matches = pairings.iter().map(|each| u64::from(each.matches));
    sums.iter().all(Sums::is_valid) && sums.iter().map(|each| each.games).eq(matches)
}

/// Keeps the results of each round of matches, so that a procedure can be resumed.
pub trait RoundLog {
    fn take(&mut self, round: u32) -> Option<Vec<Sums>>;
    fn add(&mut self, round: u32, sums: &[Sums]);
}

/// The log that keeps nothing.
impl RoundLog for () {
    fn take(&mut self, _: u32) -> Option<Vec<Sums>> {
        None
    }

    fn add(&mut self, _: u32, _: &[Sums]) {}
}

impl<T> Job for Task<T> {
    type Output = T;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<T> {
        self.advance_logged(&mut (), keep_going)
    }

    fn done(&self) -> f64 {
        self.runner.0.borrow().done
    }
}
