package kindred.cli.demo;

import java.util.List;

/** Model-written word lists from which the example's records are put together. A slash separates variants of one word. */
final class Vocabulary {
    static final List<List<String>> GIVEN_NAMES = variants("""
            Abigail/Abby Adaeze Aisha Alexander/Alex Amara Andrew/Andy Anthony/Tony Arjun Barbara/Barb Beatriz
            Benjamin/Ben Camille Charles/Charlie Chloé Christopher/Chris Daniel/Dan David/Dave Deborah/Debbie Diego
            Dmitri Edward/Ed Eleanor Elizabeth/Liz/Beth Emeka Esther Farida Fatima Frederick/Fred Giulia Gregory/Greg
            Hannah Hiroshi Ibrahim Inès Ingrid James/Jim Jennifer/Jenny Joaquín Joseph/Joe Katherine/Kathy Keiko
            Kenneth/Ken Kwame Lawrence/Larry Leila Lucía Margaret/Peggy Matthew/Matt Meera Michael/Mike Naomi
            Nicholas/Nick Noor Olivia Omar Oksana Patricia/Patty Peter/Pete Priya Quentin Rebecca/Becky Renée
            Richard/Rick Robert/Bob/Rob Samuel/Sam Siobhán Sofia Stephen/Steve Susan/Sue Tariq Thomas/Tom Timothy/Tim
            Ursula Valentina Victoria/Vicky Wanjiru William/Bill/Will Xavier Yusuf Zoë
            """);
    static final List<String> FAMILY_NAMES = words("""
            Abernathy Achebe Adeyemi Álvarez Andersson Ashworth Baptiste Barzani Beaumont Bergström Blackwood Brennan
            Calloway Castellanos Chatterjee Choi Costa Cruickshank D'Angelo Delacroix Demir Dombrowski Dunmore Eastwick
            Eriksen Espinoza Fairbanks Farouk Fernández Fitzgerald Fontaine Fujimoto Gallagher García Goldberg Greenhalgh
            Gupta Haddad Halvorsen Hargreaves Hoffmann Horváth Huang Ibarra Ishikawa Ivanov Jablonski Jensen Johnson
            Kaplan Karimi Kowalczyk Krishnan Kuznetsov Lachance Lindqvist Lombardi López MacAllister Mahlangu Marchetti
            Mbeki McCormick Mendoza Miller Moreau Müller Nakamura Nasser Nguyen Novák Núñez O'Connell O'Sullivan Okafor
            Oyelaran Papadopoulos Patel Pemberton Pereira Petrenko Quigley Quintero Rahman Rasmussen Reinhardt Robinson
            Rosenthal Ruiz Saarinen Sandoval Schneider Sharma Sinclair Smith Soto Takahashi Thackeray Thompson Tremblay
            Underhill Usman Valdés Vanderberg Vasquez Villanueva Wainwright Walker Whitfield Wójcik Yamamoto Yeboah
            Yildiz Zamora Zhang Zimmermann
            """);
    static final List<String> TOWNS = words("""
            Alderwick Brackenmoor Caddisford Dunnowby Elmsreach Fennimere Gorsefield Harrowmere Ivelbrook Juniperton
            Kestrelby Larchmouth Mallowgate Nettlecombe Osierdale Pipitshaw Quillhaven Rushlow Sedgewater Teaselton
            Umberfold Vetchley Wrenmoor Yarrowby
            """);
    static final List<String> STREETS = words("""
            Acorn Aspen Beacon Birch Bramble Canal Cedar Chapel Cherry Clover Cooper Fletcher Foundry Garnet Granary
            Hawthorn Hazel Heron Juniper Lantern Laurel Linden Magnolia Maple Mulberry Quarry Rowan Saddler Sycamore
            Tanner Thistle Walnut Weaver Willow
            """);
    static final List<List<String>> STREET_KINDS =
            variants("Street/St/St. Avenue/Ave Road/Rd Lane/Ln Drive/Dr Boulevard/Blvd Court/Ct");
    static final List<String> AREA_CODES = words("""
            202 206 207 208 212 213 214 215 216 302 303 305 307 312 313 314 401 402 404 406 412 415 503 505 602 608 612
            617 702 808
            """);
    static final List<String> BRANDS = words("""
            Amberquill Arlovane Brightfen Brindlecot Cindermoss Corvalune Dovetarn Drumlisk Embervale Everwhin Fallowmere
            Fernwhistle Glimmerton Greywhorl Hollowbeam Huxmarrow Inkwhittle Ironlark Jessamere Kettlewyn Lumenbrook
            Marrowgate Mistlecombe Nimblefern Oakenspire Pennywhorl Quillfeather Ravensedge Saltwhistle Thistledane
            Umbermill Vellacourt Wickerlane Wrenhollow Yarrowfield Zephyrgate
            """);
    static final List<String> TRADES = words("""
            Analytics Bakery Brewing Ceramics Dental Engineering Farms Freight Furniture Insurance Joinery Logistics
            Optics Plumbing Printing Robotics Roofing Textiles
            """);
    static final List<List<String>> LEGAL_FORMS =
            variants("Incorporated/Inc/Inc. Corporation/Corp/Corp. Limited/Ltd LLC Company/Co.");

    private Vocabulary() {}

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    private static List<List<String>> variants(String text) {
        return words(text).stream().map(word -> List.of(word.split("/"))).toList();
    }
}
