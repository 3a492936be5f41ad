/** One participant's way through a study. All of it is kept in the browser until a server has it. */

import { Store } from "../../shell/store";
import { freshToken } from "../api";
import type { Answer, AnswersFile, Play, Receipt, Recruitment, Script } from "../core";
import { limits } from "../core";
import type { Draft } from "./draft";

/** What is stored of a session when the participant starts. */
export interface SessionRecord {
  script: Script;
  /** The server's last receipt. Without a server, it stays as it was at the start. */
  receipt: Receipt;
  order: number;
  recruitment: Recruitment;
  started: string;
  /** The participant has withdrawn, and the server has yet to hear of it. */
  withdrawing?: true;
}

/** An answer or a play that waits to be sent, with the time at which it was `made`. */
export type Entry = { turn: number; made: number } & (
  | { answer: Answer }
  | { play: Play; counts: boolean }
);

/** Holds a participant's record, their answers that wait to be sent, and their drafts. */
export class ParticipantSession {
  readonly entries: Store<Entry>;
  readonly drafts: Store<Draft>;
  private readonly records: Store<SessionRecord>;
  private readonly tokens: Store<string>;

  /** A preview has no `key`, and stores nothing. */
  constructor(private readonly key?: string) {
    const store = <Value>(part: string): Store<Value> => new Store(key && `sitting.${key}.${part}`);
    this.entries = store("entry.");
    this.drafts = store("draft.");
    this.records = store("session");
    this.tokens = store("token");
  }

  get record(): SessionRecord | undefined {
    return this.records.get("");
  }

  set record(record: SessionRecord | undefined) {
    this.records.set("", record);
  }

  /** The participant's secret. Where storage is blocked, the tab's history carries it over a reload. */
  get token(): string | undefined {
    return this.tokens.get("") ?? (this.key && history.state?.tokens?.[this.key]);
  }

  /** Makes the token before the server is asked, so that pressing Start twice starts only once. */
  claimToken(): string {
    const token = this.token ?? freshToken();
    this.keepToken(token);
    return token;
  }

  /** Whether something would be lost with the tab. */
  get isAtRisk(): boolean {
    return this.entries.unsaved.value.size > 0;
  }

  /** The waiting entries, in the order in which a server must get them. */
  get pending(): [string, Entry][] {
    const isAnswer = (entry: Entry): number => Number("answer" in entry);
    return [...this.entries.all.value].sort(
      ([, a], [, b]) => a.turn - b.turn || isAnswer(a) - isAnswer(b) || a.made - b.made,
    );
  }

  /** The first turn that has no answer. */
  get turn(): number {
    let turn = this.record?.receipt.answered ?? 0;
    while (this.entries.get(`answer.${turn}`)) turn++;
    return turn;
  }

  /** The positions in this turn whose matches count. */
  get played(): number[] {
    const { turn, record } = this;
    const confirmed = record?.receipt.answered === turn ? record.receipt.played : [];
    const counted = this.pending.flatMap(([, entry]) =>
      entry.turn === turn && "play" in entry && entry.counts ? entry.play.position : [],
    );
    return [...confirmed, ...counted];
  }

  addPlay(play: Play, counts: boolean): void {
    // A match that was open when the participant withdrew is not kept.
    if (!this.record) return;
    this.entries.set(`play.${freshToken(8)}`, { turn: play.turn, made: Date.now(), play, counts });
  }

  addAnswer(turn: number, answer: Answer): void {
    this.entries.set(`answer.${turn}`, { turn, made: Date.now(), answer });
  }

  answersFile({ script, receipt, order, recruitment, started }: SessionRecord): AnswersFile {
    const entries = this.pending.map(([, entry]) => entry);
    const answers = entries.flatMap((entry) => ("answer" in entry ? entry.answer : []));
    return {
      version: limits.answersVersion,
      study: script.digest,
      // The letter keeps a spreadsheet from reading it as a number.
      participant: `P${this.claimToken().slice(0, 12)}`,
      order,
      turns: receipt.turns,
      recruitment,
      started,
      answers: answers.slice(0, this.turn),
      plays: entries.flatMap((entry) => ("play" in entry ? entry.play : [])),
    };
  }

  forget(): void {
    for (const store of [this.records, this.entries, this.drafts]) store.clear();
    this.keepToken(undefined);
  }

  private keepToken(token: string | undefined): void {
    this.tokens.set("", token);
    if (!this.key) return;
    const tokens = { [this.key]: this.tokens.unsaved.peek().get("") };
    history.replaceState({ ...history.state, tokens }, "");
  }
}
