// Moves content into and out of the page, by link and by file.

import { readFileSync } from "node:fs";
import { button } from "./fixtures.mjs";

/** Resolves to the link that the page is offering to copy. */
export const shownLink = (page) => page.getByLabel("Link", { exact: true }).inputValue();

/** Presses Share, and resolves to the link once its dialog is closed again. */
export async function shareLink(page) {
  await button(page, "Share").click();
  const url = await shownLink(page);
  await button(page, "Close").click();
  return url;
}

/** Resolves to the text of the file that `action` downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path(), "utf8");
}

export async function upload(page, label, files) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, label).click(),
  ]);
  const entries = Object.entries(files);
  await chooser.setFiles(
    entries.map(([name, contents]) => ({
      name,
      mimeType: "application/json",
      buffer: Buffer.from(contents),
    })),
  );
}
