// The reviewer's work at the desk.

import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import type { Report } from "../src/model";
import { scenario } from "./browser";
import {
  button,
  card,
  check,
  choose,
  download,
  EXAMPLE,
  exported,
  exportedReport,
  file,
  native,
  openFinding,
  sheet,
  showing,
} from "./user";

const setStatus = (finding: Locator, name: string) => finding.getByRole("radio", { name, exact: true }).check();
const isGap = ({ mandatory, status }: Report["requirements"][number]) => mandatory && status !== "met";

/** Selects words that stand in one text node of the agreement. */
const select = (page: Page, words: string) =>
  sheet(page).evaluate((pane, wanted) => {
    const nodes = document.createTreeWalker(pane, NodeFilter.SHOW_TEXT);
    while (nodes.nextNode()) {
      const start = nodes.currentNode.textContent?.indexOf(wanted) ?? -1;
      if (start >= 0) {
        return getSelection()?.setBaseAndExtent(nodes.currentNode, start, nodes.currentNode, start + wanted.length);
      }
    }
  }, words);

scenario("the verdict follows the reviewer, and the export keeps both answers", async (page) => {
  await check(page);
  const machine = await exportedReport(page);
  const gaps = machine.requirements.filter(isGap);
  assert.equal(machine.verdict, "not_compliant");
  for (const { id } of gaps) await setStatus(await openFinding(page, id), "Met");
  await page.locator('[data-verdict="compliant"]').waitFor();

  const { review, ...report } = await exportedReport(page);
  assert.deepEqual(report, machine);
  assert.equal(review?.verdict, "compliant");
  assert.deepEqual(
    review.decisions.map(({ id, status }) => [id, status]),
    gaps.map(({ id }) => [id, "met"]),
  );
});

scenario("a saved review reopens whole, in the page and on the command line", async (page) => {
  await check(page);
  const finding = await openFinding(page, "R9");
  await setStatus(finding, "Contradicted");
  await finding.getByLabel("Your note").fill("Ask about the settings.\nThen sign.");
  await button(finding, "Choose a passage").click();
  await button(page, "Use this paragraph: The Customer sells homeware").click();
  const before = await exported(page, "Findings as JSON");
  const saved = await download(page, "Save review");

  await page.reload();
  await choose(page, saved);
  await showing(page, "example-dpa.md");
  const reopened = await openFinding(page, "R9");
  assert.equal(await reopened.getAttribute("data-status"), "contradicted");
  assert.equal(await reopened.getByLabel("Your note").inputValue(), "Ask about the settings.\nThen sign.");
  assert.match(await reopened.locator(".decision blockquote").innerText(), /^The Customer sells homeware/);
  assert.deepEqual(await exported(page, "Findings as JSON"), before);
  assert.deepEqual(await download(page, "Save review"), saved);
  assert.deepEqual(native([saved], "--review", saved.name, "--format", "json"), before.buffer);
});

scenario("unsaved decisions are not lost without a warning", async (page) => {
  await check(page);
  await setStatus(await openFinding(page, "R9"), "Contradicted");
  await button(page, "Start over").click();
  await button(page, "Keep working").click();
  assert.equal(await card(page, "R9").getAttribute("data-status"), "contradicted");

  const [leaving] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  assert.equal(leaving.type(), "beforeunload");
  await leaving.dismiss();

  await button(page, "Start over").click();
  const saved = await download(page, "Save and go on");
  assert.equal(saved.name, "example-dpa.review.json");
  await button(page, "Try an example").waitFor();
});

scenario("the queue grows with its threshold and shrinks with each decision", async (page) => {
  await check(page);
  const { requirements } = await exportedReport(page);
  const doubtful = requirements.filter(({ confidence }) => confidence < 1).length;
  const tabShows = (text: string) => page.getByRole("tab", { name: text, exact: true }).waitFor();
  await page.getByRole("tab", { name: "Doubtful" }).click();
  await page.getByRole("slider").fill("0");
  await tabShows("Doubtful");
  await page.getByRole("slider").fill("100");
  await tabShows(`Doubtful ${doubtful}`);

  const queue = page.getByRole("tabpanel", { name: "Doubtful" });
  await queue.locator(".card-head button").first().click();
  await button(queue, /^Confirm$/).click();
  await tabShows(`Doubtful ${doubtful - 1}`);
  await button(queue, /^Next$/).click();
  await queue.locator(".card.open:first-child", { has: button(page, /^Confirm$/) }).waitFor();
  assert.equal(await queue.locator(".card").count(), doubtful - 1);
});

scenario("the parties can be swapped and corrected", async (page) => {
  await check(page);
  const { parties } = await exportedReport(page);
  await button(page, "Swap the parties").click();
  const swapped = (await exportedReport(page)).parties;
  assert.deepEqual([swapped.controller[0], swapped.processor[0]], [parties.processor[0], parties.controller[0]]);

  await button(page, "Correct the parties").click();
  await page.getByRole("textbox", { name: /^Controller/ }).fill("Customer");
  await page.getByRole("textbox", { name: /^Processor/ }).fill("Fernwick; Helpdesk, Inc.");
  await button(page, "Use these names").click();
  await page.locator(".parties dd", { hasText: "Helpdesk, Inc." }).waitFor();
  assert.ok((await exportedReport(page)).parties.processor.includes("Helpdesk, Inc."));
});

scenario(
  "a gap's suggested clause can be copied",
  async (page) => {
    await check(page);
    const gap = (await exportedReport(page)).requirements.find(isGap);
    assert.ok(gap);
    await button(await openFinding(page, gap.id), "Copy clause").click();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), gap.suggested_clause);
  },
  { served: {}, permissions: ["clipboard-read"] },
);

scenario("spans show the right words after emoji and combining marks", async (page) => {
  const ornate = "Cafe\u0301 👩🏽‍⚖️ 𝔘 q\u0323\u0307 is a name.";
  await check(
    page,
    file("ornate.md", EXAMPLE.replace(/^(\d+\.\d) /gm, `$1 ${ornate} `).replace("homeware", "𝔘 wa\u0323\u0307res")),
  );
  const { requirements } = await exportedReport(page);
  const shifted = requirements.filter(({ evidence }) => (evidence[0]?.span.start ?? 0) > ornate.length);
  assert.ok(shifted.length >= 5);
  for (const { id, evidence } of shifted.slice(0, 5)) {
    await openFinding(page, id);
    const marks = sheet(page).locator(`[data-block="${evidence[0]?.span.block}"] mark.current`);
    const inBlock = evidence.filter(({ span }) => span.block === evidence[0]?.span.block);
    const expected = inBlock.toSorted((a, b) => a.span.start - b.span.start).map(({ text }) => text);
    assert.equal((await marks.allTextContents()).join(""), expected.join(""));
  }

  await select(page, "res online");
  await button(page, "Use the selection as evidence").click();
  assert.equal((await exportedReport(page)).review?.decisions[0]?.evidence[0]?.text, "res online");
});
