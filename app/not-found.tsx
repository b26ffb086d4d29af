import Link from "next/link";
import { Page } from "@/components/ui/page";

export const metadata = { title: "Not found" };

export default function NotFound() {
  return (
    <Page title="There is no such page" lead="The address may be mistyped or cut short." filters={false}>
      <Link href="/" className="link">
        Go to the home page
      </Link>
    </Page>
  );
}
