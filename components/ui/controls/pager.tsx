import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from "lucide-react";
import { formatCount } from "@/components/format";
import { Button } from "./button";
import { focusOn } from "./focus";

export interface Paging {
  total: number;
  offset: number;
  limit: number;
  onOffset: (offset: number) => void;
}

/** Inside a `data-paged` element whose top is out of sight, turning the page takes the reader back to that top. */
export function Pager({ total, offset, limit, onOffset }: Paging) {
  if (total <= limit && offset === 0) return null;
  const last = Math.max(0, Math.ceil(total / limit) - 1) * limit;
  const step = (label: string, Icon: typeof ChevronLeft, to: number) => (
    <Button
      variant="quiet"
      aria-label={label}
      disabled={to === offset}
      onClick={({ currentTarget }) => {
        onOffset(to);
        const list = currentTarget.closest("[data-paged]");
        if (!list || list.getBoundingClientRect().top >= 0) return;
        list.scrollIntoView();
        focusOn(list, { preventScroll: true });
      }}
    >
      <Icon aria-hidden size={18} />
    </Button>
  );
  return (
    <div className="text-muted mt-3 flex flex-wrap items-center justify-end text-sm">
      <span role="status" className="mr-2">
        {formatCount(Math.min(offset + 1, total))}–{formatCount(Math.min(offset + limit, total))} of{" "}
        {formatCount(total)}
      </span>
      {step("First page", ChevronsLeft, 0)}
      {step("Previous page", ChevronLeft, Math.max(0, offset - limit))}
      {step("Next page", ChevronRight, Math.min(last, offset + limit))}
      {step("Last page", ChevronsRight, last)}
    </div>
  );
}
