package kindred.api.imports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.OptionalLong;
import kindred.config.Configurations;
import kindred.config.SavedConfiguration;
import kindred.config.UpdateGuard;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;
import kindred.pipeline.imports.TenantConfigurations;

/** Lets imports read and save configurations, under the same guard as any other writer. */
@Singleton
class SavedConfigurations implements TenantConfigurations {
    private final Configurations configurations;

    SavedConfigurations(Configurations configurations) {
        this.configurations = configurations;
    }

    @Override
    public Optional<ObjectNode> document(String tenant) {
        return newest(tenant).map(SavedConfiguration::resolved);
    }

    @Override
    public void replace(String tenant, String user, ObjectNode document, long expectedVersion) {
        Optional<SavedConfiguration> newest = newest(tenant);
        if (newest.map(SavedConfiguration::version).orElse(0L) != expectedVersion) {
            throw overtaken();
        }
        UpdateGuard guard = new UpdateGuard(
                OptionalLong.empty(),
                newest.map(SavedConfiguration::tag).stream().toList());
        configurations.edit(tenant, user, guard, draft -> {
            if (newest.isEmpty() && !draft.isEmpty()) {
                throw overtaken();
            }
            draft.removeAll().setAll(document.deepCopy());
        });
    }

    private Optional<SavedConfiguration> newest(String tenant) {
        return configurations.history(tenant, 0, 1).stream().findFirst();
    }

    private static Refusal overtaken() {
        return new Refusal(
                ErrorCode.STALE_CONFIGURATION,
                "Someone saved a configuration while this one was being learned; theirs stands, and nothing was loaded");
    }
}
