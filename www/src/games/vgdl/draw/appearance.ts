/** Chooses a glyph and a colour for each sprite type, from its role in the game and its name. */

import type { Legend, SpriteInfo, SpriteRole } from "../../../arcade/core";
import { GLYPHS, type Glyph, type GlyphName } from "./glyphs";

export interface Appearance {
  glyph: Glyph;
  colour: string;
  isScenery: boolean;
  isInvisible: boolean;
}

/** Types with one role take its glyphs in turn, so that they never differ by colour alone. */
const BY_ROLE: Record<SpriteRole, [colour: string, ...glyphs: GlyphName[]]> = {
  avatar: ["LIGHTBLUE", "hero"],
  scenery: ["BLACK", "tile"],
  shot: ["YELLOW", "bolt", "slash"],
  wall: ["DARKGRAY", "brick", "rock"],
  pushable: ["BROWN", "crate", "rock"],
  portal: ["PINK", "portal", "pad"],
  spawner: ["PINK", "nest", "portal"],
  pitfall: ["RED", "spikes", "liquid"],
  foe: ["RED", "brute", "ghost", "slime", "sentry", "bat"],
  pickup: ["GOLD", "gem", "coin", "mushroom", "key"],
  goal: ["GREEN", "door", "lantern"],
  creature: ["ORANGE", "critter", "fly", "sentry"],
  thing: ["LIGHTGRAY", "dome", "pad", "rock", "crate"],
};

const BY_NAME: [RegExp, GlyphName][] = [
  [/^wall$/, "brick"],
  [/fly|bee/, "fly"],
  [/key/, "key"],
  [/lantern|lamp/, "lantern"],
  [/door|goal|vault/, "door"],
  [/dirt|soil|sand|marsh/, "soil"],
  [/water|lava|acid|sky/, "liquid"],
  [/fire|flame|spark/, "flame"],
  [/boulder|rock|stone/, "rock"],
  [/box|crate/, "crate"],
  [/gem|diamond|crystal/, "gem"],
  [/coin|gold|pellet|egg|light/, "coin"],
  [/mushroom/, "mushroom"],
  [/comet|bomb/, "comet"],
  [/sword|shovel|explosion/, "slash"],
  [/slime/, "slime"],
  [/^bat/, "bat"],
  [/sentry|truck/, "sentry"],
  [/dome|city|base/, "dome"],
];

/** Our own shades for GVGAI's colour names. */
const COLOURS = new Map(
  Object.entries({
    BLACK: "#4a4370",
    BLUE: "#5a7bea",
    BROWN: "#b5835a",
    DARKBLUE: "#4656b8",
    DARKGRAY: "#5f5790",
    GOLD: "#ffc24b",
    GRAY: "#7b74a6",
    GREEN: "#4fc98a",
    LIGHTBLUE: "#7fdfff",
    LIGHTGRAY: "#c3bddb",
    LIGHTGREEN: "#a5f0b0",
    LIGHTORANGE: "#ffb885",
    LIGHTRED: "#ff9a8f",
    LIGHTYELLOW: "#fff3b0",
    ORANGE: "#ff8a45",
    PINK: "#ff8ad8",
    RED: "#ff6b6b",
    WHITE: "#f3f0ff",
    YELLOW: "#ffe066",
  }),
);
const SPARE_COLOURS = ["ORANGE", "LIGHTGREEN", "PINK", "BLUE", "YELLOW", "WHITE"];

function namedGlyph({ name, role }: SpriteInfo): GlyphName | undefined {
  if (role === "avatar" || role === "scenery" || role === "spawner") return undefined;
  return BY_NAME.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
}

/** Returns each sprite type's appearance, by the type's index. */
export function appearancesOf({ types, isFlak }: Legend): Appearance[] {
  const taken = new Map<SpriteRole, number>();
  return types.map((sprite) => {
    const [defaultColour, ...glyphs] = BY_ROLE[sprite.role];
    const named = sprite.role === "avatar" && isFlak ? "ship" : namedGlyph(sprite);
    const turn = taken.get(sprite.role) ?? 0;
    if (!named) taken.set(sprite.role, turn + 1);
    const spare = turn > 0 ? SPARE_COLOURS[turn % SPARE_COLOURS.length] : defaultColour;
    return {
      glyph: GLYPHS[named ?? glyphs[turn % glyphs.length] ?? "rock"],
      colour: COLOURS.get(sprite.colour ?? "") ?? COLOURS.get(spare ?? "") ?? "#fff",
      isScenery: sprite.role === "scenery",
      isInvisible: sprite.isInvisible,
    };
  });
}
