-- JSON documents are text: jsonb would reorder keys, rewrite numbers and refuse \u0000.
-- Times are epoch milliseconds.

create table tenant (
    -- Names the tenant's data schema, and is never used again.
    serial     bigint generated always as identity primary key,
    id         text    not null,
    -- False while the data schema is being made or dropped. Such a tenant does not exist for callers.
    active     boolean not null,
    -- Rises with every change to the tenant's settings, configuration, lookups, dictionaries or bypassed rules.
    revision   bigint  not null,
    settings   text    not null,
    created_at bigint  not null
);

create unique index tenant_id on tenant (id);
-- Kafka keeps a directory per topic, and some file systems ignore case.
create unique index tenant_folded_id on tenant (lower(id collate "C"));

create table client (
    id          text primary key,
    tenant      bigint not null references tenant on delete cascade,
    name        text   not null,
    -- Comma-separated.
    roles       text   not null,
    secret_hash text   not null,
    -- One of the two parts of the key that signs the client's tokens. The other is never stored.
    token_salt  text   not null,
    created_at  bigint not null
);

create index client_tenant on client (tenant);
