package kindred.tokenizers.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kindred.cleansers.text.Words;
import kindred.tokenizers.TooManyTokensException;
import org.jspecify.annotations.Nullable;

/** Ways to make and combine tokens. None yields an empty token. */
final class Tokens {
    private Tokens() {}

    static Set<String> one(@Nullable String token) {
        return token == null || token.isEmpty() ? Set.of() : Set.of(token);
    }

    static Set<String> of(String... tokens) {
        Set<String> kept = new LinkedHashSet<>(2 * tokens.length);
        for (String token : tokens) {
            if (!token.isEmpty()) {
                kept.add(token);
            }
        }
        return kept;
    }

    /** The characters sorted, each run of one counted once, so that it survives swapped and doubled letters. */
    static String letterKey(String text) {
        int[] points = Words.codePoints(text);
        int count = 0;
        for (int point : points) {
            if (count == 0 || points[count - 1] != point) {
                points[count++] = point;
            }
        }
        Arrays.sort(points, 0, count);
        return count == 0 ? "" : "~" + new String(points, 0, count);
    }

    /** The distinct words, sorted and joined by hyphens. */
    static String phrase(Collection<String> words) {
        return words.size() == 1 ? words.iterator().next() : String.join("-", new TreeSet<>(words));
    }

    /** The number of ways to choose {@code size} of {@code count} things, or some number over the limit on tokens. */
    static long choices(int count, int size) {
        long ways = size > count ? 0 : 1;
        for (int i = 0; i < Math.min(size, count - size) && ways <= TooManyTokensException.LIMIT; i++) {
            ways = ways * (count - i) / (i + 1);
        }
        return ways;
    }

    /** Every choice of {@code size} of the items, in their order and joined. Counts before it expands. */
    static List<String> subsets(List<String> items, int size, String delimiter) {
        long count = choices(items.size(), size);
        if (count > TooManyTokensException.LIMIT) {
            throw new TooManyTokensException();
        }
        List<String> subsets = new ArrayList<>();
        int[] chosen = IntStream.range(0, size).toArray();
        while (subsets.size() < count) {
            subsets.add(Arrays.stream(chosen).mapToObj(items::get).collect(Collectors.joining(delimiter)));
            int last = size - 1;
            while (last > 0 && chosen[last] == items.size() - size + last) {
                last--;
            }
            for (int i = Math.max(0, last); i < size; i++) {
                chosen[i] = i == last ? chosen[i] + 1 : chosen[i - 1] + 1;
            }
        }
        return subsets;
    }

    /** The first {@code limit} ways to take one item from each list, the last list varying fastest. */
    static List<List<String>> product(List<List<String>> lists, int limit) {
        long count = 1;
        for (List<String> list : lists) {
            count = Math.min(limit, count * list.size());
        }
        if (count > TooManyTokensException.LIMIT) {
            throw new TooManyTokensException();
        }
        List<List<String>> product = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            String[] parts = new String[lists.size()];
            for (int i = parts.length - 1, rest = number; i >= 0; i--) {
                parts[i] = lists.get(i).get(rest % lists.get(i).size());
                rest /= lists.get(i).size();
            }
            product.add(List.of(parts));
        }
        return product;
    }

    static Set<String> limited(Set<String> tokens) {
        if (tokens.size() > TooManyTokensException.LIMIT) {
            throw new TooManyTokensException();
        }
        return tokens;
    }
}
