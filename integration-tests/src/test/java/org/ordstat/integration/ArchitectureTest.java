package org.ordstat.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = Api.CLASSES;

    private static final List<String> NOT_DOMAINS = List.of("spi", "numerics", "vector", "tables", "report", "cli");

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

    @org.junit.jupiter.api.Test
    void noTwoExportedTypesShareAName() {
        assertThat(Api.types().stream().map(name -> name.substring(name.lastIndexOf('.') + 1)))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static List<String> modules() {
        return PRODUCT.stream()
                .map(type -> type.getPackageName().split("\\.", -1)[2])
                .distinct()
                .sorted()
                .toList();
    }
}
