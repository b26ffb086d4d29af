import type { Backend } from "@/lib/questions/backend";
import { render } from "@/lib/questions/render";
import type { OpenCluster } from "./open";

/** Answers on the main thread, so that all requests share one set of jobs and one cache of counts. */
export const clusterBackend = ({ cluster, sourceFor }: OpenCluster): Backend => ({
  answer: (question, input, signal) => render(sourceFor(signal), question.name, input),
  close: () => cluster.close(),
});
