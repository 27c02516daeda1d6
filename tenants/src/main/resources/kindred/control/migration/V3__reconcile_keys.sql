create table reconcile_key (
    id         text primary key,
    tenant     bigint not null references tenant on delete cascade,
    name       text   not null,
    -- The source whose crosswalk values the service gives out in place of entity ids.
    id_source  text,
    key_hash   text   not null unique,
    created_at bigint not null
);

create index reconcile_key_tenant on reconcile_key (tenant);
