package kindred.api.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.Launched;
import kindred.api.testing.Target;
import kindred.embedded.EmbeddedDatabase;
import kindred.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

/** Fixtures and the packaged server. */
class FixtureIT {
    private static final String TOKEN = "the-fixture's-operator";

    @TempDir
    Path directory;

    /** {@code -Dkindred.launcher} names the launcher of another version to write it. */
    @Test
    @EnabledIfSystemProperty(named = "kindred.fixture", matches = "[\\w.-]+")
    void writesAFixture() throws Throwable {
        String name = System.getProperty("kindred.fixture");
        Fixture fixture = new Fixture(Fixture.ALL.resolve(name));
        assertThat(fixture.directory()).as("a fixture is never written again").doesNotExist();
        Path launcher = Path.of(System.getProperty("kindred.launcher", Launched.CHECKOUT.toString()));
        try (EmbeddedDatabase server = EmbeddedDatabase.startDisposable(directory.resolve("postgres"))) {
            DataSource database = source(server, "postgres");
            Tables tables = new Tables(database);
            serving(launcher, server, "postgres", () -> {
                // Numbers that neither the tests' own server nor another fixture uses.
                tables.run("select setval(oid, " + 1_000_000L * (Fixture.all().size() + 1)
                        + ") from pg_class where relkind = 'S' and relnamespace = 'control'::regnamespace");
                Story story = Story.tell("fixture-" + Fixture.all().size());
                String schema = tables.run("select nspname from pg_namespace where nspname like 'tenant%'")
                        .get(0);
                story.withQueuedRecord(new Store(database), schema, () -> write(fixture, story, database, schema));
            });
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "kindred.slow", matches = "true")
    void aServerStartsOnEveryFixture() throws Throwable {
        try (EmbeddedDatabase server = EmbeddedDatabase.startDisposable(directory.resolve("postgres"))) {
            assertThat(Fixture.all()).isNotEmpty();
            for (Fixture fixture : Fixture.all()) {
                Story story = fixture.story();
                String name = story.tenant().replace('-', '_');
                new Tables(source(server, "postgres")).run("create database " + name);
                DatabaseScript.load(Files.readString(fixture.database()), source(server, name), "control");
                serving(Launched.CHECKOUT, server, name, () -> story.assertLivesOnAs(story.tenant()));
            }
        }
    }

    private static void write(Fixture fixture, Story story, DataSource database, String schema) {
        try {
            // The script is not one snapshot, so the indexer must be done with the queued record.
            Acme.eventually(() -> Story.get(story.tenant(), "/reltio/status/tenant/{tenant}")
                            .get("eventsQueueSize")
                            .asInt()
                    == 0);
            String script = DatabaseScript.of(database, schema);
            io.restassured.response.Response backup =
                    Api.operator().get("/reltio/tenants/" + story.tenant() + "/backup");
            assertThat(backup.statusCode()).isIn(200, 404);
            Files.createDirectories(fixture.directory());
            Files.writeString(fixture.database(), script);
            Files.writeString(fixture.answers(), story.facts().toPrettyString() + "\n");
            if (backup.statusCode() == 200) {
                Files.write(fixture.backup(), backup.asByteArray());
            }
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private void serving(Path launcher, EmbeddedDatabase server, String database, Executable work) throws Throwable {
        String url = server.reactiveUrl()
                .replace("//", "//" + server.user() + ":" + server.password() + "@")
                .replaceFirst("postgres$", database);
        Map<String, String> environment = Map.of("KINDRED_DATABASE_URL", url, "KINDRED_ADMIN_TOKEN", TOKEN);
        try (Launched process = new Launched(launcher, directory, environment, "serve", "--port", "0")) {
            String base = process.until("is serving on").replaceFirst("(?s).*serving on (\\S+).*", "$1");
            Runnable back = new Target(base, TOKEN, directory, null).aim();
            try {
                work.execute();
            } finally {
                back.run();
            }
        }
    }

    private static DataSource source(EmbeddedDatabase server, String database) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(server.jdbcUrl().replaceFirst("postgres$", database));
        source.setUser(server.user());
        source.setPassword(server.password());
        return source;
    }
}
