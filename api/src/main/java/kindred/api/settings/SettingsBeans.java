package kindred.api.settings;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import kindred.tenants.client.Clients;
import kindred.tenants.client.Tokens;
import kindred.tokenizers.MatchClasses;

/** Made at start-up, so that a bad setting stops the server before it takes a request. */
@Singleton
final class SettingsBeans {
    @Produces
    @Singleton
    @Startup
    Tokens tokens(Clients clients, ServerSettings settings) {
        return new Tokens(clients, settings.adminToken());
    }

    @Produces
    @Singleton
    @Startup
    MatchClasses matchClasses(ServerSettings settings) {
        return settings.pluginDir().map(MatchClasses.builtIn()::withPlugins).orElse(MatchClasses.builtIn());
    }
}
