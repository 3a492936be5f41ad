//! Two peers on a simulated network, with clocks and screens of their own.

use rand::RngExt;
use serde::Serialize;

use super::peer::{Channel, Peer};
use super::rollback::Simulation;
use crate::game::input_log::Press;
use crate::search::Random;

const FRAMES_PER_SECOND: f64 = 60.0;
/// The two screens' refresh rates, and how fast the two clocks run.
const SCREENS: [f64; 2] = [60.0, 144.0];
const CLOCKS: [f64; 2] = [0.995, 1.005];
const RELAY_SECONDS: f64 = 1.0;

/// What a link does to packets. The shares apply to each direction.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Conditions {
    pub round_trip_milliseconds: u32,
    /// Each packet's trip differs from the mean by up to this much, either way.
    pub jitter_milliseconds: u32,
    /// The share that is lost, the share that is held back behind later ones, and that sent twice.
    pub fault_share: f64,
}

impl Conditions {
    /// When a packet that is sent at `now` arrives: never, once or twice.
    fn arrivals(&self, now: f64, random: &mut Random) -> Vec<f64> {
        let [trip, jitter] = [self.round_trip_milliseconds, self.jitter_milliseconds]
            .map(|it| f64::from(it) / 1000.0);
        let is_lost = random.random_bool(self.fault_share);
        let copies =
            if is_lost { 0 } else { 1 + usize::from(random.random_bool(self.fault_share)) };
        let arrival = |_| {
            let held =
                if random.random_bool(self.fault_share) { 2.0 / FRAMES_PER_SECOND } else { 0.0 };
            now + (trip / 2.0 + random.random_range(-jitter..=jitter)).max(0.0) + held
        };
        (0..copies).map(arrival).collect()
    }
}

/// What one end went through.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Traffic {
    pub frames: u64,
    /// The frames in which it had to wait.
    pub stalls: u64,
    /// The frames that it played again.
    pub corrected_frames: u64,
    /// The contents of the packets that it sent on the direct channel.
    pub bytes: u64,
}

/// Plays until both ends have confirmed the end. The relay is made so slow that it does not help the
/// direct channel. `press` gives a seat's input from what that seat sees.
pub fn play_over<S: Simulation>(
    peers: &mut [Peer<S>; 2],
    conditions: Conditions,
    delay: usize,
    random: &mut Random,
    mut press: impl FnMut(usize, &S) -> Press,
    is_over: impl Fn(&Peer<S>) -> bool,
) -> [Traffic; 2] {
    // The word to start reaches the two at different times.
    let spread = f64::from(conditions.round_trip_milliseconds) / 2000.0;
    let mut next_draw = [0, 1].map(|_| random.random_range(0.0..=spread));
    let (mut pending, mut traffic) = ([0.0; 2], [Traffic::default(); 2]);
    let mut on_the_way: [Vec<(f64, Channel, Vec<u8>)>; 2] = Default::default();
    while !peers.iter().all(&is_over) {
        let seat = usize::from(next_draw[1] < next_draw[0]);
        let (now, peer, traffic) = (next_draw[seat], &mut peers[seat], &mut traffic[seat]);
        next_draw[seat] += 1.0 / (SCREENS[seat] * CLOCKS[seat]);
        on_the_way[seat].sort_by(|a, b| a.0.total_cmp(&b.0));
        for (_, channel, bytes) in on_the_way[seat].extract_if(.., |(arrival, ..)| *arrival <= now)
        {
            peer.receive(&bytes, channel).expect("both ends are honest");
        }
        pending[seat] += FRAMES_PER_SECOND * f64::from(peer.pace()) / SCREENS[seat];
        while pending[seat] >= 1.0 {
            pending[seat] -= 1.0;
            let (input, mut played) = (press(seat, peer.predicted()), 0);
            let has_moved = peer.advance(input, delay, |_, _| played += 1);
            let bytes = peer.direct_packet();
            traffic.frames += 1;
            traffic.stalls += u64::from(!has_moved);
            traffic.corrected_frames += played - u64::from(has_moved);
            traffic.bytes += bytes.len() as u64;
            let arrivals = conditions.arrivals(now, random);
            on_the_way[1 - seat]
                .extend(arrivals.into_iter().map(|at| (at, Channel::Direct, bytes.clone())));
            let relayed = peer.relay_packet(1).map(|it| (now + RELAY_SECONDS, Channel::Relay, it));
            on_the_way[1 - seat].extend(relayed);
        }
    }
    traffic
}
