-- Every write to these tables raises its tenant's revision in the same transaction.

create table configuration (
    serial       bigint generated always as identity primary key,
    tenant       bigint not null references tenant on delete cascade,
    -- Counts from 1 in each tenant.
    version      bigint not null,
    document     text   not null,
    -- A whole second that rises with every save, and so may run ahead of the clock.
    updated_time bigint not null,
    -- When the save really happened.
    saved_at     bigint not null,
    saved_by     text   not null,
    -- The highest element id generated so far, so that a removed element's id is not given to another.
    last_id      bigint not null,
    unique (tenant, version)
);

create table lookups (
    tenant   bigint primary key references tenant on delete cascade,
    document text not null
);

create table dictionary (
    serial      bigint generated always as identity primary key,
    tenant      bigint  not null references tenant on delete cascade,
    -- A name or a URL, as given and in lower case.
    name        text    not null,
    folded_name text    not null,
    content     text    not null,
    characters  integer not null,
    saved_at    bigint  not null,
    saved_by    text    not null,
    unique (tenant, folded_name)
);

create table bypassed_rule (
    serial      bigint generated always as identity primary key,
    tenant      bigint not null references tenant on delete cascade,
    -- A JSON string. Not indexed: a URI may be longer than an index entry.
    group_uri   text   not null,
    bypassed_at bigint not null
);

create index bypassed_rule_tenant on bypassed_rule (tenant);
