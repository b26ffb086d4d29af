/** Where an element stood: each of its ancestors from the body down, and which child led on to it. */
export type Trail = { parent: Element; index: number }[];

// Text fields are left out, because focusing one opens a phone's keyboard.
const CONTROLS =
  'a[href], button, select, summary, [type="checkbox"], [type="radio"]:checked, [type="file"], [tabindex="0"]';

const available = (element: Element) =>
  element.matches(CONTROLS) &&
  !element.matches(':disabled, [aria-disabled="true"]') &&
  element.checkVisibility();

/** Focuses any element, without adding it to the order of the Tab key. */
export function focusOn(element: Element | null, options?: FocusOptions) {
  if (!(element instanceof HTMLElement || element instanceof SVGElement)) return;
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus(options);
}

export function trailOf(element: Element): Trail {
  const parent = element.parentElement;
  if (!parent || element === document.body) return [];
  return [...trailOf(parent), { parent, index: [...parent.children].indexOf(element) }];
}

/** What should have the focus in place of a lost control: its like in the same place, or else its nearest neighbour. */
export function heirOf(lost: Element, trail: Trail): Element | null {
  // A disabled control is about to come back, and the next Tab should go on from it.
  if (lost.isConnected) return lost.parentElement;
  const depth = trail.findLastIndex(({ parent }) => parent.isConnected);
  if (depth <= 0) return document.querySelector("main");
  const { parent, index } = trail[depth];
  const likeAt = (start: number) =>
    trail
      .slice(depth + 1)
      .reduce<Element | undefined>((at, step) => at?.children[step.index], parent.children[start]);
  const like = [index, index - 1]
    .map(likeAt)
    .find((other) => other && available(other) && other.classList.value === lost.classList.value);
  const controls = (children: Element[]) =>
    children.flatMap((child) => [child, ...child.querySelectorAll(CONTROLS)]).filter(available);
  const children = [...parent.children];
  // After a whole panel has changed, its first control may be far from what the reader should now read.
  if (!like && trail.length - depth > 2) return parent;
  return like ?? controls(children.slice(index)).at(0) ?? controls(children.slice(0, index)).at(-1) ?? parent;
}
