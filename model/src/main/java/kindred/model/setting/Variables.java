package kindred.model.setting;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** Settings under their {@code KINDRED_} names. An empty one counts as unset, and no complaint repeats a secret. */
public final class Variables {
    private final Function<String, Optional<String>> lookup;

    public Variables(Function<String, Optional<String>> lookup) {
        this.lookup = lookup;
    }

    public static Variables of(Map<String, String> values) {
        return new Variables(name -> Optional.ofNullable(values.get(name)));
    }

    public static Refusal bad(String name, String complaint) {
        return new Refusal(ErrorCode.BAD_PARAMETER, name + " " + complaint);
    }

    public Optional<String> text(String name) {
        return lookup.apply(name).map(String::strip).filter(text -> !text.isEmpty());
    }

    /** Spaces count in a secret; the line end of the file that it came from does not. */
    public Optional<String> secret(String name) {
        return lookup.apply(name).map(text -> text.replaceFirst("\\R\\z", "")).filter(text -> !text.isEmpty());
    }

    /** One of the words, given in any case. */
    public Optional<String> word(String name, List<String> words) {
        return text(name)
                .map(given -> words.stream()
                        .filter(given::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> bad(name, "must be one of " + String.join(", ", words))));
    }

    public Optional<NamedFile> file(String name) {
        return text(name).map(text -> {
            if (text.contains("\n") || text.contains("-----")) {
                throw bad(name, "must be the path of a file, not its content");
            }
            try {
                return new NamedFile(name, Path.of(text).toAbsolutePath());
            } catch (InvalidPathException unusable) {
                throw bad(name, "is not a path");
            }
        });
    }

    /** Refuses whichever of these is set, since it would be ignored. */
    public void refuseAny(List<String> names, String complaint) {
        for (String name : names) {
            if (text(name).isPresent()) {
                throw bad(name, complaint);
            }
        }
    }
}
