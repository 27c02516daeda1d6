package kindred.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.model.error.Refusal;
import kindred.model.json.Json;

/**
 * The rows of JSON Lines. Nested keys make columns such as {@code address.city} and {@code phones.2.number}; an array of
 * plain values makes one cell.
 */
final class JsonRows implements RowSource {
    private final Content content;
    private final Encoding encoding;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Set<String> lists = new HashSet<>();

    /** Reads the whole file, since any line may bring a new key. */
    JsonRows(Content content, Encoding encoding) throws IOException {
        this.content = content;
        this.encoding = encoding;
        List<Row> faulty = new ArrayList<>();
        read(row -> row.fault() == null || !faulty.isEmpty() || faulty.add(row));
        if (columns.isEmpty()) {
            throw Faults.file(
                    faulty.isEmpty()
                            ? "The file holds no values"
                            : "Line " + faulty.get(0).line()
                                    + " is not a JSON object; JSON Lines has one whole object on each line");
        }
    }

    List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    Set<String> lists() {
        return Set.copyOf(lists);
    }

    @Override
    public void read(Predicate<Row> sink) throws IOException {
        try (Reader reader = encoding.open(content)) {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[1 << 14];
            long line = 1;
            char last = 0;
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; last = buffer[i++]) {
                    if (buffer[i] != '\n' && buffer[i] != '\r') {
                        text.append(buffer[i]);
                    } else if ((buffer[i] == '\r' || last != '\r') && !emit(line++, text, sink)) {
                        return;
                    }
                }
                if (text.length() > Row.MOST_CHARACTERS) {
                    throw RowFile.tooLarge(line);
                }
            }
            emit(line, text, sink);
        }
    }

    private boolean emit(long line, StringBuilder buffer, Predicate<Row> sink) {
        String text = buffer.toString().replace("\uFEFF", "");
        buffer.setLength(0);
        return Cells.blank(text) || text.startsWith(RowFile.FENCE) || sink.test(row(line, text));
    }

    private Row row(long line, String text) {
        Map<String, String> values = new LinkedHashMap<>();
        String fault;
        try {
            fault = !(Json.read(text) instanceof ObjectNode object)
                    ? "is not a JSON object"
                    : flatten("", object, values) ? null : "has two keys that name the same column";
        } catch (Refusal invalid) {
            fault = "is not valid JSON" + invalid.detail().replaceFirst("^.* at line \\d+,", " at");
        }
        if (fault != null) {
            return new Row(line, new String[] {text}, fault, text);
        }
        values.keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
        if (columns.size() > Row.MOST_COLUMNS) {
            throw RowFile.tooLarge(line);
        }
        return new Row(
                line,
                columns.keySet().stream()
                        .map(name -> values.getOrDefault(name, ""))
                        .toArray(String[]::new),
                null,
                text);
    }

    private boolean flatten(String path, JsonNode node, Map<String, String> into) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (node.isObject()) {
            return node.propertyStream()
                    .allMatch(entry -> flatten(prefix + entry.getKey().strip(), entry.getValue(), into));
        }
        if (!node.isArray()) {
            return into.put(path, text(node)) == null;
        }
        if (node.valueStream()
                .anyMatch(item -> item.isContainerNode() || item.asText().contains(RowFile.LIST_SEPARATOR))) {
            return IntStream.range(0, node.size()).allMatch(i -> flatten(prefix + (i + 1), node.get(i), into));
        }
        lists.add(path);
        return into.put(
                        path,
                        node.valueStream().map(JsonRows::text).collect(Collectors.joining(RowFile.LIST_SEPARATOR)))
                == null;
    }

    private static String text(JsonNode value) {
        return value.isNull() ? "" : value.isBigDecimal() ? SheetCell.plain(value.decimalValue()) : value.asText();
    }
}
