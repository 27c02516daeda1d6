-- What follows "tenant_<serial>" in the name of the data schema. It names the database, and is empty for this one.
alter table tenant add column schema_suffix text not null default '';

-- The match groups that a matcher has found too costly, for the replicas that answer status calls.
create table rule_flag (
    tenant      bigint not null references tenant on delete cascade,
    entity_type text   not null,
    -- The tenant's revision at the time. Flags of an earlier one no longer count.
    revision    bigint not null,
    -- A JSON array.
    flags       text   not null,
    primary key (tenant, entity_type)
);
