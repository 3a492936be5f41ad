/** The connected gamepads, calibrated so that an untouched one gives no input. */

import { signal } from "@preact/signals";
import { type Control, mappingOf, type Source } from "./gamepad-mapping";

/** An axis this near to where it rests has not been moved. */
const REST_TOLERANCE = 0.15;
/** A trigger passes the centre, but only a stick stays there for this many frames. */
const CENTRED_FRAMES = 10;
/** An axis counts as pressed beyond this. */
export const PRESSED = 0.5;

/** One gamepad's calibrated axes and buttons. */
export class PadState {
  readonly id: string;
  readonly index: number;
  readonly mapping: GamepadMappingType;
  /** Each axis is zero at rest, wherever its resting position is. */
  axes: number[] = [];
  buttons: boolean[] = [];
  /** Where each axis was when first seen. Triggers rest at −1, and worn sticks off centre. */
  private readonly rests: number[];
  private readonly centredFrames: number[] = [];
  /** Buttons that have been down ever since they were first seen. */
  private readonly stuck: boolean[];

  constructor(pad: Gamepad) {
    [this.id, this.index, this.mapping] = [pad.id, pad.index, pad.mapping];
    this.rests = [...pad.axes];
    this.stuck = pad.buttons.map(({ pressed }) => pressed);
  }

  update(pad: Gamepad): void {
    this.axes = pad.axes.map((value, axis) => this.calibrated(value, axis));
    this.buttons = pad.buttons.map(({ pressed }, button) => {
      this.stuck[button] &&= pressed;
      return pressed && !this.stuck[button];
    });
  }

  /** Returns how far a button or an axis is pushed, from 0 to 1. */
  strength(source: Source): number {
    if ("button" in source) return Number(this.buttons[source.button] === true);
    return Math.max(0, source.sign * (this.axes[source.axis] ?? 0));
  }

  control(control: Control): number {
    return Math.max(0, ...(mappingOf(this)[control] ?? []).map((source) => this.strength(source)));
  }

  private calibrated(value: number, axis: number): number {
    const frames = Math.abs(value) < REST_TOLERANCE ? (this.centredFrames[axis] ?? 0) + 1 : 0;
    this.centredFrames[axis] = frames;
    // The stick was only being held when it was first seen.
    if (frames >= CENTRED_FRAMES) this.rests[axis] = 0;
    const rest = this.rests[axis] ?? 0;
    // The first half of a trigger's travel must not read as a push the other way.
    const isNearRest =
      Math.abs(rest) > PRESSED ? value * rest > 0 : Math.abs(value - rest) < REST_TOLERANCE;
    const isResting = Math.abs(rest) >= REST_TOLERANCE && isNearRest;
    // A hat switch that is reported as an axis rests out of range.
    return isResting || Math.abs(value) > 1.01 ? 0 : value;
  }
}

export const connectedPads = signal<PadState[]>([]);
/** The gamepads that somebody has used, in the order of their first use. */
export const usedPads = signal<PadState[]>([]);

/** Gamepads raise no events, so this is called every frame. */
export function pollPads(): PadState[] {
  const before = connectedPads.peek();
  // `getGamepads` is missing outside a secure context.
  const pads = (navigator.getGamepads?.() ?? []).flatMap((pad) => {
    if (!pad?.connected) return [];
    const state =
      before.find(({ id, index }) => id === pad.id && index === pad.index) ?? new PadState(pad);
    state.update(pad);
    return state;
  });
  if (pads.length !== before.length || pads.some((pad, index) => pad !== before[index])) {
    connectedPads.value = pads;
    usedPads.value = usedPads.peek().filter((pad) => pads.includes(pad));
  }
  return pads;
}

/** Of two people, the first pad to be used goes to the second, since the first has the mouse. */
export function padOf(person: number, people: number): PadState | undefined {
  return people < 2 ? usedPads.value.at(-1) : usedPads.value[1 - person];
}
