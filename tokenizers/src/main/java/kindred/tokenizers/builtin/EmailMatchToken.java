package kindred.tokenizers.builtin;

import java.util.Set;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.value.Mailboxes;
import kindred.tokenizers.Tokenizer;

/** The mailbox that an address reaches. */
final class EmailMatchToken implements Tokenizer {
    static final MatchClass<?> CLASS = KIND.define(
                    "EmailMatchToken", (parameters, context) -> new EmailMatchToken(parameters))
            .withParameters("ignorePlusTag")
            .withValueKinds(ValueKind.TEXT);

    private final Mailboxes mailboxes;

    private EmailMatchToken(Parameters parameters) {
        mailboxes = new Mailboxes(parameters);
    }

    @Override
    public Set<String> tokens(String value) {
        return Tokens.one(mailboxes.read(value));
    }
}
