/** Shows a chase's grid, as a picture and as an area to play on. */

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ChaseScene, RulesetScene } from "../../../arcade/core";
import { bindings } from "../../../play/input/bindings";
import { IconButton } from "../../../shell/buttons";
import type { IconProps, PictureProps, PlayAreaProps } from "../genre";

const CELL = 20;
export const AGENT = 3;
/** Red, green, blue and the agent each have their own shape, so colour is never needed. */
const SHAPES = [
  { fill: "#ff7a6b", d: "M0-8L8.5 7H-8.5z" },
  { fill: "#7ee8b5", d: "M-6.5-6.5H6.5V6.5H-6.5z" },
  { fill: "#55d6ff", d: "M0-9L9 0 0 9-9 0z" },
  { fill: "#ffc24b", d: "M-9 0a9 9 0 1018 0 9 9 0 10-18 0z" },
];
const DIRECTIONS = ["up", "right", "down", "left"] as const;

export function asChase(scene: RulesetScene): ChaseScene {
  if (scene.game !== "chase") throw new Error("this is not a predator/prey game");
  return scene;
}

/** Returns the path that shows what touching a colour does: × kills, + scores and − costs. */
function signOf({ alive, touches }: ChaseScene, colour: number): string {
  const cross = "M-2.5-2.5L2.5 2.5M-2.5 2.5L2.5-2.5";
  if (colour === AGENT) return alive ? "M-3-3V0M3-3V0" : cross;
  const [kills, score = 0] = touches[colour] ?? [];
  if (kills) return cross;
  return score > 0 ? "M-3 0H3M0-3V3" : score < 0 ? "M-3 0H3" : "";
}

function Sprite({ scene, colour }: { scene: ChaseScene; colour: number }): JSX.Element {
  const sign = signOf(scene, colour);
  return (
    <>
      <path {...SHAPES[colour]} class={colour === AGENT ? "agent" : undefined} />
      <path class="sign" d={sign} transform={colour === 0 ? "translate(0 2)" : undefined} />
    </>
  );
}

export function EntityIcon({ scene, subject }: IconProps): JSX.Element {
  return (
    <svg class="entity-icon small dark-backdrop" viewBox="-11 -11 22 22" aria-hidden="true">
      <Sprite scene={asChase(scene)} colour={subject} />
    </svg>
  );
}

export function Picture({ scene }: PictureProps): JSX.Element {
  const chase = asChase(scene);
  const { side, walls, sprites, collisions, stepsLeft } = chase;
  const size = side * CELL;
  const corner = (cell: number): number[] => [CELL * (cell % side), CELL * Math.floor(cell / side)];
  const centred = (cell: number): string =>
    `translate(${corner(cell).map((at) => `${at + CELL / 2}px`)})`;
  const offsets = Array.from({ length: side - 1 }, (_, index) => CELL * (index + 1));
  const lines = offsets.map((at) => `M${at} 0V${size}M0 ${at}H${size}`);
  const squares = walls.map((cell) => `M${corner(cell)}h${CELL}v${CELL}h-${CELL}z`);
  return (
    <svg class="chase-picture" viewBox={`0 0 ${size} ${size}`} aria-hidden="true">
      <rect width={size} height={size} fill="#1d1930" />
      <path d={lines.join("")} stroke="#ffffff0f" />
      <path d={squares.join("")} fill="#5a5188" />
      {sprites.toReversed().map(({ id, colour, cell, heading }) => (
        <g key={id} class="entity" style={{ transform: centred(cell) }}>
          {heading !== null && colour !== AGENT && (
            <path d="M-2.5-9.5L0-12.5 2.5-9.5z" fill="#fff" transform={`rotate(${90 * heading})`} />
          )}
          <Sprite scene={chase} colour={colour} />
        </g>
      ))}
      {collisions.map(({ cell, entities, fates, score }) => (
        <g key={`${stepsLeft} ${entities}`} style={{ transform: centred(cell) }}>
          {fates.some((fate) => fate !== "nothing") && (
            <circle class={fates.includes("teleport") ? "burst teleport" : "burst"} r="12" />
          )}
          {score !== 0 && (
            <text class={score > 0 ? "gain" : "gain loss"}>{score > 0 ? "+1" : "−1"}</text>
          )}
        </g>
      ))}
    </svg>
  );
}

export function PlayArea({ scene, onAct }: PlayAreaProps): JSX.Element {
  const { side, sprites, open } = asChase(scene);
  const act = useRef(onAct);
  act.current = onAct;
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const direction = DIRECTIONS.findIndex((way) =>
        bindings.current.value.keys.some((set) => set[way] === event.code),
      );
      const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
      const isInField = document.activeElement?.closest("input, select, dialog");
      if (direction < 0 || isShortcut || isInField || !act.current) return;
      event.preventDefault();
      act.current(direction);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  const stepToward = (event: PointerEvent & { currentTarget: HTMLElement }): void => {
    const [box, cell] = [event.currentTarget.getBoundingClientRect(), sprites[0]?.cell ?? 0];
    const x = (side * (event.clientX - box.left)) / box.width - (cell % side) - 0.5;
    const y = (side * (event.clientY - box.top)) / box.height - Math.floor(cell / side) - 0.5;
    onAct?.(Math.abs(x) > Math.abs(y) ? (x > 0 ? 1 : 3) : y > 0 ? 2 : 0);
  };
  return (
    <>
      <div class="chase" onPointerUp={stepToward}>
        <Picture scene={scene} />
      </div>
      {onAct && (
        <div class="pad">
          {DIRECTIONS.map((way, direction) => (
            <IconButton
              key={way}
              icon="up"
              class={way}
              label={`Step ${way}`}
              aria-disabled={!open.includes(direction)}
              onClick={() => onAct(direction)}
            />
          ))}
        </div>
      )}
    </>
  );
}
