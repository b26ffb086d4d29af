import { SCORING_STAGE } from "@/lib/build/train/fit";
import { train } from "@/lib/build/train/train";
import type { Timing } from "./model-peers";

/** Trains, and times the rating model alone and the whole command. CPU time counts every thread. */
export async function timeTraining(db: string): Promise<{ rating: Timing; whole: Timing }> {
  const [started, before] = [performance.now(), process.cpuUsage()];
  const soFar = () => {
    const { user, system } = process.cpuUsage(before);
    return { wall: (performance.now() - started) / 1000, cpu: (user + system) / 1e6 };
  };
  let rating: Timing | undefined;
  await train({ db, onProgress: ({ stage }) => void (stage === SCORING_STAGE && (rating ??= soFar())) });
  const whole = soFar();
  return { rating: rating ?? whole, whole };
}
