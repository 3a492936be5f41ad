// Checks that every view can be used on a phone that is held sideways.
import { reportPointer } from "./devices.mjs";
import { expect, test } from "./fixtures.mjs";
import { useManualFrames } from "./time.mjs";
import { shortened, TOURS, takeTour } from "./tour.mjs";

test.use({ viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true });

/** Lists what keeps `element` from being used when nothing is scrolled. It runs in the page. */
function obstacles(element) {
  for (let box = element; box; box = box.parentElement) box.scrollTo(0, 0);
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const frame = element.closest("dialog")?.getBoundingClientRect();
  const hit = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
  // A stage has its touch controls on top.
  const reached = (element.matches("canvas") ? element.parentElement : element).contains(hit);
  return [
    (top < 0 || bottom > (frame?.bottom ?? 390) + 0.5) && `it lies from ${top} to ${bottom}`,
    !reached && "its middle cannot be pressed",
    document.documentElement.scrollWidth > 844 && "the page scrolls sideways",
    element.matches(".stage canvas") && bottom - top < 260 && `it is only ${bottom - top} high`,
  ].filter(Boolean);
}

for (const [title, tour] of Object.entries(TOURS)) {
  test(`a phone on its side shows each main action without scrolling: ${title}`, async ({
    page,
    server,
  }) => {
    await useManualFrames(page);
    await takeTour(shortened(tour), page, server, async ({ name }, actions) => {
      // The tour clicks, but a phone is to show its touch controls.
      await reportPointer(page, "touch");
      for (const action of actions) expect.soft(await action.evaluate(obstacles), name).toEqual([]);
    });
  });
}
