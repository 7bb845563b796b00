import { type ReadonlySignal, useComputed } from "@preact/signals";
import { type ComponentChild, Fragment } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { useDesk } from "../desk/context";
import type { Block } from "../model";
import { type Piece, piecesOf, type Run } from "./layout";
import type { Mark } from "./marks";
import { Paragraph } from "./Paragraph";

/** Every ordinary agreement is drawn whole, so that the browser's own search finds its words. */
const BLOCKS_ALWAYS_DRAWN = 3000;
const ESTIMATED_BLOCK_HEIGHT = 40;

interface Props {
  run: Run;
  blocks: Block[];
  marks: ReadonlySignal<Map<number, Mark[]>>;
}

function Table({ rows, draw }: { rows: NonNullable<Piece["rows"]>; draw: (index: number) => ComponentChild }) {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  return (
    <table>
      <tbody>
        {rows.map(({ row, cells }) => (
          <tr key={row}>
            {cells.map(({ column, header, blocks }) => {
              const Cell = header ? "th" : "td";
              return (
                <Cell key={column} colSpan={column === cells.length - 1 ? width - column : 1}>
                  {blocks.map(draw)}
                </Cell>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function DrawnRun({ run, blocks, marks }: Props) {
  const { files } = useDesk().review.report;
  const pieces = useMemo(() => piecesOf(blocks, run), [blocks, run]);
  const draw = (index: number) => {
    const block = blocks[index];
    return block && <Paragraph key={index} index={index} block={block} marks={marks.value.get(index)} />;
  };
  return pieces.map(({ first, rows }) => {
    const file = blocks[first]?.file ?? 0;
    return (
      <Fragment key={first}>
        {files.length > 1 && blocks[first - 1]?.file !== file && (
          <p class="file-name">{files[file]?.name || "Pasted text"}</p>
        )}
        {rows ? <Table rows={rows} draw={draw} /> : draw(first)}
      </Fragment>
    );
  });
}

export function Blocks(props: Props) {
  const { attention } = useDesk();
  const { start, end } = props.run;
  const placeholder = useRef<HTMLDivElement>(null);
  // All but the first run wait until the verdict has been painted.
  const [seen, setSeen] = useState(start === 0);
  const wanted = useComputed(() => {
    const block = attention.passage.value?.span.block ?? -1;
    return start <= block && block < end;
  }).value;

  useEffect(() => {
    if (wanted || start < BLOCKS_ALWAYS_DRAWN) setSeen(true);
    if (!placeholder.current) return;
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setSeen(true),
    );
    observer.observe(placeholder.current);
    return () => observer.disconnect();
  }, [wanted, start]);

  if (seen || wanted) return <DrawnRun {...props} />;
  return <div ref={placeholder} style={{ height: `${(end - start) * ESTIMATED_BLOCK_HEIGHT}px` }} />;
}
