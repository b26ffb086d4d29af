"use client";

import { Button } from "@/components/ui/controls/button";
import { Page } from "@/components/ui/page";

export default function PageError({ error, reset }: { error: Error; reset: () => void }) {
  return (
    <Page
      title="This page failed"
      lead={`Your data is unharmed. The cause: ${error.message}`}
      filters={false}
    >
      <div>
        <Button variant="primary" onClick={reset}>
          Try again
        </Button>
      </div>
    </Page>
  );
}
