package kindred.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kindred.cleansers.MatchCleanser;
import kindred.cleansers.dictionary.Dictionaries;
import kindred.cleansers.plugin.BadParameterException;
import kindred.cleansers.plugin.ClassContext;
import kindred.cleansers.plugin.ClassKind;
import kindred.cleansers.plugin.DictionaryListener;
import kindred.cleansers.plugin.MatchClass;
import kindred.cleansers.plugin.Parameters;
import kindred.cleansers.plugin.UnknownClassException;
import kindred.cleansers.plugin.ValueKind;
import kindred.cleansers.text.TextNormalizer;
import kindred.comparators.MultiComparator;
import kindred.comparators.ValueComparator;
import kindred.model.error.ErrorCode;
import kindred.model.error.Spelling;
import kindred.model.rule.ClassSpec;
import kindred.model.rule.Parameter;
import kindred.tokenizers.MatchClasses;
import kindred.tokenizers.MultiTokenizer;
import kindred.tokenizers.Tokenizer;
import org.jspecify.annotations.Nullable;

/** Builds match classes, each distinct one once, so that groups share slots. A class that cannot be built is a fault. */
final class ClassFactory {
    static final ClassSpec DEFAULT_COMPARATOR = ClassSpec.named("BasicStringComparator");
    static final ClassSpec DEFAULT_MULTI_COMPARATOR = ClassSpec.named("ExactMultiComparator");

    private static final Role<ValueComparator<?>> COMPARATOR = Role.comparator(ValueComparator.KIND);
    private static final Role<MultiComparator<?>> MULTI_COMPARATOR = Role.comparator(MultiComparator.KIND);
    private static final Role<Tokenizer> TOKENIZER = Role.tokenizer(Tokenizer.KIND);
    private static final Role<MultiTokenizer> MULTI_TOKENIZER = Role.tokenizer(MultiTokenizer.KIND);
    private static final Role<MatchCleanser> CLEANSER = new Role<>(
            MatchCleanser.KIND, ErrorCode.UNKNOWN_CLEANSER, ErrorCode.INVALID_CLEANSER, ErrorCode.INVALID_CLEANSER);

    private final MatchClasses classes;
    private final Dictionaries dictionaries;
    private final TextNormalizer normalizer;
    private final Map<List<Object>, Built> built = new HashMap<>();

    private record Role<T>(ClassKind<T> kind, ErrorCode unknown, ErrorCode otherKind, ErrorCode badParameter) {
        static <T> Role<T> comparator(ClassKind<T> kind) {
            return new Role<>(
                    kind, ErrorCode.UNKNOWN_COMPARATOR_CLASS, ErrorCode.NOT_A_COMPARATOR_CLASS, ErrorCode.BAD_VALUE);
        }

        static <T> Role<T> tokenizer(ClassKind<T> kind) {
            return new Role<>(kind, ErrorCode.UNKNOWN_TOKEN_CLASS, ErrorCode.NOT_A_TOKEN_CLASS, ErrorCode.BAD_VALUE);
        }

        ErrorCode codeOf(UnknownClassException e) {
            return e.isOtherKind() ? otherKind : unknown;
        }
    }

    /** What besides its parameters makes one instance differ from another. */
    private record Setup(boolean fuzzy, List<ValueComparator<?>> comparators, List<Tokenizer> tokenizers) {
        static Setup of(boolean fuzzy) {
            return new Setup(fuzzy, List.of(), List.of());
        }
    }

    private record Built(Object instance, Heard heard) {}

    private static final class Heard implements DictionaryListener {
        private final List<String> missing = new ArrayList<>();
        private final List<GroupStatus.BadLine> badLines = new ArrayList<>();

        @Override
        public void missing(String dictionary) {
            missing.add(dictionary);
        }

        @Override
        public void badLine(String dictionary, int line, String fault) {
            badLines.add(new GroupStatus.BadLine(dictionary, line, fault));
        }
    }

    ClassFactory(MatchClasses classes, Dictionaries dictionaries, TextNormalizer normalizer) {
        this.classes = classes;
        this.dictionaries = dictionaries;
        this.normalizer = normalizer;
    }

    /** For a comparator that names no token class of its own. */
    static String fallbackTokenClass(boolean multi) {
        return multi ? "ExactMultiToken" : "ExactMatchToken";
    }

    Optional<ValueComparator<Object>> comparator(
            ClassSpec spec, boolean fuzzy, @Nullable ValueKind kind, Faults faults) {
        return named(COMPARATOR, spec, Setup.of(fuzzy), kind, faults).map(ValueComparator::erased);
    }

    /** The named token class or, without one, the comparator's own. */
    Optional<Tokenizer> tokenizer(
            @Nullable ClassSpec spec, ClassSpec comparator, boolean fuzzy, @Nullable ValueKind kind, Faults faults) {
        return spec != null
                ? named(TOKENIZER, spec, Setup.of(fuzzy), kind, faults)
                : implied(TOKENIZER, COMPARATOR, comparator, fallbackTokenClass(false), Setup.of(fuzzy), faults);
    }

    Optional<MultiComparator<Object>> multiComparator(
            ClassSpec spec, List<ValueComparator<Object>> members, Faults faults) {
        return named(MULTI_COMPARATOR, spec, new Setup(false, List.copyOf(members), List.of()), null, faults)
                .map(MultiComparator::erased);
    }

    Optional<MultiTokenizer> multiTokenizer(
            @Nullable ClassSpec spec, ClassSpec comparator, List<Tokenizer> members, Faults faults) {
        Setup setup = new Setup(false, List.of(), members);
        return spec != null
                ? named(MULTI_TOKENIZER, spec, setup, null, faults)
                : implied(MULTI_TOKENIZER, MULTI_COMPARATOR, comparator, fallbackTokenClass(true), setup, faults);
    }

    Optional<MatchCleanser> cleanser(ClassSpec spec, Faults faults) {
        return named(CLEANSER, spec, Setup.of(false), null, faults);
    }

    /** For a class that a rule names but no operand uses: it must at least exist. */
    void checkExists(ClassSpec spec, boolean comparator, Faults faults) {
        if (classes.catalog().find(spec.name()).isEmpty()) {
            Role<?> role = comparator ? COMPARATOR : TOKENIZER;
            declared(role, spec, faults);
        }
    }

    private <T> Optional<T> named(Role<T> role, ClassSpec spec, Setup setup, @Nullable ValueKind kind, Faults faults) {
        Parameters parameters = Parameters.of(spec.parameters().plain());
        return declared(role, spec, faults).flatMap(declared -> {
            if (kind != null && !declared.accepts(kind)) {
                faults.error(
                        ErrorCode.CLASS_CANNOT_TAKE_TYPE,
                        spec.path(),
                        "'" + declared.name() + "' cannot take an attribute of the kind " + kind);
            }
            for (String name : declared.unknownParameters(parameters)) {
                faults.warning(
                        declared.parameters().isEmpty()
                                ? ErrorCode.CLASS_TAKES_NO_PARAMETERS
                                : ErrorCode.UNSUPPORTED_PARAMETER,
                        spec.path(),
                        "ignored: '" + declared.name() + "' has no parameter '" + name + "'"
                                + Spelling.nearest(name, declared.parameters()));
            }
            return build(role, declared, parameters, setup, spec.path(), faults);
        });
    }

    private <T> Optional<T> implied(
            Role<T> role, Role<?> comparatorRole, ClassSpec comparator, String otherwise, Setup setup, Faults faults) {
        return declared(comparatorRole, comparator, faults).flatMap(owner -> {
            Parameters parameters = owner.defaultTokenParameters(
                    Parameters.of(comparator.parameters().plain()));
            ClassSpec spec = new ClassSpec(
                    owner.defaultTokenClass().orElse(otherwise), Parameter.Fields.NONE, comparator.path());
            return declared(role, spec, faults)
                    .flatMap(declared -> build(role, declared, parameters, setup, spec.path(), faults));
        });
    }

    private <T> Optional<MatchClass<T>> declared(Role<T> role, ClassSpec spec, Faults faults) {
        try {
            return Optional.of(classes.get(role.kind(), spec.name()));
        } catch (UnknownClassException e) {
            faults.error(role.codeOf(e), spec.path(), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private <T> Optional<T> build(
            Role<T> role, MatchClass<T> declared, Parameters parameters, Setup setup, String path, Faults faults) {
        try {
            Built made = built.computeIfAbsent(List.of(declared, parameters, setup), key -> {
                Heard heard = new Heard();
                ClassContext context = classes.context(dictionaries, normalizer, heard)
                        .withFuzzy(setup.fuzzy())
                        .withMembers(ValueComparator.KIND, setup.comparators())
                        .withMembers(Tokenizer.KIND, setup.tokenizers());
                return new Built(declared.create(parameters, context), heard);
            });
            made.heard().missing.forEach(name -> faults.missingDictionary(path, name));
            made.heard().badLines.forEach(line -> faults.badLine(path, line));
            @SuppressWarnings("unchecked") // The key holds the class, which fixes T.
            T instance = (T) made.instance();
            return Optional.of(instance);
        } catch (UnknownClassException e) {
            faults.error(role.codeOf(e), path, declared.name() + ": " + e.getMessage());
        } catch (BadParameterException e) {
            faults.error(role.badParameter(), path, declared.name() + ": " + e.getMessage());
        }
        return Optional.empty();
    }
}
