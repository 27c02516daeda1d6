package kindred.tenants.database;

import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.NetSocket;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnectOptions;
import jakarta.inject.Singleton;
import java.io.EOFException;
import java.util.concurrent.TimeUnit;

/**
 * Makes the reactive client's pool.
 *
 * <p>Under {@code sslmode=prefer} that client never closes the socket on which a server has declined TLS. The server
 * keeps a process for it for a minute, and one that is shutting down waits for that process. So the server is asked
 * here, on a socket that is closed, and the client offers TLS only to one that takes it.
 */
@Singleton
final class ControlPool implements PgPoolCreator {
    /** As long as the JDBC pool waits for a connection. */
    private static final int PATIENCE_SECONDS = 10;

    /** Longer than any query is waited for. A connection whose server has vanished then gives up its place in the pool. */
    private static final int SILENT_SECONDS = 45;

    /** Shorter, so that the pool closes an unused connection before its socket does. */
    private static final int UNUSED_SECONDS = 30;

    /** After a failover, a connection may lead to a server that has become a standby. */
    private static final int LIFETIME_SECONDS = 120;

    private static final int TLS_REQUEST = 80877103;

    private volatile boolean takesTls;

    @Override
    public Pool create(PgPoolCreator.Input input) {
        PgConnectOptions given = input.pgConnectOptionsList().get(0);
        given.setIdleTimeout(SILENT_SECONDS);
        NetClient client = input.vertx()
                .createNetClient(new NetClientOptions()
                        .setConnectTimeout(1000 * PATIENCE_SECONDS)
                        .setIdleTimeout(PATIENCE_SECONDS));
        return PgBuilder.pool()
                .with(input.poolOptions()
                        .setConnectionTimeout(PATIENCE_SECONDS)
                        .setIdleTimeout(UNUSED_SECONDS)
                        .setIdleTimeoutUnit(TimeUnit.SECONDS)
                        .setMaxLifetime(LIFETIME_SECONDS)
                        .setMaxLifetimeUnit(TimeUnit.SECONDS))
                .connectingTo(() -> options(client, given))
                .using(input.vertx())
                .build();
    }

    private Future<SqlConnectOptions> options(NetClient client, PgConnectOptions given) {
        if (given.getSslMode() != SslMode.PREFER || takesTls) {
            return Future.succeededFuture(given);
        }
        return client.connect(given.getPort(), given.getHost())
                .compose(ControlPool::askForTls)
                .map(taken -> {
                    takesTls = taken;
                    return taken ? given : new PgConnectOptions(given).setSslMode(SslMode.DISABLE);
                });
    }

    private static Future<Boolean> askForTls(NetSocket socket) {
        Promise<Boolean> answer = Promise.promise();
        socket.handler(bytes -> answer.tryComplete(bytes.getByte(0) == 'S'))
                .exceptionHandler(answer::tryFail)
                .closeHandler(closed -> answer.tryFail(new EOFException("The database did not answer")))
                .write(Buffer.buffer().appendInt(2 * Integer.BYTES).appendInt(TLS_REQUEST))
                .onFailure(answer::tryFail);
        return answer.future().onComplete(done -> socket.close());
    }
}
