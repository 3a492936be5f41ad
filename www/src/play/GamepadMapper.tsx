/** Asks for each of a gamepad's controls in turn. */

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../shell/buttons";
import type { Control, Mapping, Source } from "./input/gamepad-mapping";
import type { PadState } from "./input/gamepad-state";

/** This is well past a stick's drift, and past what a sloppy push gives its other axis. */
const PUSHED = 0.7;
const RELEASED = 0.3;

interface Step {
  control: Control;
  prompt: string;
  /** An axis gives this control too. A direction pad's button does not, so then it is asked for. */
  opposite?: Control;
}

const STEPS: Step[] = [
  { control: "right", opposite: "left", prompt: "To move right: push a stick right." },
  { control: "left", prompt: "To move left: press left." },
  { control: "down", opposite: "up", prompt: "To move down: push it down." },
  { control: "up", prompt: "To move up: press up." },
  { control: "aimRight", opposite: "aimLeft", prompt: "To aim right: push another stick right." },
  { control: "aimLeft", prompt: "To aim left: press left." },
  { control: "aimDown", opposite: "aimUp", prompt: "To aim down: push it down." },
  { control: "aimUp", prompt: "To aim up: press up." },
  { control: "ability1", prompt: "Press the button for ability 1." },
  { control: "ability2", prompt: "Press the button for ability 2." },
  { control: "ability3", prompt: "Press the button for ability 3." },
  { control: "start", prompt: "To pause: press Start." },
];

const partOf = (source: Source): string =>
  "button" in source ? `button ${source.button}` : `axis ${source.axis}`;

function sourcesOf(pad: PadState): Source[] {
  return [
    ...pad.buttons.map((_, button) => ({ button })),
    ...pad.axes.flatMap((_, axis) => [1, -1].map((sign) => ({ axis, sign }))),
  ];
}

/** Returns the mapping with a step's answer added. Without a `source`, the step is skipped. */
function withAnswer(mapping: Mapping, { control, opposite }: Step, source?: Source): Mapping {
  const next = { ...mapping, [control]: source ? [source] : [] };
  if (opposite && !source) next[opposite] = [];
  if (opposite && source && "axis" in source) next[opposite] = [{ ...source, sign: -source.sign }];
  return next;
}

interface Props {
  pad: PadState;
  /** This gets no mapping if the player cancels. */
  onDone: (mapping?: Mapping) => void;
}

export function GamepadMapper({ pad, onDone }: Props): JSX.Element {
  const [mapping, setMapping] = useState<Mapping>({});
  const step = STEPS.find(({ control }) => !mapping[control]) as Step;
  const answer = (source?: Source): void => {
    const next = withAnswer(mapping, step, source);
    if (STEPS.every(({ control }) => next[control])) onDone(next);
    else setMapping(next);
  };

  useLayoutEffect(() => {
    const taken = new Set(Object.values(mapping).flat().map(partOf));
    // What is down as the step begins has to be let go first, or one press would answer two steps.
    let earlier = sourcesOf(pad).filter((source) => pad.strength(source) > RELEASED);
    // The game behind the dialog polls the pad.
    const listen = (): void => {
      earlier = earlier.filter((source) => pad.strength(source) > RELEASED);
      const excluded = new Set([...taken, ...earlier.map(partOf)]);
      const [strongest] = sourcesOf(pad)
        .filter((source) => pad.strength(source) > PUSHED && !excluded.has(partOf(source)))
        .sort((a, b) => pad.strength(b) - pad.strength(a));
      if (strongest) answer(strongest);
      else request = requestAnimationFrame(listen);
    };
    let request = requestAnimationFrame(listen);
    return () => cancelAnimationFrame(request);
  }, [mapping]);

  const skip = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => skip.current?.focus(), []);
  return (
    <div class="gamepad-mapper" data-captures-gamepad>
      <progress max={STEPS.length} value={STEPS.indexOf(step)} aria-label="Controls mapped" />
      <p role="status">{step.prompt}</p>
      <div class="row">
        <button type="button" ref={skip} onClick={() => answer()}>
          Skip this one
        </button>
        <Button label="Cancel" onClick={() => onDone()} />
      </div>
    </div>
  );
}
