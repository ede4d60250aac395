package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordstat.cli.Rehearsal;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.CaveatKind;
import picocli.CommandLine;

/** docs/caveats.md lists every assumption and every kind, and nothing else. */
class CaveatsPageTest {
    private static Stream<String> constants(Class<?> type) {
        return Stream.of(type.getFields()).map(field -> {
            try {
                return field.get(null).toString();
            } catch (IllegalAccessException closed) {
                throw new AssertionError(closed);
            }
        });
    }

    @Test
    void thePageIsComplete() throws IOException {
        List<String> listed = Pattern.compile("(?m)^\\| `([a-z][a-z-]+)` \\|")
                .matcher(Files.readString(Path.of("docs/caveats.md")))
                .results()
                .map(row -> row.group(1))
                .toList();

        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(constants(Assumption.class), constants(CaveatKind.class))
                                .toList());
    }

    @Test
    void everyOneIsInUse() {
        Set<String> read = Api.CLASSES.stream()
                .flatMap(type -> type.getFieldAccessesFromSelf().stream())
                .filter(access -> access.getAccessType() == AccessType.GET)
                .map(access -> access.getTarget().getFullName())
                .collect(Collectors.toSet());

        assertThat(read)
                .containsAll(Stream.of(Assumption.class, CaveatKind.class)
                        .flatMap(type -> Stream.of(type.getFields()))
                        .filter(field -> !field.isAnnotationPresent(Deprecated.class))
                        .map(field -> field.getDeclaringClass().getName() + "." + field.getName())
                        .toList());
    }

    @Test
    void everyCommandThatInfersSaysWhatItAssumes() {
        Set<String> describing = Set.of("info", "normalize", "simulate", "plugins");
        for (CommandLine command : Rehearsal.commands()) {
            String json = Checkout.ordstat(
                            Rehearsal.examples(command).get(0).replaceFirst(" --format \\w+", ""), "--format", "json")
                    .out();

            assertThat(json.contains("\"assumes\":[\""))
                    .as(command.getCommandSpec().qualifiedName())
                    .isEqualTo(!describing.contains(command.getCommandName()));
        }
    }
}
