// Tests what a chat is shown for a link.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SAMPLE_LINKS, SAMPLE_STUDY_ROUTE, sampleJson } from "../support/samples.mjs";
import { linkCode, scratchFolder, solarium } from "../support/solarium.mjs";
import { expect, test } from "./fixtures.mjs";

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

function tagsOf(html) {
  const text = (value) => value.replace(/&([#\w]+);/g, (_, name) => ENTITIES[name]);
  const tags = html.matchAll(/<meta property="og:([\w:]+)" content="([^"<>]*)"/g);
  return Object.fromEntries([...tags].map(([, name, value]) => [name, text(value)]));
}

async function previewOf(url, headers) {
  const response = await fetch(url, { headers });
  const html = await response.text();
  return { status: response.status, html, ...tagsOf(html) };
}

/** Checks that it is a PNG of the size that chats ask for, and resolves to its digest. */
async function pictureAt(url) {
  const response = await fetch(url);
  const png = Buffer.from(await response.arrayBuffer());
  expect([response.headers.get("content-type"), png.toString("latin1", 1, 4)]).toEqual([
    "image/png",
    "PNG",
  ]);
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1200, 630]);
  return createHash("sha256").update(png).digest("hex");
}

function fighterNamed(name) {
  const file = join(scratchFolder(), "fighter.json");
  writeFileSync(file, JSON.stringify({ ...sampleJson("character-v2.json"), name }));
  return linkCode("link", file);
}

test("every kind of link has a page and a picture of its own, and nothing is stored", async ({
  server,
}) => {
  const levels = sampleJson("vgdl-links-v1.json");
  const { character, challenge, replay, run, atlas, mission, defence, board, chase, boardReplay } =
    SAMPLE_LINKS;
  const own = [
    character,
    challenge,
    replay,
    mission,
    defence,
    board,
    chase,
    boardReplay,
    levels.course,
  ];
  own.push(sampleJson("gauntlet-v1.json").finished, linkCode("stage", "link", "crater"));
  const sizes = () =>
    readdirSync(server.data).map((name) => statSync(join(server.data, name)).size);
  const [before, pictures] = [sizes(), []];
  for (const code of [...own, run, atlas, SAMPLE_STUDY_ROUTE.slice("/#/s/".length)]) {
    const { status, html, title, description, image } = await previewOf(`${server.url}p/${code}`);
    expect([status, image]).toEqual([200, `${server.url}p/${code}.png`]);
    expect(title.length > 3 && description.includes("browser"), code).toBe(true);
    expect(html).toContain(`href="../#/s/${code}"`);
    pictures.push(await pictureAt(image));
  }
  expect(new Set(pictures.slice(0, own.length + 1)).size).toBe(own.length + 1);
  expect(sizes()).toEqual(before);
});

test("a name stays text, in any script", async ({ server }) => {
  const names = [
    '"><script>alert(1)</script>',
    "</text><image href='/etc/hosts'/>&amp;",
    "Ωμέγα",
    "Жук",
    "مقاتل",
    "לוחם",
  ];
  const pictures = new Set();
  for (const name of [...names, "戦士", "🦊\u{10ffff}", "W".repeat(64), "a\uffff"]) {
    const { html, title, image } = await previewOf(`${server.url}p/${fighterNamed(name)}`);
    expect(title).toBe(name.replace("\uffff", ""));
    expect(html.match(/<script|<image/g)).toEqual(["<script"]);
    const picture = await pictureAt(image);
    if (names.includes(name)) pictures.add(picture);
  }
  // A name that could not be drawn would have given way to the same caption.
  expect(pictures.size).toBe(names.length);
});

test("a damaged code gets a page that says so, and a mangled one still opens", async ({
  server,
}) => {
  const code = SAMPLE_LINKS.character;
  for (const [damaged, words] of [
    [code.slice(0, -9), "cut short"],
    [`${code.slice(0, 30)}AAAA${code.slice(34)}`, "changed on the way"],
    [SAMPLE_LINKS.newer, "newer Solarium"],
    ["", "cut short"],
    ["%3Cscript%3E", "cut short"],
  ]) {
    const { status, html } = await previewOf(`${server.url}p/${damaged}`);
    expect([status, html]).toEqual([400, expect.stringContaining(words)]);
  }
  expect((await previewOf(`${server.url}p/${code}).`)).status).toBe(200);
  expect((await previewOf(`${server.url}p/${code}/`)).html).toContain(`href="../../#/s/${code}"`);
});

test("behind a proxy the picture's address is relative, unless the host has given its own", async ({
  launch,
}) => {
  const [code, base] = [SAMPLE_LINKS.character, "https://example.org/games/sol/"];
  const proxied = await launch({ flags: ["--behind-proxy"] });
  expect((await previewOf(`${proxied.url}p/${code}`)).image).toBe(`../p/${code}.png`);
  const known = await launch({ flags: ["--behind-proxy", "--public-url", base.slice(0, -1)] });
  expect((await previewOf(`${known.url}p/${code}`)).image).toBe(`${base}p/${code}.png`);
  expect((await previewOf(known.url)).image).toBe(`${base}preview.png`);
  await pictureAt(`${known.url}preview.png`);

  const folder = scratchFolder();
  solarium("site", folder, "--public-url", base);
  expect(tagsOf(readFileSync(join(folder, "index.html"), "utf8")).image).toBe(`${base}preview.png`);
  expect(statSync(join(folder, "preview.png")).size).toBeGreaterThan(10_000);
});

test("past the rate limit nothing is drawn, but the link still opens", async ({ server }) => {
  const url = `${server.url}p/${SAMPLE_LINKS.character}`;
  const replies = await Promise.all(Array.from({ length: 100 }, () => previewOf(url)));
  const refused = replies.filter(({ status }) => status === 429);
  expect(refused.length).toBeGreaterThan(0);
  expect(replies.length - refused.length).toBeGreaterThanOrEqual(60);
  expect(refused[0].html).toContain(`href="../#/s/${SAMPLE_LINKS.character}"`);
});
