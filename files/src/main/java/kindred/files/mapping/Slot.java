package kindred.files.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kindred.model.config.ValueType;
import kindred.model.json.Json;

/** An entity, or one of its attributes, with the entries of a mapping that feed it. */
final class Slot {
    /** One piece of an entry's cell, or each of them. */
    record Feed(int entry, int piece, boolean constant) {
        static final int EACH = -1;
    }

    private record Key(String name, int number) {}

    private final Map<Key, Slot> inside = new LinkedHashMap<>();
    private final List<Feed> feeds = new ArrayList<>();
    private ValueType type = ValueType.STRING;

    void add(List<Target.Step> steps, Feed feed) {
        feeds.add(feed);
        if (!steps.isEmpty()) {
            Target.Step step = steps.get(0);
            Slot slot = inside.computeIfAbsent(new Key(step.attribute().name(), step.number()), key -> new Slot());
            slot.type = step.attribute().valueType();
            slot.add(steps.subList(1, steps.size()), feed);
        }
    }

    /** Writes the attributes, given the values of each piece of each entry. Says whether any came from the row. */
    boolean write(ObjectNode attributes, List<List<List<String>>> pieces) {
        return write(attributes, pieces, Feed.EACH);
    }

    /**
     * Split cells make a nested value per piece, the first pieces together and so on, and the cells that are not split go
     * into each. Constants alone make no nested value.
     */
    private boolean write(ObjectNode attributes, List<List<List<String>>> pieces, int turn) {
        boolean supplied = false;
        for (Map.Entry<Key, Slot> entry : inside.entrySet()) {
            String name = entry.getKey().name;
            Slot slot = entry.getValue();
            if (slot.inside.isEmpty()) {
                supplied |= slot.writeSimple(attributes, name, pieces, turn);
                continue;
            }
            int turns = turn == Feed.EACH ? slot.turns(pieces) : 1;
            for (int i = 0; i < turns; i++) {
                ObjectNode nested = Json.object();
                if (slot.write(nested, pieces, turn == Feed.EACH ? i : turn)) {
                    attributes.withArrayProperty(name).addObject().set("value", nested);
                    supplied = true;
                }
            }
        }
        return supplied;
    }

    private int turns(List<List<List<String>>> pieces) {
        return feeds.stream()
                .mapToInt(
                        feed -> feed.piece == Feed.EACH ? pieces.get(feed.entry).size() : 1)
                .reduce(1, Math::max);
    }

    private boolean writeSimple(ObjectNode attributes, String name, List<List<List<String>>> pieces, int turn) {
        boolean supplied = false;
        for (Feed feed : feeds) {
            List<List<String>> all = pieces.get(feed.entry);
            int wanted = feed.piece == Feed.EACH ? turn : feed.piece;
            for (int piece = 0; piece < all.size(); piece++) {
                for (String value : wanted == Feed.EACH || wanted == piece ? all.get(piece) : List.<String>of()) {
                    JsonNode spelt = TypedValues.value(type, name, value);
                    if (!spelt.asText().isEmpty()) {
                        attributes.withArrayProperty(name).addObject().set("value", spelt);
                        supplied |= !feed.constant;
                    }
                }
            }
        }
        return supplied;
    }
}
