package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordstat.cli.Main;
import org.ordstat.cli.Rehearsal;
import org.ordstat.cli.serve.Parameter;
import org.ordstat.cli.shell.Takes;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Two sweeps over every command, from the first example in its help. */
@Tag("sweeps")
class SweepsTest {
    /** The options of series, of tables and of every command sort from here on, and have tests of their own. */
    private static final int SHARED = 800;
    /** What has no unit, and counts or decides. */
    private static final Pattern VERDICTS = Pattern.compile(
            ".*(p_value|_p|reject(ed|ions)|true_discoveries|exceptions|zone|tail_count|breaks/\\d+|shrinkage|divergence|ranking/\\d+|distance_before)");

    /** These are used, and may leave an example's result as it is: a way or a limit of the work that comes to the same, or a size that must agree. */
    private static final Set<String> ONLY_WHERE_NEEDED = Set.of(
            "order --method",
            "order --exact",
            "multitest --order",
            "multitest --kappa",
            "mixture --dimension",
            "timeseries --permutations",
            "maldi --permutations",
            "maldi --ppm",
            "maldi --subsample",
            "maldi --steps",
            "maldi --dependence");

    @TempDir
    Path folder;

    static List<String> examples() {
        return Rehearsal.commands().stream()
                .map(command -> Rehearsal.examples(command).get(0).replaceFirst(" --format \\w+", ""))
                .toList();
    }

    private static Checkout.Result run(String line) {
        return Checkout.ordstat(line, "--format", "json");
    }

    /** The JSON, and what the command writes beside it. An option that sets only the level of a sentence shows in the text. */
    private static String outcome(String line, boolean withText) {
        Checkout.Result result = run(line);
        return result.status() != 0
                ? "refused"
                : result.out()
                        + (withText ? Checkout.ordstat(line).out() : "")
                        + Pattern.compile("--(?:write|save) (\\S+)")
                                .matcher(line)
                                .results()
                                .map(file -> written(Path.of(file.group(1))))
                                .toList();
    }

    private static int written(Path file) {
        try {
            return Arrays.hashCode(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Text that means nothing can only be refused. Of the other values one at least must count. */
    private static List<String> tried(Parameter parameter) {
        return switch (parameter.kind()) {
            case FLAG -> List.of("");
            case CHOICE ->
                parameter.choices().stream().map(choice -> "=" + choice).toList();
            case INTEGER, POSITION -> List.of("=2", "=1", "=3", "=0", "=150", "=400");
            case NUMBER, NUMBERS -> List.of("=0.3", "=0.8", "=3", "=0.0001");
            case OUTPUT -> List.of();
            default -> List.of("=nonsense");
        };
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noOptionIsIgnoredInSilence(String example) {
        String[] words = example.split(" ", -1);
        CommandLine command = Main.commandLine()
                .getSubcommands()
                .get(words[1])
                .getSubcommands()
                .get(words[2]);
        String plain = outcome(example, false);
        List<String> ignored = new ArrayList<>();
        for (Parameter parameter : Parameter.of(command.getCommandSpec())) {
            if (parameter.spec() instanceof OptionSpec option
                    && option.order() < SHARED
                    && !(example + " ").matches(".* " + option.longestName() + "[ =].*")) {
                String start = example + " " + option.longestName();
                boolean withText = option.longestName().equals("--alpha");
                String usual = withText ? outcome(example, true) : plain;
                boolean accepted = false;
                boolean counted = false;
                for (String value : tried(parameter)) {
                    String other = outcome(start + value, withText);
                    accepted |= !other.equals("refused");
                    // A choice that is refused but for the usual one is looked at.
                    counted |= (parameter.kind() == Takes.Kind.CHOICE || value.equals("=2")) && other.equals("refused");
                    if (!other.equals("refused") && !other.equals(usual)) {
                        counted = true;
                        break;
                    }
                }
                if (accepted && !counted && !ONLY_WHERE_NEEDED.contains(words[1] + " " + option.longestName())) {
                    ignored.add(option.longestName());
                } else if (List.of(Takes.Kind.NUMBER, Takes.Kind.INTEGER).contains(parameter.kind())
                        && outcome(start + "=-1", withText).equals(usual)) {
                    ignored.add(option.longestName() + "=-1");
                }
            }
        }
        assertThat(ignored).as(example).isEmpty();
    }

    private static List<String> cells(String line) {
        return new ArrayList<>(List.of(line.split(",", -1)));
    }

    private static boolean isNumber(String cell) {
        return cell.matches("-?\\d+(\\.\\d+)?(e-?\\d+)?");
    }

    private static Map<String, UnaryOperator<List<String>>> changes(String example, List<String> lines) {
        Map<String, UnaryOperator<List<String>>> changes = new LinkedHashMap<>();
        changes.put(
                "an index",
                all -> IntStream.range(0, all.size())
                        .mapToObj(
                                row -> (row == 0 ? "" : Integer.toString(7 * (all.size() - row))) + "," + all.get(row))
                        .toList());
        // The first row stays, as it names the first of two samples.
        changes.put("the order of the rows", all -> {
            List<String> shuffled = new ArrayList<>(all);
            Collections.shuffle(shuffled.subList(2, all.size()), new Random(1));
            return shuffled;
        });
        if (!example.matches(".*--weights [\\d.].*")) {
            changes.put(
                    "the order of the columns",
                    all -> all.stream()
                            .map(SweepsTest::cells)
                            .map(row -> {
                                Collections.reverse(row.subList(1, row.size()));
                                return String.join(",", row);
                            })
                            .toList());
        }
        if (!lines.get(0).equals("p") && !example.matches(".*(=-?\\d|--labels|--loss ).*")) {
            changes.put(
                    "the units",
                    all -> all.stream()
                            .map(line -> cells(line).stream()
                                    .map(cell ->
                                            isNumber(cell) ? Double.toString(Double.parseDouble(cell) / 1024) : cell)
                                    .collect(Collectors.joining(",")))
                            .toList());
        }
        return changes;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noResultDependsOnWhatShouldNotMatter(String example) throws IOException {
        Map<String, String> usual = Checkout.fields(run(example).out());
        // What the seed moves, another order of the rows may move as much.
        Map<String, String> reseeded =
                Checkout.fields(run(example + " --seed 2").out());
        usual.entrySet().removeIf(field -> !field.getValue().equals(reseeded.get(field.getKey())));
        List<String> moved = new ArrayList<>();
        for (String file : Pattern.compile("\\S+\\.csv")
                .matcher(example)
                .results()
                .map(match -> match.group())
                .filter(name -> name.startsWith("examples"))
                .toList()) {
            List<String> lines = Files.readAllLines(Path.of(file));
            for (Map.Entry<String, UnaryOperator<List<String>>> change :
                    changes(example, lines).entrySet()) {
                Checkout.Result result = run(example.replace(
                        file,
                        Files.write(
                                        folder.resolve("changed.csv"),
                                        change.getValue().apply(lines))
                                .toString()));
                Map<String, String> other = Checkout.fields(result.out());
                usual.keySet().stream()
                        .filter(path -> change.getKey().equals("the units")
                                ? VERDICTS.matcher(path).matches()
                                : path.lastIndexOf('/') == 0
                                        && isNumber(usual.get(path).toLowerCase(Locale.ROOT)))
                        .filter(path -> !isSame(usual.get(path), other.getOrDefault(path, "nothing")))
                        .limit(1)
                        .forEach(path -> moved.add(change.getKey() + " of " + file + " takes " + path + " from "
                                + usual.get(path) + " to " + other.get(path) + " " + result.err()));
            }
        }
        assertThat(moved).as(example).isEmpty();
    }

    /** A search stops within this of its goal. */
    private static boolean isSame(String one, String other) {
        return one.equals(other)
                || (isNumber(one.toLowerCase(Locale.ROOT))
                        && isNumber(other.toLowerCase(Locale.ROOT))
                        && Math.abs(Double.parseDouble(one) / Double.parseDouble(other) - 1) < 1e-5);
    }
}
