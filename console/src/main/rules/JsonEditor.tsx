import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { bracketMatching, foldGutter, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { useEffectEvent, useLayoutEffect, useRef } from "react";
import { nonce } from "../ui/theme";
import type { Finding } from "./document";

const setup = [
  EditorView.cspNonce.of(nonce),
  EditorView.contentAttributes.of({ "aria-label": "Configuration", tabindex: "0" }),
  EditorView.lineWrapping,
  lineNumbers(),
  foldGutter(),
  lintGutter(),
  highlightActiveLine(),
  history(),
  indentOnInput(),
  bracketMatching(),
  json(),
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: "var(--accent)" },
      { tag: tags.string, color: "var(--good)" },
      { tag: [tags.number, tags.bool, tags.null], color: "var(--warn)" },
    ]),
  ),
];

interface Props {
  text: string;
  onChange: (text: string) => void;
  /** Those of this very text. While there are none yet, the marks move with the edits. */
  findings?: Finding[];
  /** A new object moves the cursor there. */
  place?: { offset: number };
}

export function JsonEditor({ text, onChange, findings, place }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const changed = useEffectEvent((now: string) => now !== text && onChange(now));
  useLayoutEffect(() => {
    const listener = EditorView.updateListener.of(
      (update) => update.docChanged && changed(update.state.doc.toString()),
    );
    const editor = (view.current = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [setup, listener],
    }));
    return () => editor.destroy();
  }, []);
  // In a later effect, the editor could already be a keystroke ahead of the text.
  useLayoutEffect(() => {
    const doc = view.current?.state.doc;
    if (doc && doc.toString() !== text)
      view.current?.dispatch({
        changes: { from: 0, to: doc.length, insert: text },
        annotations: Transaction.addToHistory.of(doc.length > 0),
      });
  }, [text]);
  useLayoutEffect(() => {
    if (findings) view.current?.dispatch(setDiagnostics(view.current.state, findings));
  }, [findings]);
  useLayoutEffect(() => {
    if (!place) return;
    view.current?.dispatch({
      selection: { anchor: place.offset },
      effects: EditorView.scrollIntoView(place.offset, { y: "start", yMargin: 60 }),
    });
    view.current?.focus();
  }, [place]);
  return <div ref={parent} className="panel editor" />;
}
