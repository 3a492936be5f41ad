/**
 * Keeps the page working under a browser's translator, which replaces text nodes with elements of
 * its own. Preact goes on holding the replaced nodes, so its changes would never be seen.
 *
 * Just before Preact changes a translated element's children, the element gets its own children
 * back. The translator then sees new text, and translates the whole sentence again.
 */

import { options } from "preact";

const translated = new WeakSet<Node>();

/** Starts watching for translations, and returns the function that stops it. */
export function tolerateTranslation(): () => void {
  const observer = new MutationObserver(noteTranslations);
  observer.observe(document.body, { childList: true, subtree: true });
  const { debounceRendering } = options;
  options.debounceRendering = (render) =>
    queueMicrotask(() => {
      noteTranslations(observer.takeRecords());
      try {
        render();
      } finally {
        // Dropping Preact's own changes leaves only the translator's to be observed.
        observer.takeRecords();
      }
    });
  return () => {
    observer.disconnect();
    options.debounceRendering = debounceRendering;
  };
}

function noteTranslations(records: MutationRecord[]): void {
  const changes = new Map<Node, MutationRecord[]>();
  for (const record of records)
    changes.set(record.target, [...(changes.get(record.target) ?? []), record]);
  for (const [parent, own] of changes) {
    if (translated.has(parent)) continue;
    const originals = childrenBefore(parent, own);
    if (originals.some((child) => child instanceof Text && child.parentNode !== parent))
      restoreOnChange(parent, originals);
  }
}

/** The children that `parent` had before these changes. */
function childrenBefore(parent: Node, changes: MutationRecord[]): Node[] {
  const children: Node[] = [...parent.childNodes];
  for (const { previousSibling, addedNodes, removedNodes } of changes.toReversed()) {
    const start = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
    children.splice(start, addedNodes.length, ...removedNodes);
  }
  return children;
}

/** Shadows the parts of the DOM that Preact uses on these nodes, until it first changes one. */
function restoreOnChange(parent: Node, originals: Node[]): void {
  const shadowed: [Node, string][] = [];
  const shadow = (node: Node, key: string, descriptor: PropertyDescriptor): void => {
    shadowed.push([node, key]);
    Object.defineProperty(node, key, { ...descriptor, configurable: true });
  };
  const restore = (): void => {
    for (const [node, key] of shadowed) Reflect.deleteProperty(node, key);
    translated.delete(parent);
    setChildren(parent, originals);
  };
  const restoreBefore = (node: Node, method: string): void => {
    if (!(method in node)) return;
    const value = (...args: unknown[]): unknown => {
      restore();
      return Reflect.apply(Reflect.get(node, method), node, args);
    };
    shadow(node, method, { value });
  };

  translated.add(parent);
  restoreBefore(parent, "insertBefore");
  restoreBefore(parent, "moveBefore");
  originals.forEach((child, index) => {
    shadow(child, "parentNode", { value: parent });
    shadow(child, "nextSibling", { value: originals[index + 1] ?? null });
    restoreBefore(child, "remove");
    if (!(child instanceof Text)) return;
    const set = (text: string): void => {
      restore();
      child.data = text;
    };
    shadow(child, "data", { get: () => child.nodeValue, set });
  });
}

/** Unlike `replaceChildren`, it leaves alone those that are in place, so that they keep the focus. */
function setChildren(parent: Node, children: Node[]): void {
  for (const child of [...parent.childNodes]) if (!children.includes(child)) child.remove();
  children.forEach((child, index) => {
    const present = parent.childNodes[index] ?? null;
    if (present !== child) parent.insertBefore(child, present);
  });
}
