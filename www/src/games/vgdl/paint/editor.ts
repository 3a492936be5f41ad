/** The state of the level editor, with its history. */

import { computed, signal } from "@preact/signals";
import { type LevelCard, levelCard, type InputLog, tidyLevel } from "../../../arcade/core";
import { messageOf } from "../../../shell/notices";
import { UndoStack } from "../../../shell/undo";

export type Cell = [x: number, y: number];

export class LevelEditor {
  readonly name = signal("");
  /** As typed, faults and all. */
  readonly text = signal("");
  readonly history = new UndoStack(
    () => this.text.peek(),
    (text) => {
      this.text.value = text;
    },
  );
  /** Winning plays, by the level that they win. */
  private readonly proofs = signal(new Map<string, InputLog>());
  private lastRows: string[][] = [];

  /** Of the last text that could be read as a grid. */
  readonly rows = computed((): string[][] => {
    try {
      this.lastRows = this.tidy()
        .split("\n")
        .map((row) => [...row]);
    } catch {
      // `parsed` has the fault.
    }
    return this.lastRows;
  });

  readonly parsed = computed((): { card?: LevelCard; error?: string } => {
    try {
      const level = this.tidy();
      const [name, proof] = [
        this.name.value.trim() || "Level",
        this.proofs.value.get(level) ?? null,
      ];
      return { card: levelCard({ ...this.first.course, name, level, proof }) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  });

  constructor(readonly first: LevelCard) {
    const { name, level, proof } = first.course;
    [this.name.value, this.text.value] = [name, level];
    if (proof) this.prove(level, proof);
  }

  private tidy(): string {
    return tidyLevel(this.first.course.description, this.text.value);
  }

  prove(level: string, proof: InputLog): void {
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
    const painted = (old: string, x: number, y: number): string => {
      if (x === atX && y === atY) return character;
      return this.isAvatar(character) && this.isAvatar(old) ? this.blank : old;
    };
    this.writeRows(
      this.rows.peek().map((row, y) => row.map((old, x) => painted(old, x, y))),
      startsStroke,
    );
  }

  /** Adds or removes the last column or row but one, so that a border stays. */
  resize(axis: "columns" | "rows", by: 1 | -1): void {
    const resized = <Item>(items: Item[], copy: (last: Item) => Item): Item[] => {
      const place = Math.max(0, items.length - 2);
      return items.flatMap((item, index) =>
        index !== place ? [item] : by > 0 ? [item, copy(item)] : [],
      );
    };
    const plain = (character: string): string => (this.isWall(character) ? character : this.blank);
    const rows = this.rows.peek();
    this.writeRows(
      axis === "rows"
        ? resized(rows, (row) => row.map(plain))
        : rows.map((row) => resized(row, plain)),
    );
  }

  private partsOf(character: string): (string | undefined)[] {
    const { symbols, cast } = this.first.legend;
    return (new Map(symbols).get(character) ?? []).map((of) => cast[of]?.part);
  }

  private isAvatar(character: string): boolean {
    return this.partsOf(character).includes("avatar");
  }

  private isWall(character: string): boolean {
    return this.partsOf(character).includes("wall");
  }

  get blank(): string {
    const isBare = ([character]: [string, number[]]): boolean =>
      this.partsOf(character).every((part) => part === "scenery");
    return this.first.legend.symbols.find(isBare)?.[0] ?? " ";
  }
}
