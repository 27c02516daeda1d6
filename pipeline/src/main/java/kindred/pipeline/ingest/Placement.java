package kindred.pipeline.ingest;

import java.util.List;
import kindred.model.entity.Entity;
import kindred.model.entity.ObjectId;
import kindred.model.record.CrosswalkKey;

/**
 * Where a posted entity went.
 *
 * @param contributor the one that took its values
 * @param providers the crosswalks that supplied them
 * @param changed whether that made a new version
 */
record Placement(Entity entity, ObjectId contributor, List<CrosswalkKey> providers, boolean changed) {}
