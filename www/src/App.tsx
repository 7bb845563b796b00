import { Desk } from "./desk/Desk";
import { About } from "./intake/About";
import { Arrangement } from "./intake/Arrangement";
import { DiscardDialog } from "./intake/DiscardDialog";
import { DropTarget } from "./intake/DropTarget";
import { Feedback } from "./intake/Feedback";
import { Intake } from "./intake/Intake";
import { RulesMenu } from "./intake/RulesMenu";
import { Assurances, Welcome } from "./intake/Welcome";
import { PortfolioView } from "./portfolio/PortfolioView";
import { editingClause, startOver } from "./state/intake";
import { closeReview, opened, setAside, shown, view } from "./state/view";
import { Icon, Logo } from "./ui/Icon";
import { VersionsView } from "./versions/VersionsView";

function Content() {
  const current = shown.value;
  if (!current) return null;
  if (current.kind === "review") return <Desk review={current.review} live={editingClause.value} />;
  if (opened.value) {
    return (
      <>
        <button type="button" class="link way-back" onClick={closeReview}>
          <Icon name="back" />
          {current.kind === "portfolio" ? "Back to the portfolio" : "Back to the comparison"}
        </button>
        <Desk review={opened.value} live={false} />
      </>
    );
  }
  return current.kind === "portfolio" ? (
    <PortfolioView portfolio={current.portfolio} />
  ) : (
    <VersionsView versions={current.versions} />
  );
}

export function App() {
  const starting = !view.value || setAside.value;
  const layout = starting ? "start" : editingClause.value ? "clause" : "work";
  return (
    <div class={`app ${layout}`}>
      {/* The form stays mounted in every layout, so that its text, cursor and undo history survive. */}
      <header class="masthead">
        <h1 class="brand">
          <Logo /> dpa-check
        </h1>
        {starting && <Welcome />}
        <Intake starting={starting} />
        <div class="masthead-tools">
          <RulesMenu />
          {!starting && (
            <button type="button" class="button quiet" onClick={startOver}>
              Start over
            </button>
          )}
        </div>
      </header>
      <main>
        <Feedback />
        <Arrangement />
        <Content />
        {starting && <Assurances />}
      </main>
      <About />
      <DropTarget />
      <DiscardDialog />
    </div>
  );
}
