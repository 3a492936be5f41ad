import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MissionCard } from "../../arcade/core";
import { Dialog } from "../../shell/Dialog";
import { FileButton } from "../../shell/files";
import { plural } from "../../shell/format";
import type { ChooserProps } from "../../study/kit";
import { kept, loadMissions, presets } from "../missions/shelf";
import { MissionPicture } from "../Pictures";

export function everyMission(): MissionCard[] {
  return [...new Map([...kept.value, ...presets.value].map((card) => [card.code, card])).values()];
}

export function Chooser({ least, onChosen, onClose }: ChooserProps): JSX.Element {
  const [chosen, setChosen] = useState<string[]>([]);
  const cards = everyMission();
  const finish = (codes: string[]): void =>
    onChosen(
      cards
        .filter(({ code }) => codes.includes(code))
        .map(({ code, mission }) => ({ playable: code, name: mission.name, group: "" })),
    );
  const press = (code: string): void => {
    if (least === undefined) finish([code]);
    else
      setChosen(
        chosen.includes(code) ? chosen.filter((other) => other !== code) : [...chosen, code],
      );
  };
  return (
    <Dialog title={least ? "Choose missions" : "Choose a mission"} onClose={onClose} wide>
      <div class="picks">
        {cards.map((card) => (
          <button
            key={card.code}
            type="button"
            aria-pressed={least ? chosen.includes(card.code) : undefined}
            onClick={() => press(card.code)}
          >
            <span>{card.mission.name}</span>
            <MissionPicture card={card} />
          </button>
        ))}
      </div>
      <p class="aside">Missions that you keep appear here too.</p>
      <footer class="row">
        {least !== undefined && (
          <button
            type="button"
            class="primary"
            disabled={chosen.length < least}
            onClick={() => finish(chosen)}
          >
            {chosen.length < least
              ? `Choose at least ${least}`
              : `Use ${plural(chosen.length, "mission")}`}
          </button>
        )}
        <FileButton onFiles={loadMissions}>Load files</FileButton>
      </footer>
    </Dialog>
  );
}
