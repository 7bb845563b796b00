import { discardQuestion, unsavedReviews } from "../state/view";
import { Dialog } from "../ui/Dialog";

export function DiscardDialog() {
  const answer = discardQuestion.value;
  if (!answer) return null;
  const reviews = unsavedReviews.value;
  const saveFirst = async () => answer((await Promise.all(reviews.map((review) => review.save()))).every(Boolean));
  return (
    <Dialog title="Save your decisions first?" onClose={() => answer(false)}>
      <p>
        Your decisions on {reviews.map((review) => review.name).join(", ")} are not saved. If you go on, they are lost.
      </p>
      <div class="buttons">
        <button type="button" class="button primary" onClick={saveFirst}>
          Save and go on
        </button>
        <button type="button" class="button" onClick={() => answer(true)}>
          Discard them
        </button>
        <button type="button" class="button quiet" onClick={() => answer(false)}>
          Keep working
        </button>
      </div>
    </Dialog>
  );
}
