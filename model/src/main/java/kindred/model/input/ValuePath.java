package kindred.model.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kindred.model.entity.ObjectId;

/**
 * An attribute or one of its values, as a URI names it: {@code entities/{id}/attributes/Phone/{id}/Number/{id}}.
 *
 * @param segments what follows {@code attributes}: names and value ids in turn
 */
public record ValuePath(ObjectId entity, List<String> segments) {
    /** Empty if the text has not that form. */
    public static Optional<ValuePath> parse(String uri) {
        List<String> parts = List.of(uri.strip().split("/", -1));
        return parts.size() < 4
                        || !parts.get(0).equals("entities")
                        || !parts.get(2).equals("attributes")
                        || parts.contains("")
                ? Optional.empty()
                : ObjectId.parse(parts.get(1)).map(id -> new ValuePath(id, parts.subList(3, parts.size())));
    }

    public boolean namesValue() {
        return segments.size() % 2 == 0;
    }

    /** The attributes' names from the top level downwards. */
    public List<String> names() {
        return IntStream.range(0, (segments.size() + 1) / 2)
                .mapToObj(level -> segments.get(2 * level))
                .toList();
    }

    public String uri() {
        return entity.entityUri() + "/attributes/" + String.join("/", segments);
    }
}
