/** A first-time visitor's few seconds with a dummy. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type Card, catalogue } from "../../core";
import { ControlsButton } from "../../play/ControlsButton";
import { SLOTS } from "../../play/input/intent";
import { abilityLabel, aimAdvice, moveLabel } from "../../play/input/labels";
import { Menu } from "../../play/Menu";
import { MuteButton } from "../../play/MuteButton";
import { useGameSession } from "../../play/session";
import { chime } from "../../play/sound";
import { length, minus } from "../../play/vec2";
import { preference } from "../../shell/preference";
import { renamed } from "../characters/look";
import { Duel } from "./duel";
import { Hud } from "./Hud";
import type { Happening } from "./happenings";
import { Ring } from "./Ring";

export const practised = preference("practised", false);

const WALK = 150;

interface Lesson {
  text(card: Card): string;
  isLearnt(happened: Happening[], walked: number, card: Card): boolean;
}

const did =
  (seat: number, kind: Happening["kind"]) =>
  (happened: Happening[]): boolean =>
    happened.some((one) => one.seat === seat && one.kind === kind);

const LESSONS: Lesson[] = [
  {
    text: () => `Move with ${moveLabel(0)}. Keep out of the fire.`,
    isLearnt: (_, walked) => walked > WALK,
  },
  ...SLOTS.map(
    (button): Lesson => ({
      text: ({ character, sketches, buttons: { [button]: slot } }) =>
        `Use ${character.abilities[slot].name} with ${abilityLabel(0, button)}: ${sketches[slot].summary}.`,
      isLearnt: (happened, _, { buttons }) =>
        happened.some((one) => one.kind === "strike" && one.slot === buttons[button]),
    }),
  ),
  { text: () => `Get close and hit the dummy. ${aimAdvice()}`, isLearnt: did(1, "hit") },
  {
    text: () => "Damage makes it fly farther. Get on its far side and knock it into the fire.",
    isLearnt: did(1, "fall"),
  },
];

class Drill extends Duel {
  private walked = 0;

  constructor(
    card: Card,
    readonly learnt = signal(0),
  ) {
    super([
      { card, controller: "person" },
      { card: renamed(catalogue.designed[0], "Dummy"), controller: "dummy" },
    ]);
  }

  protected override note(happened: Happening[]): void {
    super.note(happened);
    this.walked += length(
      minus(this.reel.scene.peek().fighters[0].position, this.reel.previous.fighters[0].position),
    );
    // Whoever rings the dummy out has got the idea, whatever they skipped.
    const next = did(1, "fall")(happened)
      ? LESSONS.length
      : this.learnt.value +
        Number(
          LESSONS[this.learnt.value]?.isLearnt(happened, this.walked, this.lineup[0].card) ?? 0,
        );
    if (next > this.learnt.value) chime(660, 880);
    this.learnt.value = next;
  }
}

export function Practice({ card }: { card: Card }): JSX.Element {
  const [drill, setDrill] = useGameSession(`practice ${card.code}`, () => new Drill(card));
  const { learnt } = drill;
  const [lesson, phase] = [LESSONS[learnt.value], drill.phase.value];
  useEffect(() => {
    if (phase === "over") setDrill(new Drill(card, learnt));
    else if (!lesson && phase === "fighting") drill.pause();
  }, [phase, lesson, drill]);

  const fight = (label: string, style?: string): JSX.Element => (
    <button type="button" class={style} onClick={() => practised.set(true)}>
      {label}
    </button>
  );
  return (
    <div class="arena">
      <h1 class="unseen">Practice</h1>
      <div class="huds practice">
        <Hud reel={drill.reel} seat={0} hint={(slot) => abilityLabel(0, slot)} />
        <div class="arena-tools">
          <MuteButton />
        </div>
        <section class="lesson" aria-label="Practice">
          <p aria-live="polite">
            <small>
              {lesson ? `Practice, ${learnt.value + 1} of ${LESSONS.length}` : "Practice"}
            </small>{" "}
            {lesson?.text(card) ?? "Done."}
          </p>
          {fight("Skip")}
        </section>
      </div>
      <Ring duel={drill}>
        {drill.paused.value && (
          <Menu title={lesson ? "Paused" : "That's it!"} delay={lesson ? 0 : 500}>
            {lesson ? (
              <button type="button" class="primary" onClick={() => drill.resume()}>
                Resume
              </button>
            ) : (
              <p>
                Three falls win a match. Your opponent's attacks show as pink outlines that fill up:
                step out before they do.
              </p>
            )}
            {fight("Start the fight", lesson ? undefined : "primary")}
            {lesson && <ControlsButton />}
          </Menu>
        )}
      </Ring>
    </div>
  );
}
