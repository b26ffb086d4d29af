import { Page } from "@/components/ui/page";

export default function Home() {
  return <Page title="What reviewers say, and what they mean by it" />;
}
