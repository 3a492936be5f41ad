/** The sounds of a match's events. */

import { sound } from "../../../play/sound";
import type { MatchEvent } from "./events";

const WIND_UP_PITCHES = [330, 392, 494];

export function playSounds(events: MatchEvent[]): void {
  for (const event of events) {
    // The right fighter sounds lower, so the two can be told apart by ear.
    const octave = event.seat === 0 ? 1 : 0.5;
    if (event.kind === "fall") {
      sound(
        { wave: "sawtooth", from: 700, to: 40, seconds: 0.7, volume: 0.14 },
        { wave: "sine", from: 110, to: 30, seconds: 0.8, volume: 0.4 },
      );
    } else if (event.kind === "hit") {
      const seconds = 0.1 + Math.min(0.2, event.damage / 3000);
      sound(
        { wave: "square", from: 260, to: 60, seconds, volume: 0.1 },
        { wave: "sine", from: 150, to: 45, seconds, volume: 0.35 },
      );
    } else {
      const pitch = (WIND_UP_PITCHES[event.slot] ?? 330) * octave;
      if (event.kind === "windUp")
        sound({ wave: "sine", from: pitch, to: pitch * 1.5, seconds: 0.14, volume: 0.05 });
      else sound({ wave: "triangle", from: pitch * 3, to: pitch, seconds: 0.11, volume: 0.1 });
    }
  }
}
