import "./rules.css";
import { useMay } from "../auth/caller";
import { Page, PageTabs } from "../ui/Page";
import { useParams } from "wouter";
import { Editor } from "./Editor";
import { Learn } from "./Learn";
import { RuleList } from "./RuleList";
import { Versions } from "./Versions";

export function Rules() {
  const { tab } = useParams<{ tab?: string }>();
  const forAdmins = [
    { id: "edit", label: "Edit and simulate", content: <Editor /> },
    { id: "learn", label: "Learn", content: <Learn /> },
  ];
  return (
    <Page title="Rules">
      <PageTabs
        base="/rules"
        tab={tab}
        tabs={[
          { id: "list", label: "In force", content: <RuleList /> },
          ...(useMay("admin") ? forAdmins : []),
          { id: "history", label: "History", content: <Versions /> },
        ]}
      />
    </Page>
  );
}
