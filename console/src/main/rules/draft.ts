import { useSessionStorage } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { send } from "../api/call";
import { tenant } from "../api/tenant";
import { unconfigured } from "../model/model";
import { tidy } from "./document";

export interface Saved {
  text: string;
  etag?: string;
}

export interface Draft {
  text: string;
  /** What the draft started from. */
  base: Saved;
  /** The last simulation, and the text that it ran on. */
  simulated?: { task: string; text: string };
}

const BLANK: Saved = { text: tidy('{"uri":"configuration","sources":[],"entityTypes":[]}') };

export const readSaved = (): Promise<Saved> =>
  send("getConfigurationAsSaved", {}).then(
    async (answer) => ({ text: tidy(await answer.text()), etag: answer.headers.get("ETag") ?? undefined }),
    unconfigured(BLANK),
  );

/** The draft lasts as long as the browser's tab. Until something is changed, it follows the saved configuration. */
export function useDraft() {
  const saved = useQuery({ queryKey: ["saved"], queryFn: readSaved });
  const [kept, keep, discard] = useSessionStorage<Draft | undefined>({
    key: `kindred.draft.${tenant}`,
    getInitialValueInEffect: false,
  });
  const edited = kept && kept.text !== kept.base.text;
  const draft: Draft | undefined = edited ? kept : saved.data && { ...kept, text: saved.data.text, base: saved.data };
  return { query: { ...saved, data: draft }, keep, discard };
}
