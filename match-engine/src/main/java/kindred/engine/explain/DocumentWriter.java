package kindred.engine.explain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kindred.engine.Inspection;
import kindred.model.entity.ObjectId;
import kindred.model.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Writes a match document: attribute paths with their normalised values, and under {@code places} which nested value
 * each lies in and whether it is operational, so that {@link DocumentReader} can rebuild it.
 */
final class DocumentWriter {
    static final String TYPE = "$$_entity_type_$$";
    static final String PLACES = "~@places";

    private DocumentWriter() {}

    static ObjectNode values(Inspection inspection) {
        ObjectNode document = Json.object();
        inspection
                .values()
                .forEach(read -> document.withArrayProperty(key(read)).add(read.text()));
        return document;
    }

    static ObjectNode places(Inspection inspection) {
        List<Inspection.Read> reads = inspection.values();
        Set<String> needed = reads.stream()
                .filter(read -> !read.ov() || !read.position().isEmpty())
                .map(DocumentWriter::key)
                .collect(Collectors.toSet());
        ObjectNode places = Json.object();
        for (Inspection.Read read : reads) {
            if (needed.contains(key(read))) {
                ObjectNode place =
                        places.withArrayProperty(key(read)).addObject().put("ov", read.ov());
                ArrayNode position = place.putArray("in");
                read.position().forEach(position::add);
            }
        }
        return places;
    }

    /** The one-object form of {@code _verifyMatches}. */
    static ObjectNode serialized(String type, @Nullable ObjectId id, Inspection inspection) {
        ObjectNode document = Json.object();
        if (id != null) {
            document.put("~@i", id.toString());
        }
        document.putArray(TYPE).add(type);
        document.setAll(values(inspection));
        ObjectNode places = places(inspection);
        if (!places.isEmpty()) {
            document.set(PLACES, places);
        }
        return document;
    }

    private static String key(Inspection.Read read) {
        return String.join(".", read.attribute());
    }
}
