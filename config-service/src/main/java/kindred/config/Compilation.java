package kindred.config;

import java.util.List;
import java.util.stream.Stream;
import kindred.engine.inspect.RuleWarnings;
import kindred.model.error.Problem;

/**
 * A tenant with what compiling its configuration found.
 *
 * @param errors none, unless something that the configuration needs has gone since it was saved
 */
public record Compilation(ActiveTenant tenant, List<Problem> errors, List<Problem> warnings) {
    /** With those that take running the rules' classes on samples, which happens at each call. */
    public List<Problem> allWarnings() {
        return Stream.concat(warnings.stream(), RuleWarnings.of(tenant.rules()).stream())
                .toList();
    }
}
