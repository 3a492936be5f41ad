/** A small synthesiser. */

import { preference } from "../shell/preference";

export const muted = preference("muted", false);

export interface Tone {
  wave: OscillatorType;
  /** The tone glides between these pitches, in hertz. */
  from: number;
  to: number;
  seconds: number;
  volume: number;
  delay?: number;
}

/** More tones than this at once are only noise. */
const MAX_VOICES = 12;

let audio: AudioContext | undefined;
let voices = 0;

// Browsers let sound start only from a gesture.
for (const gesture of ["pointerup", "keydown"]) {
  addEventListener(gesture, () => void audio?.resume().catch(() => undefined));
}

export function sound(...tones: Tone[]): void {
  if (muted.current.peek() || navigator.userActivation?.hasBeenActive === false) return;
  audio ??= new AudioContext();
  if (audio.state !== "running") return;
  const audible = tones.slice(0, MAX_VOICES - voices);
  for (const { wave, from, to, seconds, volume, delay = 0 } of audible) {
    const start = audio.currentTime + delay;
    const oscillator = new OscillatorNode(audio, { type: wave });
    const gain = new GainNode(audio, { gain: 0 });
    oscillator.frequency
      .setValueAtTime(from, start)
      .exponentialRampToValueAtTime(to, start + seconds);
    gain.gain
      .setValueAtTime(0, start)
      .linearRampToValueAtTime(volume, start + 0.005)
      .exponentialRampToValueAtTime(0.001, start + seconds);
    oscillator.connect(gain).connect(audio.destination);
    voices++;
    oscillator.onended = (): void => {
      voices--;
      gain.disconnect();
    };
    oscillator.start(start);
    oscillator.stop(start + seconds);
  }
}

/** Plays short notes one after another. */
export function chime(...pitches: number[]): void {
  const note = { wave: "triangle", seconds: 0.25, volume: 0.16 } as const;
  sound(...pitches.map((pitch, at) => ({ ...note, from: pitch, to: pitch, delay: at * 0.12 })));
}
