// Red flags, key terms and other packs.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { scenario } from "./browser";
import {
  button,
  card,
  check,
  choose,
  chooseThrough,
  download,
  exampleFile,
  exportedReport,
  file,
  native,
  sheet,
  type TestFile,
} from "./user";

const PACK = file("house.toml", readFileSync("../tests/samples/pack-v1.toml"));

const nativeReport = (pack: string) =>
  JSON.parse(native([exampleFile, PACK], exampleFile.name, "--pack", pack, "--format", "json").toString());

async function loadPack(page: Page, pack: TestFile) {
  await button(page, "Rules:").click();
  await chooseThrough(page, "Your own rules", pack);
}

scenario("a red flag and a key term each lead to their passage", async (page) => {
  await check(page);
  const passage = sheet(page).locator("mark.current", { hasText: "five business days" });
  await page.getByRole("tab", { name: "Red flags" }).click();
  await page.locator('[data-flag="breach-notice-slow"] .card-head button').click();
  await passage.waitFor();

  await page.getByRole("tab", { name: "Key terms" }).click();
  await passage.waitFor({ state: "detached" });
  const term = page.locator('[data-key-term="breach-notice-time"]');
  assert.match(await term.innerText(), /5 business days/);
  await button(term, "8.1").click();
  await passage.waitFor();
});

scenario("a loaded pack applies to the agreement on show, and travels with a saved review", async (page) => {
  await check(page);
  await loadPack(page, PACK);
  await card(page, "S1").waitFor();
  const report = await exportedReport(page);
  assert.deepEqual(report, nativeReport(PACK.name));

  const saved = await download(page, "Save review");
  await page.reload();
  await choose(page, saved);
  await page.getByText(`Saved under the rules “${report.pack.title}”`).waitFor();
  await button(page, "Swap the parties").click();
  assert.equal((await exportedReport(page)).pack.id, report.pack.id);
});

scenario("a bad pack gets an error with its line, and the earlier rules stay", async (page) => {
  await loadPack(page, file("bad.toml", 'format = 1\n\n[pack]\nid = "unclosed\n'));
  assert.match(await page.getByRole("alert").innerText(), /line 4/i);
  await check(page);
  assert.equal((await exportedReport(page)).pack.id, "gdpr-dpa");
});

scenario("another built-in pack can be chosen", async (page) => {
  await button(page, "Rules:").click();
  await button(page, /joint.controller/i).click();
  await button(page, /Rules:.*joint.controller/i).waitFor();
  await check(page);
  assert.deepEqual(await exportedReport(page), nativeReport("joint-controllers"));
});
