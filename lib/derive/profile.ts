import { profileTables } from "@/lib/explore/profile";
import type { DeriveStep } from "./step";

export const profileStep: DeriveStep = {
  label: "Profiling the columns",
  run: (dataset) => ({ documents: { profile: profileTables(dataset) } }),
};
