import type { Scope } from "../model";
import { compareWith } from "../state/intake";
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
        item("redline", " (redline).docx", "Your Word file, marked up", "Comments, and clauses as tracked changes")}
      {item("docx", " (report).docx", "Report for Word", "To edit and send on")}
      {item("html", " (report).html", "Report as a web page", "One file that opens anywhere")}
      <MenuItem title="Print or save as PDF" hint="Every finding, unfolded" onChoose={() => setTimeout(print)} />
      <hr />
      {item("xlsx", " (findings).xlsx", "Findings for Excel", "One row for each requirement")}
      {item("csv", " (findings).csv", "Findings as CSV", "For any spreadsheet")}
      {item("json", " (findings).json", "Findings as JSON", "For other software")}
    </Menu>
  );
}

export function Toolbar() {
  const { review } = useDesk();
  return (
    <div class="toolbar">
      <h2 class="document-name">{review.name}</h2>
      <Choice
        legend="Read the text as"
        options={SCOPES}
        value={review.report.scope}
        onChoose={(scope) => review.recheck({ scope })}
      />
      <div class="toolbar-actions">
        {review.unsaved.value && <span class="hint">Unsaved decisions</span>}
        {shown.value?.kind === "review" && (
          <button type="button" class="button quiet" onClick={() => pickFile((file) => compareWith(review, file))}>
            Compare with a later draft
          </button>
        )}
        <button type="button" class="button" onClick={() => review.save()}>
          Save review
        </button>
        <ExportMenu />
      </div>
    </div>
  );
}
