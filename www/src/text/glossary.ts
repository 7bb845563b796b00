import type { GlossaryEntry } from "../model";

const escaped = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Gives a function that cuts a text at the first mention of each glossary term. */
export function termFinder(glossary: GlossaryEntry[]): (text: string) => { text: string; entry?: GlossaryEntry }[] {
  const entries = new Map(
    glossary.flatMap((entry) => [entry.term, ...entry.also].map((form) => [form.toLowerCase(), entry])),
  );
  if (entries.size === 0) return (text) => [{ text }];
  const longestFirst = [...entries.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(?<![\\w-])((?:${longestFirst.map(escaped).join("|")})s?)(?![\\w-])`, "i");
  return (text) => {
    const seen = new Set<GlossaryEntry | undefined>();
    return text.split(pattern).map((piece, index) => {
      const form = piece.toLowerCase();
      const entry = index % 2 === 1 ? (entries.get(form) ?? entries.get(form.slice(0, -1))) : undefined;
      if (seen.has(entry)) return { text: piece };
      seen.add(entry);
      return { text: piece, entry };
    });
  };
}
