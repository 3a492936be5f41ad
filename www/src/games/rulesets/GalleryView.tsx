/** The view that lists the games of one genre. */

import type { JSX } from "preact";
import { Gallery } from "../../game/Gallery";
import { href } from "../../shell/router";
import { GameCard } from "./Cards";
import { collection, genreInfo, keptOf } from "./collection";
import { currentGenre } from "./genres";

export function GalleryView(): JSX.Element {
  const genre = currentGenre();
  const { gallery, printed } = genreInfo(genre);
  const sections = {
    Mine: keptOf(genre),
    "Evolved here": gallery,
    "As Halim and Baig printed them": printed,
  };
  const create: [string, string] = ["Evolve new ones", href(genre)];
  return <Gallery sections={sections} Card={GameCard} create={create} onFiles={collection.load} />;
}
