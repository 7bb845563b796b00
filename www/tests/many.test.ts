// Several files: a portfolio, or two drafts.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import type { Page } from "playwright-core";
import { scenario } from "./browser";
import {
  button,
  card,
  check,
  choose,
  chooseThrough,
  EXAMPLE,
  exampleFile,
  exported,
  file,
  native,
  openFinding,
  sheet,
  showing,
  weakerDraft,
} from "./user";

scenario("a portfolio has a row for each file, sorts, exports and leads to each report", async (page) => {
  const files = [file("a.md", EXAMPLE), file("b.md", ""), file("c.md", weakerDraft.buffer)];
  await choose(page, ...files);
  await page.getByRole("radio", { name: "Separate agreements" }).click();
  await button(page, "c.md").waitFor();
  assert.match(await page.getByRole("row", { name: "b.md" }).innerText(), /Not checked\. .+/);
  for (const [item, format] of [
    ["Portfolio as CSV", "csv"],
    ["Portfolio for Excel", "xlsx"],
  ] as const) {
    const expected = native(files, "portfolio", "a.md", "b.md", "c.md", "--format", format, "--output", "-");
    assert.deepEqual(await exported(page, item), file(`portfolio.${format}`, expected));
  }

  await button(page, "Gaps").click();
  assert.deepEqual(await page.getByRole("rowheader").allInnerTexts(), ["c.md", "a.md", "b.md"]);

  await button(page, "a.md").click();
  await showing(page, "a.md");
  await (await openFinding(page, "R9")).getByRole("radio", { name: "Contradicted" }).check();
  await button(page, "Back to the portfolio").click();
  await page.getByRole("row", { name: "a.md" }).getByLabel("Contradicted, as you decided").waitFor();
});

scenario("two drafts show what got worse, with the passage, and the reverse when swapped", async (page) => {
  await check(page);
  await chooseThrough(page, "Compare with a later draft", weakerDraft);
  const liability = { hasText: "remains fully liable" };
  await page.locator('[data-trend="worse"]', liability).first().waitFor();
  const drafts = [exampleFile, weakerDraft];
  const expected = native(drafts, "compare", ...drafts.map(({ name }) => name), "--format", "json");
  assert.equal((await exported(page, "Changes as JSON")).buffer.toString(), expected.toString());

  await button(page, "Swap the drafts").click();
  await page.locator('[data-trend="better"]', liability).first().waitFor();
});

async function dropFileAndFolder(page: Page) {
  const browser = await page.context().newCDPSession(page);
  const drop = async (path: string) => {
    const drag = { x: 600, y: 600, data: { items: [], files: [resolve(path)], dragOperationsMask: 1 } };
    await browser.send("Input.dispatchDragEvent", { type: "dragEnter", ...drag });
    await page.getByText("Drop to check").waitFor();
    await browser.send("Input.dispatchDragEvent", { type: "dragOver", ...drag });
    await browser.send("Input.dispatchDragEvent", { type: "drop", ...drag });
  };
  await drop("tests/files/example.docx");
  await showing(page, "example.docx");
  await drop("tests/files");
  await button(page, "files/example.pdf").waitFor();
  assert.deepEqual(await page.getByRole("rowheader").allInnerTexts(), ["files/example.docx", "files/example.pdf"]);
}

scenario("a dropped file is checked, and a dropped folder is a portfolio", dropFileAndFolder);
scenario("a browser without file handles takes a dropped folder too", dropFileAndFolder, {
  served: {},
  prepare: "delete DataTransferItem.prototype.getAsFileSystemHandle",
});

scenario("an annex can be added to a review, and the decisions stay", async (page) => {
  await check(page);
  await (await openFinding(page, "R9")).getByRole("radio", { name: "Contradicted" }).check();
  await chooseThrough(page, "Add an annex", file("annex.txt", "Annex 4\n\nThe helpdesk is hosted in Germany."));
  await showing(page, "example-dpa.md and 1 more file");
  assert.match(await sheet(page).innerText(), /annex\.txt\s+Annex 4/);
  assert.equal(await card(page, "R9").getAttribute("data-status"), "contradicted");
  await page.getByText("Unsaved decisions").waitFor();
});
