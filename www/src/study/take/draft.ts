/** An answer while it is being given. */

import type { Answer, Task } from "../core";
import type { StudyPlugin } from "../plugin";

export interface Draft {
  /** The place given to each item, or 0 for none yet. Only their order matters. */
  marks: number[];
  replies: string[][];
  comments: string[];
  /** When the step was first shown. */
  since: number;
}

export function blankDraft({ kind, playables, questions, comments }: Task): Draft {
  const replyLists = kind === "rating" ? playables.length : Number(kind === "questions");
  return {
    marks: kind === "pair" || kind === "ranking" ? playables.map(() => 0) : [],
    replies: Array.from({ length: replyLists }, () => questions.map(() => "")),
    comments: comments ? playables.map(() => "") : [],
    since: Date.now(),
  };
}

export function answerOf({ marks, replies, comments, since }: Draft): Answer {
  // Half an emoji, which a length limit can leave, is not valid JSON text.
  const tidy = (text: string): string => text.replace(/\p{Surrogate}/gu, "").trim();
  return {
    ranks: marks.map((mark) => 1 + marks.filter((other) => other < mark).length),
    replies: replies.map((list) => list.map(tidy)),
    comments: comments.map(tidy),
    seconds: Math.max(0, Math.round((Date.now() - since) / 1000)),
  };
}

/** Returns an item's blind label, lettered A, B, … Z, AA, AB, … so that no two in a study share one. */
export function labelOf({ blindName }: StudyPlugin, index: number): string {
  const letters = (n: number): string =>
    n < 0 ? "" : letters(Math.floor(n / 26) - 1) + String.fromCharCode(65 + (n % 26));
  return `${blindName} ${letters(index)}`;
}
