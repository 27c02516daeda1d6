package kindred.api.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.configuration.PathConverter;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import kindred.tokenizers.MatchClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsBeansTest {
    @Test
    void thereIsNoDefaultOperatorToken() {
        assertThatThrownBy(() -> settings(Map.of())).hasMessageContaining("kindred.admin-token");
        assertThatThrownBy(() -> settings(Map.of("kindred.admin-token", "")))
                .hasMessageContaining("kindred.admin-token");
    }

    @Test
    void thePluginDirectoryIsReadAndAnUnreadableJarIsNamed(@TempDir Path plugins) throws IOException {
        SettingsBeans beans = new SettingsBeans();
        assertThat(beans.matchClasses(settings(Map.of("kindred.admin-token", "t"))))
                .isSameAs(MatchClasses.builtIn());

        Files.writeString(plugins.resolve("broken.jar"), "not a jar");
        ServerSettings settings =
                settings(Map.of("kindred.admin-token", "t", "kindred.plugin-dir", plugins.toString()));
        assertThatThrownBy(() -> beans.matchClasses(settings)).hasMessageContaining("broken.jar");
    }

    private static ServerSettings settings(Map<String, String> values) {
        return new SmallRyeConfigBuilder()
                .withDefaultValues(values)
                .withConverter(Path.class, 100, new PathConverter())
                .withMapping(ServerSettings.class)
                .build()
                .getConfigMapping(ServerSettings.class);
    }
}
