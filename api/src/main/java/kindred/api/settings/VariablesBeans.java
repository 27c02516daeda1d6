package kindred.api.settings;

import io.smallrye.config.Expressions;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Locale;
import kindred.model.setting.Variables;
import org.eclipse.microprofile.config.Config;

@Singleton
final class VariablesBeans {
    /** Values are taken as they are: a dollar in a password starts no expression. */
    @Produces
    @Singleton
    Variables variables(Config config) {
        return new Variables(name -> Expressions.withoutExpansion(
                () -> config.getOptionalValue(name.toLowerCase(Locale.ROOT).replace('_', '.'), String.class)));
    }
}
