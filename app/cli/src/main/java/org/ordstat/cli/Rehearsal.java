package org.ordstat.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/**
 * Runs each command's example once. The launcher has Java keep the classes that this loads in an archive, from which every
 * later command starts faster.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) {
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
        Main.run(new String[] {"--help"}, nowhere, nowhere);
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
