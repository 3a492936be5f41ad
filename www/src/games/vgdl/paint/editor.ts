/** The state of the level editor, with its history. */

import { computed, signal } from "@preact/signals";
import { type InputLog, type LevelCard, levelCard, tidyLevel } from "../../../arcade/core";
import { messageOf } from "../../../shell/notices";
import { UndoStack } from "../../../shell/undo";

export type Cell = [x: number, y: number];

/** A level's name and layout as they are being edited. Its game stays that of `original`. */
export class LevelEditor {
  readonly name = signal("");
  /** The layout as it was typed, which may have errors. */
  readonly text = signal("");
  readonly history = new UndoStack(
    () => this.text.peek(),
    (text) => this.write(text, false),
  );
  /** The input logs that are known to win, by the layout that they win. */
  private readonly proofs = signal(new Map<string, InputLog>());
  private lastRows: string[][] = [];

  /** The cells of the last text that could be read as a grid. */
  readonly rows = computed((): string[][] => {
    try {
      this.lastRows = Array.from(this.tidy().split("\n"), (row) => [...row]);
    } catch {
      // `parsed` reports the error.
    }
    return this.lastRows;
  });

  readonly parsed = computed((): { card?: LevelCard; error?: string } => {
    try {
      const level = this.tidy();
      const name = this.name.value.trim() || "Level";
      const proof = this.proofs.value.get(level) ?? null;
      return { card: levelCard({ ...this.original.level, name, level, proof }) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  });

  constructor(readonly original: LevelCard) {
    const { name, level, proof } = original.level;
    [this.name.value, this.text.value] = [name, level];
    if (proof) this.addProof(level, proof);
  }

  private tidy(): string {
    return tidyLevel(this.original.level.description, this.text.value);
  }

  addProof(level: string, proof: InputLog): void {
    if (!this.proofs.peek().has(level))
      this.proofs.value = new Map(this.proofs.peek()).set(level, proof);
  }

  write(text: string, isNewStep = true): void {
    if (isNewStep) this.history.push();
    this.text.value = text;
  }

  private writeRows(rows: string[][], isNewStep = true): void {
    this.write(rows.map((row) => row.join("")).join("\n"), isNewStep);
  }

  /** Painting an avatar moves it. */
  paint([atX, atY]: Cell, character: string, startsStroke: boolean): void {
    const isAvatar = (symbol: string): boolean => this.rolesOf(symbol).includes("avatar");
    const painted = (old: string, x: number, y: number): string => {
      if (x === atX && y === atY) return character;
      return isAvatar(character) && isAvatar(old) ? this.blank : old;
    };
    const rows = this.rows.peek().map((row, y) => row.map((old, x) => painted(old, x, y)));
    this.writeRows(rows, startsStroke);
  }

  /** Adds or removes the last column or row but one, so that a border stays. */
  resize(axis: "columns" | "rows", by: 1 | -1): void {
    const resized = <Item>(items: Item[], copy: (last: Item) => Item): Item[] => {
      const place = Math.max(0, items.length - 2);
      return items.flatMap((item, index) =>
        index !== place ? [item] : by > 0 ? [item, copy(item)] : [],
      );
    };
    const wallOrBlank = (character: string): string =>
      this.rolesOf(character).includes("wall") ? character : this.blank;
    const rows = this.rows.peek();
    if (axis === "rows") this.writeRows(resized(rows, (row) => row.map(wallOrBlank)));
    else this.writeRows(rows.map((row) => resized(row, wallOrBlank)));
  }

  private rolesOf(character: string): (string | undefined)[] {
    const { symbols, types } = this.original.legend;
    return (new Map(symbols).get(character) ?? []).map((type) => types[type]?.role);
  }

  /** The character of an empty cell. */
  get blank(): string {
    const isBare = ([character]: [string, number[]]): boolean =>
      this.rolesOf(character).every((role) => role === "scenery");
    return this.original.legend.symbols.find(isBare)?.[0] ?? " ";
  }
}
