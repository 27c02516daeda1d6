package kindred.config;

import java.util.List;
import kindred.model.error.Problem;

/**
 * A tenant with what compiling its configuration found.
 *
 * @param errors none, unless something that the configuration needs has gone since it was saved
 */
public record Compilation(ActiveTenant tenant, List<Problem> errors, List<Problem> warnings) {}
