package org.ordstat.cli.clients;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ordstat.cli.serve.Parameter;
import picocli.CommandLine.Model.CommandSpec;

/** R matches arguments by position too, so those of a release keep their places, and new ones follow. */
final class ReleasedArguments {
    private static final String RESOURCE = "released-arguments.txt";

    private ReleasedArguments() {}

    /** The command's parameters, with the released ones first. */
    static List<Parameter> first(CommandSpec command) {
        List<String> released = of(command);
        return Parameter.of(command).stream()
                .sorted(Comparator.comparingInt(parameter ->
                        released.contains(parameter.word()) ? released.indexOf(parameter.word()) : released.size()))
                .toList();
    }

    /** Empty for a new command. */
    static List<String> of(CommandSpec command) {
        String start = command.qualifiedName().substring("ordstat ".length()) + ": ";
        try (InputStream in = Objects.requireNonNull(ReleasedArguments.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(start))
                    .flatMap(line -> Stream.of(line.substring(start.length()).split(" ", -1)))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
