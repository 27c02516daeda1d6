package kindred.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Who runs PostgreSQL, which refuses to run as root.
 *
 * <p>Root runs it in a user namespace, where the files stay root's. Where namespaces are denied, as in most containers,
 * or the files are already another user's, it runs as that user (by default {@code nobody}) and keeps one capability of
 * root's: the one that lets it reach its files through root's private directories.
 */
final class PostgresAccount {
    private static final int ROOT = 0;
    static final int NOBODY = 65534;
    private static final List<String> USER_NAMESPACE = List.of("unshare", "--user");

    private final List<String> prefix;
    private final OptionalInt otherUser;

    private PostgresAccount(List<String> prefix, OptionalInt otherUser) {
        this.prefix = prefix;
        this.otherUser = otherUser;
    }

    static PostgresAccount choose(Path directory, Path cluster) throws IOException {
        if (PrivateFiles.currentUser(directory) != ROOT) {
            return new PostgresAccount(List.of(), OptionalInt.empty());
        }
        int owner = PrivateFiles.owner(Files.exists(cluster) ? cluster : directory);
        var namespaced = new PostgresAccount(USER_NAMESPACE, OptionalInt.empty());
        if (owner == ROOT && namespaced.canEnter(directory)) {
            return namespaced;
        }
        PostgresAccount switched = switchedTo(owner == ROOT ? NOBODY : owner);
        if (!switched.canEnter(directory)) {
            throw new StartFailure("PostgreSQL does not run as root, and neither unshare nor setpriv works here;"
                    + " run Kindred as an ordinary user");
        }
        return switched;
    }

    private static PostgresAccount switchedTo(int user) {
        return new PostgresAccount(
                List.of(
                        "setpriv",
                        "--reuid=" + user,
                        "--regid=" + NOBODY,
                        "--clear-groups",
                        "--securebits=+no_setuid_fixup",
                        "--inh-caps=+dac_override",
                        "--ambient-caps=+dac_override"),
                OptionalInt.of(user));
    }

    private boolean canEnter(Path directory) {
        return Command.succeedsQuietly(command(List.of("test", "-w", directory.toString())));
    }

    List<String> command(List<String> words) {
        return Stream.concat(prefix.stream(), words.stream()).toList();
    }

    /** PostgreSQL insists on owning its data directory. */
    void takeOver(Path cluster) throws IOException {
        if (otherUser.isEmpty() || PrivateFiles.owner(cluster) == otherUser.getAsInt()) {
            return;
        }
        try (Stream<Path> paths = Files.walk(cluster)) {
            // The top changes last, so a hand-over that was cut short is done again.
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.setAttribute(path, "unix:uid", otherUser.getAsInt(), LinkOption.NOFOLLOW_LINKS);
            }
        }
    }
}
