import { HomePage } from "@/components/home/home-page";
import { leadToOnlyBusiness, type PageRequest } from "./api/ask-overview";

export default async function Page(request: PageRequest) {
  await leadToOnlyBusiness(request);
  return <HomePage />;
}
