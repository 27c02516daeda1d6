package kindred.api.replica;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionPoolConfiguration.ConnectionValidator;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.exceptionsorter.PostgreSQLExceptionSorter;
import io.agroal.api.security.NamePrincipal;
import io.agroal.api.security.SimplePassword;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kindred.api.settings.ReplicaConfiguration;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.model.tenant.Placement;
import kindred.store.DatabaseLogin;
import kindred.store.Databases;
import kindred.store.Keepalives;
import kindred.store.WatchedDatabase;
import org.eclipse.microprofile.config.Config;
import org.postgresql.Driver;

/** A watched pool for each database. Quarkus makes the main one, and the others are made like it. */
@Singleton
public final class Pools implements Databases {
    private static final String MAIN = "quarkus.datasource.";
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** All tenants need the main database, so cutting it off early would help none, and a short stall would cost work. */
    private static final Duration GRACE_OF_MAIN = Duration.ofSeconds(25);

    private final DatabaseLogin mainLogin;
    private final Map<String, WatchedDatabase> databases = new TreeMap<>();
    private final Map<String, AgroalDataSource> pools = new TreeMap<>();
    private final List<AgroalDataSource> own = new ArrayList<>();

    Pools(AgroalDataSource main, Config config, ReplicaConfiguration replica) throws SQLException {
        mainLogin = new DatabaseLogin(
                config.getValue(MAIN + "jdbc.url", String.class),
                config.getValue(MAIN + "username", String.class),
                config.getOptionalValue(MAIN + "password", String.class).orElse(""));
        watch(Placement.MAIN, main, mainLogin, GRACE_OF_MAIN);
        for (Map.Entry<String, ReplicaConfiguration.Database> further :
                replica.databases().entrySet()) {
            ReplicaConfiguration.Database database = further.getValue();
            DatabaseLogin login = new DatabaseLogin(
                    database.url(), database.user(), database.password().orElse(""));
            AgroalDataSource pool = pool(login, config);
            own.add(pool);
            watch(further.getKey(), pool, login, Duration.ZERO);
        }
    }

    /** The setting that says where a database is. */
    public static String variable(String database) {
        return "KINDRED_DATABASE_URL"
                + (database.equals(Placement.MAIN) ? "" : "_" + database.toUpperCase(Locale.ROOT));
    }

    @Override
    public WatchedDatabase named(String name) {
        WatchedDatabase database = databases.get(name);
        if (database == null) {
            throw new Refusal(
                    ErrorCode.DATA_OUT_OF_REACH,
                    "The tenant's data is in the database '" + name + "', but this replica has no " + variable(name));
        }
        return database;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(databases.keySet());
    }

    public Map<String, AgroalDataSource> byDatabase() {
        return Collections.unmodifiableMap(pools);
    }

    DatabaseLogin mainLogin() {
        return mainLogin;
    }

    /** First, so that the state of each database is known by the time that requests come. */
    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event) {
        databases.values().forEach(WatchedDatabase::start);
    }

    @PreDestroy
    void close() {
        databases.values().forEach(WatchedDatabase::close);
        own.forEach(AgroalDataSource::close);
    }

    private void watch(String name, AgroalDataSource pool, DatabaseLogin login, Duration grace) {
        pools.put(name, pool);
        databases.put(
                name,
                new WatchedDatabase(
                        name, pool, () -> pool.flush(AgroalDataSource.FlushMode.ALL), login, PATIENCE, grace));
    }

    private static AgroalDataSource pool(DatabaseLogin login, Config config) throws SQLException {
        return AgroalDataSource.from(new AgroalDataSourceConfigurationSupplier()
                .metricsEnabled()
                .connectionPoolConfiguration(pool -> pool.maxSize(
                                config.getValue(MAIN + "jdbc.max-size", Integer.class))
                        .acquisitionTimeout(config.getValue(MAIN + "jdbc.acquisition-timeout", Duration.class))
                        .idleValidationTimeout(
                                config.getValue(MAIN + "jdbc.foreground-validation-interval", Duration.class))
                        .reapTimeout(Duration.ofMinutes(5))
                        .connectionValidator(ConnectionValidator.defaultValidator())
                        .exceptionSorter(new PostgreSQLExceptionSorter())
                        .connectionFactoryConfiguration(factory -> factory.connectionProviderClass(Driver.class)
                                .jdbcUrl(login.jdbcUrl())
                                .principal(new NamePrincipal(login.user()))
                                .credential(new SimplePassword(login.password()))
                                .initialSql(Keepalives.SQL)
                                .jdbcProperty("logServerErrorDetail", "false")
                                .jdbcProperty("loginTimeout", Long.toString(PATIENCE.toSeconds())))));
    }
}
