package kindred.engine.inspect;

import java.util.Map;

/**
 * What an inspection has to say about one group.
 *
 * @param path the JSON path of what it is about
 * @param parameters the names and values in the text, for programs
 */
record Remark(Check check, String id, String path, String text, Map<String, String> parameters) {}
