package kindred.pipeline.testing;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.security.NamePrincipal;
import io.agroal.api.security.SimplePassword;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import javax.sql.DataSource;
import kindred.embedded.EmbeddedDatabase;

/** One PostgreSQL for all of this module's tests, which keep apart by using a schema each. */
public final class Database {
    public static final DataSource POOL = start();

    private Database() {}

    private static DataSource start() {
        try {
            Path directory = Files.createTempDirectory("kindred-test");
            EmbeddedDatabase database = EmbeddedDatabase.startDisposable(directory.resolve("postgres"));
            AgroalDataSource pool = AgroalDataSource.from(new AgroalDataSourceConfigurationSupplier()
                    .connectionPoolConfiguration(connections -> connections
                            .maxSize(40)
                            .connectionFactoryConfiguration(factory -> factory.jdbcUrl(database.jdbcUrl())
                                    .principal(new NamePrincipal(database.user()))
                                    .credential(new SimplePassword(database.password())))));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                pool.close();
                database.close();
                org.assertj.core.util.Files.delete(directory.toFile());
            }));
            return pool;
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
