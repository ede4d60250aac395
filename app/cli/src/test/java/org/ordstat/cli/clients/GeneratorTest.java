package org.ordstat.cli.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ordstat.cli.Main;
import org.ordstat.cli.Rehearsal;
import org.ordstat.cli.serve.Language;
import org.ordstat.cli.serve.Parameter;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.spi.description.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

class GeneratorTest {
    @Command(name = "new-test", description = "Is 5%% {new}.", footer = "  ordstat order new-test a.csv --in 3")
    static final class NewCommand extends ReportingCommand {
        @Parameters(paramLabel = "FILE", description = "The values.")
        Path file;

        @Takes(Takes.Kind.POSITION)
        @Option(names = "--in", required = true, description = "Where --sample-size begins.")
        int start;

        @Option(names = "--sample-size", description = "How many.")
        int size;

        @Override
        protected Report run(Invocation invocation) {
            return Report.titled(file + " " + start + " " + size);
        }
    }

    @Test
    void aNewCommandReachesBothLanguages() {
        CommandLine root = Main.commandLine();
        root.getSubcommands().get("order").addSubcommand(new NewCommand());
        assertThat(PythonSource.files(root).get("ordstat/order.py"))
                .contains(
                        "def new_test(\n    data: _hints.Table,\n    *,\n    in_: _hints.Integer,\n",
                        "Where `sample_size` begins. Numbers count from 0.",
                        "ordstat.order.new_test(\"a.csv\", in_=2)");
        Map<String, String> r = RSource.files(root);
        assertThat(r.get("NAMESPACE")).contains("export(order_new_test)");
        assertThat(r.get("R/commands.R"))
                .contains("order_new_test <- function(\n    data,\n    in_,\n    sample_size = NULL,");
        assertThat(r.get("man/order_new_test.Rd"))
                .contains("\\title{Is 5\\% \\{new\\}}", "\\item{sample_size}{How many.}", "in_ = 3");
    }

    @Test
    void everyCommandAndOptionHasAPlaceOfItsOwn() {
        for (Language language : Language.values()) {
            List<Signature> functions = Signature.allOf(Main.commandLine(), language);
            assertThat(functions.stream()
                            .map(each -> each.command().getCommandSpec().qualifiedName()))
                    .containsAll(Rehearsal.commands().stream()
                            .map(command -> command.getCommandSpec().qualifiedName())
                            .toList());
            for (Signature function : functions) {
                List<Parameter> parameters = function.parameters();
                assertThat(parameters.stream().map(each -> each.name(language))).doesNotHaveDuplicates();
                assertThat(function.command().getCommandSpec().options().stream()
                                .map(option -> option.longestName().substring(2))
                                .filter(word -> parameters.stream()
                                        .noneMatch(each -> each.word().equals(word))))
                        .containsExactlyInAnyOrder("format", "output", "strict", "verbose", "help");
            }
        }
    }

    @Test
    void releasedArgumentsKeepTheirPlacesInR() {
        List<Signature> functions = Signature.allOf(Main.commandLine(), Language.R).stream()
                .filter(function -> !ReleasedArguments.of(function.command().getCommandSpec())
                        .isEmpty())
                .toList();

        assertThat(functions)
                .hasSize(42)
                .allSatisfy(function -> assertThat(
                                function.parameters().stream().map(Parameter::word))
                        .startsWith(ReleasedArguments.of(function.command().getCommandSpec())
                                .toArray(String[]::new)));
    }
}
