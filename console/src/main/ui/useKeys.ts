import { useWindowEvent } from "@mantine/hooks";

const TYPING = "input:not([type=checkbox], [type=file]), textarea, select, [contenteditable]";

/** Single keys, in lower case. They rest while the user types or a dialog is open; only `repeating` ones may be held down. */
export function useKeys(actions: Record<string, (() => void) | false | undefined>, repeating: string[] = []) {
  useWindowEvent("keydown", (event) => {
    const typing = event.target instanceof HTMLElement && event.target.matches(TYPING) ? event.target : undefined;
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("[role=dialog], [role=menu]")) return;
    if (typing) {
      if (event.key === "Escape") typing.blur();
      return;
    }
    const key = event.key.toLowerCase();
    const action = actions[key];
    if (action && (!event.repeat || repeating.includes(key))) {
      event.preventDefault();
      action();
    }
  });
}
