package kindred.api.backup;

import static kindred.api.testing.Api.ok;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import kindred.api.testing.Api;
import kindred.store.Transfers;
import kindred.tenants.database.ControlSchema;
import org.junit.jupiter.api.Test;

/**
 * Opens what earlier versions wrote. This server has a control schema already, so a fixture's is loaded beside it and
 * migrated there, and its rows then move over unchanged. {@link FixtureIT} starts a server on each fixture itself.
 */
@QuarkusTest
class FixtureTest {
    private static final String COPY = "fixture_control";

    @Inject
    DataSource database;

    @Inject
    ControlSchema control;

    @Test
    void everyDatabaseOpens() throws IOException, SQLException {
        Tables tables = new Tables(database);
        assertThat(Fixture.all()).isNotEmpty();
        for (Fixture fixture : Fixture.all()) {
            DatabaseScript.load(Files.readString(fixture.database()), database, COPY);
            control.migrateCopy(COPY, control.latestVersion());
            tables.run(Stream.concat(Stream.of("tenant"), tables.in(COPY).stream())
                            .distinct()
                            .map(table -> "insert into control.%1$s overriding system value select * from %2$s.%1$s;"
                                    .formatted(table, COPY))
                            .collect(Collectors.joining())
                    + "drop schema " + COPY + " cascade");

            assertLivesOn(fixture);
        }
    }

    @Test
    void everyBackupRestores() throws IOException {
        List<Fixture> fixtures = Fixture.all().stream()
                .filter(fixture -> Files.exists(fixture.backup()))
                .toList();
        assertThat(fixtures).isNotEmpty();
        for (Fixture fixture : fixtures) {
            ok(BackupTest.restore(fixture.story().tenant(), "", Files.readAllBytes(fixture.backup())));

            assertLivesOn(fixture);
        }
    }

    /** So that whoever adds a migration leaves a database of that version for those after. */
    @Test
    void someFixtureHasEveryMigration() throws IOException {
        List<String> scripts = new ArrayList<>();
        for (Fixture fixture : Fixture.all()) {
            scripts.add(Files.readString(fixture.database()));
        }
        String newestControl = "(?s).*\n-- V" + control.latestVersion() + "__.*\n-- Schema tenant_.*";
        String newestTenant = "(?s).*\n-- Schema tenant_.*\n-- V" + Transfers.latestVersion() + "__.*";
        assertThat(scripts.stream().anyMatch(script -> script.matches(newestControl) && script.matches(newestTenant)))
                .as("a fixture of today's schemas; docs/architecture.md has the command that writes one")
                .isTrue();
    }

    private static void assertLivesOn(Fixture fixture) throws IOException {
        Story story = fixture.story();
        try {
            story.assertLivesOnAs(story.tenant());
        } catch (AssertionError failure) {
            throw new AssertionError("The fixture " + fixture, failure);
        } finally {
            Api.operator().delete("/reltio/tenants/" + story.tenant());
        }
    }
}
