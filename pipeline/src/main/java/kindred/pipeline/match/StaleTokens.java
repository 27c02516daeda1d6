package kindred.pipeline.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import kindred.engine.RuleChanges;
import kindred.pipeline.Tenant;
import kindred.store.Session;
import kindred.store.TokenBases;

/**
 * An entity type of which some entities were matched under other rules than today's.
 *
 * @param changedRules the URIs of the match groups that differ
 * @param bases the sets of rules that are out of date
 */
public record StaleTokens(String type, Set<String> changedRules, List<TokenBases.Basis> bases) {
    /** In order of name. Reads a few rows, however many entities there are. */
    public static List<StaleTokens> of(Tenant tenant, Session session) {
        Map<String, StaleTokens> byType = new TreeMap<>();
        for (TokenBases.Basis basis : session.tokenBases().all()) {
            Map<String, String> now = tenant.rules().fingerprints(basis.type());
            Map<String, String> then = basis.fingerprints();
            if (then == null ? basis.configurationVersion() != tenant.configurationVersion() : !then.equals(now)) {
                StaleTokens stale = byType.computeIfAbsent(
                        basis.type(), type -> new StaleTokens(type, new TreeSet<>(), new ArrayList<>()));
                stale.bases.add(basis);
                stale.changedRules.addAll(RuleChanges.between(then == null ? Map.of() : then, now));
            }
        }
        return List.copyOf(byType.values());
    }

    /** An entity that was matched in a later configuration version than this is up to date. */
    public long lastVersion() {
        return bases.stream()
                .mapToLong(TokenBases.Basis::configurationVersion)
                .max()
                .orElseThrow();
    }
}
