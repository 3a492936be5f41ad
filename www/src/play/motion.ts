const query = matchMedia("(prefers-reduced-motion: reduce)");

export function prefersStillness(): boolean {
  return query.matches;
}
