// Modules that tools/bundle.js writes.

declare module "generated:glue" {
  /** A fresh copy of wasm-bindgen's glue. */
  export default function createGlue(): typeof import("core");
}

declare module "generated:worker" {
  const script: string;
  export default script;
}

declare module "generated:example" {
  const markdown: string;
  export default markdown;
}

declare module "generated:credits" {
  const credits: { title: string; text: string }[];
  export default credits;
}
