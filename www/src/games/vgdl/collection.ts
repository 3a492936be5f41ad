/** The levels that come with Solarium, those that the visitor keeps, and their addresses. */

import { type CourseCard, courseCard, openCourse, vgdlFacts } from "../../arcade/core";
import { Collection } from "../../game/collection";
import { once } from "../../shell/functions";
import "./styles/index.css";
import { href } from "../../shell/router";

export const facts = once(() => {
  const { presets, ...rest } = vgdlFacts();
  return { ...rest, presets: presets.map(courseCard) };
});

export const collection = new Collection({ storage: "vgdl", open: openCourse });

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
