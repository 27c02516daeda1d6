package kindred.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kindred.model.error.Refusal;
import org.jspecify.annotations.Nullable;

/** Remembers how to take back changes made in memory, so that a refused item leaves nothing behind. */
public final class Journal {
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private boolean recording;

    public <T> T atomically(Supplier<T> step) {
        recording = true;
        try {
            return step.get();
        } catch (Refusal refusal) {
            undo.forEach(Runnable::run);
            throw refusal;
        } finally {
            recording = false;
            undo.clear();
        }
    }

    public <T> void add(List<T> list, T item) {
        list.add(item);
        remember(() -> list.remove(list.size() - 1));
    }

    /** A null value removes the key. */
    public <K, V> void put(Map<K, V> map, K key, @Nullable V value) {
        V previous = set(map, key, value);
        remember(() -> set(map, key, previous));
    }

    private void remember(Runnable step) {
        if (recording) {
            undo.push(step);
        }
    }

    private static <K, V> @Nullable V set(Map<K, V> map, K key, @Nullable V value) {
        return value == null ? map.remove(key) : map.put(key, value);
    }
}
