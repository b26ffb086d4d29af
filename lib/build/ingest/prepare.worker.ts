import type { Storable } from "@/lib/build/store/store";
import { readTexts } from "@/lib/build/store/words/read-texts";
import { prepare, type Task } from "@/lib/formats/records/prepare";
import { textOfReview, textOfTip } from "@/lib/formats/records/review";

/** All the work on a batch that any thread can do. */
export default function makeStorable(task: Task): Storable {
  const prepared = prepare(task);
  return {
    ...prepared,
    read: {
      review: readTexts(prepared.reviews.map(textOfReview)),
      tip: readTexts(prepared.tips.map(textOfTip)),
    },
  };
}
