// Times the built page in Chromium: `node www/tools/benchmark.js FILE`, with FILE a text or Markdown agreement.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

const RUNS = 5;
const IN_A_ROW = 200;
const address = new URL("../../dist/dpa-check.html", import.meta.url).href;
const text = readFileSync(process.argv[2] ?? new URL("../../examples/example-dpa.md", import.meta.url), "utf8");
const folder = mkdtempSync(join(tmpdir(), "dpa-check-"));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

/** Makes the page's worker expose its WebAssembly memory, and records the page's longest pause. */
const PROBES = `{
  const probe = "const start = WebAssembly.instantiate; WebAssembly.instantiate = async (...given) => {" +
    "const instance = await start(...given); self.memory = instance.exports.memory; return instance; };";
  const RealBlob = Blob;
  Blob = class extends RealBlob {
    constructor(parts, options) { super(options?.type === "text/javascript" ? [probe, ...parts] : parts, options); }
  };
  globalThis.pauses = [0];
  new PerformanceObserver((list) => pauses.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
  addEventListener("change", () => performance.mark("chosen"), true);
  new MutationObserver(() => document.querySelector(".desk, [role=alert]") && performance.mark("shown"))
    .observe(document, { childList: true, subtree: true });
}`;

/** @param {Page} page @param {string} mark @returns {Promise<number>} */
async function timeOf(page, mark) {
  const time = await page.waitForFunction((name) => performance.getEntriesByName(name)[0]?.startTime, mark);
  return Number(await time.jsonValue());
}

/** Opens the page with nothing cached, and chooses these texts as files. @param {string[]} texts */
async function start(texts) {
  const page = await browser.newPage();
  page.setDefaultTimeout(600_000);
  await page.addInitScript(PROBES);
  await page.goto(address);
  const opening = await timeOf(page, "dpa-check ready");
  const paths = texts.map((each, at) => {
    const path = join(folder, `${at}.txt`);
    writeFileSync(path, each);
    return path;
  });
  await page.evaluate("pauses = [0]");
  await page.setInputFiles("input[type=file]", paths);
  return { page, opening };
}

/** @param {Page} page */
const megabytes = async (page) => Number(await page.workers()[0]?.evaluate("memory.buffer.byteLength")) / 1e6;

/** @param {string} agreement */
async function firstCheck(agreement) {
  const { page, opening } = await start([agreement]);
  const shown = (await timeOf(page, "shown")) - (await timeOf(page, "chosen"));
  for (const refusal of await page.getByRole("alert").allInnerTexts()) throw new Error(refusal);
  const steps = await page
    .workers()[0]
    ?.evaluate(() => performance.getEntriesByType("measure").map((step) => step.duration));
  const figures = { opening, core: (steps ?? []).reduce((a, b) => a + b), shown, memory: await megabytes(page) };
  await page.close();
  return figures;
}

/** @param {string} agreement @param {number} runs */
async function medians(agreement, runs) {
  /** @type {Awaited<ReturnType<typeof firstCheck>>[]} */
  const all = [];
  while (all.length < runs) all.push(await firstCheck(agreement));
  /** @param {keyof (typeof all)[0]} figure */
  const median = (figure) => Math.round(all.map((run) => run[figure]).sort((a, b) => a - b)[runs >> 1] ?? Number.NaN);
  return {
    "open, ms": median("opening"),
    "read and check, ms": median("core"),
    "until shown, ms": median("shown"),
    "wasm memory, MB": median("memory"),
  };
}

async function inARow() {
  const { page } = await start(Array.from({ length: IN_A_ROW }, (_, copy) => `${text}\n\nCopy ${copy}.`));
  for (const rows of [10, 50, 100, IN_A_ROW]) {
    await page.waitForFunction((wanted) => document.querySelectorAll("tbody tr").length >= wanted, rows);
    console.log(`After ${rows} agreements: ${Math.round(await megabytes(page))} MB of wasm memory`);
  }
  const seconds = ((await page.evaluate(() => performance.now())) - (await timeOf(page, "chosen"))) / 1000;
  console.log(
    `${seconds.toFixed(1)} s in all; longest pause over 50 ms: ${await page.evaluate("Math.max(...pauses)")} ms`,
  );
}

/** @param {number} length @param {string} separator */
function words(length, separator) {
  const all = text.match(/[A-Za-z]+/g) ?? [];
  return Array.from({ length }, (_, at) => all[at % all.length]?.toLowerCase()).join(separator);
}

try {
  console.table({
    "the text": await medians(text, RUNS),
    "ten times the text": await medians(`${text}\n\n`.repeat(10), RUNS),
    "one sentence of 5,000 words": await medians(words(5_000, " "), 1),
    "one sentence of 50,000 words": await medians(words(50_000, " "), 1),
    "10,000 one-word lines": await medians(words(10_000, "\n\n"), 1),
    "100,000 one-word lines": await medians(words(100_000, "\n\n"), 1),
  });
  await inARow();
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
