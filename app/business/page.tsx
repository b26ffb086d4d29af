import type { Metadata } from "next";
import { leadToOnlyBusiness, type PageRequest } from "@/app/ask-overview";
import { BusinessPage } from "@/components/business/business-page";

export const metadata: Metadata = { title: "One business" };

export default async function Page(request: PageRequest) {
  if (!(await request.searchParams).id) await leadToOnlyBusiness(request);
  return <BusinessPage />;
}
