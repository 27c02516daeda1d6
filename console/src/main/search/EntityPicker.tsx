import { Loader, Select } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData } from "@tanstack/react-query";
import { Search } from "lucide-react";
import { useState } from "react";
import { useRead } from "../api/cache";
import { labelOf, nameOf } from "../api/types";
import { useModel } from "../model/model";
import { filterFor } from "./filter";

const select = "uri,type,label,secondaryLabel";

export function EntityPicker({
  label,
  id,
  onChange,
}: {
  label: string;
  id?: string;
  onChange: (id: string | null) => void;
}) {
  const model = useModel();
  const [typed, setTyped] = useState("");
  const [text] = useDebouncedValue(typed, 200);
  const chosen = useRead("getEntity", { id: id ?? "", select }, { enabled: Boolean(id) }).data;
  const found = useRead(
    "searchEntitiesByBody",
    { body: { filter: filterFor(text), select, max: 12 } },
    { placeholderData: keepPreviousData },
  );
  const entities = new Map(found.data?.map((entity) => [nameOf(entity.uri), entity]));
  if (id && chosen) entities.set(id, chosen);
  return (
    <Select
      label={label}
      placeholder="A name, any other value, or an id"
      searchable
      clearable
      selectFirstOptionOnChange
      leftSection={found.isFetching ? <Loader size={14} /> : <Search />}
      value={id ?? null}
      onChange={onChange}
      onSearchChange={setTyped}
      data={[...entities].map(([value, entity]) => ({ value, label: labelOf(entity) }))}
      filter={({ options }) => options}
      nothingFoundMessage={found.error?.message ?? "No entity has that"}
      renderOption={({ option }) => {
        const entity = entities.get(option.value);
        return (
          <div className="clipped">
            <bdi>{option.label}</bdi>
            <div className="dim small clipped">
              {model.typeLabel(entity?.type)} · {option.value} <bdi>{entity?.secondaryLabel}</bdi>
            </div>
          </div>
        );
      }}
    />
  );
}
