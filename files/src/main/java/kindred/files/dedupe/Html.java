package kindred.files.dedupe;

import java.util.List;
import java.util.Locale;

/** Writes a page. Markup comes only from templates; every argument is escaped. */
public final class Html {
    private final StringBuilder page = new StringBuilder();

    /** Each {@code {}} in the template takes the next argument. */
    public Html add(String template, Object... arguments) {
        int done = 0;
        for (Object argument : arguments) {
            int hole = template.indexOf("{}", done);
            page.append(template, done, hole);
            String.valueOf(argument).codePoints().forEach(this::escaped);
            done = hole + 2;
        }
        page.append(template, done, template.length());
        return this;
    }

    /** Opens a table with these headings. */
    Html table(List<String> headings) {
        add("<div class=scroll><table><thead><tr>");
        headings.forEach(heading -> add("<th scope=col>{}", heading));
        return add("<tbody>\n");
    }

    Html endTable() {
        return add("</table></div>\n");
    }

    /** A cell with a bar that fills a share of it. */
    Html bar(double share, String kind) {
        return add("<td class=bar><i class={} style=\"width:{}\"></i>", kind, percent(share));
    }

    /** A cell with a bar to the left or the right of its middle, for a share from -1 to 1. */
    Html signedBar(double share) {
        return add(
                "<td class=\"bar signed\"><i class={} style=\"margin-left:{};width:{}\"></i>",
                share < 0 ? "against" : "for",
                percent(0.5 + Math.min(0, share) / 2),
                percent(Math.abs(share) / 2));
    }

    static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    static String bits(double weight) {
        return String.format(Locale.ROOT, "%+.1f", weight);
    }

    @Override
    public String toString() {
        return page.toString();
    }

    private void escaped(int c) {
        if ("<>&\"'".indexOf(c) >= 0) {
            page.append("&#").append(c).append(';');
        } else {
            page.appendCodePoint(Character.isISOControl(c) && !Character.isWhitespace(c) ? 0xFFFD : c);
        }
    }
}
