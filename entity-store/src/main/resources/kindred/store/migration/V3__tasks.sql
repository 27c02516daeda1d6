-- Long tasks. parameters and checkpoint are JSON objects of strings; state is what the task shows to clients.
CREATE TABLE task (
    id         uuid PRIMARY KEY,
    group_id   uuid NOT NULL,
    serial     bigint GENERATED ALWAYS AS IDENTITY,
    created    bigint NOT NULL,
    updated    bigint NOT NULL,
    started    bigint,
    ended      bigint,
    processed  bigint NOT NULL,
    total      bigint,
    busy       bigint NOT NULL,
    type       text NOT NULL,
    name       text NOT NULL,
    status     text NOT NULL,
    created_by text NOT NULL,
    updated_by text NOT NULL,
    parameters text NOT NULL,
    checkpoint text NOT NULL,
    state      text NOT NULL,
    error      text
) WITH (fillfactor = 50);
CREATE INDEX task_unfinished ON task (serial) WHERE ended IS NULL;
CREATE INDEX task_finished ON task (ended, serial) WHERE ended IS NOT NULL;

-- A result has a media type. A file without one is the task's input or scratch, and goes when the task ends.
CREATE TABLE task_file (
    task       uuid NOT NULL REFERENCES task ON DELETE CASCADE,
    size       bigint NOT NULL,
    expires    bigint,
    name       text NOT NULL,
    media_type text,
    PRIMARY KEY (task, name)
);

-- start is the offset of the piece's first byte.
CREATE TABLE task_file_piece (
    task  uuid NOT NULL,
    start bigint NOT NULL,
    name  text NOT NULL,
    bytes bytea NOT NULL,
    PRIMARY KEY (task, name, start),
    FOREIGN KEY (task, name) REFERENCES task_file ON DELETE CASCADE
);
ALTER TABLE task_file_piece ALTER bytes SET STORAGE EXTERNAL;
