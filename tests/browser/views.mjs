// Builds tours. A tour is a list of views, each of which is opened from the one before.
// A view has a `name`, a function that will `open` it, and functions that locate its main `actions`.

import { SAMPLE_LINKS } from "../support/samples.mjs";
import { button, openGameList } from "./fixtures.mjs";

const primary = (within) => within.locator(".primary:visible").first();
export const inView = (page) => primary(page.getByRole("main"));
export const inDialog = (page) => primary(page.getByRole("dialog"));
export const css = (selector) => (page) => page.locator(selector).first();
export const press = (name) => (page) => button(page, name).first().click();

export const firstChoice = css(".picks button");

export const view = (name, open, ...actions) => ({ name, open, actions });

/** Marks a view whose screenshot is to show the whole page. */
export const tall = (view) => ({ ...view, fullPage: true });

/** Closes the dialog of the view before, and then opens `view`. */
export function afterClosing(view) {
  const open = (page) => press("Close")(page).then(() => view.open(page));
  return { ...view, open };
}

/** A view that is opened by its route, from a view with no main action to mistake for its own. */
export function atRoute(name, route, ...actions) {
  const open = async (page) => {
    await openGameList(page);
    await page.goto(`/#/${route}`);
  };
  return view(name, open, ...(actions.length > 0 ? actions : [inView]));
}

export const sampleLink = (kind) => atRoute(`${kind} link`, `s/${SAMPLE_LINKS[kind]}`);
