package kindred.cleansers.plugin;

/** Hears, while a class is built, what is wrong with the dictionaries it names. */
public interface DictionaryListener {
    /** The dictionary acts as empty. */
    void missing(String dictionary);

    /** The line, counted from 1, is skipped. */
    void badLine(String dictionary, int line, String fault);
}
