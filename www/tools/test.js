// Compiles tests/*.test.ts and runs them with Node's test runner. Arguments choose files by name.

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { buildSync } from "esbuild";

const chosen = process.argv.slice(2);
const names = readdirSync("tests")
  .filter((file) => file.endsWith(".test.ts"))
  .map((file) => file.replace(".test.ts", ""))
  .filter((name) => chosen.length === 0 || chosen.includes(name));
if (names.length === 0) throw new Error(`No test file is named ${chosen.join(" or ")}.`);

// Under node_modules, the compiled tests find their packages.
const outdir = "node_modules/.cache/tests";
buildSync({
  entryPoints: names.map((name) => `tests/${name}.test.ts`),
  outdir,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
});
// Importing the files from one process runs them in turn, with one summary.
const imports = names.map((name) => `await import("./${outdir}/${name}.test.mjs");`).join("");
const flags = ["--enable-source-maps", "--test-reporter=spec", "--input-type=module", "--eval", imports];
process.exitCode = spawnSync(process.execPath, flags, { stdio: "inherit" }).status ?? 1;
