/** The canvas's colours. The first two lists match `styles/base.css`. */

export const SEAT_COLOURS = ["#55d6ff", "#ff8ad8"] as const;
export const SLOT_COLOURS = ["#ffd166", "#7ee8b5", "#b9a6ff"] as const;
/** The second seat's outlines are dashed, so that colour is not all that tells the two apart. */
export const SEAT_DASHES: readonly [number[], number[]] = [[], [14, 9]];

/** The damage at which a fighter is drawn as hot as it gets. */
const MAX_HEAT_DAMAGE = 3500;

export function heatOf(damage: number): number {
  return Math.min(1, damage / MAX_HEAT_DAMAGE);
}

/** The colour of a damage figure, which goes from white through yellow to red. */
export function heatColour(damage: number): string {
  const heat = heatOf(damage);
  return `hsl(${Math.round(55 - 55 * heat)} 100% ${Math.round(100 - 34 * Math.min(1, heat * 3))}%)`;
}
