// Opens the built page in Chromium. Every scenario also fails on a request, a script error or anything stored.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";

export const PAGE = resolve("../dist/dpa-check.html");
const SUB_PATH = "/legal/tools/checker.html";
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 60_000);

export interface Setting extends BrowserContextOptions {
  /** Serves the page from a loopback server with these headers. Without it, the page is opened as a file, offline. */
  served?: Record<string, string>;
  /** Changes the served page. */
  alter?: (html: string) => string;
  /** A script that runs in the page before its own. */
  prepare?: string;
  /** The console errors that the scenario provokes. */
  expectedErrors?: RegExp;
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--disable-gpu", "--disable-quic"],
});
after(() => browser.close());

async function serve({ served, alter = (html) => html }: Setting) {
  const paths: string[] = [];
  const server = createServer((request, response) => {
    paths.push(request.url ?? "");
    response.writeHead(200, { "content-type": "text/html", ...served });
    response.end(alter(readFileSync(PAGE, "utf8")));
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return { server, paths, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}` };
}

async function storedItems(): Promise<number> {
  const databases = await indexedDB.databases();
  const cached = location.protocol === "file:" ? [] : await caches.keys();
  return localStorage.length + sessionStorage.length + document.cookie.length + databases.length + cached.length;
}

export function scenario(name: string, steps: (page: Page) => Promise<void>, setting: Setting = {}) {
  test(name, async (run) => {
    const host = setting.served && (await serve(setting));
    const address = host?.address ?? pathToFileURL(PAGE).href;
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, offline: !host, ...setting });
    run.after(async () => {
      await context.close();
      host?.server.close();
    });
    context.setDefaultTimeout(PATIENCE_MS);
    const requests: string[] = [];
    const errors: string[] = [];
    context.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
    context.on("weberror", (error) => errors.push(`${error.error()}`));
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    if (setting.prepare) await context.addInitScript(setting.prepare);

    const page = await context.newPage();
    await page.goto(address);
    await steps(page);

    assert.deepEqual([...new Set(requests)], [address], "no request leaves the page");
    if (host) assert.deepEqual([...new Set(host.paths)], [SUB_PATH], "the server is asked only for the page");
    assert.deepEqual(
      errors.filter((error) => !setting.expectedErrors?.test(error)),
      [],
    );
    assert.equal(await page.evaluate(storedItems), 0, "nothing is kept in browser storage");
  });
}
