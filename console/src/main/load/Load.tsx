import "./load.css";
import { Stepper, Text } from "@mantine/core";
import { FileSpreadsheet, Lock } from "lucide-react";
import { useState } from "react";
import { useMay } from "../auth/caller";
import { useModel } from "../model/model";
import { Empty } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { useUrl } from "../ui/useUrl";
import { Columns } from "./Columns";
import { Outcome } from "./Outcome";

export function Load() {
  const [{ task }, setUrl] = useUrl();
  const [file, setFile] = useState<File>();
  const admin = useMay("admin");
  const stuck = useModel().types.length === 0 && !admin;
  const started = (id: string, learn: boolean) => {
    setFile(undefined);
    setUrl({ task: id, learn: learn ? "yes" : null });
  };
  return (
    <Page title="Load a file" about="From a spreadsheet to golden records and a review queue.">
      <Stepper active={task ? 2 : file ? 1 : 0} size="sm" iconSize={28} maw={720}>
        {["Choose a file", "Check the columns", "Match"].map((label) => (
          <Stepper.Step key={label} label={label} tabIndex={-1} />
        ))}
      </Stepper>
      {stuck ? (
        <Empty icon={Lock} title="This tenant has no rules yet">
          An admin has to load the first file, or save a configuration.
        </Empty>
      ) : task ? (
        <Outcome key={task} id={task} />
      ) : file ? (
        <Columns file={file} onStarted={started} onCancel={() => setFile(undefined)} />
      ) : (
        <Drop onFile={setFile} />
      )}
    </Page>
  );
}

/** The input covers the whole area, so the browser does the dropping. */
function Drop({ onFile }: { onFile: (file?: File) => void }) {
  const [over, setOver] = useState(false);
  return (
    <label className="drop" data-over={over}>
      <input
        type="file"
        aria-label="File"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onChange={(event) => onFile(event.target.files?.[0])}
      />
      <Empty icon={FileSpreadsheet} title="Drop a file here, or click to choose one">
        CSV, TSV, Excel (.xlsx) or JSON Lines, with a row for each record.
      </Empty>
      <Text c="dimmed" size="xs">
        Nothing is stored until you have checked the columns.
      </Text>
    </label>
  );
}
