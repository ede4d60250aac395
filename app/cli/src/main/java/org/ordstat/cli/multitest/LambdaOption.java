package org.ordstat.cli.multitest;

import org.ordstat.multitest.describe.MultitestDescriber;
import picocli.CommandLine.Option;

/** The share that lambda-power asks for. */
final class LambdaOption {
    @Option(
            names = "--lambda",
            paramLabel = "L",
            description = "The share of the false hypotheses that lambda-power asks to find. Default: 0.9.")
    double share = MultitestDescriber.USUAL_SHARE;
}
