package kindred.learning;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import kindred.cleansers.text.Latin;
import kindred.cleansers.text.Words;

/** What a column's name suggests, in English and a few other languages. */
final class Headers {
    private static final List<Map.Entry<ColumnKind, Pattern>> HINTS = List.of(
            hint(ColumnKind.EMAIL, "e ?mail\\w*|mail$|courriel|correo"),
            hint(ColumnKind.URL, "url|web ?site|web|homepage|domain"),
            hint(ColumnKind.PHONE, "\\w*phone\\w*|tel|telefon\\w*|mobile?|cell|fax"),
            hint(ColumnKind.POSTCODE, "zip\\w*|post ?code|postal\\w*|plz|postleitzahl|cep"),
            hint(ColumnKind.DATE, "\\w*date|dob|birthday|\\w*datum|fecha"),
            hint(
                    ColumnKind.PLACE,
                    "city|town|suburb|locality|\\w*place|county|state|province|region|country|district"
                            + "|municipality|\\w*ort|stadt|ville|ciudad"),
            hint(ColumnKind.MIDDLE_NAME, "middle\\w*|midl|mname|mi"),
            hint(ColumnKind.PERSON_NAME, "full ?name|(first|given).* (and )?(last|sur|family) ?name"),
            hint(
                    ColumnKind.GIVEN_NAME,
                    "(first|given|fore|christian|nick|f) ?(names?|nm)|^first$|^given$|vorname|prenom"),
            hint(
                    ColumnKind.FAMILY_NAME,
                    "(last|sur|family|maiden|l) ?(names?|nm)|^last$|^family$|nachname"
                            + "|familienname|apellidos?|cognome"),
            hint(ColumnKind.ADDRESS, "addr\\w*|street\\w*|house|\\w*strasse|adresse|anschrift|rue|calle|direccion"),
            hint(ColumnKind.IDENTIFIER, "id|ssn|nino|npi|ein|vat|duns|lei|iban|passport|licen[cs]e|identifier"),
            hint(
                    ColumnKind.COMPANY,
                    "company\\w*|organi[sz]ation|org|business|employer|firma?|vendor|supplier"
                            + "|legal name|trading name|dba|entreprise|empresa"));
    private static final Pattern OF_ANOTHER =
            words("contact|owner|ceo|director|manager|rep|agent|spouse|mother|father");
    private static final Pattern NAME = words("\\w*name|nom|nombre|title");

    private Headers() {}

    static Optional<ColumnKind> suggestion(String header) {
        String words = spaced(header);
        return HINTS.stream()
                .filter(hint -> hint.getValue().matcher(words).find())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static boolean saysName(String header) {
        return NAME.matcher(spaced(header)).find();
    }

    /** Whether a person named in the column is probably not the one that the row is about. */
    static boolean namesAnother(String header) {
        return OF_ANOTHER.matcher(spaced(header)).find();
    }

    private static String spaced(String header) {
        return String.join(
                " ", Words.letterRuns(Latin.fold(AttributeNaming.spaced(header).toLowerCase(Locale.ROOT))));
    }

    private static Map.Entry<ColumnKind, Pattern> hint(ColumnKind kind, String alternatives) {
        return Map.entry(kind, words(alternatives));
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("\\b(?:" + alternatives + ")\\b");
    }
}
