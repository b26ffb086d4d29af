import { indexBatch } from "@/lib/build/store/index-batch";
import type { Storable } from "@/lib/build/store/store";
import { prepare, type Task } from "@/lib/formats/records/prepare";
import { textOf } from "@/lib/formats/records/review";

/** All the work on a batch that any thread can do. */
export default function makeStorable(task: Task): Storable {
  const prepared = prepare(task);
  return { ...prepared, index: indexBatch(prepared.reviews.map(textOf)) };
}
