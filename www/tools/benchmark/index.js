// Times the peer, the command line and the page on one text. `./build.sh bench [FILE]` runs it.

import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { browser, firstCheck, inARow } from "./page.js";
import { agreement, words } from "./texts.js";

const ROUNDS = 9;
const ROUNDS_AT_SCALE = 3;
/** Ten times the input may cost this many times as much. */
const LINEAR = 12;
/** A pause of the page that a user would notice, in milliseconds. */
const NOTICEABLE = 200;

/** @param {string} path */
const inRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
/** @param {number} time */
const ms = (time) => `${time.toFixed(0)} ms`;

/** @param {string} name @param {string} content */
function file(name, content) {
  const path = inRoot(`target/bench/texts/${name}.md`);
  writeFileSync(path, content);
  return path;
}

/** @param {string} what @param {string} measured @param {string} target @param {boolean} [met] */
function row(what, measured, target = "", met = undefined) {
  const result = met === undefined ? "" : met ? "met" : "MISSED";
  console.log(`${what.padEnd(44)}${measured.padEnd(44)}${target.padEnd(26)}${result}`.trimEnd());
}

/** The time from starting the command to its exit. @param {string} path */
function native(path) {
  const start = performance.now();
  const run = spawnSync(inRoot("target/release/dpa-check"), [path, "--format", "json"], { maxBuffer: 1e9 });
  const time = performance.now() - start;
  if (run.status !== 0 && run.status !== 1) throw new Error(`${run.error ?? run.stderr}`);
  return time;
}

/** @param {string} path */
const ours = async (path) => ({ native: native(path), ...(await firstCheck(path)) });

/**
 * @template {Record<string, number>} Figures
 * @param {number} rounds @param {() => Promise<Figures>} measure @returns {Promise<Figures>}
 */
async function medians(rounds, measure) {
  const all = [await measure()];
  while (all.length < rounds) all.push(await measure());
  const entries = Object.keys(all[0] ?? {}).map((name) => [name, median(all.map((run) => Number(run[name])))]);
  return Object.fromEntries(entries);
}

/** The peer and we take turns, so that other work on the machine slows both alike. @param {string} path */
async function againstPeer(path) {
  const script = inRoot("www/tools/benchmark/peer.py");
  const peer = spawn(inRoot("target/bench/venv/bin/python"), [script, path], { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface(peer.stdout)[Symbol.asyncIterator]();
  const times = await medians(ROUNDS, async () => {
    peer.stdin.write("\n");
    const [tokens, parse] = `${(await answers.next()).value}`.split(" ");
    if (!parse) throw new Error("The peer stopped. Delete target/bench and run this again.");
    return { tokens: Number(tokens), parse: Number(parse), ...(await ours(path)) };
  }).finally(() => peer.stdin.end());
  /** @param {string} what @param {number} time @param {number} [factor] */
  const compare = (what, time, factor) => {
    const measured = `${ms(time)}, ${(times.parse / time).toFixed(1)} times as fast`;
    if (factor) row(what, measured, `at least ${factor}`, times.parse / time >= factor);
    else row(what, measured);
  };
  row(`The peer tags and parses ${times.tokens} tokens`, ms(times.parse));
  compare("Native check, with process start", times.native, 10);
  compare("First check in Chromium", times.check, 5);
  compare("  until the report is on the page", times.shown);
  compare("Opening the page until it can check", times.opening, 1);
}

function size() {
  const page = readFileSync(inRoot("dist/dpa-check.html"));
  // Gzip's first bytes in Base64, at the start of an element.
  const copies = page.toString().split(">H4sI").length - 1;
  const measured = `${(page.length / 1e6).toFixed(2)} MB, copies of the wasm: ${copies}`;
  row("dist/dpa-check.html", measured, "at most 6 MB, one copy", page.length <= 6e6 && copies === 1);
}

/** @param {string} what @param {string} tenth @param {string} whole */
async function growth(what, tenth, whole) {
  const small = await medians(ROUNDS_AT_SCALE, () => ours(file("tenth", tenth)));
  const large = await medians(ROUNDS_AT_SCALE, () => ours(file("whole", whole)));
  /** @param {string} where @param {keyof typeof small} figure @param {string} measured */
  const compare = (where, figure, measured) => {
    const factor = large[figure] / small[figure];
    row(where, `${measured}, ${factor.toFixed(1)} times a tenth's`, `at most ${LINEAR}`, factor <= LINEAR);
  };
  compare(`${what}, native`, "native", ms(large.native));
  compare("  in Chromium", "check", ms(large.check));
  compare("  wasm memory", "memory", `${large.memory.toFixed(0)} MB`);
  return large;
}

/** @param {string} text */
async function portfolio(text) {
  const paths = Array.from({ length: 200 }, (_, copy) => file(`copy-${copy}`, `${text}\n\nCopy ${copy}.`));
  const { memory, time, longestPause } = await inARow(paths);
  const [, half = 0, , end = 0] = memory;
  row("200 agreements in a row", `${(time / 1000).toFixed(1)} s`);
  row("  wasm memory at each quarter", `${memory.map(Math.round).join(", ")} MB`, "levels off", end <= half * 1.05);
  const pause = longestPause ? ms(longestPause) : "under 50 ms";
  row("  longest pause of the page", pause, `under ${ms(NOTICEABLE)}`, longestPause < NOTICEABLE);
}

try {
  const text = process.argv[2] ? readFileSync(process.argv[2], "utf8") : agreement();
  mkdirSync(inRoot("target/bench/texts"), { recursive: true });
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()}\n`);
  row("What", "Measured", "Target");
  await againstPeer(file("agreement", text));
  size();
  const { memory } = await growth("Ten times the text", text, `${text}\n\n`.repeat(10));
  row("", `${memory.toFixed(0)} MB`, "under 256 MB", memory < 256);
  await growth("One sentence of 50,000 words", words(text, 5_000).join(" "), words(text, 50_000).join(" "));
  await growth("100,000 one-word lines", words(text, 10_000).join("\n\n"), words(text, 100_000).join("\n\n"));
  await portfolio(text);
  console.log(`\nLoad average over the last minute: ${loadavg()[0]?.toFixed(1)}`);
} finally {
  await browser.close();
}
