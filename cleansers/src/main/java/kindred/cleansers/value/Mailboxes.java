package kindred.cleansers.value;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kindred.cleansers.plugin.Parameters;
import org.jspecify.annotations.Nullable;

/** Reads an e-mail address as the mailbox that it reaches. */
public final class Mailboxes {
    private static final int LONGEST = 512;
    private static final Pattern ADDRESS = Pattern.compile(
            "(?:[^<>]*+<)?(?:mailto:)?(?<local>[^\\s@<>,;]++)@(?<domain>[^\\s@<>,;.]++(?:\\.[^\\s@<>,;.]++)++)\\.?>?");
    private static final Set<String> GMAIL = Set.of("gmail.com", "googlemail.com");

    private final boolean ignorePlusTag;

    public Mailboxes(Parameters parameters) {
        ignorePlusTag = parameters.flag("ignorePlusTag", true);
    }

    /** Null unless the value is one address, with or without a display name. */
    public @Nullable String read(String value) {
        Matcher matcher = ADDRESS.matcher(value);
        if (value.length() > LONGEST || !matcher.matches()) {
            return null;
        }
        String local = matcher.group("local");
        String domain = matcher.group("domain");
        if (ignorePlusTag && local.indexOf('+') > 0) {
            local = local.substring(0, local.indexOf('+'));
        }
        return GMAIL.contains(domain) ? local.replace(".", "") + "@gmail.com" : local + "@" + domain;
    }
}
