package org.ordstat.cli.homogeneity;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Asks for many variables in place of one. */
final class VariablesOption {
    @Option(
            names = "--columns",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "A,B",
            description = "Many variables, each by itself, with the worst first.")
    List<String> names = new ArrayList<>();
}
