import type { GlossaryEntry } from "../model";

const escaped = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

interface Piece {
  text: string;
  entry?: GlossaryEntry;
  /** The punctuation after a term, which must stay on its line. */
  stop?: string;
}

/** Gives a function that cuts a text at the first mention of each glossary term. */
export function termFinder(glossary: GlossaryEntry[]): (text: string) => Piece[] {
  const entries = new Map(
    glossary.flatMap((entry) => [entry.term, ...entry.also].map((form) => [form.toLowerCase(), entry])),
  );
  if (entries.size === 0) return (text) => [{ text }];
  const longestFirst = [...entries.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(?<![\\w-])((?:${longestFirst.map(escaped).join("|")})s?(?![\\w-])[.,;:)]*)`, "i");
  return (text) => {
    const seen = new Set<GlossaryEntry>();
    return text.split(pattern).map((piece, index) => {
      const term = piece.replace(/[.,;:)]+$/, "");
      const form = term.toLowerCase();
      const entry = index % 2 === 1 ? (entries.get(form) ?? entries.get(form.slice(0, -1))) : undefined;
      if (!entry || seen.has(entry)) return { text: piece };
      seen.add(entry);
      return { text: term, entry, stop: piece.slice(term.length) };
    });
  };
}
