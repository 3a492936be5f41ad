export interface Pausable {
  pause(): void;
  togglePause(): void;
}

export function pauseByEscape(game: Pausable, signal: AbortSignal): void {
  const onKey = ({ code, repeat }: KeyboardEvent): void => {
    // An open dialog has its own use for the key.
    if (code === "Escape" && !repeat && !document.querySelector("dialog[open]")) game.togglePause();
  };
  addEventListener("keydown", onKey, { signal });
}

export function pauseWhenLeft(game: Pausable, signal: AbortSignal): void {
  addEventListener("blur", () => game.pause(), { signal });
  document.addEventListener("visibilitychange", () => game.pause(), { signal });
}
