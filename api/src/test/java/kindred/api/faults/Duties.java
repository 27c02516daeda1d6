package kindred.api.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.List;

/** Has the database note which replicas match and relay for a tenant. */
record Duties(Cluster cluster, String schema) {
    void install() throws SQLException {
        cluster.postgres().run("""
                CREATE TABLE {t}.duty (role text, replica text);
                CREATE FUNCTION {t}.note_duty() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                    INSERT INTO {t}.duty VALUES (TG_ARGV[0], current_setting('application_name'));
                    RETURN NEW;
                END $$;
                CREATE TRIGGER note_duty AFTER INSERT ON {t}.outbox
                    FOR EACH ROW WHEN (NEW.username = 'matcher') EXECUTE FUNCTION {t}.note_duty('matcher');
                CREATE TRIGGER note_duty AFTER UPDATE ON {t}.outbox_cursor
                    FOR EACH ROW WHEN (NEW.name = 'kafka' AND NEW.sequence > OLD.sequence) EXECUTE FUNCTION {t}.note_duty('relay')""".replace("{t}", schema));
    }

    void assertEachKeptToItsRoles() throws SQLException {
        for (String role : List.of("matcher", "relay")) {
            assertThat(cluster.postgres()
                            .run("SELECT DISTINCT replica FROM " + schema + ".duty WHERE role = '" + role + "'"))
                    .as("the replicas that did the work of a %s", role)
                    .isNotEmpty()
                    .allMatch(name -> cluster.named(name).has(role));
        }
    }
}
