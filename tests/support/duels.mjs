// Plays Sol's duels in Node, with the page's own modules.

import { loadModule } from "./wasm.mjs";

const { stages, designed } = (await loadModule("sol")).catalogue();

export const duel = await loadModule("duel");
export const SOL_LOBBY = { place: stages[0].code, picks: [designed[1].code, designed[2].code] };

export function controls(x = 0, y = 0, slot = -1, aim = { x: 800, y: 450 }) {
  return { keys: { x, y }, buttons: [0, 1, 2].map((each) => each === slot), aim };
}

/** Gives a seated visitor an end of the duel that is on. Returns a function that plays a frame. */
export function seatPeer(visitor) {
  const peer = new duel.DuelPeer(visitor.state.game.setup, visitor.frames, visitor.welcome.seat);
  visitor.onPacket = (bytes) => peer.receive(bytes);
  visitor.packets.splice(0).forEach(visitor.onPacket);
  visitor.peer = peer;
  return (pressed) => {
    const step = peer.advance(pressed, 2);
    const packet = peer.relayPacket(1);
    if (packet) visitor.send(packet);
    return step;
  };
}
