/** Keeps the level editor and the address in step. */

import { useRef } from "preact/hooks";
import { isShowing, replace, route } from "../../../shell/router";
import { useTimeout } from "../../../shell/useTimeout";
import { cardOf, paintHref } from "../collection";
import { LevelEditor } from "./editor";

/** Browsers refuse to change the address many times a second. */
const SETTLE_MILLISECONDS = 300;

/** The address follows the editor, and one that the editor did not write starts a new one. */
export function useEditor(): LevelEditor {
  const code = route.value.query.get("level");
  const own = useRef<{ editor: LevelEditor; codes: Set<string | null> } | undefined>(undefined);
  if (!own.current?.codes.has(code))
    own.current = { editor: new LevelEditor(cardOf(code)), codes: new Set([code]) };
  const { editor, codes } = own.current;
  const { card } = editor.parsed.value;
  const writeAddress = (): void => {
    if (!card) return;
    codes.add(card.code);
    if (isShowing("vgdl-level")) replace(paintHref(card));
  };
  useTimeout(writeAddress, SETTLE_MILLISECONDS, [card?.code]);
  return editor;
}
