import { Button, Checkbox, Group, Pagination, Select, TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { keepPreviousData } from "@tanstack/react-query";
import { Search, SearchX } from "lucide-react";
import { useEffect, useState } from "react";
import { useLocation } from "wouter";
import { useRead } from "../api/cache";
import { type Entity, labelOf, nameOf } from "../api/types";
import { useModel } from "../model/model";
import { leavesOf, sourcesOf } from "../model/values";
import { count, plural } from "../ui/format";
import { Empty, Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { Chips, EntityLink } from "../ui/parts";
import { link, useUrl } from "../ui/useUrl";
import { allOf, filterFor, quoted } from "./filter";

const PAGE = 25;
const REACH = 10_000;
const ONLY: Partial<Record<string, string>> = { merged: "gt(crosswalks_count,1)", waiting: "gt(matches,0)" };

export function SearchPage() {
  const model = useModel();
  const [, navigate] = useLocation();
  const [{ q = "", type, only, page }, setUrl] = useUrl();
  const [typed, setTyped] = useState(q);
  const [chosen, setChosen] = useState<string[]>([]);
  const search = useDebouncedCallback((text: string) => setUrl({ q: text, page: null }, true), 200);
  useEffect(() => setTyped(q), [q]);
  const number = Math.max(1, Number(page) || 1);
  const filter = allOf(filterFor(q), type && `equals(type,${quoted(type)})`, ONLY[only ?? ""]);
  const found = useRead(
    "searchEntitiesByBody",
    { body: { filter, options: "ovOnly", max: PAGE, offset: (number - 1) * PAGE } },
    { placeholderData: keepPreviousData },
  );
  const total = useRead("countEntitiesByBody", { body: { filter } }).data?.total;
  const toggle = (id: string) =>
    setChosen(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen.slice(-1), id]);
  return (
    <Page
      title="Search"
      about={total === undefined ? "\u00a0" : plural(total, "entity", "entities")}
      actions={
        <Button
          variant="default"
          disabled={chosen.length < 2}
          onClick={() => navigate(link("/why", { first: chosen[0], second: chosen[1] }))}
        >
          {chosen.length < 2 ? "Tick two to compare them" : "Compare the two"}
        </Button>
      }
    >
      <Group gap="xs" role="search">
        <TextInput
          aria-label="Search"
          type="search"
          autoFocus
          flex={1}
          leftSection={<Search />}
          placeholder="A name, any other value, an id, a record's key, or a filter such as missing(attributes.Email)"
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            search(target.value);
          }}
        />
        <Select
          aria-label="Type"
          placeholder="Any type"
          clearable
          data={model.typeChoices()}
          value={type ?? null}
          onChange={(value) => setUrl({ type: value, page: null })}
        />
        <Select
          aria-label="State"
          placeholder="Merged or not"
          clearable
          data={[
            { value: "merged", label: "With several records" },
            { value: "waiting", label: "With potential matches" },
          ]}
          value={only ?? null}
          onChange={(value) => setUrl({ only: value, page: null })}
        />
      </Group>
      <div className="panel flush">
        <Loaded query={found}>
          {(entities) =>
            entities.length > 0 ? (
              <Results entities={entities} chosen={chosen} toggle={toggle} />
            ) : (
              <Empty icon={SearchX} title={filter ? "No entity has that" : "There are no entities yet"}>
                {filter && "Each word must begin a word of some value. Try fewer or shorter words."}
              </Empty>
            )
          }
        </Loaded>
      </div>
      <Pagination
        mx="auto"
        size="sm"
        hideWithOnePage
        total={Math.ceil(Math.min(total ?? 0, REACH) / PAGE)}
        value={number}
        onChange={(value) => setUrl({ page: value })}
        getControlProps={(control) => ({ "aria-label": `The ${control} page` })}
      />
    </Page>
  );
}

function Results({ entities, chosen, toggle }: { entities: Entity[]; chosen: string[]; toggle: (id: string) => void }) {
  const model = useModel();
  return (
    <table className="grid" style={{ tableLayout: "fixed" }}>
      <thead>
        <tr>
          <th style={{ width: 38 }} aria-label="Compare" />
          <th style={{ width: "21%" }}>Entity</th>
          <th style={{ width: "10%" }}>Type</th>
          <th>Golden values</th>
          <th style={{ width: "17%" }}>Sources</th>
          <th style={{ width: 76 }} className="number">
            Records
          </th>
        </tr>
      </thead>
      <tbody>
        {entities.map((entity) => {
          const id = nameOf(entity.uri);
          const others = leavesOf(entity).filter(({ text }) => !labelOf(entity).includes(text));
          return (
            <tr key={id}>
              <td>
                <Checkbox
                  size="xs"
                  aria-label={`Compare ${labelOf(entity)}`}
                  checked={chosen.includes(id)}
                  onChange={() => toggle(id)}
                />
              </td>
              <td className="clipped">
                <EntityLink entity={entity} />
              </td>
              <td className="clipped">{model.typeLabel(entity.type)}</td>
              <td className="dim clipped">
                <bdi>{others.map(({ text }) => text).join(" · ")}</bdi>
              </td>
              <td>
                <Chips items={sourcesOf(entity)} />
              </td>
              <td className="number">{count(entity.crosswalks?.length)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
