package kindred.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    @TempDir
    static Path root;

    static Path directory;
    static EmbeddedDatabase database;

    @BeforeAll
    static void start() {
        directory = root.resolve("it's \"my\" $HOME `data`");
        database = EmbeddedDatabase.start(directory);
    }

    @AfterAll
    static void stop() {
        database.close();
    }

    @Test
    void commitsAreDurable() throws SQLException {
        for (String setting : List.of("fsync", "synchronous_commit", "full_page_writes")) {
            assertThat(Sql.run(database, "show " + setting)).containsExactly("on");
        }
    }

    @Test
    void listensOnLoopbackOnly() throws SQLException {
        assertThat(Sql.run(database, "show listen_addresses")).containsExactly("127.0.0.1");
        assertThat(Sql.run(database, "show unix_socket_directories")).containsExactly("");
    }

    @Test
    void admitsOnlyThePassword() throws Exception {
        assertThat(Sql.run(database, "select distinct auth_method from pg_hba_file_rules"))
                .containsExactly("scram-sha-256");
        assertThatThrownBy(() -> DriverManager.getConnection(database.jdbcUrl(), database.user(), "wrong"))
                .hasMessageContaining("password authentication failed");
        assertThat(directory.resolve("password")).content().isEqualTo(database.password() + "\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory.resolve("password"))))
                .isEqualTo("rw-------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory)))
                .isEqualTo("rwx------");
    }

    @Test
    void knowsLettersBeyondAscii() throws SQLException {
        assertThat(Sql.run(database, "select lower('ÄÖЖ')")).containsExactly("äöж");
        Sql.run(database, "create extension pg_trgm");
        assertThat(Sql.run(database, "select similarity('Иванова', 'Иванов') > 0.5"))
                .containsExactly("t");
    }

    @Test
    void keepsValuesOutOfItsLog() throws Exception {
        Sql.run(database, "create table names (name text primary key); insert into names values ('Zebedee')");
        assertThatThrownBy(() -> Sql.run(database, "insert into names values ('Zebedee')"))
                .isInstanceOf(SQLException.class);
        assertThat(directory.resolve("postgres.log"))
                .content()
                .contains("duplicate key")
                .doesNotContain("Zebedee");
    }

    @Test
    void keepsDataAndTuningButNotUnsafeSettingsAcrossRestarts() throws SQLException {
        Sql.run(database, "create table kept as select 42");
        assertThat(Sql.run(database, "show max_wal_size")).containsExactly("4GB");
        Sql.run(database, "alter system set max_wal_size = '2GB'");
        Sql.run(database, "alter system set fsync = off");
        database.close();
        assertThat(directory.resolve("data/postmaster.pid")).doesNotExist();

        database = EmbeddedDatabase.start(directory);

        assertThat(Sql.run(database, "table kept")).containsExactly("42");
        assertThat(Sql.run(database, "show max_wal_size")).containsExactly("2GB");
        assertThat(Sql.run(database, "show fsync")).containsExactly("on");
    }
}
