/** Holds a match back until the weights of its learned players have arrived. */

import type { JSX } from "preact";
import { LoadingNote, useLoading } from "../../../shell/loading";
import { hasShippedWeights, loadShippedWeights, needsShippedWeights } from "./computers";

export function WithWeights(props: { controllers: string[]; children: JSX.Element }): JSX.Element {
  const isReady = hasShippedWeights.value || !props.controllers.some(needsShippedWeights);
  return isReady ? props.children : <Waiting />;
}

function Waiting(): JSX.Element {
  return (
    <section class="message">
      <LoadingNote of={useLoading(loadShippedWeights, [])} />
    </section>
  );
}
