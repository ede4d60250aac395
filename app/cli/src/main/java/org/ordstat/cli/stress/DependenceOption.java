package org.ordstat.cli.stress;

import java.util.Locale;
import org.ordstat.report.Report;
import org.ordstat.stress.reverse.Dependence;
import picocli.CommandLine.Option;

/** What the intervals assume of the periods. */
final class DependenceOption {
    @Option(
            names = "--dependence",
            paramLabel = "KIND",
            description = "none (default), or serial for periods that cluster, as daily returns do.")
    Dependence kind = Dependence.NONE;

    void addTo(Report report) {
        report.field("dependence", kind.name().toLowerCase(Locale.ROOT));
        if (kind == Dependence.SERIAL) {
            report.line("dependence", "serial", "the intervals allow for it");
        }
    }
}
