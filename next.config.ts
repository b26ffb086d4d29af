import type { NextConfig } from "next";

export default {
  poweredByHeader: false,
  devIndicators: false,
  // The server is on loopback, where compression only costs time.
  compress: false,
  images: { unoptimized: true },
  // "npm test" runs tsc; a user's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
} satisfies NextConfig;
