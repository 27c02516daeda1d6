package kindred.pipeline.reconcile;

import java.util.List;

/**
 * One query.
 *
 * @param types the entity types to look in, with those that extend them; none means all
 */
public record Question(List<String> types, int limit, List<Criterion> criteria) {}
