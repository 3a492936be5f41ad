/** The board: as a picture, and to play on. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { RulesetScene } from "../../../arcade/core";
import { ARROW_STEPS } from "../../../play/arrow-keys";
import type { PlayAreaProps } from "../genre";
import { boardIn, Piece, SIDES } from "./Piece";

const PLACES = Array.from({ length: 64 }, (_, place) => place);
const DARK_SQUARES = PLACES.filter((place) => (place + (place >> 3)) % 2 === 1)
  .map((place) => `M${50 * (place % 8)} ${50 * (place >> 3)}h50v50h-50z`)
  .join("");

/** From a square to its place in reading order on the screen, and back. */
const turned = (square: number, flipped = false): number => square ^ (flipped ? 7 : 56);

export function squareName(square: number): string {
  return `${"abcdefgh"[square % 8]}${(square >> 3) + 1}`;
}

export function Picture({
  tableau,
  flipped,
}: {
  tableau: RulesetScene;
  flipped?: boolean;
}): JSX.Element {
  const { pieces, types } = boardIn(tableau);
  return (
    <svg class="board-picture" viewBox="0 0 400 400" aria-hidden="true">
      <rect width="400" height="400" fill="#332d52" />
      <path d={DARK_SQUARES} fill="#221d3a" />
      {pieces.map(({ id, square, side, kind }) => {
        const [place, type] = [turned(square, flipped), types[kind]];
        return (
          <g
            key={id}
            class="mover"
            style={{
              transform: `translate(${25 + 50 * (place % 8)}px, ${25 + 50 * (place >> 3)}px)`,
            }}
          >
            {type && (
              <Piece
                type={type}
                kind={kind}
                side={side}
                descends={(side === 1) !== Boolean(flipped)}
              />
            )}
          </g>
        );
      })}
    </svg>
  );
}

export function PlayArea({ tableau, actions, onAct, flipped }: PlayAreaProps): JSX.Element {
  const { pieces, legal } = boardIn(tableau);
  const grid = useRef<HTMLFieldSetElement>(null);
  const [lifted, setLifted] = useState<{ square: number; after: number[] }>();
  const [cursor, setCursor] = useState(51);
  const from = lifted?.after === actions ? lifted.square : undefined;
  const open = onAct ? legal : [];
  const last = actions.at(-1);
  const onKey = (event: KeyboardEvent, place: number): void => {
    const [x, y] = ARROW_STEPS[event.key] ?? [];
    if (event.key === "Escape") setLifted(undefined);
    if (x === undefined || y === undefined) return;
    event.preventDefault();
    const within = (value: number): number => Math.max(0, Math.min(7, value));
    grid.current
      ?.querySelectorAll("button")
      [8 * within((place >> 3) + y) + within((place % 8) + x)]?.focus();
  };
  const cell = (place: number): JSX.Element => {
    const square = turned(place, flipped);
    const piece = pieces.find((each) => each.square === square);
    const [move, captures] =
      open.find(([action]) => from !== undefined && action === 64 * from + square) ?? [];
    const movable = open.some(([action]) => action >> 6 === square);
    const marks = {
      movable,
      target: move !== undefined,
      captures,
      last: last !== undefined && [last >> 6, last % 64].includes(square),
    };
    const words = [
      squareName(square),
      piece && `${SIDES[piece.side]} ${piece.kind + 1}`,
      movable && "can move",
      marks.target && (captures ? "capture here" : "move here"),
    ];
    return (
      <button
        key={place}
        type="button"
        class={Object.entries(marks)
          .flatMap(([mark, holds]) => (holds ? mark : []))
          .join(" ")}
        aria-label={words.filter(Boolean).join(", ")}
        aria-pressed={movable ? square === from : undefined}
        tabIndex={place === cursor ? 0 : -1}
        onFocus={() => setCursor(place)}
        onKeyDown={(event) => onKey(event, place)}
        onClick={() =>
          move === undefined
            ? setLifted(movable && square !== from ? { square, after: actions } : undefined)
            : onAct?.(move)
        }
      />
    );
  };
  return (
    <div class="board own-colours">
      <Picture tableau={tableau} flipped={flipped} />
      <fieldset ref={grid} aria-label="Board" data-open={Boolean(onAct)}>
        {PLACES.map(cell)}
      </fieldset>
    </div>
  );
}
