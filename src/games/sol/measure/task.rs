//! A method with many rounds of matches, written straight through and still paused at will.
//!
//! The method is an `async` block, which waits only for matches. Nothing here is concurrent.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use super::totals::Sums;
use super::tournament::{Engine, Pairing, Progress, Tournament};
use crate::game::{Job, KeepGoing};
use crate::games::sol::tactics::Profile;

/// Where a method has its matches played.
#[derive(Clone, Default)]
pub struct MatchRunner(Rc<RefCell<Desk>>);

#[derive(Default)]
struct Desk {
    asked: Vec<Pairing>,
    answered: Option<Vec<Sums>>,
    done: f64,
}

impl MatchRunner {
    pub async fn play(&self, pairings: Vec<Pairing>) -> Vec<Sums> {
        self.0.borrow_mut().asked = pairings;
        poll_fn(|_| self.0.borrow_mut().answered.take().map_or(Poll::Pending, Poll::Ready)).await
    }

    /// Tells how far the method has got, from 0 to 1.
    pub fn report(&self, done: f64) {
        self.0.borrow_mut().done = done;
    }
}

pub struct Task<T> {
    method: Pin<Box<dyn Future<Output = T>>>,
    runner: MatchRunner,
    tournament: Tournament,
    playing: bool,
    /// How many rounds of matches the method has asked for.
    round: u32,
}

impl<T> Task<T> {
    pub fn new<F: Future<Output = T> + 'static>(
        profile: Profile,
        engine: Engine,
        method: impl FnOnce(MatchRunner) -> F,
    ) -> Self {
        let (runner, tournament) =
            (MatchRunner::default(), Tournament::new(profile, engine, Progress::default()));
        Self {
            method: Box::pin(method(runner.clone())),
            runner,
            tournament,
            playing: false,
            round: 0,
        }
    }

    /// Like [`Job::advance`], but a round that `log` has is not played again, and the others are
    /// added to it.
    pub fn advance_logged(&mut self, log: &mut dyn RoundLog, keep_going: KeepGoing) -> Option<T> {
        loop {
            if self.playing {
                let sums = self.tournament.advance(keep_going)?;
                log.add(self.round, &sums);
                self.runner.0.borrow_mut().answered = Some(sums);
            }
            if let Poll::Ready(result) =
                self.method.as_mut().poll(&mut Context::from_waker(Waker::noop()))
            {
                return Some(result);
            }
            self.round += 1;
            let asked = std::mem::take(&mut self.runner.0.borrow_mut().asked);
            let logged = log.take(self.round).filter(|sums| answers(sums, &asked));
            self.playing = logged.is_none();
            self.runner.0.borrow_mut().answered = logged;
            if self.playing {
                self.tournament.start(asked);
            }
        }
    }
}

/// Whether stored sums could be the results of these pairings.
fn answers(sums: &[Sums], pairings: &[Pairing]) -> bool {
    sums.iter().all(Sums::is_sound)
        && sums
            .iter()
            .map(|each| each.games)
            .eq(pairings.iter().map(|each| u64::from(each.matches)))
}

/// Keeps the results of each round of matches, so that a method can be resumed.
pub trait RoundLog {
    fn take(&mut self, round: u32) -> Option<Vec<Sums>>;
    fn add(&mut self, round: u32, sums: &[Sums]);
}

/// Keeps nothing.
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
