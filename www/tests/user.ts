// What a user does on the page, and the command line to compare it with.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import type { Evidence, Report, Status, Verdict } from "../src/model";

export interface TestFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

export const file = (name: string, content: string | Buffer): TestFile => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

export const EXAMPLE = readFileSync("../examples/example-dpa.md", "utf8");
export const exampleFile = file("example-dpa.md", EXAMPLE);
/** The example without its clauses on sub-processors and on the end of the services. */
export const weakerDraft = file("later.md", EXAMPLE.replace(/^(6\.[45]|11\.1) .*/gm, ""));

export const sample = (name: string) => file(name, readFileSync(`tests/files/${name}`));

export const button = (within: Page | Locator, name: string | RegExp) => within.getByRole("button", { name });
export const card = (page: Page, id: string) => page.locator(`[data-requirement="${id}"]`);
export const sheet = (page: Page) => page.getByRole("region", { name: "The document" });
export const showing = (page: Page, name: string) => page.locator(".document-name", { hasText: name }).waitFor();

export async function paste(page: Page, text: string) {
  await page.getByLabel("Agreement text").fill(text);
  await button(page, "Check").click();
}

export const choose = (page: Page, ...files: TestFile[]) => page.locator("input[type=file]").setInputFiles(files);

export async function check(page: Page, chosen: TestFile = exampleFile) {
  await choose(page, chosen);
  await showing(page, chosen.name);
}

/** Presses a button that asks for a file, and gives it one. */
export async function chooseThrough(page: Page, name: string, chosen: TestFile) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, name).click()]);
  await chooser.setFiles(chosen);
}

/** Opens a finding from the overview, whichever group it is in. */
export async function openFinding(page: Page, id: string): Promise<Locator> {
  await button(page.locator(".glance"), new RegExp(`^${id} `)).click();
  await card(page, id).locator(".decision").waitFor();
  return card(page, id);
}

export async function download(page: Page, name: string): Promise<TestFile> {
  const [saved] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return file(saved.suggestedFilename(), readFileSync(await saved.path()));
}

export async function exported(page: Page, item: string): Promise<TestFile> {
  await button(page, /^Export$/).click();
  return download(page, item);
}

interface Reviewed extends Report {
  review?: { verdict: Verdict; decisions: { id: string; status: Status | null; evidence: Evidence[] }[] };
}

export async function exportedReport(page: Page): Promise<Reviewed> {
  return JSON.parse((await exported(page, "Findings as JSON")).buffer.toString());
}

/** What the command line writes, run in a folder that holds these files. */
export function native(files: TestFile[], ...parameters: string[]): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "dpa-check-"));
  for (const { name, buffer } of files) writeFileSync(join(folder, name), buffer);
  const command = join(process.cwd(), "../target/debug/dpa-check");
  const { stdout, stderr, error } = spawnSync(command, parameters, { cwd: folder, maxBuffer: 1e8 });
  rmSync(folder, { recursive: true });
  if (!stdout?.length) throw error ?? new Error(`${stderr}`);
  return stdout;
}
