// Arranges the document's flat list of blocks for display.

import type { Block } from "../model";

/** A run of blocks that is drawn in one go. Long documents draw only the runs that come into sight. */
export interface Run {
  start: number;
  end: number;
}

export interface Cell {
  column: number;
  header: boolean;
  blocks: number[];
}

export type Piece = { first: number; rows?: { row: number; cells: Cell[] }[] };

const FIRST_RUN_LENGTH = 40;
const RUN_LENGTH = 200;
const DEEPEST_INDENT = 4;

/** A lettered item is indented under its clause even where the file does not mark it as nested. */
export function indentOf({ kind, label, depth }: Block): number {
  const lettered = kind === "paragraph" && /^\(?[a-z]{1,4}[).]$/.test(label ?? "");
  return Math.min(Math.max(depth, lettered ? 2 : 0), DEEPEST_INDENT);
}

const sameTable = (a: Block | undefined, b: Block | undefined) =>
  a?.kind === "cell" && b?.kind === "cell" && a.table === b.table && a.file === b.file;

export function runsOf(blocks: Block[]): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < blocks.length; ) {
    let end = Math.min(start + (start === 0 ? FIRST_RUN_LENGTH : RUN_LENGTH), blocks.length);
    // A table stays whole unless it is enormous.
    while (end < start + 5 * RUN_LENGTH && sameTable(blocks[end - 1], blocks[end])) end++;
    runs.push({ start, end });
    start = end;
  }
  return runs;
}

/** Each paragraph by itself, and the cells of each table gathered into rows. */
export function piecesOf(blocks: Block[], { start, end }: Run): Piece[] {
  const pieces: Piece[] = [];
  for (let index = start; index < end; index++) {
    const block = blocks[index];
    if (block?.kind !== "cell") {
      pieces.push({ first: index });
      continue;
    }
    if (index === start || !sameTable(blocks[index - 1], block)) pieces.push({ first: index, rows: [] });
    const rows = pieces.at(-1)?.rows ?? [];
    if (rows.at(-1)?.row !== block.row) rows.push({ row: block.row, cells: [] });
    const cells = rows.at(-1)?.cells ?? [];
    // An empty cell has no block, but it holds its column's place.
    while (cells.length <= block.column) cells.push({ column: cells.length, header: false, blocks: [] });
    const cell = cells[block.column];
    if (!cell) continue;
    cell.header = block.header;
    cell.blocks.push(index);
  }
  return pieces;
}
