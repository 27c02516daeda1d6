package kindred.cleansers.plugin;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kindred.model.error.Spelling;

/** Match classes by simple name or alias: a package before the name is ignored. */
public final class ClassCatalog {
    private final TreeMap<String, MatchClass<?>> byName = new TreeMap<>();

    /** Throws {@link IllegalArgumentException} if two classes share a name. */
    public ClassCatalog(Collection<? extends MatchClass<?>> classes) {
        for (MatchClass<?> declared : classes) {
            add(declared.name(), declared);
            declared.aliases().forEach(alias -> add(alias, declared));
        }
    }

    private void add(String name, MatchClass<?> declared) {
        if (name.isEmpty() || !name.equals(simpleName(name))) {
            throw new IllegalArgumentException("'" + name + "' is not a simple class name");
        }
        MatchClass<?> earlier = byName.putIfAbsent(name, declared);
        if (earlier != null) {
            throw new IllegalArgumentException("the name '" + name + "' is already taken by a " + earlier.kind());
        }
    }

    /** The class of that name, of whatever kind. */
    public Optional<MatchClass<?>> find(String name) {
        return Optional.ofNullable(byName.get(simpleName(name)));
    }

    /** Throws {@link UnknownClassException} unless the name stands for a class of this kind. */
    public <T> MatchClass<T> get(ClassKind<T> kind, String name) {
        String simple = simpleName(name);
        MatchClass<?> found = byName.get(simple);
        if (found == null) {
            throw new UnknownClassException(
                    "there is no " + kind + " '" + name + "'" + Spelling.nearest(simple, names(kind)), false);
        }
        if (found.kind() != kind) {
            throw new UnknownClassException("'" + name + "' is a " + found.kind() + ", not a " + kind, true);
        }
        @SuppressWarnings("unchecked") // The kind fixes T.
        MatchClass<T> typed = (MatchClass<T>) found;
        return typed;
    }

    /** Names and aliases, sorted. */
    public List<String> names(ClassKind<?> kind) {
        return byName.entrySet().stream()
                .filter(entry -> entry.getValue().kind() == kind)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Every class once. */
    public List<MatchClass<?>> all() {
        return List.copyOf(new LinkedHashSet<>(byName.values()));
    }

    private static String simpleName(String name) {
        return name.substring(name.lastIndexOf('.') + 1).strip();
    }
}
