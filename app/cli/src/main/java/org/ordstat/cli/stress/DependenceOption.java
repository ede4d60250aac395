package org.ordstat.cli.stress;

import org.ordstat.stress.reverse.Dependence;
import picocli.CommandLine.Option;

/** What the intervals assume of the periods. */
final class DependenceOption {
    @Option(
            names = "--dependence",
            paramLabel = "KIND",
            description =
                    "none, or serial for periods that cluster, as daily returns do. Default: auto, which takes serial where they do.")
    Dependence kind = Dependence.AUTO;
}
