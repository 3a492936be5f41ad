/** A level being edited, with its history. */

import { computed, signal } from "@preact/signals";
import { type CourseCard, courseCard, type Tape, tidyLevel } from "../../arcade/core";
import { messageOf } from "../../shell/notices";
import type { Cell } from "./Canvas";

const MOST_UNDONE = 200;

export class Sketch {
  readonly name = signal("");
  /** As typed, faults and all. */
  readonly text = signal("");
  readonly past = signal<string[]>([]);
  readonly future = signal<string[]>([]);
  /** Winning plays, by the level that they win. */
  private readonly proofs = signal(new Map<string, Tape>());
  private lastRows: string[][] = [];

  /** Of the last text that could be read as a grid. */
  readonly rows = computed((): string[][] => {
    try {
      this.lastRows = this.tidy()
        .split("\n")
        .map((row) => [...row]);
    } catch {
      // `reading` has the fault.
    }
    return this.lastRows;
  });

  readonly reading = computed((): { card?: CourseCard; fault?: string } => {
    try {
      const level = this.tidy();
      const [name, proof] = [
        this.name.value.trim() || "Level",
        this.proofs.value.get(level) ?? null,
      ];
      return { card: courseCard({ ...this.first.course, name, level, proof }) };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  });

  constructor(readonly first: CourseCard) {
    const { name, level, proof } = first.course;
    [this.name.value, this.text.value] = [name, level];
    if (proof) this.prove(level, proof);
  }

  private tidy(): string {
    return tidyLevel(this.first.course.description, this.text.value);
  }

  prove(level: string, proof: Tape): void {
    if (!this.proofs.peek().has(level))
      this.proofs.value = new Map(this.proofs.peek()).set(level, proof);
  }

  write(text: string, isNewStep = true): void {
    if (isNewStep) this.past.value = [...this.past.peek().slice(-MOST_UNDONE), this.text.peek()];
    [this.text.value, this.future.value] = [text, []];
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

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Sketch["past"], to: Sketch["past"]): void {
    const text = from.peek().at(-1);
    if (text === undefined) return;
    [from.value, to.value] = [from.peek().slice(0, -1), [...to.peek(), this.text.peek()]];
    this.text.value = text;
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
