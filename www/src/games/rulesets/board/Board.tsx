/** Shows the board, as a picture and as an area to play on. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { ARROW_STEPS } from "../../../play/arrow-keys";
import type { PictureProps, PlayAreaProps } from "../genre";
import { asBoard, Piece, SIDES } from "./Piece";

const PLACES = Array.from({ length: 64 }, (_, place) => place);
const DARK_SQUARES = PLACES.filter((place) => (place + (place >> 3)) % 2 === 1)
  .map((place) => `M${50 * (place % 8)} ${50 * (place >> 3)}h50v50h-50z`)
  .join("");

/** Converts a square to its place in reading order on the screen, or a place to its square. */
const flipSquare = (square: number, flipped = false): number => square ^ (flipped ? 7 : 56);

export function squareName(square: number): string {
  return `${"abcdefgh"[square % 8]}${(square >> 3) + 1}`;
}

export function Picture({ scene, flipped = false }: PictureProps): JSX.Element {
  const { pieces, types } = asBoard(scene);
  return (
    <svg class="board-picture" viewBox="0 0 400 400" aria-hidden="true">
      <rect width="400" height="400" fill="#332d52" />
      <path d={DARK_SQUARES} fill="#221d3a" />
      {pieces.map(({ id, square, side, kind }) => {
        const [place, type] = [flipSquare(square, flipped), types[kind]];
        const transform = `translate(${25 + 50 * (place % 8)}px, ${25 + 50 * (place >> 3)}px)`;
        const descends = (side === 1) !== flipped;
        return (
          <g key={id} class="entity" style={{ transform }}>
            {type && <Piece type={type} kind={kind} side={side} descends={descends} />}
          </g>
        );
      })}
    </svg>
  );
}

export function PlayArea({ scene, actions, onAct, flipped }: PlayAreaProps): JSX.Element {
  const { pieces, legal } = asBoard(scene);
  const grid = useRef<HTMLFieldSetElement>(null);
  const [selected, setSelected] = useState<{ square: number; after: number[] }>();
  const [cursor, setCursor] = useState(51);
  const from = selected?.after === actions ? selected.square : undefined;
  const playable = onAct ? legal : [];
  const last = actions.at(-1);
  const onKey = (event: KeyboardEvent, place: number): void => {
    const [x, y] = ARROW_STEPS[event.key] ?? [];
    if (event.key === "Escape") setSelected(undefined);
    if (x === undefined || y === undefined) return;
    event.preventDefault();
    const clamp = (value: number): number => Math.max(0, Math.min(7, value));
    const next = 8 * clamp((place >> 3) + y) + clamp((place % 8) + x);
    grid.current?.querySelectorAll("button")[next]?.focus();
  };
  const cell = (place: number): JSX.Element => {
    const square = flipSquare(place, flipped);
    const piece = pieces.find((each) => each.square === square);
    const [move, captures] =
      playable.find(([action]) => from !== undefined && action === 64 * from + square) ?? [];
    const movable = playable.some(([action]) => action >> 6 === square);
    const isTarget = move !== undefined;
    const isLast = last !== undefined && [last >> 6, last % 64].includes(square);
    const marks = Object.entries({ movable, target: isTarget, captures, last: isLast });
    const words = [
      squareName(square),
      piece && `${SIDES[piece.side]} ${piece.kind + 1}`,
      movable && "can move",
      isTarget && (captures ? "capture here" : "move here"),
    ];
    const selection = movable && square !== from ? { square, after: actions } : undefined;
    return (
      <button
        key={place}
        type="button"
        class={marks.flatMap(([mark, holds]) => (holds ? mark : [])).join(" ")}
        aria-label={words.filter(Boolean).join(", ")}
        aria-pressed={movable ? square === from : undefined}
        tabIndex={place === cursor ? 0 : -1}
        onFocus={() => setCursor(place)}
        onKeyDown={(event) => onKey(event, place)}
        onClick={() => (isTarget ? onAct?.(move) : setSelected(selection))}
      />
    );
  };
  return (
    <div class="board own-colours">
      <Picture scene={scene} flipped={flipped} />
      <fieldset ref={grid} aria-label="Board" data-open={Boolean(onAct)}>
        {PLACES.map(cell)}
      </fieldset>
    </div>
  );
}
