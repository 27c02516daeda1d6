-- Ids of entities, relations and record versions. The random start keeps a tenant that is removed and made again
-- from giving an old id to a new object. Ids must stay below 62^8.
CREATE SEQUENCE object_id MAXVALUE 218340105584895;
SELECT setval('object_id', 1 + floor(random() * 1e14)::bigint);

-- A change number is drawn while the changed objects are locked, so it rises with each object's history.
CREATE SEQUENCE change_number;

-- The only place where values are written: one row per version of a source record, never updated.
CREATE TABLE record (
    revision bigint PRIMARY KEY,
    body     text NOT NULL
);

-- 128 bits of the SHA-256 of a crosswalk's key, and the contributor or relation that holds it.
CREATE TABLE crosswalk (
    key   uuid PRIMARY KEY,
    owner bigint NOT NULL
);

-- One row per contributor. merged_into names the entity that holds it now, never one that has lost a merge since.
CREATE TABLE entity (
    id          bigint PRIMARY KEY,
    version     bigint NOT NULL,
    merged_into bigint,
    type        text NOT NULL
);

-- Every state that an entity has had. A state points at record versions and holds no value itself.
CREATE TABLE entity_version (
    id          bigint NOT NULL,
    version     bigint NOT NULL,
    change      bigint NOT NULL,
    time        bigint NOT NULL,
    merged_into bigint,
    cause       text NOT NULL,
    records     bigint[] NOT NULL,
    state       text NOT NULL,
    PRIMARY KEY (id, version)
);

-- Every state that a relation has had; the current one has no end. start_id and end_id are contributors.
CREATE TABLE relation_version (
    id           bigint NOT NULL,
    version      bigint NOT NULL,
    start_id     bigint NOT NULL,
    end_id       bigint NOT NULL,
    change       bigint NOT NULL,
    time         bigint NOT NULL,
    until_change bigint,
    until_time   bigint,
    type         text NOT NULL,
    records      bigint[] NOT NULL,
    state        text NOT NULL,
    PRIMARY KEY (id, version)
);
CREATE INDEX relation_version_start ON relation_version (start_id);
CREATE INDEX relation_version_end ON relation_version (end_id);

-- Entities that wait for the matcher, many to a row. via_reference: what changed is something that they refer to.
CREATE TABLE match_queue (
    id            bigint GENERATED ALWAYS AS IDENTITY,
    queued        timestamptz NOT NULL DEFAULT now(),
    via_reference boolean NOT NULL,
    type          text NOT NULL,
    entities      bigint[] NOT NULL,
    PRIMARY KEY (type, id)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);

-- The tables from here to mark are written only under the entity type's merge lock.

CREATE TABLE token (
    hash   bigint NOT NULL,
    entity bigint NOT NULL,
    PRIMARY KEY (hash, entity)
);

-- An entity's rows in token, and the entity and configuration versions that they were made from.
CREATE TABLE token_set (
    entity        bigint PRIMARY KEY,
    version       bigint NOT NULL,
    configuration bigint NOT NULL,
    hashes        bigint[] NOT NULL,
    parked        boolean NOT NULL,
    trouble       text
);
CREATE INDEX token_set_trouble ON token_set (parked, entity) WHERE trouble IS NOT NULL;

-- Potential matches (kind REVIEW) and matches of grouping rules (kind GROUPING) between entities.
CREATE TABLE pair (
    first     bigint NOT NULL,
    second    bigint NOT NULL CHECK (first < second),
    created   bigint NOT NULL,
    score     double precision NOT NULL,
    kind      text NOT NULL,
    type      text NOT NULL,
    rules     text[] NOT NULL,
    evidence  text NOT NULL,
    sources   text[] NOT NULL,
    PRIMARY KEY (first, second, kind)
);
CREATE INDEX pair_second ON pair (second);
CREATE INDEX pair_review ON pair ((-score), first, second) WHERE kind = 'REVIEW';

-- Stewards' marks. They join contributors, so a merged entity inherits them and an unmerge hands them back.
CREATE TABLE mark (
    first    bigint NOT NULL,
    second   bigint NOT NULL CHECK (first < second),
    time     bigint NOT NULL,
    kind     text NOT NULL,
    username text NOT NULL,
    PRIMARY KEY (first, second)
);
CREATE INDEX mark_second ON mark (second);

-- The events of one transaction, which name entity versions and hold no value. Rows are numbered after they have
-- committed, so a reader that has passed a sequence number never misses an event below it.
CREATE TABLE outbox (
    change        bigint NOT NULL,
    time          bigint NOT NULL,
    configuration bigint NOT NULL,
    last_sequence bigint,
    part          integer NOT NULL,
    size          integer NOT NULL,
    username      text NOT NULL,
    events        text NOT NULL,
    PRIMARY KEY (change, part)
);
CREATE INDEX outbox_sequence ON outbox (last_sequence);

-- How far the outbox is numbered (the row named '') and how far each relay has delivered it.
CREATE TABLE outbox_cursor (
    name     text PRIMARY KEY,
    sequence bigint NOT NULL
);
INSERT INTO outbox_cursor VALUES ('', 0);
