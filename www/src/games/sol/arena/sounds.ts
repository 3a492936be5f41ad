/** The sounds of a match's events. */

import type { Card } from "../../../core";
import { sound, type Tone } from "../../../play/sound";
import type { MatchEvent } from "./events";
import type { Pair } from "./lineup";

const WIND_UP_PITCHES = [330, 392, 494];

function tonesOf(event: MatchEvent, card: Card): Tone[] {
  // The right fighter sounds lower, so the two can be told apart by ear.
  const octave = event.seat === 0 ? 1 : 0.5;
  const pitch = (WIND_UP_PITCHES["slot" in event ? event.slot : 0] ?? 330) * octave;
  switch (event.kind) {
    case "fall":
      return [
        { wave: "sawtooth", from: 700, to: 40, seconds: 0.7, volume: 0.14 },
        { wave: "sine", from: 110, to: 30, seconds: 0.8, volume: 0.4 },
      ];
    case "hit": {
      const seconds = 0.1 + Math.min(0.2, event.damage / 3000);
      return [
        { wave: "square", from: 260, to: 60, seconds, volume: 0.1 },
        { wave: "sine", from: 150, to: 45, seconds, volume: 0.35 },
      ];
    }
    case "windUp":
      return [{ wave: "sine", from: pitch, to: pitch * 1.5, seconds: 0.14, volume: 0.05 }];
    case "strike": {
      const click = { wave: "square", from: pitch * 4, to: pitch * 4, seconds: 0.03 } as const;
      return card.moves[event.slot]?.kind === "TRAP"
        ? [0, 0.07].map((delay) => ({ ...click, volume: 0.06, delay }))
        : [{ wave: "triangle", from: pitch * 3, to: pitch, seconds: 0.11, volume: 0.1 }];
    }
    case "spend":
      return card.moves[event.source]?.kind === "TRAP"
        ? [{ wave: "sawtooth", from: 1400, to: 90, seconds: 0.18, volume: 0.1 }]
        : [];
    case "dash":
      return [{ wave: "sawtooth", from: pitch / 3, to: pitch * 2, seconds: 0.22, volume: 0.07 }];
    case "guard":
      return [{ wave: "triangle", from: pitch / 2, to: pitch / 2, seconds: 0.3, volume: 0.12 }];
    case "block":
    case "parry": {
      // Two pitches that make no chord sound like metal. A parry rings higher and longer.
      const [base, seconds] = event.kind === "parry" ? [1320, 0.45] : [740, 0.14];
      const ring = { wave: "square", seconds, volume: 0.05 } as const;
      return [base, 1.41 * base].map((from) => ({ ...ring, from, to: from }));
    }
    case "bounce":
      return [{ wave: "sine", from: pitch, to: pitch * 2.5, seconds: 0.07, volume: 0.09 }];
  }
}

export function playSounds(events: MatchEvent[], cards: Pair<Card>): void {
  for (const event of events) sound(...tonesOf(event, cards[event.seat]));
}
