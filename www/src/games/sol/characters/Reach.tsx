/** The diagram of a character's body with its three abilities fanned out, to scale. */

import type { JSX } from "preact";
import type { Ability, Card, Move } from "../../../core";
import { Body } from "./Avatar";
import { FIGURE_RADIUS } from "./appearance";
import { EFFECT_PATHS, TRAP_PATHS } from "./symbols";

/** The view box is in arena units, so that every character is pictured at the same scale. */
const VIEW = { left: -190, top: -200, width: 1000, height: 400 };
const MAX_DISTANCE = 700;
const MAX_FAN_DEGREES = 40;
/** The shots of one ability are drawn no farther apart than this, so that they stay together. */
const MAX_SHOT_GAP = 60;
/** A guard is drawn this far outside the body, clear of its gear. */
const GUARD_GAP = 85;

export function Reach({ card }: { card: Card }): JSX.Element {
  const { abilities, radius } = card.character;
  const viewBox = `${VIEW.left} ${VIEW.top} ${VIEW.width} ${VIEW.height}`;
  return (
    <svg class="reach" viewBox={viewBox} aria-hidden="true">
      {card.buttons.map((slot, button) => (
        <Diagram
          key={slot}
          ability={abilities[slot]}
          move={card.moves[slot]}
          {...{ button, radius }}
        />
      ))}
      <g transform={`scale(${radius / FIGURE_RADIUS})`}>
        <Body card={card} />
      </g>
    </svg>
  );
}

interface Props {
  ability: Ability;
  move: Move;
  button: number;
  /** The body's. */
  radius: number;
}

function Diagram({ ability, move, button, radius }: Props): JSX.Element {
  const isGuard = ability.type === "GUARD";
  const start = Math.min(isGuard ? radius + GUARD_GAP : ability.distanceFromChar, MAX_DISTANCE);
  const travel = isGuard || ability.type === "TRAP" ? 0 : move.travel;
  const end = Math.min(Math.max(start + travel, move.dash), MAX_DISTANCE);
  const size = isGuard ? 12 : Math.max(ability.radius, 8);
  // The abilities fan out as far as the picture has room for.
  const room = Math.max(0, VIEW.height / 2 - size - 12) / Math.max(end, 1);
  const degrees =
    (button - 1) * Math.min(MAX_FAN_DEGREES, (Math.asin(Math.min(1, room)) * 180) / Math.PI);
  return (
    <g class={`slot-${button}`} transform={`rotate(${degrees})`}>
      {move.dash !== 0 && <path class="dash" d={dashPath(move.dash, radius)} />}
      {isGuard && <path class="guard" d={`M${start - 22} -62Q${start + 22} 0 ${start - 22} 62`} />}
      {move.canHurt && !isGuard && <Hitboxes {...{ ability, move, start, end, size }} />}
      <text transform={`translate(${end + size + 26}) rotate(${-degrees})`}>{button + 1}</text>
    </g>
  );
}

/** A row of chevrons, which a dash backward has behind the body. */
function dashPath(length: number, radius: number): string {
  const [side, steps] = [Math.sign(length), Math.min(Math.abs(length), MAX_DISTANCE) / 44];
  const chevron = (_: unknown, step: number): string =>
    `M${side * (radius + 44 * step)} -20l${20 * side} 20l${-20 * side} 20`;
  return Array.from({ length: Math.max(2, steps - 1) }, chevron).join("");
}

type HitboxesProps = Pick<Props, "ability" | "move"> & Record<"start" | "end" | "size", number>;

function Hitboxes({ ability, move, start, end, size }: HitboxesProps): JSX.Element {
  const { curve, bounces, holdTime } = move.modifiers;
  const [middle, bend] = [(start + end) / 2, Math.min(110, (end - start) / 3)];
  // The arrows of a small hitbox go behind it, where they can be seen.
  const [arrowsX, scale] = size < 36 ? [end - size - 34, 44] : [end, Math.min(size, 70)];
  const hitbox = (degrees: number, index: number): JSX.Element => {
    const limit = (MAX_SHOT_GAP * (move.fan.length - 1)) / 2 / Math.abs(move.fan[0] || 1);
    const y = degrees * Math.min(limit, (end * Math.PI) / 180);
    const via = bounces > 0 ? `L${middle} ${-bend / 2} ` : curve > 0 ? `Q${middle} ${-bend} ` : "L";
    return (
      <g key={index}>
        {end > start && ability.type !== "DASH" && (
          <path class="flight" d={`M${start} 0${via}${end} ${y}`} stroke-width={2 * size} />
        )}
        {ability.type === "TRAP" ? (
          <path
            class="trap"
            d={TRAP_PATHS[holdTime > 0 ? "holding" : "plain"]}
            transform={`translate(${end} ${y}) scale(${size})`}
          />
        ) : (
          <circle cx={end} cy={y} r={size} />
        )}
      </g>
    );
  };
  return (
    <>
      {move.fan.map(hitbox)}
      <path
        class="effect"
        d={EFFECT_PATHS[move.effect]}
        transform={`translate(${arrowsX}) scale(${scale})`}
      />
    </>
  );
}
