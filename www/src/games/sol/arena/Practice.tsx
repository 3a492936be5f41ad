/** A first-time visitor's few seconds of practice against a dummy. */

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type Card, type Controls, catalogue, type StageCard } from "../../../core";
import { SessionButtons } from "../../../game/SessionButtons";
import { useGameSession } from "../../../game/session";
import { ControlsButton } from "../../../play/ControlsButton";
import { SLOTS } from "../../../play/input/intent";
import { abilityLabel, moveLabel } from "../../../play/input/labels";
import { Menu } from "../../../play/Menu";
import { chime } from "../../../play/sound";
import { length, minus } from "../../../play/vec2";
import { Button } from "../../../shell/buttons";
import { preference } from "../../../shell/preference";
import { renamed } from "../characters/appearance";
import { KIND_NAMES } from "../edit/labels";
import { codeUnlessPublished, publishedStage } from "../stages/shipped";
import { aimAdvice } from "./aiming";
import { eventsBetween, hasFall, type MatchEvent } from "./events";
import { Hud } from "./Hud";
import type { Pair, Player } from "./lineup";
import { MatchScreen } from "./MatchScreen";
import { MatchSession } from "./session";

export const practised = preference("practised", false);

/** How far the visitor must walk to pass the first lesson, in arena units. */
const MIN_WALK = 150;

/** One instruction, and the test of whether the visitor has followed it. */
interface Lesson {
  text(card: Card): string;
  isLearnt(events: MatchEvent[], walked: number, card: Card): boolean;
}

function dummySuffered(kind: "hit" | "fall", events: MatchEvent[]): boolean {
  return events.some((event) => event.seat === 1 && event.kind === kind);
}

const LESSONS: Lesson[] = [
  {
    text: () => `Move with ${moveLabel(0)}. Keep out of the fire.`,
    isLearnt: (_, walked) => walked > MIN_WALK,
  },
  ...SLOTS.map(
    (button): Lesson => ({
      text: ({ character, moves, buttons: { [button]: slot } }) =>
        `Try your ${KIND_NAMES[character.abilities[slot].type].toLowerCase()}, ${moves[slot].name}, with ${abilityLabel(0, button)}.`,
      isLearnt: (events, _, { buttons }) =>
        events.some(
          (one) => "slot" in one && one.kind !== "windUp" && one.slot === buttons[button],
        ),
    }),
  ),
  {
    text: () => `Get close and hit the dummy. ${aimAdvice()}`,
    isLearnt: (events) => dummySuffered("hit", events),
  },
  {
    text: () => "The more damage it has taken, the farther it flies. Knock it into the fire.",
    isLearnt: (events) => dummySuffered("fall", events),
  },
];

/** A match against a dummy. `learnt` counts the lessons that the visitor has passed. */
class PracticeSession extends MatchSession {
  private walked = 0;

  constructor(
    card: Card,
    readonly learnt = signal(0),
  ) {
    const dummy: Player = { card: renamed(catalogue.designed[0], "Dummy"), controller: "dummy" };
    super([{ card, controller: "person" }, dummy], publishedStage(), "practice");
  }

  protected override step(controls: Pair<Controls | undefined>): void {
    super.step(controls);
    const { previous } = this.scenes;
    const events = eventsBetween(previous, this.scene);
    if (!hasFall(previous, this.scene))
      this.walked += length(minus(this.scene.fighters[0].position, previous.fighters[0].position));
    const isLearnt = LESSONS[this.learnt.value]?.isLearnt(events, this.walked, this.lineup[0].card);
    // Whoever rings the dummy out has got the idea, whatever they skipped.
    const next = dummySuffered("fall", events)
      ? LESSONS.length
      : this.learnt.value + Number(isLearnt ?? 0);
    if (next > this.learnt.value) chime(660, 880);
    this.learnt.value = next;
  }
}

/** Practice is on the published stage, whatever the stage of the fight after it. */
export function Practice({ card, nextStage }: { card: Card; nextStage?: StageCard }): JSX.Element {
  const newSession = (): PracticeSession => new PracticeSession(card);
  const [session, setSession] = useGameSession(`practice ${card.code}`, newSession);
  const { learnt } = session;
  const [lesson, phase] = [LESSONS[learnt.value], session.phase.value];
  useEffect(() => {
    if (phase === "over") setSession(new PracticeSession(card, learnt));
    else if (!lesson && phase === "fighting") session.pause();
  }, [phase, lesson, session]);

  const fight = (label: string, style?: string): JSX.Element => (
    <Button class={style} label={label} onClick={() => practised.set(true)} />
  );
  const step = lesson ? `, ${learnt.value + 1} of ${LESSONS.length}` : "";
  const isElsewhere = nextStage && codeUnlessPublished(nextStage);
  const caption = `Practice${step}${isElsewhere ? `, before the fight on ${nextStage.stage.name}` : ""}`;
  const hud = (
    <div class="huds practice">
      <Hud scenes={session.scenes} card={card} seat={0} session={session} />
      <SessionButtons />
      <section class="lesson" aria-label="Practice">
        <p aria-live="polite">
          <small>{caption}</small> {lesson?.text(card) ?? "Done."}
        </p>
        {fight("Skip")}
      </section>
    </div>
  );
  const menu = session.paused.value && (
    <Menu title={lesson ? "Paused" : "That's it!"} delay={lesson ? 0 : 500}>
      {lesson ? (
        <Button class="primary" label="Resume" onClick={() => session.togglePause()} />
      ) : (
        <p>
          The dots by a fighter's name count the falls that it has left. Your opponent's attacks
          show as pink outlines that fill up: step out before they do.
        </p>
      )}
      {fight("Start the fight", lesson ? undefined : "primary")}
      {lesson && <ControlsButton />}
    </Menu>
  );
  return <MatchScreen session={session} title="Practice" practiceHud={hud} menu={menu} />;
}
