"use client";

import dynamic from "next/dynamic";

// Recharts and the map's outlines are most of the JavaScript, so they load only where they are drawn.

const loading = () => <div aria-busy className="h-65" />;

export const Columns = dynamic(() => import("./columns"), { ssr: false, loading });
export const Lines = dynamic(() => import("./lines"), { ssr: false, loading });
export const Scatter = dynamic(() => import("./scatter"), { ssr: false, loading });
export const PlaceMap = dynamic(() => import("./place-map"), { ssr: false, loading });
