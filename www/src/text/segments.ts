import type { Span } from "../model";
import { toIndex } from "./offsets";

/** Cuts a block's text wherever a mark starts or ends, and lists the marks that cover each piece. */
export function segments<Mark extends { span: Span }>(text: string, marks: Mark[]): { text: string; marks: Mark[] }[] {
  const ranges = marks.map((mark) => ({
    mark,
    start: toIndex(text, mark.span.start),
    end: toIndex(text, mark.span.end),
  }));
  const cuts = [...new Set([0, text.length, ...ranges.flatMap(({ start, end }) => [start, end])])].sort(
    (a, b) => a - b,
  );
  return cuts.slice(0, -1).map((cut, index) => ({
    text: text.slice(cut, cuts[index + 1]),
    marks: ranges.filter(({ start, end }) => start <= cut && cut < end).map(({ mark }) => mark),
  }));
}
