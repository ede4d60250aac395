package org.ordstat.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.numerics.Lists;
import picocli.CommandLine;

/**
 * Runs each command's example once. The launcher has Java keep the classes that this loads in an archive, from which every
 * later command starts faster.
 */
public final class Rehearsal {
    /** Long enough to reach the code for long tables and large problems. */
    private static final List<String> LONGER = List.of(
            "order band --n 20000 --format csv --output target/band.csv",
            "order cdf --bounds target/band.csv",
            "multitest adjust target/band.csv --column lower --format csv",
            "multitest power --m 20000 --pi0 0.9 --alt z:ncp=3",
            "mixture cdf --mixing t:df=4 --upper 2 --abs-tol 2e-4 --scale target/scale.csv");

    private static final int DIMENSION = 40;

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        List<String> formats = List.of("text", "json", "csv");
        int count = 0;
        for (CommandLine command : commands()) {
            for (String example : examples(command)) {
                List<String> words = new ArrayList<>(
                        List.of(example.replaceFirst(" --format \\w+", "").split(" +", -1)));
                words.addAll(List.of("--format", formats.get(count++ % formats.size())));
                Main.run(words.subList(1, words.size()).toArray(String[]::new), nowhere, nowhere);
            }
        }
        Files.write(Path.of("target/scale.csv"), Lists.of(DIMENSION, Rehearsal::denseRow));
        LONGER.forEach(job -> Main.run(job.split(" ", -1), nowhere, nowhere));
        Main.run(new String[] {"--help"}, nowhere, nowhere);
    }

    /** A factor of its own for odd and even rows, beside a common one. */
    private static String denseRow(int row) {
        return IntStream.range(0, DIMENSION)
                .mapToObj(column -> column == row ? "1" : (row + column) % 2 == 0 ? "0.5" : "0.2")
                .collect(Collectors.joining(","));
    }

    /** Every command of every group. */
    public static List<CommandLine> commands() {
        return Main.commandLine().getSubcommands().values().stream()
                .flatMap(group -> group.getSubcommands().values().stream())
                .toList();
    }

    /** The lines that a command's help gives as its example. */
    public static List<String> examples(CommandLine command) {
        return String.join("\n", command.getCommandSpec().usageMessage().footer())
                .replace("%n", "\n")
                .replace("\\\n", " ")
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("ordstat "))
                .toList();
    }
}
