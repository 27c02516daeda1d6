package kindred.pipeline.testing;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.exceptionsorter.PostgreSQLExceptionSorter;
import io.agroal.api.security.NamePrincipal;
import io.agroal.api.security.SimplePassword;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import kindred.store.DatabaseLogin;

/** A database of one test's own on the shared server, behind a link that can be made to go silent. */
public final class OwnDatabase implements AutoCloseable {
    private static final AtomicInteger COUNT = new AtomicInteger();

    public final String name = "own_" + COUNT.incrementAndGet();
    public final DatabaseLogin login;
    public final AgroalDataSource pool;
    private final ServerSocket link = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile boolean silent;

    public OwnDatabase() throws IOException, SQLException {
        run(Database.POOL, "CREATE DATABASE " + name);
        DatabaseLogin server = Database.login();
        int port = URI.create(server.jdbcUrl().substring("jdbc:".length())).getPort();
        threads.execute(() -> accept(port));
        login = new DatabaseLogin(
                "jdbc:postgresql://127.0.0.1:" + link.getLocalPort() + "/" + name, server.user(), server.password());
        pool = AgroalDataSource.from(new AgroalDataSourceConfigurationSupplier()
                .connectionPoolConfiguration(connections -> connections
                        .maxSize(8)
                        .acquisitionTimeout(Duration.ofSeconds(30))
                        .exceptionSorter(new PostgreSQLExceptionSorter())
                        .connectionFactoryConfiguration(factory -> factory.jdbcUrl(login.jdbcUrl())
                                .principal(new NamePrincipal(login.user()))
                                .credential(new SimplePassword(login.password())))));
    }

    public static void run(DataSource database, String command) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    /** While silent, connections stay open and nothing passes. */
    public void silent(boolean silent) {
        this.silent = silent;
    }

    @Override
    public void close() throws IOException {
        silent = false;
        pool.close();
        link.close();
        threads.shutdownNow();
    }

    private void accept(int port) {
        try {
            while (true) {
                Socket client = link.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
                threads.execute(() -> pass(client, server));
                threads.execute(() -> pass(server, client));
            }
        } catch (IOException | RejectedExecutionException closed) {
            // The test is over.
        }
    }

    private void pass(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] bytes = new byte[16_384];
            for (int count = from.getInputStream().read(bytes);
                    count > 0;
                    count = from.getInputStream().read(bytes)) {
                while (silent) {
                    Thread.sleep(10);
                }
                to.getOutputStream().write(bytes, 0, count);
            }
        } catch (IOException | InterruptedException closed) {
            // Either end has gone.
        }
    }
}
