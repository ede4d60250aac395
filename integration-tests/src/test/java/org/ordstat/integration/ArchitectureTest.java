package org.ordstat.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.dependencies.Slice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = Api.CLASSES;

    private static final List<String> NOT_DOMAINS =
            List.of("spi", "numerics", "vector", "tables", "report", "testkit", "cli");

    /** Released types that cannot move, though lower packages use them. */
    private static final Set<String> USED_FROM_BELOW = Set.of(
            // An extension point stands beside the entry point that uses its built-in providers.
            "core.band.Statistic",
            "core.band.StatisticProvider",
            "homogeneity.divergence.DensityRatio",
            "homogeneity.divergence.Divergence",
            "homogeneity.divergence.RatioModel",
            "homogeneity.divergence.RatioModelProvider",
            "mixture.mixing.MixingLaw",
            "mixture.mixing.MixingLawProvider",
            "maldi.screen.Blocks",
            "maldi.screen.ChannelStatistic",
            "maldi.screen.ChannelStatisticProvider",
            "multitest.power.Alternative",
            "multitest.power.AlternativeProvider",
            "multitest.procedure.StepwiseTest",
            "stress.skew.Generator",
            "stress.skew.GeneratorProvider",
            "stress.skew.Skewing",
            "stress.skew.SkewingProvider",
            "timeseries.volatility.Feature",
            "timeseries.volatility.FeatureProvider",
            "timeseries.volatility.MeanFeature",
            "timeseries.volatility.Weight",
            "timeseries.volatility.WeightProvider",
            // A plain value stands beside the entry point that takes or returns it.
            "core.band.Sides",
            "maldi.imzml.Integrity",
            "maldi.imzml.Pixel",
            "maldi.imzml.Polarity",
            "maldi.imzml.Representation",
            "maldi.screen.PValueMethod",
            "spi.InvalidInputException",
            "stress.skew.FittedModel",
            "stress.skew.SkewModel",
            "timeseries.volatility.Segment",

            // It belongs to the design, and LabelledSpectra.byGroup needs it.
            "maldi.screen.GroupMeans");

    /** They were released in imzml, and are the way into the passes, which read its images. */
    private static final Set<String> USING_WHAT_IS_ABOVE =
            Set.of("maldi.imzml.Cohort", "maldi.imzml.CohortSpectra", "maldi.imzml.SectionRunner");

    static List<String> domains() {
        List<String> domains = modules().stream()
                .filter(module -> !NOT_DOMAINS.contains(module))
                .toList();
        assertThat(domains).contains("core");
        return domains;
    }

    @ParameterizedTest
    @MethodSource("domains")
    void aDomainCompilesAgainstTheFoundationAlone(String domain) {
        String[] forbidden = modules().stream()
                .filter(module -> !List.of(domain, "spi", "numerics").contains(module))
                .map(module -> "org.ordstat." + module + "..")
                .toArray(String[]::new);

        noClasses()
                .that()
                .resideInAPackage("org.ordstat." + domain + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("domains")
    void aDomainPrintsNothing(String domain) {
        noClasses()
                .that()
                .resideInAPackage("org.ordstat." + domain + "..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModulesPackagesFormNoCircle(String module) {
        withoutCircles(module, "").check(PRODUCT);
    }

    @Test
    void everyExcusedTypeIsReleasedAndStillNeedsItsExcuse() {
        Stream.concat(USED_FROM_BELOW.stream(), USING_WHAT_IS_ABOVE.stream()).forEach(type -> {
            assertThat(Api.types()).contains("org.ordstat." + type);
            assertThat(withoutCircles(type.split("\\.", -1)[0], type)
                            .evaluate(PRODUCT)
                            .hasViolation())
                    .as(type)
                    .isTrue();
        });
    }

    private static ArchRule withoutCircles(String module, String unexcused) {
        return slices().matching("org.ordstat.(**)")
                .that(DescribedPredicate.describe(
                        "are in " + module, (Slice slice) -> (slice.getNamePart(1) + ".").startsWith(module + ".")))
                .should()
                .beFreeOfCycles()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), among(USED_FROM_BELOW, unexcused))
                .ignoreDependency(
                        among(USING_WHAT_IS_ABOVE, unexcused),
                        DescribedPredicate.describe(
                                "maldi's passes",
                                (JavaClass type) -> type.getPackageName().endsWith(".passes")));
    }

    private static DescribedPredicate<JavaClass> among(Set<String> types, String except) {
        return DescribedPredicate.describe("excused", type -> {
            String name = type.getBaseComponentType()
                    .getName()
                    .replaceFirst("^org.ordstat.", "")
                    .replaceFirst("\\$.*", "");
            return types.contains(name) && !name.equals(except);
        });
    }

    @Test
    void noTwoExportedTypesShareAName() {
        assertThat(Api.types().stream().map(name -> name.substring(name.lastIndexOf('.') + 1)))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    static List<String> modules() {
        return PRODUCT.stream()
                .map(type -> type.getPackageName().split("\\.", -1)[2])
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(""))) {
            assertThat(files.filter(file -> file.toString().matches("(?!target|examples).*src.main.java.org.*\\.java"))
                            .map(Path::getParent)
                            .distinct())
                    .isNotEmpty()
                    .allMatch(folder -> Files.exists(folder.resolve("package-info.java")));
        }
    }
}
