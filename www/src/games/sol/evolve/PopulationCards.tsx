/** The cards of a run's current generation. */

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { MeasuredCard } from "../../../core";
import { Button } from "../../../shell/buttons";
import { plural } from "../../../shell/format";
import { Callout } from "../../../shell/loading";
import { useTimeout } from "../../../shell/useTimeout";
import { CharacterCard } from "../characters/CharacterCard";
import type { PublishedRun } from "./run";

const PAGE_SIZE = 40;
const STAGGER_MILLISECONDS = 10;

export function PopulationCards({ run }: { run: PublishedRun }): JSX.Element {
  const [shown, setShown] = useState(PAGE_SIZE);
  const population = run.population.value;
  if (!population) {
    return (
      <p class="splash">
        {run.isActive
          ? "The characters appear when a generation has been measured."
          : "The run ended before its first generation was measured."}
      </p>
    );
  }
  const { generation, feasible, members } = population;
  return (
    <section aria-label="Population">
      <h2>
        Generation {generation}: {plural(feasible, "feasible character")} of {members.length}
      </h2>
      {feasible === 0 && !run.isActive && (
        <Callout kind="status">
          No character meets all five criteria. The nearest come first, and can be played. More
          generations, or starting from the designed four, usually finds some.
        </Callout>
      )}
      <div class="cards">
        {members.slice(0, shown).map((member, place) => (
          // A place keeps its elements as generations pass through it.
          <Place
            key={place}
            member={member}
            place={place}
            changing={run.status.value === "running"}
          />
        ))}
      </div>
      {members.length > shown && (
        <Button label="Show more" onClick={() => setShown(shown + PAGE_SIZE)} />
      )}
    </section>
  );
}

/**
 * Takes on a new member a moment after the place before it, so that no one frame redraws them all.
 * While the run goes on it keeps the one it has if that is out of sight, or about to be pressed.
 */
function Place({
  member,
  place,
  changing,
}: {
  member: MeasuredCard;
  place: number;
  changing: boolean;
}): JSX.Element {
  const [shown, setShown] = useState<MeasuredCard>();
  const [inSight, setInSight] = useState(false);
  const [inUse, setInUse] = useState(false);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) =>
      setInSight(changes.at(-1)?.isIntersecting === true),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  const holding = changing && (!inSight || (inUse && shown !== undefined));
  const delay = (place % PAGE_SIZE) * STAGGER_MILLISECONDS;
  useTimeout(!holding && (() => setShown(member)), delay, [member, place, holding]);
  return (
    <div
      class="place"
      ref={element}
      onPointerEnter={() => setInUse(true)}
      onPointerLeave={() => setInUse(false)}
      onFocusIn={() => setInUse(true)}
      onFocusOut={() => setInUse(false)}
    >
      {shown && <CharacterCard card={shown.card} verdict={shown.verdict} />}
    </div>
  );
}
