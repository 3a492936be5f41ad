import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Judged } from "../../../core";
import { plural } from "../../../shell/format";
import { Icon } from "../../../shell/Icon";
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
        <p class="callout" role="status">
          <Icon name="warning" /> No character meets all five criteria. The nearest come first, and
          can be played. More generations, or starting from the designed four, usually finds some.
        </p>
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
        <button type="button" onClick={() => setShown(shown + PAGE_SIZE)}>
          Show more
        </button>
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
  member: Judged;
  place: number;
  changing: boolean;
}): JSX.Element {
  const [shown, setShown] = useState<Judged>();
  const [inSight, setInSight] = useState(false);
  const [inUse, setInUse] = useState(false);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const sight = new IntersectionObserver((changes) =>
      setInSight(changes.at(-1)?.isIntersecting === true),
    );
    if (element.current) sight.observe(element.current);
    return () => sight.disconnect();
  }, []);
  const holding = changing && (!inSight || (inUse && shown !== undefined));
  useEffect(() => {
    if (holding) return;
    const timer = setTimeout(() => setShown(member), (place % PAGE_SIZE) * STAGGER_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [member, place, holding]);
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
