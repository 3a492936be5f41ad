/** The dialog in which the visitor picks one character or several. */

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Card } from "../../../core";
import { Dialog } from "../../../shell/Dialog";
import { FileButton } from "../../../shell/files";
import { Avatar } from "./Avatar";
import { loadFiles } from "./collection";
import { Reach } from "./Reach";
import { sources } from "./sources";

interface Props {
  onPick: (card: Card) => void;
  onClose: () => void;
  /** The codes of the chosen characters, when several can be chosen. */
  chosen?: string[];
  /** These stay in view at the bottom of the dialog. */
  children?: ComponentChildren;
}

export function Picker({ onPick, onClose, chosen, children }: Props): JSX.Element {
  return (
    <Dialog title={chosen ? "Choose characters" : "Choose a character"} onClose={onClose} wide>
      {sources().map(({ title, cards }) => (
        <section key={title}>
          <h3>{title}</h3>
          <div class="picks">
            {cards.map((card) => (
              <button
                key={card.code}
                type="button"
                aria-pressed={chosen?.includes(card.code)}
                onClick={() => onPick(card)}
              >
                <Avatar card={card} />
                <span>{card.character.name}</span>
                <Reach card={card} />
              </button>
            ))}
          </div>
        </section>
      ))}
      <FileButton onFiles={loadFiles}>Load files</FileButton>
      {children && <footer class="row">{children}</footer>}
    </Dialog>
  );
}

/** Returns a function that opens a picker of one character, and that picker while it is open. */
export function usePicker(onPick: (card: Card) => void): [() => void, ComponentChildren] {
  const [isOpen, setOpen] = useState(false);
  const pick = (card: Card): void => {
    setOpen(false);
    onPick(card);
  };
  return [() => setOpen(true), isOpen && <Picker onPick={pick} onClose={() => setOpen(false)} />];
}
