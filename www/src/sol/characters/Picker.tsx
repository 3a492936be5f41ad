import type { JSX } from "preact";
import type { Card } from "../../core";
import { Dialog } from "../../shell/Dialog";
import { FileButton } from "../../shell/files";
import { Avatar } from "./Avatar";
import { loadFiles } from "./loading";
import { Reach } from "./Reach";
import { shelves } from "./shelves";

interface Props {
  onPick: (card: Card) => void;
  onClose: () => void;
}

export function Picker({ onPick, onClose }: Props): JSX.Element {
  return (
    <Dialog title="Choose a character" onClose={onClose} wide>
      {shelves().map(({ title, cards }) => (
        <section key={title}>
          <h3>{title}</h3>
          <div class="picks">
            {cards.map((card) => (
              <button key={card.code} type="button" onClick={() => onPick(card)}>
                <Avatar card={card} />
                <span>{card.character.name}</span>
                <Reach card={card} />
              </button>
            ))}
          </div>
        </section>
      ))}
      <FileButton onFiles={loadFiles}>Load files</FileButton>
    </Dialog>
  );
}
