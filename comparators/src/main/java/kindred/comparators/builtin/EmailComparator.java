package kindred.comparators.builtin;

import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.value.Mailboxes;
import org.jspecify.annotations.Nullable;

/** Addresses that reach the same mailbox. What is no address counts as missing. */
final class EmailComparator extends KeyComparator {
    static final MatchClass<?> CLASS = KIND.define(
                    "EmailComparator", (parameters, context) -> new EmailComparator(parameters))
            .withParameters("ignorePlusTag")
            .withValueKinds(ValueKind.TEXT)
            .withTokenClass("EmailMatchToken");

    private final Mailboxes mailboxes;

    private EmailComparator(Parameters parameters) {
        mailboxes = new Mailboxes(parameters);
    }

    @Override
    public @Nullable String prepare(String value) {
        return mailboxes.read(value);
    }
}
