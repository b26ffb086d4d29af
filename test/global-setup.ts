import { bundleCommand } from "@/scripts/setup/ready.mjs";

// Worker threads and the command run from dist/, so tests need it to be current.
export default bundleCommand;
