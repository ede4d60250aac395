package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ordstat.cli.Main;
import org.ordstat.cli.Rehearsal;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** docs/commands.md is made from the commands' own help. {@code mvn verify -Dupdate.reference} writes it anew. */
class CommandReferenceTest {
    private static final Path PAGE = Path.of("docs/commands.md");

    /** The shared options sort from here on: those of series, then of tables, then of every command. */
    private static final int SERIES = 800;

    private static final int TABLES = 900;
    private static final int COMMON = 1000;

    private final StringBuilder page = new StringBuilder();

    @Test
    void theReferenceIsUpToDate() throws IOException {
        CommandLine root = Main.commandLine();
        CommandSpec withAllShared = root.getSubcommands()
                .get("timeseries")
                .getSubcommands()
                .get("test")
                .getCommandSpec();
        page.append(
                "# Commands\n\nGenerated from the commands' help by `mvn verify -Dupdate.reference`.\n\n## Options of every command\n");
        options(withAllShared, COMMON, Integer.MAX_VALUE);
        page.append("\n## Table options\n");
        options(withAllShared, TABLES, COMMON);
        page.append("\n## Series options\n");
        options(withAllShared, SERIES, TABLES);
        root.getSubcommands().values().forEach(group -> command(group, "##"));
        if (System.getProperty("update.reference") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(Files.readString(PAGE))
                .as("run mvn verify -Dupdate.reference")
                .isEqualTo(page.toString());
    }

    private void command(CommandLine command, String heading) {
        CommandSpec spec = command.getCommandSpec();
        page.append("\n" + heading + " " + spec.qualifiedName().substring("ordstat ".length()) + "\n\n"
                + String.join(" ", spec.usageMessage().description()).replace("%%", "%") + "\n");
        if (command.getSubcommands().isEmpty()) {
            page.append("\n```sh\n" + String.join("\n", Rehearsal.examples(command)) + "\n```\n");
            options(spec, Integer.MIN_VALUE, SERIES);
            if (spec.findOption("--sheet") != null) {
                page.append("\nAlso the [table options](#table-options)"
                        + (spec.findOption("--returns") == null ? "" : " and the [series options](#series-options)")
                        + ".\n");
            }
        }
        command.getSubcommands().values().forEach(child -> command(child, "###"));
    }

    private void options(CommandSpec spec, int from, int to) {
        String header = "\n| option | meaning |\n| --- | --- |\n";
        for (ArgSpec argument : spec.args()) {
            int order = argument instanceof OptionSpec option ? option.order() : 0;
            if (order >= from && order < to) {
                String name = argument instanceof OptionSpec option
                        ? option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel())
                        : argument.paramLabel();
                page.append(header + "| `" + name.replace("|", "\\|") + "` | "
                        + String.join(" ", argument.description()).replace("|", "\\|") + " |\n");
                header = "";
            }
        }
    }
}
