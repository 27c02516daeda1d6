package kindred.config.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Locale;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.model.error.ErrorCode;
import kindred.model.error.Refusal;

/** Checks the name and text of an upload. */
final class DictionaryInput {
    private static final int LONGEST_NAME = 2000;

    private DictionaryInput() {}

    /** The name as {@link Dictionaries} compares it. */
    static String folded(String name) {
        String folded = name.strip().toLowerCase(Locale.ROOT);
        if (folded.isEmpty()
                || folded.getBytes(UTF_8).length > LONGEST_NAME
                || name.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal(
                    ErrorCode.BAD_PARAMETER,
                    "A dictionary's name or URL is one line of 1 to " + LONGEST_NAME + " bytes");
        }
        return folded;
    }

    static String text(byte[] body) {
        ByteBuffer bytes = ByteBuffer.wrap(body);
        String text;
        try {
            text = UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException malformed) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The dictionary is not UTF-8 text at byte " + bytes.position());
        }
        if (text.indexOf('\0') >= 0) {
            throw new Refusal(ErrorCode.BAD_PARAMETER, "The dictionary holds a NUL character; save it as UTF-8 text");
        }
        if (text.length() > Dictionaries.MAX_CHARACTERS) {
            throw new Refusal(
                    ErrorCode.OBJECT_TOO_LARGE,
                    "A dictionary may have " + Dictionaries.MAX_CHARACTERS + " characters, and this has "
                            + text.length());
        }
        return text;
    }
}
