-- The search index. All of it is derived from entities and relations, and written only under the indexer's lock.

-- The objects that have one value of one field, among 8,192 neighbouring ids. Objects that are loaded together share
-- a row for each value that they share. text is absent where the key spells the value.
CREATE TABLE search_term (
    block   bigint NOT NULL,
    key     bytea NOT NULL,
    text    bytea,
    members bytea NOT NULL,
    PRIMARY KEY (key, block)
);

-- An object's keys in search_term. due is when the passing of time alone will change them.
CREATE TABLE search_entry (
    id   bigint PRIMARY KEY,
    due  bigint,
    keys bytea NOT NULL
);
CREATE INDEX search_entry_due ON search_entry (due) WHERE due IS NOT NULL;

-- One row: the configuration version and the lookups that the index follows, how far a walk over all objects has
-- come, and the fields, whose positions begin the keys.
CREATE TABLE search_state (
    configuration bigint,
    lookups       bigint NOT NULL,
    walked_to     bigint,
    fields        text NOT NULL
);
INSERT INTO search_state VALUES (NULL, 0, NULL, '[]');

INSERT INTO outbox_cursor (name, sequence) VALUES ('search', 0);
