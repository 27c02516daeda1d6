-- A replica may keep a copy of an entity type's rows in token, and needs to know whether it is still true.
-- A writer that names the type draws a new stamp at random, so that of a transaction which rolls back never recurs.
CREATE TABLE token_stamp (
    type  text PRIMARY KEY,
    stamp bigint NOT NULL
) WITH (fillfactor = 20);

-- Any other writer, such as an older replica, moves this on and so outdates the copies of all types.
CREATE SEQUENCE unstamped_change;

CREATE FUNCTION count_unstamped() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    PERFORM nextval('unstamped_change');
    RETURN NULL;
END $$;

CREATE TRIGGER count_unstamped AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON token FOR EACH STATEMENT
    WHEN (current_setting('kindred.stamped', true) IS DISTINCT FROM 'on') EXECUTE FUNCTION count_unstamped();
