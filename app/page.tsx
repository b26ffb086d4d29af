import { HomePage } from "@/components/home/home-page";
import { leadToOnlyBusiness, type PageRequest } from "./ask-overview";

export default async function Page(request: PageRequest) {
  await leadToOnlyBusiness(request);
  return <HomePage />;
}
