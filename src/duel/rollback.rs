//! Prediction and rollback, by ggrs.
//!
//! ggrs's own packets stay in memory. Its decoder trusts them, its timers read the wall clock, and
//! it cannot take a player back after a reload. So a second session stands in for the other player,
//! and is given that player's inputs once they have arrived and been checked.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;
use std::time::Duration;

use ggrs::{
    Config, GgrsRequest, Message, NonBlockingSocket, P2PSession, PlayerType, PredictRepeatLast,
    SessionBuilder, SessionState,
};

use crate::game::input_log::Press;

/// A player waits rather than predict more frames than this.
pub const MAX_PREDICTION: usize = 10;
const IN_ORDER: &str = "both sessions get every input in order";

/// A game's state, which is a function of both players' inputs.
pub trait Simulation: Clone + 'static {
    fn step(&mut self, presses: [Press; 2]);
    /// It must be the same on every processor.
    fn checksum(&self) -> u32;
}

/// The types that ggrs works with.
pub struct Types<S>(PhantomData<S>);

impl<S: Simulation> Config for Types<S> {
    type Input = Press;
    type InputPredictor = PredictRepeatLast;
    type State = S;
    type Address = ();
}

type Mailbox = Rc<RefCell<Vec<((), Message)>>>;

/// One end of a link in memory, which loses and delays nothing.
struct Pipe {
    inbox: Mailbox,
    outbox: Mailbox,
}

impl NonBlockingSocket<()> for Pipe {
    fn send_to(&mut self, message: &Message, _: &()) {
        self.outbox.borrow_mut().push(((), message.clone()));
    }

    fn receive_all_messages(&mut self) -> Vec<((), Message)> {
        self.inbox.take()
    }
}

fn session<S: Simulation>(seat: usize, pipe: Pipe) -> P2PSession<Types<S>> {
    let never = Duration::from_secs(u32::MAX.into());
    SessionBuilder::new()
        // With this margin it is always the caller who waits, and never ggrs.
        .with_max_prediction_window(MAX_PREDICTION + 2)
        .with_disconnect_timeout(never)
        .with_disconnect_notify_delay(never)
        .add_player(PlayerType::Local, seat)
        .and_then(|builder| builder.add_player(PlayerType::Remote(()), 1 - seat))
        .and_then(|builder| builder.start_p2p_session(pipe))
        .expect("it has two players")
}

/// A game that runs ahead of the other player's inputs, and is corrected when they come.
pub struct Rollback<S: Simulation> {
    /// The state after [`frame`](Self::frame) frames, as far as it can be told.
    pub state: S,
    seat: usize,
    session: P2PSession<Types<S>>,
    stand_in: P2PSession<Types<S>>,
}

impl<S: Simulation> Rollback<S> {
    pub fn new(state: S, seat: usize) -> Self {
        let (inbox, outbox): (Mailbox, Mailbox) = Default::default();
        let mut stand_in = session(1 - seat, Pipe { inbox: outbox.clone(), outbox: inbox.clone() });
        let mut session = session(seat, Pipe { inbox, outbox });
        while [&session, &stand_in].iter().any(|it| it.current_state() != SessionState::Running) {
            session.poll_remote_clients();
            stand_in.poll_remote_clients();
        }
        Self { state, seat, session, stand_in }
    }

    pub fn frame(&self) -> usize {
        self.session.current_frame() as usize
    }

    /// Plays the next frame, after playing again those that were predicted wrongly. `theirs` has the
    /// other player's inputs from the first frame on. `watch` sees each frame's count and state.
    pub fn advance(&mut self, own: Press, theirs: &[Press], mut watch: impl FnMut(usize, &S)) {
        let mut frame = self.frame();
        self.stand_in.poll_remote_clients();
        let given = self.stand_in.current_frame() as usize;
        for &press in &theirs[given..theirs.len().min(frame + 1)] {
            self.stand_in.add_local_input(1 - self.seat, press).expect(IN_ORDER);
            for request in self.stand_in.advance_frame().expect(IN_ORDER) {
                if let GgrsRequest::SaveGameState { cell, frame } = request {
                    cell.save(frame, None, None);
                }
            }
        }
        self.session.add_local_input(self.seat, own).expect(IN_ORDER);
        for request in self.session.advance_frame().expect(IN_ORDER) {
            match request {
                GgrsRequest::SaveGameState { cell, frame } => {
                    cell.save(frame, Some(self.state.clone()), None);
                }
                GgrsRequest::LoadGameState { cell, frame: saved } => {
                    (self.state, frame) = (cell.load().expect("it was saved"), saved as usize);
                }
                GgrsRequest::AdvanceFrame { inputs } => {
                    self.state.step([inputs[0].0, inputs[1].0]);
                    frame += 1;
                    watch(frame, &self.state);
                }
            }
        }
    }
}
