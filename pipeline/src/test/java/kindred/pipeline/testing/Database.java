package kindred.pipeline.testing;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.exceptionsorter.PostgreSQLExceptionSorter;
import io.agroal.api.security.NamePrincipal;
import io.agroal.api.security.SimplePassword;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import javax.sql.DataSource;
import kindred.embedded.EmbeddedDatabase;
import kindred.store.DatabaseLogin;

/** One PostgreSQL for all of this module's tests, which keep apart by using a schema each. */
public final class Database {
    private static final EmbeddedDatabase SERVER = start();
    public static final DataSource POOL = pool(40);

    private Database() {}

    public static DatabaseLogin login() {
        return new DatabaseLogin(SERVER.jdbcUrl(), SERVER.user(), SERVER.password());
    }

    public static AgroalDataSource pool(int size) {
        return pool(size, "tests");
    }

    /** Its sessions have the name in {@code pg_stat_activity}. Like the server's pool, it drops broken connections. */
    public static AgroalDataSource pool(int size, String name) {
        try {
            return AgroalDataSource.from(new AgroalDataSourceConfigurationSupplier()
                    .connectionPoolConfiguration(connections -> connections
                            .maxSize(size)
                            .exceptionSorter(new PostgreSQLExceptionSorter())
                            .connectionFactoryConfiguration(factory -> factory.jdbcUrl(SERVER.jdbcUrl())
                                    .jdbcProperty("ApplicationName", name)
                                    .principal(new NamePrincipal(SERVER.user()))
                                    .credential(new SimplePassword(SERVER.password())))));
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static EmbeddedDatabase start() {
        try {
            Path directory = Files.createTempDirectory("kindred-test");
            EmbeddedDatabase database = EmbeddedDatabase.startDisposable(directory.resolve("postgres"));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                database.close();
                org.assertj.core.util.Files.delete(directory.toFile());
            }));
            return database;
        } catch (IOException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
