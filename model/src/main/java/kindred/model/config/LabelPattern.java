package kindred.model.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A pattern such as <code>{LastName}[, {FirstName}]</code>. Any text is one: broken syntax is literal. */
public final class LabelPattern {
    public static final LabelPattern NONE = new LabelPattern(List.of());

    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]*+)]");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*+)}");
    private static final Pattern SPACES = Pattern.compile(" {2,}");

    /** Literals with a placeholder between each two. */
    private record Part(boolean optional, List<String> literals, List<List<String>> placeholders) {}

    private final List<Part> parts;

    private LabelPattern(List<Part> parts) {
        this.parts = parts;
    }

    static LabelPattern parse(@Nullable String pattern) {
        if (pattern == null) {
            return NONE;
        }
        List<Part> parts = new ArrayList<>();
        int from = 0;
        for (Matcher bracketed = BRACKETED.matcher(pattern); bracketed.find(); from = bracketed.end()) {
            parts.add(part(false, pattern.substring(from, bracketed.start())));
            parts.add(part(true, bracketed.group(1)));
        }
        parts.add(part(false, pattern.substring(from)));
        return new LabelPattern(List.copyOf(parts));
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** The attributes that the placeholders begin with. */
    public Set<String> attributeNames() {
        return parts.stream()
                .flatMap(part -> part.placeholders().stream())
                .map(names -> names.get(0))
                .collect(Collectors.toSet());
    }

    /** The names in each placeholder, from left to right. */
    public List<List<String>> placeholders() {
        return parts.stream().flatMap(part -> part.placeholders().stream()).toList();
    }

    /** The label, given the text (perhaps empty) that each placeholder's names stand for. */
    public String render(Function<List<String>, String> textOf) {
        StringBuilder label = new StringBuilder();
        for (Part part : parts) {
            int start = label.length();
            boolean complete = true;
            label.append(part.literals().get(0));
            for (int i = 0; i < part.placeholders().size(); i++) {
                String text = textOf.apply(part.placeholders().get(i));
                complete &= !text.isEmpty();
                label.append(text).append(part.literals().get(i + 1));
            }
            if (part.optional() && !complete) {
                label.setLength(start);
            }
        }
        return SPACES.matcher(label).replaceAll(" ").strip();
    }

    private static Part part(boolean optional, String text) {
        List<String> literals = new ArrayList<>();
        List<List<String>> placeholders = new ArrayList<>();
        int from = 0;
        for (Matcher placeholder = PLACEHOLDER.matcher(text); placeholder.find(); from = placeholder.end()) {
            literals.add(text.substring(from, placeholder.start()));
            placeholders.add(List.of(placeholder.group(1).strip().split("\\.", -1)));
        }
        literals.add(text.substring(from));
        return new Part(optional, literals, placeholders);
    }
}
