-- The planner's statistics quote a sample of each column, where an erasure would not reach it. No statement is planned
-- by the columns below, and analysing the wide ones is costly.

-- An older replica's transactions take these tables in any order, and its matcher reads them on two connections. So the
-- locks are taken all together or given back, before anyone would call it a deadlock.
DO $$
DECLARE
    usual text := current_setting('lock_timeout');
BEGIN
    PERFORM set_config('lock_timeout', '100ms', true);
    FOR attempt IN 1..300 LOOP
        BEGIN
            LOCK record, entity_version, search_term, search_entry, activity, task, task_file_piece;
            EXIT;
        EXCEPTION WHEN lock_not_available THEN
            IF attempt = 300 THEN RAISE; END IF;
            PERFORM pg_sleep(0.1);
        END;
    END LOOP;
    PERFORM set_config('lock_timeout', usual, true);
END $$;

-- Giving a column its own type again drops its statistics, and rewrites neither table nor index.
ALTER TABLE record ALTER body TYPE text, ALTER body SET STATISTICS 0;
ALTER TABLE entity_version ALTER state TYPE text, ALTER state SET STATISTICS 0, ALTER records SET STATISTICS 0;
ALTER TABLE search_term
    ALTER key TYPE bytea, ALTER key SET STATISTICS 0,
    ALTER text TYPE bytea, ALTER text SET STATISTICS 0,
    ALTER members SET STATISTICS 0;
ALTER TABLE search_entry ALTER keys TYPE bytea, ALTER keys SET STATISTICS 0;
ALTER TABLE activity ALTER content TYPE text, ALTER content SET STATISTICS 0;
ALTER TABLE task
    ALTER parameters TYPE text, ALTER parameters SET STATISTICS 0,
    ALTER checkpoint TYPE text, ALTER checkpoint SET STATISTICS 0,
    ALTER state TYPE text, ALTER state SET STATISTICS 0;
ALTER TABLE task_file_piece ALTER bytes TYPE bytea, ALTER bytes SET STORAGE EXTERNAL, ALTER bytes SET STATISTICS 0;
ALTER TABLE token_set ALTER hashes SET STATISTICS 0;
