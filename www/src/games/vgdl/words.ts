/** Puts the names of a game's description into a player's words. */

/** Turns each name such as "sentryAcross" or "red_key" in `text` into "sentry across" or "red key". */
export function inWords(text: string): string {
  return text.replace(
    /(\p{Ll})(\p{Lu})|(\p{L})_(\p{L})/gu,
    (_, a, b, c, d) => `${a ?? c} ${(b ?? d).toLowerCase()}`,
  );
}
