import type { JSX } from "preact";

/** Strokes on a 24 × 24 grid. */
const PATHS = {
  check: "M5 13l5 5L19 7",
  cross: "M6 6l12 12M18 6L6 18",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  evolve: "M12 21v-8M12 13L6 8V3M12 13l6-5V3M6 8H3M18 8h3",
  eye: "M2 12c5-9 15-9 20 0-5 9-15 9-20 0zM12 10a2 2 0 100 4 2 2 0 000-4",
  pause: "M8 5v14M16 5v14",
  play: "M7 4l13 8-13 8z",
  again: "M4 4v6h6M4.5 10A8 8 0 114.5 15",
  stop: "M6 6h12v12H6z",
  swap: "M4 8h16l-4-4M20 16H4l4 4",
  upload: "M12 16V5M7 9l5-5 5 5M5 20h14",
  warning: "M12 3L2 21h20zM12 10v4M12 17.5v.1",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
