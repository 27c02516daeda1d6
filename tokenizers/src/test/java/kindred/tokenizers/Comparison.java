package kindred.tokenizers;

import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** A comparator over raw text. A value that counts as missing equals nothing. */
record Comparison(
        Function<String, Object> prepare, BiPredicate<Object, Object> test, ToDoubleBiFunction<Object, Object> score) {
    boolean isMissing(String text) {
        return prepare.apply(text) == null;
    }

    boolean matches(String first, String second) {
        Object a = prepare.apply(first);
        Object b = prepare.apply(second);
        return a != null && b != null && test.test(a, b);
    }

    double relevance(String first, String second) {
        Object a = prepare.apply(first);
        Object b = prepare.apply(second);
        return (a == null || b == null) ? 0 : score.applyAsDouble(a, b);
    }
}
