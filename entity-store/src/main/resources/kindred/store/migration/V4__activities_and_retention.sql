-- The activities of changes are read from the outbox, newest first.
CREATE INDEX outbox_time ON outbox (time, change, part);

-- Activities that clients have posted. Erasure takes the content and leaves who and when.
CREATE TABLE activity (
    id       bigint PRIMARY KEY,
    time     bigint NOT NULL,
    username text NOT NULL,
    content  text
);
CREATE INDEX activity_time ON activity (time, id);

-- The ids that occur anywhere in an activity's content, by which an erasure finds it.
CREATE TABLE activity_mention (
    activity bigint NOT NULL REFERENCES activity ON DELETE CASCADE,
    object   bigint NOT NULL,
    PRIMARY KEY (activity, object)
);
CREATE INDEX activity_mention_object ON activity_mention (object);
