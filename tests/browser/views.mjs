// Builds tours. A tour is a list of views, each of which is opened from the one before.

import { SAMPLE_LINKS } from "../support/samples.mjs";
import { button, openGameList } from "./fixtures.mjs";

/**
 * Describes a view or dialog. `steps` is a function of the page and the server that opens it, or a
 * list of them. Each of `actions` is a function of the page that locates one of its main actions.
 */
export const view = (name, steps, ...actions) => ({ name, steps: [steps].flat(), actions });

/** Marks a view whose screenshot is to show the whole page. */
export const tall = (view) => ({ ...view, fullPage: true });

/** Describes a view that is opened from the list of games, so that none of the last view is left. */
export function atRoute(name, route, action = inView, ...more) {
  return view(name, [openGameList, (page) => page.goto(`/#/${route}`)], action, ...more);
}

export const sampleLink = (kind) => atRoute(`${kind} link`, `s/${SAMPLE_LINKS[kind]}`);
export const press = (name) => (page) => button(page, name).first().click();

const primary = (within) => within.locator(".primary:visible").first();
export const inView = (page) => primary(page.getByRole("main"));
export const inDialog = (page) => primary(page.getByRole("dialog"));
export const css = (selector) => (page) => page.locator(selector).first();
