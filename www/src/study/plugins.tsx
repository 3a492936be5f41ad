/** Loads every game's study plugin, and finds the one that a playable belongs to. */

import type { JSX } from "preact";
import { contentName, presetCodes } from "../arcade/core";
import type { GamePlugin } from "../game/plugin";
import { firstGame, games } from "../game/registry";
import { memoise, once } from "../shell/functions";
import { gameOf, loadStudyCore, type Playable, type Study } from "./core";
import { DefaultChooser } from "./DefaultChooser";
import type { StudyOptions, StudyPlugin } from "./plugin";

/** The plugins by their games' ids, in the registry's order. It is filled before any study view is shown. */
export const studyPlugins = new Map<string, StudyPlugin>();

function withDefaults(options: StudyOptions, { id, picture }: GamePlugin): StudyPlugin {
  const GamePicture = (): JSX.Element => <img class="avatar" src={picture} alt="" />;
  const plugin: StudyPlugin = {
    id,
    nameOf: memoise(contentName),
    presets: once(() => presetCodes(id)),
    blindName: options.noun.replace(/./, (first) => first.toUpperCase()),
    effort: "Make your moves",
    pairText: `Play both ${options.noun}s.`,
    measure: async () => new Map(),
    Portrait: GamePicture,
    BlindPortrait: GamePicture,
    Chooser: (props) => <DefaultChooser {...props} plugin={plugin} />,
    ...options,
  };
  return plugin;
}

export const loadStudyPlugins = once(async () => {
  const loading = games.map(
    async (game) => [game.id, withDefaults((await game.study()).default, game)] as const,
  );
  const [loaded] = await Promise.all([Promise.all(loading), loadStudyCore()]);
  for (const [id, plugin] of loaded) studyPlugins.set(id, plugin);
});

export function pluginOfGame(id: string): StudyPlugin {
  const plugin = studyPlugins.get(id);
  if (!plugin) throw new Error("this is for a game that this page does not have");
  return plugin;
}

const gameOfPlayable = memoise(gameOf);

/** Returns the plugin of a playable's game, or the first game's if there is no playable. */
export function pluginOf(playable: Playable | undefined): StudyPlugin {
  return pluginOfGame(playable ? gameOfPlayable(playable) : firstGame().id);
}

export function pluginsIn({ items }: Study): StudyPlugin[] {
  return [...new Set(items.map(({ content }) => pluginOf(content)))];
}
