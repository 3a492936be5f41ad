/** The levels that come with Solarium, those that the visitor keeps, and their addresses. */

import {
  type CourseCard,
  courseCard,
  openCourse,
  readCourse,
  type VgdlFacts,
  vgdlFacts,
} from "../arcade/core";
import { Shelf } from "../arcade/shelf";
import { href } from "../shell/router";

let known: (Omit<VgdlFacts, "presets"> & { presets: CourseCard[] }) | undefined;

export function facts(): NonNullable<typeof known> {
  const make = ({ presets, ...rest }: VgdlFacts): NonNullable<typeof known> => ({
    ...rest,
    presets: presets.map(courseCard),
  });
  known ??= make(vgdlFacts());
  return known;
}

export const shelf = new Shelf("level.", {
  open: openCourse,
  read: readCourse,
  maxBytes: () => facts().maxFileBytes,
});

/** The one with this code, or else the first preset. */
export function cardOf(code: string | null): CourseCard {
  return code ? openCourse(code) : (facts().presets[0] as CourseCard);
}

export function playHref({ code }: CourseCard, by?: string): string {
  return href("vgdl-play", { level: code, by });
}

export function paintHref({ code }: CourseCard): string {
  return href("vgdl-level", { level: code });
}
