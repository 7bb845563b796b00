// Packs the page, its worker, fonts and the WebAssembly in target/page into dist/dpa-check.html.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { credits, readText } from "./credits.js";

const SIZE_LIMIT = 6_000_000;
const quick = Boolean(process.env.QUICK);
const www = fileURLToPath(new URL("..", import.meta.url));
const root = join(www, "..");
const generated = join(root, "target/page");

/** @param {string | Buffer} data @param {"hex" | "base64"} encoding */
const sha256 = (data, encoding) => createHash("sha256").update(data).digest(encoding);

/** wasm-opt is slow, so its result is kept until its input changes. */
function optimisedWasm() {
  const input = join(generated, "core_bg.wasm");
  if (quick) return readFileSync(input);
  const [output, stamp] = [join(generated, "optimised.wasm"), join(generated, "optimised.stamp")];
  const tool = join(www, "node_modules/binaryen/bin/wasm-opt");
  // Browsers compile and optimise function by function, so a function with all its callees inlined starts slowly.
  const flags = [
    "-O2",
    "--one-caller-inline-max-function-size=40",
    "--strip-debug",
    "--strip-producers",
    "--strip-target-features",
  ];
  const wanted = [sha256(readFileSync(input), "hex"), sha256(readFileSync(tool), "hex"), ...flags].join(" ");
  if (!existsSync(stamp) || readText(stamp) !== wanted) {
    execFileSync(process.execPath, [tool, input, ...flags, "-o", output], { stdio: "inherit" });
    writeFileSync(stamp, wanted);
  }
  return readFileSync(output);
}

/** The glue keeps its instance in module variables. As a function, it can start afresh after a panic. */
function glueFactory() {
  const { code } = esbuild.transformSync(readText(generated, "core.js"), { format: "iife", globalName: "core" });
  return `export default function () {\n${code}\nreturn core;\n}`;
}

/** The modules declared in src/generated.d.ts. @type {Record<string, () => string | Promise<string>>} */
const generatedModules = {
  glue: glueFactory,
  worker: async () => exported(await compile("src/engine/worker.ts")),
  example: () => exported(readText(root, "examples/example-dpa.md")),
  credits: () => exported(credits(root)),
};

/** @param {unknown} value */
const exported = (value) => `export default ${JSON.stringify(value)}`;

/** @type {esbuild.Plugin} */
const generatedPlugin = {
  name: "generated",
  setup(build) {
    build.onResolve({ filter: /^generated:/ }, ({ path }) => ({ path: path.replace(/.*:/, ""), namespace: "made" }));
    build.onLoad({ filter: /./, namespace: "made" }, async ({ path }) => ({
      contents: await generatedModules[path]?.(),
    }));
  },
};

/** @param {string} entry @returns {Promise<string>} */
async function compile(entry) {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: www,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: ["chrome111", "firefox121", "safari16.4"],
    loader: { ".woff2": "dataurl" },
    plugins: [generatedPlugin],
  });
  return outputFiles.map((file) => file.text).join("");
}

/** @param {string} script @param {string} style */
function policy(script, style) {
  return [
    "default-src 'none'",
    `script-src 'sha256-${sha256(script, "base64")}' 'wasm-unsafe-eval'`,
    `style-src 'sha256-${sha256(style, "base64")}'`,
    "worker-src blob:",
    "font-src data:",
    "img-src data:",
    "form-action 'none'",
    "base-uri 'none'",
  ].join("; ");
}

/** @param {string} name @param {number} bytes */
const printSize = (name, bytes) => console.log(`${(bytes / 1e6).toFixed(2).padStart(8)} MB  ${name}`);

/** The sizes of the code and data sections, as they count in the page. @param {Buffer} wasm */
function printSections(wasm) {
  const names = new Map([
    [10, "code"],
    [11, "data: models, lexicons and requirements"],
  ]);
  for (let at = 8; at < wasm.length; ) {
    const name = names.get(wasm.readUInt8(at++));
    let size = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      byte = wasm.readUInt8(at++);
      size |= (byte & 0x7f) << shift;
    }
    if (name) printSize(`  ${name}`, (gzipSync(wasm.subarray(at, at + size)).length * 4) / 3);
    at += size;
  }
}

const wasm = optimisedWasm();
const packed = gzipSync(wasm, { level: 9 });
// This header byte names the operating system, which must not change the page.
packed[9] = 255;
// In an inline script, these two sequences would change how the HTML is parsed.
const script = (await compile("src/main.tsx")).replace(/<(?=!--|\/script)/gi, "\\x3c");
const style = await compile("src/styles/index.css");
const icon = readFileSync(join(www, "src/icon.svg")).toString("base64");
const parts = { policy: policy(script, style), icon, style, script, wasm: packed.toString("base64") };
const page = readText(www, "index.html").replace(
  /\{\{(\w+)\}\}/g,
  (_, /** @type {keyof typeof parts} */ name) => parts[name],
);
mkdirSync(join(root, "dist"), { recursive: true });
writeFileSync(join(root, "dist/dpa-check.html"), page);

const size = Buffer.byteLength(page);
printSize(`WebAssembly, gzipped and in Base64 (${(wasm.length / 1e6).toFixed(2)} MB unpacked)`, parts.wasm.length);
printSections(wasm);
printSize("scripts, example and credits", script.length);
printSize("styles and fonts", style.length);
printSize("dist/dpa-check.html", size);
console.log(`SHA-256 ${sha256(page, "hex")}`);
if (size > SIZE_LIMIT && !quick) {
  console.error(`The page is larger than its limit of ${SIZE_LIMIT / 1e6} MB.`);
  process.exitCode = 1;
}
