package org.ordstat.cli.multitest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.Spec;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Option;

/** The options that describe a study's hypotheses. */
final class HypothesesOptions {
    static final String SAMPLE_SIZE =
            "The sample size, for an effect: of each group, of the first with ratio=, or in all for chisq.";

    @Option(names = "--m", paramLabel = "M", description = "The number of hypotheses.")
    @Nullable
    Integer count;

    @Option(names = "--m0", paramLabel = "K", description = "How many of their nulls are true.")
    @Nullable
    Integer trueNulls;

    @Option(names = "--pi0", paramLabel = "P", description = "Or the probability that each null is true.")
    @Nullable
    Double nullShare;

    @Option(
            names = "--alt",
            paramLabel = "A",
            description =
                    "The distribution of a false hypothesis's p-value, such as t:effect=0.8,groups=2 or z:ncp=3. Repeat it, each with weight=, for mixed effects.")
    List<String> alternatives = new ArrayList<>();

    @Option(
            names = "--effects",
            paramLabel = "FILE",
            description = "Each false hypothesis draws the effect of --alt from this column.")
    @Nullable
    Path effects;

    @Option(
            names = "--correlation",
            paramLabel = "C",
            description = "equi:rho=R: the test statistics share a common factor. Default: independent.")
    @Nullable
    String correlation;

    boolean isEmpty() {
        return count == null && trueNulls == null && nullShare == null;
    }

    /** The law of a false hypothesis. Caveats on the file of effects go to the report. */
    Alternative alternative(Invocation invocation, TableOptions input, ColumnOption column, Report report) {
        invocation.usesOnlyIf(effects != null || column.names().isEmpty(), Sentence.of("without {effects}"), "column");
        if (alternatives.isEmpty()) {
            throw Sentence.refusal(
                    "Give the distribution of a false hypothesis's p-value with {alt}, as in {alt z:ncp=3}.");
        }
        if (effects == null) {
            return Alternative.mixtureOf(alternatives);
        }
        if (alternatives.size() > 1) {
            throw Sentence.refusal("{effects} goes with a single {alt}, as in {alt t:groups=2}.");
        }
        Table table = input.read(invocation, effects, column.names());
        Column picked = column.names().isEmpty()
                ? table.find("effect").orElseGet(() -> column.pick(table))
                : column.pick(table);
        Observations data = Observations.of(table, List.of(picked));
        report.field("effects_column", picked.name()).caveats(data.caveats());
        return Alternative.ofEffects(alternatives.get(0), data.column(0));
    }

    double rho() {
        if (correlation == null) {
            return 0;
        }
        Spec spec = Spec.parse(correlation);
        if (!spec.name().equals("equi")) {
            throw Sentence.refusal("{correlation} is \"{}\", but must be like equi:rho=0.2.", correlation);
        }
        return spec.allowing("rho").number("rho");
    }

    Study study(Procedure procedure, Invocation invocation) {
        return Study.of(procedure).withCorrelation(rho()).withExecution(invocation.execution());
    }

    /** The sentences on the model that end a finding. */
    String model(Hypotheses hypotheses) {
        double empty = hypotheses.chanceThatAllNullsAreTrue();
        return (rho() == 0 ? "" : " The test statistics have a correlation of " + Wording.number(rho()) + ".")
                + (effects == null
                        ? ""
                        : " Each false hypothesis draws its effect from the file. Estimates that were picked for their size are too large, and make the plan too hopeful.")
                + (nullShare != null && empty > 0.001
                        ? " With a probability of " + Wording.percent(empty)
                                + " a study has no false hypothesis, which counts as power 0."
                        : "");
    }

    Hypotheses hypotheses(ProcedureOptions procedure) {
        Integer m = count == null && procedure.critical != null ? Integer.valueOf(procedure.critical.size()) : count;
        if (m == null) {
            throw Sentence.refusal("Give the number of hypotheses with {m}.");
        }
        if (trueNulls != null && nullShare == null) {
            return Hypotheses.fixed(m, trueNulls);
        }
        if (nullShare != null && trueNulls == null) {
            return Hypotheses.random(m, nullShare);
        }
        throw Sentence.refusal("Give either {m0}, the number of true nulls, or {pi0}, the probability of each.");
    }
}
