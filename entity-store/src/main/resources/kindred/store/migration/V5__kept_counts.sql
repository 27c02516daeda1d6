-- How many potential matches there are of each type, set of rules and set of sources, so that the review queue's total
-- does not read them all. Triggers keep it, under the merge lock that every writer of pair holds.
CREATE TABLE pair_count (
    digest  bytea PRIMARY KEY,
    count   bigint NOT NULL,
    type    text NOT NULL,
    rules   text[] NOT NULL,
    sources text[] NOT NULL
);

CREATE FUNCTION count_pairs() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    INSERT INTO pair_count AS known
    SELECT sha256(convert_to((type, rules, sources)::text, 'UTF8')),
           CASE TG_OP WHEN 'INSERT' THEN count(*) ELSE -count(*) END, type, rules, sources
    FROM changed WHERE kind = 'REVIEW' GROUP BY type, rules, sources
    ON CONFLICT (digest) DO UPDATE SET count = known.count + excluded.count;
    RETURN NULL;
END $$;

-- Rows of pair are never updated.
CREATE TRIGGER count_added AFTER INSERT ON pair REFERENCING NEW TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION count_pairs();
CREATE TRIGGER count_dropped AFTER DELETE ON pair REFERENCING OLD TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION count_pairs();

INSERT INTO pair_count
SELECT sha256(convert_to((type, rules, sources)::text, 'UTF8')), count(*), type, rules, sources
FROM pair WHERE kind = 'REVIEW' GROUP BY type, rules, sources;

-- Most entities that merge do so soon after they came; room in their page spares the update a new index entry.
ALTER TABLE entity SET (fillfactor = 80);

-- The arrays are stored compressed, so counting their elements means unpacking them.
ALTER TABLE match_queue ADD COLUMN size integer GENERATED ALWAYS AS (cardinality(entities)) STORED;
