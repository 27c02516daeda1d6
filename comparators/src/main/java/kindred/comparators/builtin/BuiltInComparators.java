package kindred.comparators.builtin;

import java.util.List;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;

/** Declares this package's classes to {@link java.util.ServiceLoader}. */
public final class BuiltInComparators implements MatchClassProvider {
    @Override
    public List<MatchClass<?>> classes() {
        return List.of(
                AddressLineComparator.CLASS,
                AlwaysTrueComparator.CLASS,
                BasicStringComparator.CLASS,
                BasicTokenizedOrganizationNameComparator.CLASS,
                BeiderMorseComparator.CLASS,
                CologneComparator.CLASS,
                CrossMultiComparator.CLASS,
                CustomComparator.CLASS,
                DaitchMokotoffComparator.CLASS,
                DamerauLevenshteinDistance.CLASS,
                DateComparator.CLASS,
                DiceComparator.CLASS,
                DistinctWordsComparator.CLASS,
                DoubleMetaphoneComparator.CLASS,
                DynamicDamerauLevenshteinDistance.CLASS,
                EmailComparator.CLASS,
                EqfOrganizationNameComparator.CLASS,
                ExactMultiComparator.CLASS,
                ExactOrNullCrossMultiComparator.CLASS,
                FingerprintComparator.CLASS,
                InternationalPhoneComparator.CLASS,
                JaroWinklerComparator.CLASS,
                LevenshteinComparator.CLASS,
                MetaphoneComparator.CLASS,
                NGramFingerprintComparator.CLASS,
                OrganizationNamesComparator.CLASS,
                PhoneNumberComparator.CLASS,
                ProximateGeoComparator.CLASS,
                RangeNumericComparator.CLASS,
                SoundexComparator.CLASS,
                StreetAddressComparator.CLASS,
                StringCharactersComparator.CLASS,
                StringComparatorIgnoringNulls.CLASS,
                VolumeComparator.CLASS);
    }
}
