// @ts-check
import { buildDashboard } from "./build.mjs";
import { bundleCommand, root } from "./ready.mjs";

// npm runs this before packing and when installing from git, so that neither needs a build at first use.
// In a checkout, "npm start" and "npm test" build what they need themselves.
if (!process.env.AFTERTASTE_SKIP_BUILD) {
  await bundleCommand();
  await buildDashboard(root);
}
