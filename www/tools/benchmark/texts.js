// The texts that the benchmark checks.

import { readdirSync, readFileSync } from "node:fs";

const root = new URL("../../../", import.meta.url);
/** With their punctuation, these are about 7,000 tokens. */
const WORDS = 5_900;

/** The example agreement, lengthened with the requirements' example clauses, one from each requirement in turn. */
export function agreement() {
  const folder = new URL("requirements/gdpr-dpa/", root);
  const names = readdirSync(folder).filter((name) => /^r\d/.test(name));
  const clauses = names.sort().flatMap((name) => {
    const examples = readFileSync(new URL(name, folder), "utf8").split("\n[examples]")[1] ?? "";
    return (examples.match(/(?<=^ +)".*"(?=,$)/gm) ?? []).map((quoted, turn) => ({ turn, text: JSON.parse(quoted) }));
  });
  let text = readFileSync(new URL("examples/example-dpa.md", root), "utf8");
  for (const clause of clauses.sort((a, b) => a.turn - b.turn)) {
    if (text.split(/\s+/).length < WORDS) text += `\n${clause.text}\n`;
  }
  return text;
}

/** The text's words without punctuation, repeated to a length. @param {string} text @param {number} length */
export function words(text, length) {
  const all = text.toLowerCase().match(/[a-z]+/g) ?? [];
  return Array.from({ length }, (_, at) => all[at % all.length]);
}
