import { setTimeout } from "node:timers/promises";
import type { Channel } from "./channel";
import type { Plan, Response } from "./protocol";
import { isPassing, isServiceError, isUnimplemented } from "./spark-error";

const PAUSE = { first: 50, growth: 2, longest: 4000 };

const NEVER_ARRIVED = /INVALID_HANDLE\.(OPERATION|SESSION)_NOT_FOUND/;

export interface Execution {
  session: string;
  operation: string;
  plan: Plan;
  signal?: AbortSignal;
  /** For how many milliseconds to go on trying when Spark cannot be reached. */
  patience(): number;
}

/** Every response to a plan, once each. When a stream breaks, the next takes up the running job after the last of them. */
export async function* responsesTo(
  channel: Channel,
  { signal, patience, ...request }: Execution,
): AsyncGenerator<Response> {
  const options = [{ reattach: { reattachable: true } }];
  let after: string | undefined;
  /** How the last stream ended. Before the first, or if the plan never arrived, it is "unsent". */
  let state: "unsent" | "ended" | "broken" = "unsent";
  let [pause, waited] = [PAUSE.first, 0];
  for (;;) {
    signal?.throwIfAborted();
    const method = state === "unsent" ? "ExecutePlan" : "ReattachExecute";
    try {
      let complete = false;
      for await (const response of channel.stream(method, { ...request, options, after }, signal)) {
        [after, pause, waited] = [response.id, PAUSE.first, 0];
        complete ||= Boolean(response.complete);
        yield response;
      }
      if (complete) return;
      // Spark ends a stream every two minutes, and after a gigabyte.
      state = "ended";
      await setTimeout(PAUSE.first);
    } catch (error) {
      signal?.throwIfAborted();
      if (!isServiceError(error)) throw error;
      // A server that cannot reattach never marks an answer's end, so its stream's end was that.
      if (state === "ended" && isUnimplemented(error)) return;
      const lost: boolean =
        state !== "unsent" &&
        after === undefined &&
        (isUnimplemented(error) || NEVER_ARRIVED.test(error.details));
      if (!(lost || isPassing(error)) || waited > patience()) throw error;
      state = lost ? "unsent" : "broken";
      // At random within the pause, so that the clients of one server do not all return together.
      await setTimeout(pause * (0.5 + Math.random()), undefined, { signal }).catch(() =>
        signal?.throwIfAborted(),
      );
      waited += pause;
      pause = Math.min(PAUSE.longest, PAUSE.growth * pause);
    }
  }
}
