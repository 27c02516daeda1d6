package kindred.cli.demo;

import java.util.List;
import java.util.Map;

/** An address in an invented town. */
record Home(int number, String street, List<String> kind, int town, int district) {

    static Home invent(Dice dice) {
        return new Home(
                1 + dice.below(400),
                dice.pick(Vocabulary.STREETS),
                dice.pick(Vocabulary.STREET_KINDS),
                dice.below(Vocabulary.TOWNS.size()),
                dice.below(5));
    }

    void writeTo(Map<String, String> values, Dice dice) {
        values.put("Address.Street", number + " " + dice.mistyped(5, street) + " " + dice.pick(kind));
        values.put("Address.City", Vocabulary.TOWNS.get(town));
        // No ZIP code is below 00501.
        values.put("Address.PostalCode", dice.known(92, "00" + (100 + town * 10 + district)));
    }
}
