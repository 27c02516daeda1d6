package kindred.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Damages a JSON document at random, to show that no shape makes a parser throw. */
public final class Mutations {
    private static final JsonNode JUNK = Shop.json(
            "[null,true,7,-1e999999999,'','x','/','a/attributes/',[],[null],[[]],[7],['x'],{},[{}],{'uri':7}]");

    private Mutations() {}

    /** A copy in which a few values are junk, gone, or taken from elsewhere in the document. */
    public static ObjectNode of(JsonNode document, long seed) {
        Random random = new Random(seed);
        ObjectNode copy = document.deepCopy();
        for (int round = random.nextInt(3); round >= 0; round--) {
            List<JsonNode> nodes = descendants(copy).toList();
            List<JsonNode> holders =
                    nodes.stream().filter(node -> !node.isEmpty()).toList();
            JsonNode holder = holders.get(random.nextInt(holders.size()));
            JsonNode other = random.nextBoolean()
                    ? JUNK.get(random.nextInt(JUNK.size())).deepCopy()
                    : nodes.get(random.nextInt(nodes.size())).deepCopy();
            int position = random.nextInt(holder.size());
            if (holder instanceof ArrayNode array) {
                array.set(position, other);
            } else if (holder instanceof ObjectNode object) {
                String key = List.copyOf(object.properties()).get(position).getKey();
                if (random.nextInt(5) == 0) {
                    object.remove(key);
                } else {
                    object.set(key, other);
                }
            }
        }
        return copy;
    }

    private static Stream<JsonNode> descendants(JsonNode node) {
        return Stream.concat(Stream.of(node), node.valueStream().flatMap(Mutations::descendants));
    }
}
