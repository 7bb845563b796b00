import type { Scope } from "../model";
import { addAnnex, compareWith, rules } from "../state/intake";
import type { Review } from "../state/review";
import { shown } from "../state/view";
import { Choice } from "../ui/Choice";
import { Menu, MenuItem } from "../ui/Menu";
import { pickFile } from "../ui/pickFile";
import { useDesk } from "./context";

const SCOPES: [Scope, string][] = [
  ["agreement", "Whole agreement"],
  ["clause", "Clause"],
];

function ExportMenu() {
  const { review } = useDesk();
  const item = (format: string, ending: string, title: string, hint: string) => (
    <MenuItem title={title} hint={hint} onChoose={() => review.export(format, ending)} />
  );
  return (
    <Menu class="button primary" label="Export">
      {review.report.files.some((file) => file.format === "docx") &&
        item(
          "redline",
          " (redline).docx",
          "Your Word file, marked up",
          "For the other side: comments and tracked clauses, without your notes",
        )}
      {item("docx", " (report).docx", "Report for Word", "Every finding, with your notes")}
      {item("html", " (report).html", "Report as a web page", "The same, in one file that opens anywhere")}
      <MenuItem title="Print or save as PDF" hint="The same, on paper" onChoose={() => setTimeout(print)} />
      <hr />
      {item("xlsx", " (findings).xlsx", "Findings for Excel", "One row for each requirement")}
      {item("csv", " (findings).csv", "Findings as CSV", "For any spreadsheet")}
      {item("json", " (findings).json", "Findings as JSON", "For other software")}
    </Menu>
  );
}

function FurtherFiles() {
  const { review } = useDesk();
  const offer = (label: string, use: (review: Review, file: File) => void) => (
    <button type="button" class="button quiet" onClick={() => pickFile((file) => use(review, file))}>
      {label}
    </button>
  );
  return (
    <>
      {!review.reopened && review.report.scope === "agreement" && offer("Add an annex", addAnnex)}
      {offer("Compare with a later draft", compareWith)}
    </>
  );
}

export function Toolbar() {
  const { review } = useDesk();
  const otherRules = JSON.stringify(review.rules) !== JSON.stringify(rules.value.choice);
  return (
    <div class="toolbar">
      <h2 class="document-name">{review.name}</h2>
      <Choice
        legend="Read the text as"
        options={SCOPES}
        value={review.report.scope}
        onChoose={(scope) => review.recheck({ scope })}
      />
      {otherRules && <span class="hint">Saved under the rules “{review.report.pack.title}”</span>}
      <div class="toolbar-actions">
        {review.unsaved.value && <span class="hint">Unsaved decisions</span>}
        {shown.value?.kind === "review" && <FurtherFiles />}
        <button type="button" class="button" onClick={() => review.save()}>
          Save review
        </button>
        <ExportMenu />
      </div>
    </div>
  );
}
