package kindred.api.backup;

import static kindred.api.testing.Api.ok;
import static kindred.api.testing.Api.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.sql.DataSource;
import kindred.api.testing.Acme;
import kindred.api.testing.Api;
import kindred.api.testing.Direct;
import kindred.api.testing.TestTenant;
import kindred.cli.files.BackupCommand;
import kindred.cli.files.RestoreCommand;
import kindred.files.backup.BackupReader;
import kindred.files.backup.BackupWriter;
import kindred.files.backup.Manifest;
import kindred.model.error.ErrorCode;
import kindred.model.json.Json;
import kindred.store.Store;
import kindred.tenants.PhysicalConfiguration;
import kindred.tenants.TenantLifecycle;
import kindred.tenants.TenantRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

@QuarkusTest
class BackupTest {
    @Inject
    DataSource database;

    @Inject
    Store store;

    @Inject
    TenantRegistry registry;

    @Inject
    TenantLifecycle lifecycle;

    @Inject
    Backups backups;

    @TempDir
    Path directory;

    @Test
    void theCommandsMoveATenantThatThenReadsTheSameAndGoesOnWorking() throws IOException {
        Story story = Story.tell("story-old");
        Path file = directory.resolve("story.kindred");
        story.withQueuedRecord(
                store, schema("story-old"), () -> command("backup", "--tenant", "story-old", "--out", file.toString()));
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(directory.toFile().list()).containsExactly("story.kindred");
        String lost = Story.post("story-old", Acme.person("late", "Too", "Late"));

        assertThatThrownBy(() -> command("restore", file.toString())).hasMessageContaining("'story-old' exists");
        assertThatThrownBy(() -> command("restore", file.toString(), "--tenant", "story-new"))
                .hasMessageContaining("--without-credentials");
        ok(Api.operator().delete("/reltio/tenants/story-old"));
        command("restore", file.toString(), "--tenant", "story-new");

        story.assertLivesOnAs("story-new");
        refused(Api.operator().get("/reltio/api/story-new/" + lost), ErrorCode.NOT_FOUND);
        assertThat(tables().run("select name from " + schema("story-new") + ".outbox_cursor where name like 'kafka:%'"))
                .containsExactly("kafka:kindred.story-new.golden");
        assertThatThrownBy(() -> command("backup", "--tenant", "story-old", "--out", file.toString()))
                .hasMessageContaining("does not exist");
        assertThat(BackupReader.verify(new ByteArrayInputStream(Files.readAllBytes(file)))
                        .tenant())
                .isEqualTo("story-old");
    }

    @Test
    void aCopyByWayOfAnotherDatabaseHasEveryRowAsItWasWhenTheBackupBegan() {
        Acme acme = new Acme();
        String id = acme.tenant.id();
        ok(Api.operator().post("/jobs/export/" + id + "/entities"));
        acme.settle();
        Story.settle(id);
        Map<String, List<String>> before = tables().rows(schema(id));
        ByteArrayOutputStream file = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) {
                if (size() == 0) {
                    Story.post(id, Acme.person("late", "Too", "Late"));
                    ok(acme.tenant.admin().delete("/" + acme.ines()));
                    ok(acme.tenant.admin().delete("/lookups"));
                }
                super.write(bytes, from, length);
            }
        };
        backups.write(id, file);

        ok(restore("far-copy", "?credentials=false&database=eu_west", file.toByteArray()));
        assertThat(registry.fresh("far-copy").database()).isEqualTo("eu_west");
        assertThat(schemas()).doesNotContain(schema("far-copy"));
        byte[] again =
                Direct.send(asOperator(), "/reltio/tenants/far-copy/backup").body();
        ok(restore("a-copy", "?database=default", again));
        ok(Api.operator().delete("/reltio/tenants/far-copy"));

        assertThat(before.get("task_file_piece")).isNotEmpty();
        assertThat(before.get("pair_count")).isNotEmpty();
        assertThat(tables().rows(schema(id))).isNotEqualTo(before);
        assertThat(tables().rows(schema("a-copy"))).isEqualTo(before);
        assertThat(Story.get("a-copy", "/reltio/api/{tenant}/lookups").has("TIER"))
                .isTrue();
        assertThat(Story.get("a-copy", "/reltio/tenants/{tenant}/clients")).isEmpty();
        String keys = "select count(*) from pg_constraint where connamespace = '%s'::regnamespace";
        assertThat(tables().run(keys.formatted(schema("a-copy")))).isEqualTo(tables().run(keys.formatted(schema(id))));
    }

    @Test
    void aFileThatIsDamagedOrTooNewLeavesNothing() {
        byte[] whole = backup(TestTenant.create());
        Manifest real = new BackupReader(new ByteArrayInputStream(whole)).manifest();
        Manifest.Part data = real.data();
        List<String> schemas = schemas();

        refused(restore("never", "", Arrays.copyOf(whole, whole.length - 30)), ErrorCode.BAD_BACKUP);
        refused(restore("never", "", new byte[0]), ErrorCode.BAD_BACKUP);
        refused(
                restore("never", "", file(real, real.control(), data, Map.of("entity", "no\tnumbers\there\tx\n"))),
                ErrorCode.BAD_BACKUP);
        Manifest.Part alien = new Manifest.Part(1, Map.of("entity\"; --", List.of("id")), Map.of());
        refused(restore("never", "", file(real, alien, data, Map.of())), ErrorCode.BAD_BACKUP);
        Manifest.Part newer = new Manifest.Part(data.version() + 1, data.columnsByTable(), data.sequences());
        assertThat(refused(restore("never", "", file(real, real.control(), newer, Map.of())), ErrorCode.BACKUP_TOO_NEW)
                        .toString())
                .contains("tenant schema has version " + newer.version());
        refused(
                restore("never", "", file(real, new Manifest.Part(999, Map.of(), Map.of()), data, Map.of())),
                ErrorCode.BACKUP_TOO_NEW);
        refused(restore("no", "", whole), ErrorCode.BAD_PARAMETER);
        refused(restore(real.tenant().toUpperCase(Locale.ROOT), "", whole), ErrorCode.RESTORE_CONFLICT);
        ok(restore("never", "?dryRun=true", whole));

        assertThat(schemas()).isEqualTo(schemas);
        assertThat(tables().run("select id from control.tenant")).doesNotContain("never");
    }

    @Test
    void aBackupOfOlderSchemasIsMigratedAfterItsRowsAreIn() {
        Manifest.Part control = new Manifest.Part(
                1,
                Map.of(
                        "client", List.of("id", "tenant", "name", "roles", "secret_hash", "token_salt", "created_at"),
                        "tenant", List.of("serial", "id", "active", "revision", "settings", "created_at")),
                Map.of());
        Manifest.Part data = new Manifest.Part(
                4,
                Map.of(
                        "pair",
                        List.of("first", "second", "created", "score", "kind", "type", "rules", "evidence", "sources")),
                Map.of());
        byte[] file = file(
                new Manifest("aged", 1, "{}", control, data),
                control,
                data,
                Map.of(
                        "tenant", "7\taged\tt\t3\t{}\t1\n",
                        "client", "aged-1\t7\tAged\treader\th\ts\t1\n",
                        "pair", "1\t2\t0\t50\tREVIEW\tPerson\t{Email}\t{\"rules\":[]}\t{CRM}\n"));

        ok(restore("aged", "", file));

        assertThat(tables().run("select count from " + schema("aged") + ".pair_count"))
                .containsExactly("1");
        assertThat(Story.get("aged", "/reltio/tenants/{tenant}/clients").findValuesAsText("clientId"))
                .containsExactly("aged-1");
        ok(Api.operator().delete("/reltio/tenants/aged"));
    }

    @Test
    void aRestoreInProgressIsInvisibleAndLeftAlone() {
        byte[] whole = backup(TestTenant.create());
        PhysicalConfiguration empty = PhysicalConfiguration.parse("slow", Json.object());
        List<String> schemas = schemas();

        assertThatThrownBy(() -> lifecycle.restore("slow", empty, tenant -> {
                    store.create(tenant.schema(), 1);
                    lifecycle.recover();
                    assertThat(schemas()).contains(tenant.schema());
                    refused(Api.operator().get("/reltio/tenants/slow"), ErrorCode.UNKNOWN_TENANT);
                    refused(Api.operator().body("{}").put("/reltio/tenants/SLOW"), ErrorCode.RESTORE_CONFLICT);
                    refused(Api.operator().delete("/reltio/tenants/slow"), ErrorCode.RESTORE_CONFLICT);
                    refused(restore("slow", "", whole), ErrorCode.RESTORE_CONFLICT);
                    ok(Api.operator().delete(TestTenant.create().url()));
                    throw new IllegalStateException("given up");
                }))
                .hasMessage("given up");

        assertThat(schemas()).isEqualTo(schemas);
        refused(restore("slow", "?database=mars", whole), ErrorCode.BAD_PLACEMENT);
        ok(restore("slow", "", whole));
    }

    @Test
    void aLargeBackupPassesTheLimitOnBodiesAndOneThatIsAbandonedFreesItsConnection() throws IOException {
        TestTenant tenant = TestTenant.create();
        String rows = "select count(*) || '/' || sum(length(body)) from %s.record";
        tables().run("insert into " + schema(tenant.id())
                + ".record select n, repeat(md5(n::text), 2000) from generate_series(1, 860) n");
        ByteArrayOutputStream uncompressed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(uncompressed) {
            {
                def.setLevel(Deflater.NO_COMPRESSION);
            }
        }) {
            new GZIPInputStream(new ByteArrayInputStream(backup(tenant)), 1 << 16).transferTo(out);
        }
        byte[] file = uncompressed.toByteArray();
        assertThat(file.length).isGreaterThan(52 << 20);

        HttpResponse<byte[]> answer =
                Direct.send(asOperator().POST(BodyPublishers.ofByteArray(file)), "/reltio/tenants/large/restore");

        assertThat(answer.statusCode()).isEqualTo(200);
        assertThat(tables().run(rows.formatted(schema("large")))).containsExactly("860/55040000");
        assertThatThrownBy(() -> backups.write("large", new ByteArrayOutputStream() {
                    @Override
                    public synchronized void write(byte[] bytes, int from, int length) {
                        if (size() > 20_000) {
                            throw new IllegalStateException("hung up");
                        }
                        super.write(bytes, from, length);
                    }
                }))
                .hasMessage("hung up")
                .hasNoSuppressedExceptions();
        ok(Api.operator().delete("/reltio/tenants/large"));
        ok(Api.operator().delete(tenant.url()));
    }

    /** A table that fails this would be left out of backups, or lose its references when its rows are numbered anew. */
    @Test
    void everyControlTableRefersToTheTenantAndToNothingElse() {
        assertThat(tables().run("""
                select conrelid::regclass || ' ' || confrelid::regclass from pg_constraint
                where connamespace = 'control'::regnamespace and contype = 'f'"""))
                .containsExactlyInAnyOrderElementsOf(tables().in("control").stream()
                        .filter(table -> !table.equals("tenant"))
                        .map(table -> "control." + table + " control.tenant")
                        .toList());
    }

    private static byte[] file(Manifest like, Manifest.Part control, Manifest.Part data, Map<String, String> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BackupWriter writer = new BackupWriter(
                out, new Manifest(like.tenant(), like.time(), like.physicalConfiguration(), control, data));
        Stream.of(control, data)
                .flatMap(part -> part.columnsByTable().keySet().stream())
                .forEach(table -> writer.table(
                        sink -> sink.accept(rows.getOrDefault(table, "").getBytes(StandardCharsets.UTF_8))));
        writer.finish();
        return out.toByteArray();
    }

    private static void command(String name, String... options) {
        Map<String, String> environment = Map.of("KINDRED_TOKEN", Api.operatorToken());
        Runnable command = name.equals("backup") ? new BackupCommand(environment) : new RestoreCommand(environment);
        new CommandLine(command)
                .parseArgs(Stream.concat(Stream.of(options), Stream.of("--url", "http://127.0.0.1:" + RestAssured.port))
                        .toArray(String[]::new));
        command.run();
    }

    private static HttpRequest.Builder asOperator() {
        return HttpRequest.newBuilder().header("Authorization", "Bearer " + Api.operatorToken());
    }

    private static byte[] backup(TestTenant tenant) {
        HttpResponse<byte[]> answer = Direct.send(asOperator(), tenant.url() + "/backup");
        assertThat(answer.statusCode()).isEqualTo(200);
        return answer.body();
    }

    static Response restore(String id, String query, byte[] file) {
        return Api.operator()
                .contentType("application/octet-stream")
                .body(file)
                .post("/reltio/tenants/" + id + "/restore" + query);
    }

    private String schema(String id) {
        return registry.fresh(id).schema();
    }

    private List<String> schemas() {
        return tables().run("select nspname from pg_namespace where nspname ~ '^(tenant|restore)_' order by 1");
    }

    private Tables tables() {
        return new Tables(database);
    }
}
