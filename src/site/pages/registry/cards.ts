import { wordsOf } from "../../../text/search.js";
import { shorten } from "../../../text/wording.js";
import { languageLabel, statesOf, type ShownPackage, type ShownVersion } from "../../content/packages.js";
import { BRIEF, firstWithin } from "../../content/page-limits.js";
import type { Card } from "../parts/card.js";

export function cardOf(shown: ShownVersion, deprecated = false): Card {
  const { name, version, kind, metadata, published } = shown;
  return {
    name,
    version,
    summary: shorten(metadata.Summary.trim(), 400),
    kind,
    language: languageLabel(shown),
    tags: firstWithin([...new Set((metadata.Tags ?? []).map(({ Name }) => Name))], BRIEF.characters),
    authors: firstWithin(
      (metadata.Authors ?? []).map(({ FullName }) => FullName),
      BRIEF.characters,
    ),
    date: published?.at.slice(0, 10) ?? "",
    states: deprecated ? [...statesOf(shown), "deprecated"] : statesOf(shown),
  };
}

/** The cards with what search needs besides. They are in the same order as their packages. */
export function searchableCards(cards: readonly Card[], packages: readonly ShownPackage[]): Card[] {
  return cards.map((card, at) => {
    const { Title, Description = "" } = packages[at]?.leading.metadata ?? {};
    const text = `${typeof Title === "string" ? Title : ""} ${Description}`;
    return { ...card, words: wordsOf(text.slice(0, BRIEF.characters)) };
  });
}
