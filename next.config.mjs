// @ts-check
// In TypeScript, this file would have the server load Next's compiler at every start.

/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  // The server is on loopback, where compression only costs time.
  compress: false,
  images: { unoptimized: true },
  // "npm test" runs tsc; a user's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
  // Loading every page at once would hold up the first.
  experimental: { preloadEntriesOnStart: false },
};
