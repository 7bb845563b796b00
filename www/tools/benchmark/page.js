// Times the built page in Chromium.

import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

const address = new URL("../../../dist/dpa-check.html", import.meta.url).href;
export const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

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

/** Opens the page with nothing cached, and chooses these files. @param {string[]} paths */
async function start(paths) {
  const page = await browser.newPage();
  page.setDefaultTimeout(600_000);
  await page.addInitScript(PROBES);
  await page.goto(address);
  const opening = await timeOf(page, "dpa-check ready");
  await page.evaluate("pauses = [0]");
  await page.setInputFiles("input[type=file]", paths);
  return { page, opening };
}

/** @param {Page} page */
const megabytes = async (page) => Number(await page.workers()[0]?.evaluate("memory.buffer.byteLength")) / 1e6;

/** The first check after loading, in milliseconds and megabytes. @param {string} path */
export async function firstCheck(path) {
  const { page, opening } = await start([path]);
  const shown = (await timeOf(page, "shown")) - (await timeOf(page, "chosen"));
  for (const refusal of await page.getByRole("alert").allInnerTexts()) throw new Error(refusal);
  const steps = await page
    .workers()[0]
    ?.evaluate(() => performance.getEntriesByType("measure").map((step) => step.duration));
  const figures = { opening, check: (steps ?? []).reduce((a, b) => a + b), shown, memory: await megabytes(page) };
  await page.close();
  return figures;
}

/** Checks the files as a portfolio, and reads the memory at each quarter. @param {string[]} paths */
export async function inARow(paths) {
  const { page } = await start(paths);
  const memory = [];
  for (const quarter of [1, 2, 3, 4]) {
    const rows = (paths.length * quarter) / 4;
    await page.waitForFunction((wanted) => document.querySelectorAll("tbody tr").length >= wanted, rows);
    memory.push(await megabytes(page));
  }
  const time = (await page.evaluate(() => performance.now())) - (await timeOf(page, "chosen"));
  return { memory, time, longestPause: Number(await page.evaluate("Math.max(...pauses)")) };
}
