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

/// A job that plays one list of matches after another.
pub trait Rounds: Job {
    type Request: Default;

    fn start(&mut self, request: Self::Request);
    /// What it has played in all rounds.
    fn progress(&self) -> Progress;
    /// Whether stored results could be those of this request.
    fn are_results(results: &Self::Output, request: &Self::Request) -> bool;
}

impl Rounds for Tournament {
    type Request = Vec<Pairing>;

    fn start(&mut self, pairings: Vec<Pairing>) {
        Tournament::start(self, pairings);
    }

    fn progress(&self) -> Progress {
        Tournament::progress(self)
    }

    fn are_results(sums: &Vec<Sums>, pairings: &Vec<Pairing>) -> bool {
        let matches = pairings.iter().map(|each| u64::from(each.matches));
        sums.iter().all(Sums::is_valid) && sums.iter().map(|each| each.games).eq(matches)
    }
}

/// The handle through which a procedure has its matches played.
pub struct MatchRunner<R: Rounds = Tournament>(Rc<RefCell<Mailbox<R>>>);

/// What a procedure and its task pass to each other.
struct Mailbox<R: Rounds> {
    request: R::Request,
    response: Option<R::Output>,
    done: f64,
    /// Whether the procedure waits for its next turn, and not for matches.
    is_yielding: bool,
}

impl<R: Rounds> MatchRunner<R> {
    pub async fn play(&self, pairings: R::Request) -> R::Output {
        self.0.borrow_mut().request = pairings;
        poll_fn(|_| self.0.borrow_mut().response.take().map_or(Poll::Pending, Poll::Ready)).await
    }

    /// Lets the job pause here, in the midst of work that the procedure does itself.
    pub async fn yield_now(&self) {
        self.0.borrow_mut().is_yielding = true;
        poll_fn(|_| if self.0.borrow().is_yielding { Poll::Pending } else { Poll::Ready(()) }).await
    }

    /// Tells how far the procedure has got, from 0 to 1.
    pub fn report(&self, done: f64) {
        self.0.borrow_mut().done = done;
    }
}

/// The job that runs a procedure and plays the matches that it asks for.
pub struct Task<T, R: Rounds = Tournament> {
    future: Pin<Box<dyn Future<Output = T>>>,
    runner: MatchRunner<R>,
    tournament: R,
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
        Self::with(Tournament::new(profile, engine, Progress::default()), procedure)
    }
}

impl<T, R: Rounds> Task<T, R> {
    pub fn with<F: Future<Output = T> + 'static>(
        tournament: R,
        procedure: impl FnOnce(MatchRunner<R>) -> F,
    ) -> Self {
        let mailbox =
            Mailbox { request: Default::default(), response: None, done: 0.0, is_yielding: false };
        let runner = MatchRunner(Rc::new(RefCell::new(mailbox)));
        let future = Box::pin(procedure(MatchRunner(runner.0.clone())));
        Self { future, runner, tournament, playing: false, round: 0 }
    }

    /// Like [`Job::advance`], but a round that `log` has is not played again, and the others are
    /// added to it.
    pub fn advance_logged(
        &mut self,
        log: &mut dyn RoundLog<R::Output>,
        keep_going: KeepGoing,
    ) -> Option<T> {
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
            if std::mem::take(&mut self.runner.0.borrow_mut().is_yielding) {
                self.playing = false;
                if keep_going() {
                    continue;
                }
                return None;
            }
            self.round += 1;
            let request = std::mem::take(&mut self.runner.0.borrow_mut().request);
            let logged = log.take(self.round).filter(|sums| R::are_results(sums, &request));
            self.playing = logged.is_none();
            self.runner.0.borrow_mut().response = logged;
            if self.playing {
                self.tournament.start(request);
            }
        }
    }
}

/// Keeps the results of each round of matches, so that a procedure can be resumed.
pub trait RoundLog<Results> {
    fn take(&mut self, round: u32) -> Option<Results>;
    fn add(&mut self, round: u32, results: &Results);
}

/// The log that keeps nothing.
impl<Results> RoundLog<Results> for () {
    fn take(&mut self, _: u32) -> Option<Results> {
        None
    }

    fn add(&mut self, _: u32, _: &Results) {}
}

impl<T, R: Rounds> Job for Task<T, R> {
    type Output = T;

    fn advance(&mut self, keep_going: KeepGoing) -> Option<T> {
        self.advance_logged(&mut (), keep_going)
    }

    fn done(&self) -> f64 {
        self.runner.0.borrow().done
    }
}
