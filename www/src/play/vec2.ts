/** Arithmetic on 2D vectors. */

export interface Vec2 {
  x: number;
  y: number;
}

export const ZERO: Vec2 = { x: 0, y: 0 };

/** `from`, moved `amount` times by `step`. */
export function along(from: Vec2, step: Vec2, amount: number): Vec2 {
  return { x: from.x + step.x * amount, y: from.y + step.y * amount };
}

export function minus(a: Vec2, b: Vec2): Vec2 {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function between(from: Vec2, to: Vec2, blend: number): Vec2 {
  return along(from, minus(to, from), blend);
}

export function length({ x, y }: Vec2): number {
  return Math.hypot(x, y);
}

export function angleOf({ x, y }: Vec2): number {
  return Math.atan2(y, x);
}

export function heading(angle: number): Vec2 {
  return { x: Math.cos(angle), y: Math.sin(angle) };
}
