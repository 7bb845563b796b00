import type { ComponentChildren } from "preact";
import { useDesk } from "../desk/context";
import type { Block } from "../model";
import { toBytes } from "../text/offsets";
import { segments } from "../text/segments";
import { Icon } from "../ui/Icon";
import { indentOf } from "./layout";
import { distinct, gravestFirst, type Mark } from "./marks";

/** More tags than this would run into the next paragraph's margin. */
const TAGS_SHOWN = 2;

interface Props {
  index: number;
  block: Block;
  marks?: Mark[];
}

function Words({ index, block, marks }: Required<Props>) {
  const { attention } = useDesk();
  const choose = (chosen: Mark[]) => {
    if (attention.picking.value || !getSelection()?.isCollapsed) return;
    const [only, ...others] = distinct(chosen);
    if (only && others.length === 0) attention.jumpTo(only.subject, only.span);
    else attention.explained.value = index;
  };
  return segments(block.text, marks).map(({ text, marks: covering }) => {
    if (covering.length === 0) return text;
    const open = covering.filter((mark) => attention.isOn(mark.subject));
    const tone = gravestFirst(open.length > 0 ? open : covering)[0]?.tone;
    return (
      // biome-ignore lint/a11y/useKeyWithClickEvents: the margin's button does the same by keyboard
      <mark class={open.length > 0 ? `${tone} current` : tone} onClick={() => choose(covering)}>
        {text}
      </mark>
    );
  });
}

function Margin({ index, marks }: { index: number; marks: Mark[] }) {
  const { explained } = useDesk().attention;
  const open = explained.value === index;
  const shown = marks.length > TAGS_SHOWN ? marks.slice(0, 1) : marks;
  return (
    <button
      type="button"
      class="margin"
      aria-expanded={open}
      onClick={() => (explained.value = open ? undefined : index)}
    >
      <span class="visually-hidden">Bears on</span>
      {shown.map(({ subject, tone, icon, tag }) => (
        <span key={subject.kind + subject.id} class={tone}>
          <Icon name={icon} />
          <span class="clipped">{tag}</span>
        </span>
      ))}
      {marks.length > shown.length && <span>+{marks.length - shown.length} more</span>}
    </button>
  );
}

/** What a paragraph meets, listed under it. */
function Bearing({ marks }: { marks: Mark[] }) {
  const { attention } = useDesk();
  return (
    <ul class="bearing">
      {marks.map(({ subject, span, tone, icon, tag, title, relation }) => (
        <li key={subject.kind + subject.id}>
          <button type="button" onClick={() => attention.jumpTo(subject, span)}>
            <span class={`badge ${tone}`}>
              <Icon name={icon} />
              {relation}
            </span>
            {subject.kind === "finding" ? `${tag} ${title}` : title}
          </button>
        </li>
      ))}
    </ul>
  );
}

function MarkedParagraph({ index, block, marks }: Required<Props>) {
  const { attention } = useDesk();
  const visible = marks.filter((mark) => !mark.quiet || attention.isOn(mark.subject));
  const subjects = gravestFirst(distinct(visible));
  return (
    <>
      <Line block={block}>
        <span data-block={index}>
          <Words index={index} block={block} marks={visible} />
        </span>
      </Line>
      {subjects.length > 0 && !attention.picking.value && <Margin index={index} marks={subjects} />}
      {attention.explained.value === index && <Bearing marks={subjects} />}
    </>
  );
}

function Line({ block, children }: { block: Block; children: ComponentChildren }) {
  // The document's headings sit under the page's own, and their levels may skip, so all take one rank.
  const Tag = block.kind === "heading" ? "h3" : "p";
  return (
    <Tag class={block.kind === "heading" ? `line level-${Math.min(block.level, 3)}` : "line"}>
      {block.label && <span class="label">{block.label} </span>}
      {children}
    </Tag>
  );
}

export function Paragraph({ index, block, marks }: Props) {
  const { attention } = useDesk();
  const picking = attention.picking.value;
  return (
    <div class={`block ${block.kind} depth-${indentOf(block)}`}>
      {marks ? (
        <MarkedParagraph index={index} block={block} marks={marks} />
      ) : (
        <Line block={block}>
          <span data-block={index}>{block.text}</span>
        </Line>
      )}
      {picking && block.text && (
        <button
          type="button"
          class="margin pick"
          aria-label={`Use this paragraph: ${block.text.slice(0, 60)}`}
          onClick={() => attention.addEvidence([{ block: index, start: 0, end: toBytes(block.text, Infinity) }])}
        >
          Use this
        </button>
      )}
    </div>
  );
}
