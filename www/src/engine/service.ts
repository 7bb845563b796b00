// The engine: the page's operations, carried out by the WebAssembly core.

import createGlue from "generated:glue";
import type { Desk, Rules } from "core";
import type { Contents, GlossaryEntry, Matrix, Overview, PackInfo, Work } from "../model";
import type { Call, Reply, RulesChoice, Source, Stage } from "./protocol";

type Core = typeof import("core");
export type Service = ReturnType<typeof operations>;

/** A comparison needs two reviews at once. Keeping no more lets memory level off. */
const REVIEWS_KEPT = 2;

async function bytesOf(file: File, limit?: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, limit).arrayBuffer());
  } catch {
    throw `${file.name} could not be opened. It may have been moved or changed since it was chosen. Choose it again.`;
  }
}

function operations(core: Core, onStage: (stage: Stage) => void) {
  let loaded: { choice: string; rules: Rules } | undefined;
  const desks = new Map<number, { desk: Desk; check?: string }>();

  function rulesFor(choice: RulesChoice): Rules {
    if (loaded?.choice !== JSON.stringify(choice)) {
      const rules = "pack" in choice ? core.Rules.fromPack(choice.pack) : core.Rules.builtIn(choice.builtIn);
      loaded?.rules.free();
      loaded = { choice: JSON.stringify(choice), rules };
    }
    return loaded.rules;
  }

  async function isSaved(file: File): Promise<boolean> {
    return core.Desk.isSaved(await bytesOf(file, 1024));
  }

  async function load({ files, check }: Source): Promise<{ desk: Desk; check?: string }> {
    for (const file of files) {
      if (!(await isSaved(file))) continue;
      if (files.length > 1) throw `${file.name} is a saved review, so it cannot be one part of an agreement.`;
      return { desk: core.Desk.open(await bytesOf(file)) };
    }
    if (!check) throw "This file is not a saved review.";
    // One byte over the limit is enough for the core to refuse a file, however large it is.
    const contents = await Promise.all(files.map((file) => bytesOf(file, core.fileLimit() + 1)));
    const names = files.map((file) => file.name);
    const desk = core.Desk.check(rulesFor(check.rules), names, contents, check.options, () => onStage("checking"));
    return { desk, check: JSON.stringify(check) };
  }

  async function deskFor(source: Source, work?: Work): Promise<Desk> {
    const entry = desks.get(source.key) ?? (await load(source));
    desks.delete(source.key);
    desks.set(source.key, entry);
    for (const [key, { desk }] of [...desks].slice(0, -REVIEWS_KEPT)) {
      desks.delete(key);
      desk.free();
    }
    if (source.check && entry.check !== JSON.stringify(source.check)) {
      entry.desk.recheck(rulesFor(source.check.rules), source.check.options);
      entry.check = JSON.stringify(source.check);
    }
    if (work) entry.desk.decide(JSON.stringify(work));
    return entry.desk;
  }

  return {
    isSaved,
    builtInPacks: (): PackInfo[] => JSON.parse(core.builtInPacks()),
    describe: (choice: RulesChoice): { pack: PackInfo; glossary: GlossaryEntry[] } =>
      JSON.parse(rulesFor(choice).describe()),
    contents: async (source: Source, work?: Work): Promise<Contents> =>
      JSON.parse((await deskFor(source, work)).contents()),
    overview: async (source: Source, work: Work): Promise<Overview> =>
      JSON.parse((await deskFor(source, work)).overview()),
    export: async (source: Source, work: Work, format: string) => (await deskFor(source, work)).export(format),
    save: async (source: Source, work: Work) => (await deskFor(source, work)).save(),
    compare: async (before: Source, after: Source, format: string) =>
      (await deskFor(before)).compare(await deskFor(after), format),
    row: async (source: Source, name: string, work?: Work): Promise<Matrix> =>
      JSON.parse((await deskFor(source, work)).portfolio(name)),
    unreadableRow: (name: string, cause: string): Matrix => JSON.parse(core.unreadablePortfolio(name, cause)),
    exportMatrix: (matrix: Matrix, format: string) => core.exportPortfolio(JSON.stringify(matrix), format),
  };
}

/** Starts a fresh instance of the core, and gives the function that answers calls. */
export async function startService(module: WebAssembly.Module, onStage: (stage: Stage) => void) {
  const core = createGlue();
  await core.default({ module_or_path: module });
  const service = operations(core, onStage);
  return async ({ operation, parameters }: Call): Promise<Reply> => {
    try {
      return { kind: "done", value: await Reflect.apply(service[operation], undefined, parameters) };
    } catch (error) {
      // The core refuses with a string. Anything else is a trap, after which its memory cannot be trusted.
      return typeof error === "string" ? { kind: "refused", message: error } : { kind: "crashed", message: `${error}` };
    }
  };
}
