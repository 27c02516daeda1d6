package kindred.api.replica;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import kindred.store.Keepalives;

/** Prepares each new connection of the pool that Quarkus makes. */
@Singleton
final class MainSessions implements AgroalPoolInterceptor {
    @Override
    public void onConnectionCreate(Connection connection) {
        Keepalives.set(connection);
    }
}
