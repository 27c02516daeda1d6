package kindred.benchmarks.people;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Model-written lists of common names, commonest first, and a maker of pronounceable rare ones. */
final class Words {
    /** A slash separates a name from its short form. */
    private static final List<String> GIVEN_WITH_SHORT = split("""
            James/Jim Mary Michael/Mike John/Jack Robert/Bob Jennifer/Jenny David/Dave Patricia/Pat William/Bill Linda
            Elizabeth/Liz Richard/Rick Joseph/Joe Susan/Sue Maria Thomas/Tom Jessica/Jess Christopher/Chris Sarah Karen
            Daniel/Dan Barbara/Barb Charles/Charlie Lisa Matthew/Matt Nancy Anthony/Tony Sandra/Sandy Mark Ashley José
            Emily Steven/Steve Kimberly/Kim Andrew/Andy Margaret/Maggie Joshua/Josh Michelle Paul Donna Kenneth/Ken Carol
            Kevin Amanda/Mandy Brian Melissa Timothy/Tim Deborah/Debbie Jason Stephanie George Rebecca/Becky Ryan Laura
            Edward/Ed Sharon Jeffrey/Jeff Cynthia/Cindy Jacob/Jake Amy Nicholas/Nick Kathleen/Kathy Eric Angela/Angie
            Jonathan/Jon Emma Juan Anna Justin Nicole Scott Pamela/Pam Benjamin/Ben Samantha/Sam Brandon Katherine/Kate
            Samuel/Sam Christine Gregory/Greg Rachel Alexander/Alex Olivia Patrick Helen Carlos Heather Frank Diane Luis
            Victoria/Vicky Raymond/Ray Julie Dennis Lauren Tyler Ruth Aaron Hannah Adam Megan Nathan/Nate Andrea Henry
            Sofía Peter/Pete Grace Zachary/Zach Teresa Kyle Gloria Noah Abigail/Abby Ethan Alice Mohammed Fatima Wei Mei
            Priya Rahul Miguel Rosa Omar Aisha Ivan Elena Minh Linh André Renée Jesús Carmen Hassan Yuki Sean Chloe
            """);

    static final List<String> GIVEN_NAMES =
            GIVEN_WITH_SHORT.stream().map(name -> name.replaceFirst("/.*", "")).toList();
    static final Map<String, String> SHORT_FORMS = GIVEN_WITH_SHORT.stream()
            .filter(name -> name.contains("/"))
            .collect(Collectors.toMap(name -> name.replaceFirst("/.*", ""), name -> name.replaceFirst(".*/", "")));
    static final List<String> SURNAMES = split("""
            Smith Johnson Williams Brown Jones García Miller Davis Rodríguez Martinez Hernandez Lopez Wilson Anderson
            Gonzalez Thomas Taylor Moore Jackson Martin Lee Thompson Perez White Harris Clark Sanchez Lewis Robinson
            Ramirez Walker Young Allen King Wright Nguyen Scott Hill Torres Green Flores Adams Nelson Baker Hall Campbell
            Rivera Mitchell Carter Roberts Phillips Evans Gomez Turner Parker Diaz Edwards Collins Cruz Stewart Morris
            Murphy Reyes Cook Rogers Morgan Peterson Cooper Morales Reed Bailey Kim Bell Kelly Howard Ward Cox Ortiz
            Richardson Watson Brooks Wood James Bennett Gray Patel Hughes Price Myers Long Foster Sanders Ross Chen Powell
            Sullivan Russell Jenkins Perry Butler Barnes Fisher Wang Tran Schmidt O'Brien McDonald Singh Cohen Khan Muñoz
            """);
    static final List<String> STREETS = split("""
            Main Oak Park Maple Pine Cedar Washington Elm Lake Hill Church Walnut Sunset Lincoln Ridge Mill River Spring
            Highland Willow Forest Meadow Jefferson Chestnut Center Franklin Valley Cherry Madison Prospect Railroad
            """);
    static final List<String> STREET_KINDS = split("Street Road Avenue Drive Lane Court Place Boulevard");
    static final List<String> SHORT_STREET_KINDS = split("St Rd Ave Dr Ln Ct Pl Blvd");
    static final List<String> STATES = split("""
            CA TX FL NY PA IL OH GA NC MI NJ VA WA AZ TN MA IN MO MD WI CO MN SC AL LA KY OR OK CT UT IA NV AR KS MS NM
            NE ID WV HI NH ME MT RI DE SD ND AK VT WY
            """);
    static final List<String> MAIL_HOSTS =
            split("mail.example post.example inbox.example example.com example.net example.org web.example");
    static final List<String> GIVEN_ENDINGS = split("a ia ina elle ette o io an en on el is us ie y ah ar");
    static final List<String> SURNAME_ENDINGS =
            split("son man er ton ley ski ez ini berg ford s ell ov ian ett y o a ard wood sen ic ing ham ano ura");
    static final List<String> PLACE_ENDINGS = split("ville ton field burg wood dale port view ford mont land haven");

    private static final List<String> STARTS =
            split("b b br c ch cl d d dr f fr g gr h h j k k kr l l m m m n p p pr r r s s sh st t t tr v w y z");
    private static final List<String> VOWELS = split("a a a a e e e i i o o o u ai ea ou");
    private static final List<String> ENDS = split("b ck d g l l ll m n n nd ng nt p r r rd rn rt s ss st t tt v w z");

    private Words() {}

    /** The common words, then made-up ones until there are {@code size} that differ. */
    static List<String> withTail(List<String> common, List<String> endings, int size, Random random) {
        Set<String> words = new LinkedHashSet<>(common);
        while (words.size() < size) {
            StringBuilder word = new StringBuilder(random.nextInt(8) == 0 ? "" : any(STARTS, random));
            for (int syllables = random.nextInt(3) == 0 ? 2 : 1; syllables > 0; syllables--) {
                word.append(any(VOWELS, random)).append(any(ENDS, random));
            }
            word.append(any(endings, random)).setCharAt(0, Character.toUpperCase(word.charAt(0)));
            words.add(word.toString());
        }
        return List.copyOf(words);
    }

    static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> split(String text) {
        return List.of(text.strip().split("\\s+"));
    }
}
