/** Short messages over the page. Problems stay until they are dismissed. */

import { signal } from "@preact/signals";

interface Notice {
  text: string;
  problem: boolean;
  undo?: () => void;
}

const INFO_MILLISECONDS = 4000;
const MAX_SHOWN = 5;

export const notices = signal<Notice[]>([]);

function show(notice: Notice): Notice {
  const others = notices.peek().filter(({ text }) => text !== notice.text);
  notices.value = [...others, notice].slice(-MAX_SHOWN);
  return notice;
}

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((shown) => shown !== notice);
}

export function notify(text: string, undo?: () => void): void {
  const notice = show({ text, problem: false, undo });
  setTimeout(() => dismiss(notice), INFO_MILLISECONDS * (undo ? 3 : 1));
}

export function warn(text: string): void {
  show({ text, problem: true });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Returns an error's message as a sentence. */
export function sentenceOf(error: unknown): string {
  const message = messageOf(error);
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}

/** Runs `action`, and tells the visitor if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    warn(sentenceOf(error));
  }
}
