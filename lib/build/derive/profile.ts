import { profileTables } from "@/lib/explore/profile";
import type { DeriveStep } from "./step";

export const profileStep: DeriveStep = (dataset) => ({ documents: { profile: profileTables(dataset) } });
