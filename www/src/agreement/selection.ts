import type { Block, Span } from "../model";
import { toBytes } from "../text/offsets";

/** The words that the user has selected in the agreement, as one span for each block. */
export function selectedSpans(container: Element, blocks: Block[]): Span[] {
  const selection = getSelection();
  if (!selection || selection.isCollapsed) return [];
  const range = selection.getRangeAt(0);
  if (!container.contains(range.commonAncestorContainer)) return [];

  return [...container.querySelectorAll<HTMLElement>("[data-block]")].flatMap((words) => {
    if (!range.intersectsNode(words)) return [];
    const block = Number(words.dataset.block);
    const text = blocks[block]?.text ?? "";
    const lengthUpTo = (node: Node, offset: number) => {
      const before = new Range();
      before.setStart(words, 0);
      before.setEnd(node, offset);
      return before.toString().length;
    };
    const start = words.contains(range.startContainer) ? lengthUpTo(range.startContainer, range.startOffset) : 0;
    const end = words.contains(range.endContainer) ? lengthUpTo(range.endContainer, range.endOffset) : text.length;
    return text.slice(start, end).trim() ? [{ block, start: toBytes(text, start), end: toBytes(text, end) }] : [];
  });
}
