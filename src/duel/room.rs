//! A room's rules: who sits and who watches, the lobby, and a series of games.
//!
//! The caller hands it messages and the time, and delivers what it puts in its outbox.

use std::collections::VecDeque;
use std::sync::Arc;

use super::messages::{CloseCause, EndCause, GameResult, Notice, Player, Request, RoomState};
use super::packet::Packet;
use super::play::Play;
use crate::game::{Setup, Versus};
use crate::reading::{ParseError, bail, check_name, ensure, typed};

pub const MAX_MESSAGE_BYTES: usize = 16_000;
pub const MAX_SPECTATORS: usize = 20;
const MAX_CODE_CHARS: usize = 2000;
const SECRET_CHARS: std::ops::RangeInclusive<usize> = 16..=64;
/// Draws could make a series endless, so only so many of its results are kept.
const MAX_RESULTS: usize = 7;
/// A room expires when it has been empty for so long, or when no player has done anything.
pub const EMPTY_SECONDS: f64 = 1800.0;
pub const IDLE_SECONDS: f64 = 7200.0;

/// The caller's number for one connection.
pub type Visitor = u64;

/// What the caller is to send to a visitor.
#[derive(Clone, Debug)]
pub enum Outgoing {
    Text(Arc<str>),
    Packet(Vec<u8>),
    /// The room has already forgotten the visitor.
    Close(CloseCause, String),
}

impl From<&Notice> for Outgoing {
    fn from(notice: &Notice) -> Self {
        Self::Text(serde_json::to_string(notice).expect("it is plain data").into())
    }
}

struct Seat {
    player: Player,
    tab: String,
    browser: String,
    visitor: Option<Visitor>,
    ping: Option<u32>,
}

/// Two seats, and those who watch them. Times are in seconds since any fixed moment.
pub struct Room {
    versus: Versus,
    seats: [Option<Seat>; 2],
    spectators: Vec<Visitor>,
    place: String,
    best_of: u8,
    revision: u32,
    wins: [u8; 2],
    results: VecDeque<GameResult>,
    /// The last game's, for whoever missed its end. Pages keep the earlier ones, which can be large.
    replay: Option<Notice>,
    play: Option<Play>,
    games: u32,
    epochs: u32,
    now: f64,
    last_request: f64,
    last_company: f64,
    pub outbox: Vec<(Visitor, Outgoing)>,
}

fn checked(check: crate::game::CheckLink, code: &str) -> Result<String, ParseError> {
    ensure!(code.len() <= MAX_CODE_CHARS, "", "a code has at most {MAX_CODE_CHARS} characters");
    check(code)
}

impl Room {
    pub fn new(versus: Versus, place: &str, now: f64) -> Result<Self, ParseError> {
        Ok(Self {
            versus,
            seats: [None, None],
            spectators: Vec::new(),
            place: checked(versus.check_place, place)?,
            best_of: 3,
            revision: 0,
            wins: [0; 2],
            results: VecDeque::new(),
            replay: None,
            play: None,
            games: 0,
            epochs: 0,
            now,
            last_request: now,
            last_company: now,
            outbox: Vec::new(),
        })
    }

    /// Lets a visitor in: to their own seat, to a free one, or to watch. Returns the seat.
    pub fn join(
        &mut self,
        visitor: Visitor,
        tab: &str,
        browser: &str,
        now: f64,
    ) -> Result<Option<usize>, ParseError> {
        let are_secrets = [tab, browser].iter().all(|it| SECRET_CHARS.contains(&it.len()));
        ensure!(are_secrets, "", "a secret has 16 to 64 characters");
        self.now = now;
        let index = (self.seat_where(|seat| seat.tab == tab))
            .or_else(|| self.seat_where(|seat| seat.browser == browser && seat.visitor.is_none()))
            .or_else(|| self.seats.iter().position(Option::is_none));
        if let Some(index) = index {
            let before = self.seats[index].take();
            if let Some(replaced) = before.as_ref().and_then(|seat| seat.visitor) {
                let reason = "you have gone on in another tab".to_owned();
                self.outbox.push((replaced, Outgoing::Close(CloseCause::Replaced, reason)));
            }
            if before.is_none() {
                self.start_series();
                self.change_lobby();
            }
            let player = before.map(|seat| seat.player).unwrap_or_default();
            let (tab, browser) = (tab.to_owned(), browser.to_owned());
            self.seats[index] =
                Some(Seat { player, tab, browser, visitor: Some(visitor), ping: None });
            // It says when it is ready to go on.
            self.play.iter_mut().for_each(|play| play.has_rejoined[index] = true);
            self.set_away(index, true);
        } else {
            let has_room = self.spectators.len() < MAX_SPECTATORS;
            ensure!(has_room, "", "the room is full: it has {MAX_SPECTATORS} spectators");
            self.spectators.push(visitor);
        }
        self.announce();
        let frames = self.play.as_ref().filter(|_| self.versus.is_real_time).map(Play::all_frames);
        for notice in self.replay.iter().chain(&frames.map(Notice::Frames)) {
            self.outbox.push((visitor, notice.into()));
        }
        Ok(index)
    }

    /// A player's seat is kept.
    pub fn disconnect(&mut self, visitor: Visitor, now: f64) {
        self.now = now;
        if let Some(index) = self.seat_of(visitor) {
            let seat = self.seat(index);
            (seat.visitor, seat.ping, seat.player.ready) = (None, None, false);
            self.set_away(index, true);
        } else if self.spectators.contains(&visitor) {
            self.spectators.retain(|&each| each != visitor);
        } else {
            return;
        }
        self.announce();
    }

    /// An error means that no honest page sent it, and that the connection should end.
    pub fn take_text(&mut self, visitor: Visitor, text: &str, now: f64) -> Result<(), ParseError> {
        let index = self.player_at(visitor, now)?;
        match typed(text.as_bytes())? {
            Request::Signal { data } => {
                // An offer holds addresses, so it goes on only if both allow that, and both were ready.
                let is_on = self.versus.is_real_time && self.play.is_some();
                if is_on && self.players().all(|it| it.direct) {
                    self.send_to_seat(1 - index, (&Notice::Signal { data }).into());
                }
                return Ok(());
            }
            Request::Profile { name, direct } => {
                check_name(&name)?;
                let player = &mut self.seat(index).player;
                (player.name, player.direct) = (name.trim().to_owned(), direct);
            }
            Request::Away { away } => self.set_away(index, away),
            Request::Act { turn, action } => {
                self.play.as_mut().map_or(Ok(()), |play| play.act(index, turn, action))?;
                self.end_if_played();
            }
            Request::Resign => self.end(Some(1 - index), EndCause::Resigned),
            Request::Mismatch { epoch } => {
                ensure!(self.versus.is_real_time, "", "this game has no checksums");
                if self.play.as_ref().is_some_and(|play| play.epoch == epoch) {
                    self.end(None, EndCause::Mismatch);
                }
            }
            Request::Leave => {
                self.end(Some(1 - index), EndCause::Resigned);
                self.seats[index] = None;
                self.change_lobby();
                let reason = "you have left the room".to_owned();
                self.outbox.push((visitor, Outgoing::Close(CloseCause::Left, reason)));
            }
            // The game may have begun while one of the lobby's requests was on its way.
            _ if self.play.is_some() => {}
            Request::FreeSeat => {
                if self.seats[1 - index].take_if(|seat| seat.visitor.is_none()).is_some() {
                    self.change_lobby();
                }
            }
            Request::Pick { code } => {
                let Some(check) = self.versus.check_pick else {
                    bail!("", "this game has no picks")
                };
                self.seat(index).player.pick = Some(checked(check, &code)?);
                self.change_lobby();
            }
            Request::Place { code } => {
                self.place = checked(self.versus.check_place, &code)?;
                self.change_lobby();
            }
            Request::BestOf { games } => {
                ensure!([1, 3, 5].contains(&games), "games", "must be 1, 3 or 5");
                self.best_of = games;
                self.start_series();
                self.change_lobby();
            }
            Request::Ready { ready, revision } => {
                let is_current = revision == self.revision;
                let needs_pick = self.versus.check_pick.is_some();
                let player = &mut self.seat(index).player;
                player.ready = ready && is_current && player.pick.is_some() == needs_pick;
                if self.players().filter(|it| it.ready).count() == 2 {
                    return self.start_game();
                }
            }
        }
        self.announce();
        Ok(())
    }

    /// Records and relays a player's inputs.
    pub fn take_packet(
        &mut self,
        visitor: Visitor,
        packet: &Packet,
        now: f64,
    ) -> Result<(), ParseError> {
        let index = self.player_at(visitor, now)?;
        ensure!(self.versus.is_real_time, "", "this game has no packets");
        ensure!(packet.epoch <= self.epochs, "", "a packet's epoch is in the future");
        let Some(play) = self.play.as_mut().filter(|play| play.epoch == packet.epoch) else {
            return Ok(());
        };
        if play.has_rejoined[index] {
            return Ok(());
        }
        play.add_inputs(index, packet, now)?;
        let is_wanted = !play.has_rejoined[1 - index];
        if !self.spectators.is_empty()
            && let Some(frames) = play.frames_to_show()
        {
            let message = Outgoing::from(&Notice::Frames(frames));
            self.outbox.extend(self.spectators.iter().map(|&each| (each, message.clone())));
        }
        if is_wanted {
            self.send_to_seat(1 - index, Outgoing::Packet(packet.encode()));
        }
        if self.end_if_played() {
            self.announce();
        }
        Ok(())
    }

    pub fn set_ping(&mut self, visitor: Visitor, milliseconds: u32) {
        if let Some(index) = self.seat_of(visitor) {
            self.seat(index).ping = Some(milliseconds);
        }
    }

    /// Call it about once a second. Returns false once the room has expired and sent everybody away.
    pub fn tick(&mut self, now: f64) -> bool {
        self.now = now;
        if let Some(play) = self.play.as_mut().filter(|_| self.versus.is_real_time) {
            play.notice_stall(now);
            if play.is_paused() {
                if let Some(loser) = (0..2).find(|&seat| play.is_out_of_time(seat, now)) {
                    let is_there =
                        self.seats[1 - loser].as_ref().is_some_and(|it| it.visitor.is_some());
                    let winner =
                        Some(1 - loser).filter(|&seat| is_there && !play.is_out_of_time(seat, now));
                    self.end(winner, EndCause::Absent);
                }
                self.announce();
            }
        }
        let milliseconds = self.seats.each_ref().map(|seat| seat.as_ref()?.ping);
        self.broadcast(&Notice::Pings { milliseconds });
        if self.visitors().next().is_some() {
            self.last_company = now;
        }
        let lives =
            now - self.last_company < EMPTY_SECONDS && now - self.last_request < IDLE_SECONDS;
        if !lives {
            self.close("the room has closed, since nothing happened in it for two hours");
        }
        lives
    }

    /// Sends everybody away.
    pub fn close(&mut self, reason: &str) {
        let message = Outgoing::Close(CloseCause::Gone, reason.to_owned());
        self.outbox.extend(self.visitors().map(|each| (each, message.clone())).collect::<Vec<_>>());
    }

    fn seat(&mut self, index: usize) -> &mut Seat {
        self.seats[index].as_mut().expect("a visitor was found there")
    }

    fn seat_where(&self, test: impl Fn(&Seat) -> bool) -> Option<usize> {
        self.seats.iter().position(|seat| seat.as_ref().is_some_and(&test))
    }

    fn seat_of(&self, visitor: Visitor) -> Option<usize> {
        self.seat_where(|seat| seat.visitor == Some(visitor))
    }

    /// The seat from which a message came.
    fn player_at(&mut self, visitor: Visitor, now: f64) -> Result<usize, ParseError> {
        let Some(index) = self.seat_of(visitor) else { bail!("", "a spectator can only watch") };
        (self.now, self.last_request) = (now, now);
        Ok(index)
    }

    fn players(&self) -> impl Iterator<Item = &Player> {
        self.seats.iter().flatten().map(|seat| &seat.player)
    }

    fn visitors(&self) -> impl Iterator<Item = Visitor> {
        self.seats
            .iter()
            .flatten()
            .filter_map(|seat| seat.visitor)
            .chain(self.spectators.iter().copied())
    }

    fn send_to_seat(&mut self, index: usize, message: Outgoing) {
        let visitor = self.seats[index].as_ref().and_then(|seat| seat.visitor);
        self.outbox.extend(visitor.map(|visitor| (visitor, message)));
    }

    fn broadcast(&mut self, notice: &Notice) {
        let message = Outgoing::from(notice);
        self.outbox.extend(self.visitors().map(|each| (each, message.clone())).collect::<Vec<_>>());
    }

    pub fn state(&self) -> RoomState {
        let player = |index: usize| {
            let seat = self.seats[index].as_ref()?;
            let away = self.play.as_ref().is_some_and(|play| play.is_away(index));
            Some(Player { connected: seat.visitor.is_some(), away, ..seat.player.clone() })
        };
        RoomState {
            players: [0, 1].map(player),
            spectators: self.spectators.len(),
            place: self.place.clone(),
            best_of: self.best_of,
            revision: self.revision,
            wins: self.wins,
            series_winner: self.series_winner(),
            results: self.results.iter().copied().collect(),
            game: self.play.as_ref().map(|play| play.state(self.now)),
        }
    }

    fn announce(&mut self) {
        self.broadcast(&Notice::State(self.state()));
    }

    /// After any change, both must agree again.
    fn change_lobby(&mut self) {
        self.revision = self.revision.wrapping_add(1);
        self.seats.iter_mut().flatten().for_each(|seat| seat.player.ready = false);
    }

    fn series_winner(&self) -> Option<usize> {
        self.wins.iter().position(|&wins| wins > self.best_of / 2)
    }

    fn start_series(&mut self) {
        self.wins = [0; 2];
        self.results.clear();
    }

    fn start_game(&mut self) -> Result<(), ParseError> {
        let picks = self
            .seats
            .each_ref()
            .map(|seat| seat.as_ref().and_then(|it| it.player.pick.as_deref()).unwrap_or_default());
        let referee = (self.versus.start)(Setup { picks, place: &self.place, number: self.games })?;
        self.play = Some(Play::new(self.games, referee));
        self.games += 1;
        if self.series_winner().is_some() {
            self.start_series();
        }
        self.change_lobby();
        self.begin_epoch();
        // A board on which nobody can move is over at once.
        if self.end_if_played() {
            self.announce();
        }
        Ok(())
    }

    fn begin_epoch(&mut self) {
        self.epochs += 1;
        let frames = self.play.as_mut().map(|play| play.begin_epoch(self.epochs, self.now));
        self.announce();
        if let Some(frames) = frames.filter(|_| self.versus.is_real_time) {
            self.broadcast(&Notice::Frames(frames));
        }
    }

    /// A game of turns simply waits, so nobody is ever away from one.
    fn set_away(&mut self, index: usize, away: bool) {
        let Some(play) = self.play.as_mut().filter(|_| self.versus.is_real_time) else { return };
        let was_paused = play.is_paused();
        if !away && play.is_out_of_time(index, self.now) {
            return;
        }
        play.set_away(index, away, self.now);
        if was_paused && !play.is_paused() {
            self.begin_epoch();
        }
    }

    fn end_if_played(&mut self) -> bool {
        let ending = self.play.as_ref().and_then(|play| play.referee.ending());
        ending.map(|winner| self.end(winner, EndCause::Played)).is_some()
    }

    fn end(&mut self, winner: Option<usize>, cause: EndCause) {
        let Some(Play { number, referee, .. }) = self.play.take() else { return };
        let replay = Notice::Replay { number, code: referee.replay_code() };
        self.broadcast(&replay);
        self.replay = Some(replay);
        self.results.push_back(GameResult { number, winner, cause });
        if self.results.len() > MAX_RESULTS {
            self.results.pop_front();
        }
        if let Some(seat) = winner {
            self.wins[seat] += 1;
        }
    }
}
