package org.ordstat.cli.stress;

import org.ordstat.stress.reverse.Dependence;
import picocli.CommandLine.Option;

/** What the intervals assume of the periods. */
final class DependenceOption {
    @Option(
            names = "--dependence",
            paramLabel = "KIND",
            description = "none (default), or serial for periods that cluster, as daily returns do.")
    Dependence kind = Dependence.NONE;
}
