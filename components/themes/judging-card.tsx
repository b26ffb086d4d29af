"use client";

import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/controls/button";
import { Notice } from "@/components/ui/notice";

interface Props<Item> {
  question: string;
  /** What is left to judge, most useful first. */
  items: readonly Item[];
  idOf: (item: Item) => string | number;
  /** Stores an answer, or with null takes it back. */
  onAnswer: (item: Item, yes: boolean | null) => Promise<unknown>;
  /** A random sample stays random only if nothing in it is passed over. */
  skippable?: boolean;
  /** Stops asking. The last answer can still be undone. */
  finished?: boolean;
  /** Shown when there is nothing to ask. */
  rest: ReactNode;
  children: (item: Item) => ReactNode;
}

const TYPED_IN = "textarea, select, input:not([type=radio], [type=checkbox])";

/** Asks yes or no of one text at a time, by key or by button. */
export function JudgingCard<Item>(props: Props<Item>) {
  const { question, items, idOf, onAnswer, skippable = false, finished = false } = props;
  const card = useRef<HTMLDivElement>(null);
  const [steps, setSteps] = useState<{ item: Item; yes: boolean | null }[]>([]);
  const [failure, setFailure] = useState<string>();
  // Each answer brings new items, which must not replace the text that is being read.
  const [held, setHeld] = useState<Item>();
  const next = held ?? items.find((item) => !steps.some((step) => idOf(step.item) === idOf(item)));
  if (held !== next) setHeld(next);
  const current = finished ? undefined : next;
  const last = steps.at(-1);

  function store(item: Item, yes: boolean | null) {
    setFailure(undefined);
    onAnswer(item, yes).catch((error: Error) => {
      setFailure(`That was not saved. ${error.message}`);
      setSteps((all) => all.filter((step) => step.item !== item));
      setHeld(item);
    });
  }

  function answer(yes: boolean | null) {
    if (current === undefined) return;
    setSteps([...steps, { item: current, yes }]);
    setHeld(undefined);
    if (yes !== null) store(current, yes);
  }

  function undo() {
    if (!last) return;
    setSteps(steps.slice(0, -1));
    setHeld(last.item);
    if (last.yes !== null) store(last.item, null);
  }

  const asking = current !== undefined;
  const actions = [
    { key: "y", label: "Yes", possible: asking, run: () => answer(true) },
    { key: "n", label: "No", possible: asking, run: () => answer(false) },
    ...(skippable ? [{ key: "s", label: "Skip", possible: asking, run: () => answer(null) }] : []),
    { key: "u", label: "Undo", possible: last !== undefined, run: undo },
  ];

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.closest(TYPED_IN)) return;
    if (document.querySelector("[role=dialog]")?.contains(card.current) === false) return;
    actions.find(({ key }) => key === event.key.toLowerCase())?.run();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);

  // After a long text, the buttons are far below the start of the next.
  useEffect(() => {
    if (steps.length > 0 && card.current && card.current.getBoundingClientRect().top < 0)
      card.current.scrollIntoView();
  }, [steps.length]);

  return (
    <div ref={card} role="group" aria-label={question} className="grid grid-cols-1 gap-3">
      {!finished && <p className="font-medium wrap-anywhere">{question}</p>}
      <div aria-live="polite" className={finished ? undefined : "min-h-24"}>
        {asking ? (
          <blockquote className="border-accent border-l-2 pl-4 font-serif text-lg wrap-anywhere whitespace-pre-line">
            {props.children(current)}
          </blockquote>
        ) : (
          <div className="text-muted flex flex-wrap items-center gap-3 text-sm">
            {props.rest}
            {steps.some(({ yes }) => yes === null) && (
              <Button onClick={() => setSteps(steps.filter(({ yes }) => yes !== null))}>
                Show the skipped ones again
              </Button>
            )}
          </div>
        )}
      </div>
      {failure && <Notice tone="error">{failure}</Notice>}
      <div className="flex flex-wrap gap-2">
        {actions.map(({ key, label, possible, run }) => (
          // A disabled button would drop the focus while the next text loads.
          <Button
            key={key}
            aria-keyshortcuts={key}
            aria-disabled={!possible}
            className="aria-disabled:opacity-40 max-sm:min-h-11 max-sm:grow"
            onClick={run}
          >
            {label}
            <kbd
              aria-hidden
              className="bg-wash text-muted rounded px-1.5 font-sans text-xs uppercase max-sm:hidden"
            >
              {key}
            </kbd>
          </Button>
        ))}
      </div>
    </div>
  );
}
