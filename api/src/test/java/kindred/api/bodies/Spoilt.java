package kindred.api.bodies;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import kindred.api.openapi.Call;
import kindred.api.testing.Acme;
import kindred.api.testing.Route;
import kindred.model.json.Json;

/** Makes bad bodies of a route's example. */
final class Spoilt {
    static final int LIMIT = 50 << 20;

    private static final String HOLE = "\"the hole\"";
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "-1",
            "0.5",
            "9223372036854775808",
            "9".repeat(999),
            "1e999999999",
            "-1e-999999999",
            "1e2147483647",
            "1e99999999999",
            "\"1e999999999\"",
            "\"\"",
            "\"a\\u0000b\"",
            "\"\\ud800\"",
            "\"\\udc00\\ud800\"",
            '"' + "(".repeat(20_000) + '"',
            '"' + "x".repeat(70_000) + '"',
            "[]",
            "[null]",
            "{}",
            "{\"\":null,\"\\u0000\":[{\"value\":{}}],\"\\ud800\":1}",
            "{\"" + "k".repeat(9_999) + "\":[{\"value\":1}]}",
            "[".repeat(115) + "]".repeat(115),
            "{\"value\":".repeat(115) + "1" + "}".repeat(115),
            "{\"and\":".repeat(115) + "{}" + "}".repeat(115));

    /** {@code malformed} says that it must be refused; of the others a route may make sense. */
    record Body(String how, boolean malformed, Supplier<byte[]> bytes) {}

    private final Random random;
    private final boolean json;
    private final String example;
    private final JsonNode tree;
    private final List<JsonPointer> places = new ArrayList<>();

    Spoilt(Route route, Acme acme, long seed) {
        this.random = new Random(seed + route.id().hashCode());
        this.json = route.bodyType().equals("application/json");
        this.example = acme.real(Call.example(route).body());
        this.tree = json ? Json.read(example) : Json.object();
        gather(JsonPointer.empty());
    }

    /** None of these is JSON within the limits. */
    List<Body> broken() {
        String whole = example.isEmpty() ? "{}" : example;
        byte[] noise = new byte[2000];
        random.nextBytes(noise);
        String cut = whole.substring(0, 1 + random.nextInt(Math.max(1, whole.length() - 1)));
        boolean cutIsBroken = json && (tree.isContainerNode() || tree.isTextual());
        List<Body> bodies = new ArrayList<>(List.of(
                new Body("cut after " + cut.length(), cutIsBroken, () -> utf8(cut)),
                new Body("noise", json, () -> noise),
                new Body("text after the end", json, () -> utf8(whole + " }")),
                new Body("100,000 levels of arrays", json, () -> utf8("[".repeat(100_000) + "]".repeat(100_000))),
                new Body("100,000 open objects", json, () -> utf8("{\"a\":".repeat(100_000)))));
        Map<String, byte[]> fillings = new TreeMap<>(Map.of(
                "invalid UTF-8", new byte[] {'"', 'a', (byte) 0xff, (byte) 0xfe, '"'},
                "a raw NUL", new byte[] {'"', 0, '"'},
                "200 levels", utf8("[".repeat(200) + "]".repeat(200)),
                "5,000 digits", utf8("9".repeat(5000)),
                "a long key", utf8("{\"" + "k".repeat(20_000) + "\":1}"),
                "a repeated key", utf8("{\"a\":1,\"a\":2}")));
        fillings.forEach((how, filling) -> {
            JsonPointer place = any(places);
            bodies.add(new Body(how + " at '" + place + "'", json, () -> fill(place, filling)));
        });
        return bodies;
    }

    /** The example with a value of the wrong type or an extreme one. */
    Body odd() {
        JsonPointer place = any(places);
        String value = any(VALUES);
        return new Body("%.30s at '%s'".formatted(value, place), false, () -> fill(place, utf8(value)));
    }

    /** The example with something very wide in it, of nearly so many bytes in all. */
    Body wide(int size) {
        int room = size - utf8(example).length - 16;
        if (!json) {
            String line = example.lines().reduce((first, second) -> second).orElse("x") + "\n";
            String piece = any(List.of(line, "\n", ",", "x", "&a=%41", "\"", "a=>b\n", "{}\n"));
            return new Body("%,d bytes of %.20s".formatted(size, piece.replace("\n", "\\n")), false, () -> {
                return utf8(example + piece.repeat(room / utf8(piece).length));
            });
        }
        List<JsonPointer> containers = places.stream()
                .filter(place -> tree.at(place).isContainerNode())
                .toList();
        JsonPointer place = any(containers.isEmpty() || random.nextInt(4) == 0 ? places : containers);
        JsonNode there = tree.at(place);
        String first =
                there.isEmpty() ? there.toString() : there.iterator().next().toString();
        String item = any(List.of(first, first, first, "{}", "[]", "0", "null", "\"a\"", "\"#\"", "{\"value\":\"#\"}"));
        String how;
        Supplier<byte[]> filling;
        if (there.isTextual()) {
            String piece = any(List.of("x", "a b ", "a,", "ж"));
            how = "one string of " + piece;
            filling = () -> utf8('"' + piece.repeat(Math.min(19_000_000, room) / utf8(piece).length) + '"');
        } else if (there.isObject()) {
            how = "keys with " + item;
            String own = there.toString();
            String open = there.isEmpty() ? "{" : own.substring(0, own.length() - 1) + ",";
            filling = () -> joined(open, n -> "\"k" + n + "\":" + item.replace("#", "v" + n), "}", room);
        } else {
            how = "items " + item;
            filling = () -> joined("[", n -> item.replace("#", "v" + n), "]", room);
        }
        return new Body(
                "%,d bytes of %.60s at '%s'".formatted(size, how, place), false, () -> fill(place, filling.get()));
    }

    private static byte[] joined(String open, IntFunction<String> item, String close, int room) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(room);
        out.writeBytes(utf8(open + item.apply(0)));
        byte[] next = utf8(item.apply(1));
        boolean same = item.apply(1).equals(item.apply(2));
        for (int n = 2; out.size() + next.length + 2 < room; n++) {
            out.write(',');
            out.writeBytes(next);
            next = same ? next : utf8(item.apply(n));
        }
        out.writeBytes(utf8(close));
        return out.toByteArray();
    }

    private byte[] fill(JsonPointer place, byte[] filling) {
        String text = HOLE;
        if (!json) {
            text = example + HOLE;
        } else if (!place.matches()) {
            JsonNode copy = tree.deepCopy();
            JsonNode hole = Json.object().rawValueNode(new RawValue(HOLE));
            if (copy.at(place.head()) instanceof ArrayNode array) {
                array.set(place.last().getMatchingIndex(), hole);
            } else {
                ((ObjectNode) copy.at(place.head())).set(place.last().getMatchingProperty(), hole);
            }
            text = copy.toString();
        }
        byte[] before = utf8(text.substring(0, text.indexOf(HOLE)));
        byte[] after = utf8(text.substring(text.indexOf(HOLE) + HOLE.length()));
        return ByteBuffer.allocate(before.length + filling.length + after.length)
                .put(before)
                .put(filling)
                .put(after)
                .array();
    }

    private void gather(JsonPointer place) {
        places.add(place);
        JsonNode node = tree.at(place);
        node.fieldNames().forEachRemaining(name -> gather(place.appendProperty(name)));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            gather(place.appendIndex(i));
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }
}
