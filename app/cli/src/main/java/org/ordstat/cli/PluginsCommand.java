package org.ordstat.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ordstat.cli.plugins.ExtensionPoint;
import org.ordstat.cli.plugins.ExtensionPoint.Entry;
import org.ordstat.cli.plugins.Plugins;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;

@Command(
        name = "plugins",
        description = "List every name that a provider offers, built in or from a plugin.",
        footer = "  ordstat plugins")
final class PluginsCommand extends ReportingCommand {
    @Override
    protected Report run(Invocation invocation) {
        List<Entry> entries = Plugins.entries();
        Report report = Report.titled("Providers");
        for (ExtensionPoint point : ExtensionPoint.ALL) {
            entries.stream()
                    .filter(entry -> entry.kind().equals(point.kind()))
                    .collect(Collectors.groupingBy(
                            Entry::jar, LinkedHashMap::new, Collectors.mapping(Entry::name, Collectors.joining(", "))))
                    .forEach((jar, names) -> report.line(point.kind(), names, jar));
        }
        return report.field(
                        "providers",
                        entries.stream()
                                .map(entry -> new TreeMap<>(
                                        Map.of("kind", entry.kind(), "name", entry.name(), "jar", entry.jar())))
                                .toList())
                .table(ResultTable.ofRows(entries.size())
                        .column("kind", row -> entries.get(row).kind())
                        .column("name", row -> entries.get(row).name())
                        .column("jar", row -> entries.get(row).jar()))
                .finding(Sentence.of("Plugins are the jars in the folders that {plugins} or ORDSTAT_PLUGINS names."));
    }
}
