/** The page's icons, as inline SVG. */

import type { JSX } from "preact";

/** Each path is stroked on a 24 × 24 grid. */
const PATHS = {
  check: "M5 13l5 5L19 7",
  cross: "M6 6l12 12M18 6L6 18",
  down: "M6 9l6 6 6-6",
  up: "M6 15l6-6 6 6",
  plus: "M12 5v14M5 12h14",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  evolve: "M12 21v-8M12 13L6 8V3M12 13l6-5V3M6 8H3M18 8h3",
  eye: "M2 12c5-9 15-9 20 0-5 9-15 9-20 0zM12 10a2 2 0 100 4 2 2 0 000-4",
  games: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z",
  heart: "M12 20S3 14.5 3 8.5A4.6 4.6 0 0112 7a4.6 4.6 0 019 1.5c0 6-9 11.5-9 11.5z",
  crown: "M4 19L3 7l5.5 5L12 4l3.5 8L21 7l-1 12z",
  calendar: "M4 6h16v14H4zM4 11h16M8 3v4M16 3v4",
  clip: "M3 6h13v12H3zM16 10l5-3v10l-5-3",
  pause: "M8 5v14M16 5v14",
  people: "M9 4a4 4 0 100 8 4 4 0 000-8M2 21c0-8 14-8 14 0M16 4a4 4 0 010 8M19 16c2 1 3 3 3 5",
  play: "M7 4l13 8-13 8z",
  again: "M4 4v6h6M4.5 10A8 8 0 114.5 15",
  edit: "M4 20l1-5L16 4l4 4L9 19z",
  locked: "M5 11h14v10H5zM8 11V7a4 4 0 018 0v4",
  unlocked: "M5 11h14v10H5zM8 11V6a4 4 0 017-2",
  muted: "M3 9h4l5-4v14l-5-4H3zM16 9l6 6M22 9l-6 6",
  sound: "M3 9h4l5-4v14l-5-4H3zM16 9a4 4 0 010 6M19 6a8 8 0 010 12",
  share: "M14 4l7 7-7 7v-4c-5 0-8 1-11 5 1-6 4-10 11-11z",
  star: "M12 3l2.7 6 6.3.6-4.8 4.3 1.5 6.4L12 17l-5.7 3.3 1.5-6.4L3 9.6 9.3 9z",
  stop: "M6 6h12v12H6z",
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
