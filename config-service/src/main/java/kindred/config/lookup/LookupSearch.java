package kindred.config.lookup;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kindred.model.error.ErrorCode;
import kindred.model.error.Problems;
import kindred.model.lookup.Lookup;
import kindred.model.lookup.Lookups;

/**
 * A request for a page of lookup entries.
 *
 * @param type empty for all types
 * @param parents such as {@code COUNTRY.CA}; none for entries under any parent or none
 */
public record LookupSearch(
        String type,
        String displayNamePrefix,
        Set<String> parents,
        boolean sortByDisplayName,
        boolean descending,
        int offset,
        int max) {

    /** Refuses the request with all its faults, if it has any. */
    public static LookupSearch parse(JsonNode request) {
        Problems problems = new Problems();
        if (!request.isObject()) {
            problems.error(ErrorCode.BAD_PARAMETER, "$", "must be an object");
        }
        LookupSearch search = new LookupSearch(
                field(request, "type", "(?s).*", "text", problems),
                field(request, "displayNamePrefix", "(?s).*", "text", problems),
                parents(request.path("parents"), problems),
                Boolean.parseBoolean(field(request, "sortByDisplayName", "(?i)true|false", "true or false", problems)),
                field(request, "sortOrder", "(?i)asc|desc", "ASC or DESC", problems)
                        .equalsIgnoreCase("desc"),
                count(request, "offset", 0, problems),
                count(request, "max", Integer.MAX_VALUE, problems));
        problems.refuseOnError("The request");
        return search;
    }

    /** The page, by type. Entries are ordered by type, then by code or display name. */
    public Map<String, List<Lookup>> in(Lookups lookups) {
        Comparator<Lookup> order = sortByDisplayName
                ? Comparator.comparing(Lookup::displayName, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Lookup::code)
                : Comparator.comparing(Lookup::code);
        Map<String, List<Lookup>> page = new LinkedHashMap<>();
        new TreeMap<>(lookups.types())
                .entrySet().stream()
                        .filter(list -> type.isEmpty() || type.equals(list.getKey()))
                        .flatMap(list -> list.getValue().values().stream()
                                .filter(this::selects)
                                .sorted(descending ? order.reversed() : order)
                                .map(entry -> Map.entry(list.getKey(), entry)))
                        .skip(offset)
                        .limit(max)
                        .forEachOrdered(found -> page.computeIfAbsent(found.getKey(), absent -> new ArrayList<>())
                                .add(found.getValue()));
        return page;
    }

    private boolean selects(Lookup entry) {
        return entry.displayName().regionMatches(true, 0, displayNamePrefix, 0, displayNamePrefix.length())
                && (parents.isEmpty() || (entry.parent() != null && parents.contains(entry.parent())));
    }

    private static Set<String> parents(JsonNode given, Problems problems) {
        Set<String> parents = new HashSet<>();
        if (!given.isArray() && (given.isObject() || !given.asText("").isEmpty())) {
            problems.error(ErrorCode.BAD_PARAMETER, "$.parents", "must be an array");
            return parents;
        }
        for (int i = 0; i < given.size(); i++) {
            JsonNode type = given.get(i).path("type");
            JsonNode codes = given.get(i).path("codeValues");
            if (!type.isTextual() || !codes.isArray()) {
                problems.error(ErrorCode.BAD_PARAMETER, "$.parents[" + i + "]", "needs a type and an array codeValues");
            }
            codes.forEach(code -> parents.add(type.asText() + "." + code.asText()));
        }
        return parents;
    }

    private static int count(JsonNode request, String key, int fallback, Problems problems) {
        String text = field(request, key, "[0-9]{1,18}", "a whole number, 0 or more", problems);
        return text.isEmpty() ? fallback : (int) Math.min(Long.parseLong(text), Integer.MAX_VALUE);
    }

    /** The field's text, or nothing if it is absent or has the wrong form. */
    private static String field(JsonNode request, String key, String form, String expected, Problems problems) {
        JsonNode value = request.path(key);
        String text = value.asText("");
        if (value.isContainerNode() || (!text.isEmpty() && !text.matches(form))) {
            problems.error(ErrorCode.BAD_PARAMETER, "$." + key, "must be " + expected);
            return "";
        }
        return text;
    }
}
