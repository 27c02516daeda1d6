package kindred.pipeline.task;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Where a task has got to, as named texts and numbers. It is empty before the first chunk, and clients never see it. */
public final class Checkpoint {
    private final Map<String, String> values;

    Checkpoint(Map<String, String> stored) {
        this.values = new HashMap<>(stored);
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** 0 if it was never set. */
    public long number(String name) {
        return Long.parseLong(values.getOrDefault(name, "0"));
    }

    public void set(String name, String text) {
        values.put(name, text);
    }

    public void set(String name, long number) {
        values.put(name, Long.toString(number));
    }

    /** Adds to a number and returns the sum. */
    public long add(String name, long more) {
        set(name, number(name) + more);
        return number(name);
    }

    Map<String, String> values() {
        return Map.copyOf(values);
    }
}
