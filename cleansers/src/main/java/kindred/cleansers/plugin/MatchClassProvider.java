package kindred.cleansers.plugin;

import java.util.List;

/** What a jar names in {@code META-INF/services} to add comparators, token classes and cleansers. */
public interface MatchClassProvider {
    List<MatchClass<?>> classes();
}
