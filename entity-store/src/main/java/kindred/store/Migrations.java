package kindred.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.flywaydb.core.internal.resource.classpath.ClassPathResource;
import org.jspecify.annotations.Nullable;

/** The tenant schema's migrations, listed by name because Quarkus replaces Flyway's class path scanner. */
final class Migrations implements ResourceProvider {
    static final String FOLDER = "kindred/store/migration/";
    static final List<String> FILES = List.of(
            "V1__records_entities_index_outbox.sql",
            "V2__search_index.sql",
            "V3__tasks.sql",
            "V4__activities_and_retention.sql",
            "V5__kept_counts.sql",
            "V6__token_basis.sql",
            "V7__token_stamp.sql",
            "V8__no_values_in_statistics.sql");

    @Override
    public @Nullable LoadableResource getResource(String name) {
        return FILES.contains(name) ? load(name) : null;
    }

    @Override
    public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
        return FILES.stream()
                .filter(name -> name.startsWith(prefix))
                .map(Migrations::load)
                .toList();
    }

    private static LoadableResource load(String name) {
        return new ClassPathResource(null, FOLDER + name, Migrations.class.getClassLoader(), UTF_8);
    }
}
