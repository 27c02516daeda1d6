package kindred.cleansers.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kindred.cleansers.text.Words;

/** The words that give an address line its structure, each mapped to one spelling. */
final class AddressWords {
    static final Map<String, String> TYPES = spellings("""
            st street str strt strasse saint, ave avenue av aven avenida avda, rd road, dr drive drv, ln lane,
            blvd boulevard boul bd, ct court crt, pl place platz, way wy weg, ter terrace terr tce, cir circle circ,
            hwy highway, pkwy parkway prkwy pky, sq square, trl trail, cres crescent, cl close, plz plaza, aly alley,
            expy expressway, fwy freeway, tpke turnpike, rte route, rue, calle""");
    static final Map<String, String> DIRECTIONS =
            spellings("n north, s south, e east, w west, ne northeast, nw northwest, se southeast, sw southwest");
    static final Map<String, String> UNITS =
            spellings("unit apt apartment appt suite ste flat room rm lot, floor fl flr level, building bldg");
    static final Map<String, String> ORDINALS = spellings("""
            1st first, 2nd second, 3rd third, 4th fourth, 5th fifth, 6th sixth, 7th seventh, 8th eighth, 9th ninth,
            10th tenth, 11th eleventh, 12th twelfth""");
    static final Map<String, String> NAME_PARTS = spellings("mt mount, ft fort, ctr center centre, hts heights");

    private AddressWords() {}

    /** Rows between commas; a row's first word stands for all of them. */
    private static Map<String, String> spellings(String rows) {
        Map<String, String> standard = new HashMap<>();
        for (String row : rows.split(",", -1)) {
            List<String> words = Words.of(row);
            words.forEach(word -> standard.put(word, words.get(0)));
        }
        return standard;
    }
}
