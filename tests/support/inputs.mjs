// Makes files and links of any size, including those that the product would never write.

import { crc32, deflateRawSync } from "node:zlib";
import { linkCode } from "./solarium.mjs";

export const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const lines = (count, make) => many(count, make).join("\n");

export const RANKINGS_HEADER = "participant,task,item,rank,group\n";
export const SURVEY_HEADER =
  "participant,wave,target_difficulty,target_intensity,rated_difficulty,rated_intensity,guessed_author\n";

/** Makes a VGDL description from each section's lines. */
export function description({ sprites = "", mapping = "", rules = "", terminations = "" }) {
  const section = (name, text) => ` ${name}\n${text.replace(/^/gm, "  ")}\n`;
  return [
    "BasicGame\n",
    section("SpriteSet", sprites),
    section("LevelMapping", mapping),
    section("InteractionSet", rules),
    section("TerminationSet", terminations),
  ].join("");
}

/** Makes a VGDL level full of one character, with the avatar in a corner. */
export const level = (width, height, character) =>
  `A${lines(height, () => character.repeat(width)).slice(1)}`;

/** Encodes whole numbers and text as postcard does. Buffers are taken to be encoded already. */
function postcard(...values) {
  const varint = (n) => (n < 128 ? [n] : [128 + (n % 128), ...varint(Math.floor(n / 128))]);
  const encode = (value) => {
    if (typeof value === "number") return Buffer.from(varint(value));
    return typeof value === "string" ? withLength(Buffer.from(value)) : value;
  };
  return Buffer.concat(values.map(encode));
}

const withLength = (bytes) => postcard(bytes.length, bytes);

/** Makes a link by wrapping a payload with its version, length and checksums. */
function envelope(payload) {
  const bytes = Buffer.alloc(Math.ceil((payload.length + 10) / 3) * 3);
  bytes[0] = 1;
  bytes.writeUIntLE(payload.length, 1, 3);
  bytes.writeUInt16LE(crc32(bytes.subarray(0, 4)) & 0xffff, 4);
  payload.copy(bytes, 6);
  bytes.writeUInt32LE(crc32(bytes.subarray(0, -4)), bytes.length - 4);
  return `#/s/${bytes.toString("base64url")}`;
}

function encodedCharacter(name) {
  const bytes = Buffer.from(linkCode("link", name), "base64url");
  return bytes.subarray(7, 6 + bytes.readUIntLE(1, 3));
}

/** These are the postcard variant numbers of three kinds of link. */
const [REPLAY, ARCADE, LEVEL_REPLAY] = [3, 6, 5];

/** Makes a replay of two people who both play `character`. By default they press nothing. */
export function replayLink(character, ticks, deflated = deflateRawSync(Buffer.alloc(10 * ticks))) {
  const [fighter, noComputer, seed] = [encodedCharacter(character), 0, 1];
  return envelope(
    postcard(REPLAY, fighter, fighter, noComputer, noComputer, seed, ticks, withLength(deflated)),
  );
}

export const arcadeLink = (deflated) => envelope(postcard(ARCADE, withLength(deflated)));

export function levelReplayLink(game, cells, actions) {
  const [noProof, seed, seconds] = [0, 1, 1];
  const replay = postcard(LEVEL_REPLAY, "Level", game, cells, noProof, seed, actions, seconds);
  return arcadeLink(deflateRawSync(replay));
}
