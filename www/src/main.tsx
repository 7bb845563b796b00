import { render } from "preact";
import { App } from "./App";
import { prepare } from "./state/intake";
import { showProblem } from "./state/problem";
import { unsavedReviews } from "./state/view";

addEventListener("beforeunload", (event) => {
  if (unsavedReviews.value.length > 0) event.preventDefault();
});

render(<App />, document.getElementById("app") ?? document.body);

prepare().catch(showProblem);
