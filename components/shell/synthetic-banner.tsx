"use client";

import clsx from "clsx";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useLoad } from "@/components/load/load-provider";
import { useDrop } from "@/components/load/use-drop";

export function SyntheticBanner() {
  const router = useRouter();
  const { status, upload } = useLoad();
  const { over, target } = useDrop((files) => {
    if (!status?.off) upload(files);
    router.push("/data");
  });
  return (
    <p
      {...target}
      className={clsx("px-4 py-2 text-center text-xs sm:text-sm", over ? "bg-highlight" : "bg-caution")}
    >
      <strong>Synthetic demo data.</strong> For real findings,{" "}
      <Link href="/data" prefetch={false} className="link">
        load your reviews or Yelp’s dataset
      </Link>
      {!status?.off && <span className="max-sm:hidden">, or drop the files here</span>}.
    </p>
  );
}
