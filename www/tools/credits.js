// The licence notices of everything that the page contains.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, version: string, license: string, authors: string[], manifest_path: string, source: string | null }} Crate */

const STANDARD_LIBRARY = "The Rust standard library is © The Rust Project Contributors, under the MIT licence below.";

/** @param {string[]} path */
export const readText = (...path) => readFileSync(join(...path), "utf8").replaceAll("\r\n", "\n");

/** Where a crate offers a choice of licences, the page takes MIT. @param {Crate} crate */
function licencesOf({ license, authors, manifest_path }) {
  const folder = dirname(manifest_path);
  const all = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map(({ name }) => name)
    .sort();
  const hasMit = all.some((name) => /mit/i.test(name));
  const chosen = all.filter((name) => !(hasMit && /apache|zlib|0bsd/i.test(name)));
  if (chosen.length === 0) return [`By ${authors.join(", ") || "its authors"}, under the licence ${license}.`];
  return chosen.map((name) => readText(folder, name).trim());
}

/** Each distinct notice once, under the crates that it covers. @param {string} root @param {Crate[]} packages */
function crateNotices(root, packages) {
  const linked = new Set(readText(root, "target/page/crates.txt").match(/^\S+ v\S+/gm));
  /** @type {Map<string, string[]>} */
  const covered = new Map();
  for (const crate of packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))) {
    for (const text of licencesOf(crate)) covered.set(text, [...(covered.get(text) ?? []), crate.name]);
  }
  return [...covered].map(([text, names]) => `— ${[...new Set(names)].join(", ")} —\n\n${text}`).join("\n\n\n");
}

/** @param {string} root */
export function credits(root) {
  /** @type {Crate[]} */
  const packages = JSON.parse(readText(root, "target/page/metadata.json")).packages;
  /** @param {string} title @param {string} name */
  const npm = (title, name) => ({ title, text: readText(root, "www/node_modules", name, "LICENSE") });
  return [
    {
      title: `dpa-check ${packages.find(({ name }) => name === "dpa-check")?.version}`,
      text: readText(root, "LICENSE-MIT"),
    },
    { title: "WordNet, VerbNet and the English Web Treebank", text: readText(root, "lexicon/NOTICES.md") },
    { title: "Rust libraries", text: `${STANDARD_LIBRARY}\n\n\n${crateNotices(root, packages)}` },
    npm("Preact", "preact"),
    npm("Preact Signals", "@preact/signals"),
    npm("The typeface Inter", "@fontsource-variable/inter"),
    npm("The typeface Source Serif", "@fontsource-variable/source-serif-4"),
  ];
}
