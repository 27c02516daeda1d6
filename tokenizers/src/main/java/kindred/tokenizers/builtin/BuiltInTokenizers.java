package kindred.tokenizers.builtin;

import java.util.List;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.MatchClassProvider;

/** Declares this package's classes to {@link java.util.ServiceLoader}. */
public final class BuiltInTokenizers implements MatchClassProvider {
    @Override
    public List<MatchClass<?>> classes() {
        return List.of(
                AddressLineMatchToken.CLASS,
                BasicTokenizedOrganizationNameMatchToken.CLASS,
                BeiderMorseMatchToken.CLASS,
                CologneMatchToken.CLASS,
                ComplexPhoneticNameToken.CLASS,
                CrossMultiToken.CLASS,
                CustomMatchToken.CLASS,
                DaitchMokotoffMatchToken.CLASS,
                DateMatchToken.CLASS,
                DiceMatchToken.CLASS,
                DictionaryStatsPhoneticFuzzyToken.CLASS,
                DistinctWordsMatchToken.CLASS,
                DoubleMetaphoneMatchToken.CLASS,
                EditDistanceMatchToken.CLASS,
                EmailMatchToken.CLASS,
                ExactMatchToken.CLASS,
                ExactMultiToken.CLASS,
                ExactNumberMatchToken.CLASS,
                FingerprintMatchToken.CLASS,
                FuzzyTextAndNumberMatchToken.CLASS,
                FuzzyTextMatchToken.CLASS,
                InternationalPhoneMatchToken.CLASS,
                NGramFingerprintMatchToken.CLASS,
                NoMatchToken.CLASS,
                NoMultiToken.CLASS,
                OrganizationNameMatchToken.CLASS,
                PhoneNumberMatchToken.CLASS,
                ProximateGeoToken.CLASS,
                RangeNumericMatchToken.CLASS,
                SoundexTextMatchToken.CLASS,
                StreetAddressMatchToken.CLASS,
                TextMatchToken.CLASS,
                VolumeMatchToken.CLASS);
    }
}
