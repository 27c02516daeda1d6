package kindred.tenants;

import io.smallrye.mutiny.Uni;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/** A planned change to one tenant: the statements that make it, and what to answer once they have committed. */
public record Change<T>(T result, Function<Mutiny.StatelessSession, Uni<?>> statements) {}
