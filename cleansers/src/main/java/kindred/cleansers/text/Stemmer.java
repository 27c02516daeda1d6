package kindred.cleansers.text;

import opennlp.tools.stemmer.snowball.porterStemmer;

/** Porter's original stemmer for English. */
public final class Stemmer {
    private Stemmer() {}

    /** Words of one or two letters stay whole. */
    public static String stem(String word) {
        if (word.length() <= 2) {
            return word;
        }
        porterStemmer stemmer = new porterStemmer();
        stemmer.setCurrent(word);
        stemmer.stem();
        return stemmer.getCurrent();
    }
}
