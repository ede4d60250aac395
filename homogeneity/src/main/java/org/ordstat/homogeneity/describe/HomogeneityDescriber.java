package org.ordstat.homogeneity.describe;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.DemixedVariable;
import org.ordstat.homogeneity.divergence.Estimate;
import org.ordstat.homogeneity.divergence.Reweighting;
import org.ordstat.homogeneity.reweight.JointReweighting;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.homogeneity.twosample.TestedVariable;
import org.ordstat.spi.description.Describer;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;

/** Describes a result from what it holds itself, for {@code Reports}. */
public final class HomogeneityDescriber implements Describer {
    @Override
    public @Nullable Report describe(Object result) {
        if (result instanceof TestResult test) {
            return TestReports.addBasis(TestReports.addTo(Report.titled("Two-sample test"), test), test);
        }
        if (result instanceof Estimate estimate) {
            return DivergenceReports.withRatio(
                    Report.titled("Estimate of a divergence").estimate("divergence", "divergence", estimate.value()),
                    estimate);
        }
        if (result instanceof Reweighting weights) {
            return DivergenceReports.addTo(Report.titled("Reweighting"), weights, SampleNames.PLAIN);
        }
        if (result instanceof JointReweighting weights) {
            return ReweightReports.of(weights);
        }
        if (result instanceof CorrectedMixture mixture) {
            return DemixReports.addTo(Report.titled(DemixReports.TITLE), mixture, SampleNames.PLAIN, "stated");
        }
        List<DemixedVariable> demixed = Describer.each(result, DemixedVariable.class);
        if (!demixed.isEmpty()) {
            return DemixReports.addEach(
                    Report.titled(DemixReports.title(demixed)), demixed, SampleNames.PLAIN, "stated");
        }
        List<TestedVariable> tested = Describer.each(result, TestedVariable.class);
        return tested.isEmpty()
                ? null
                : ByColumn.addTo(
                        Report.titled("Tests of " + Wording.count(tested.size(), "variable")),
                        tested,
                        TestReports.rows(tested));
    }

    @Override
    public Map<String, String> spellings() {
        return Map.ofEntries(
                Map.entry("divergence=hellinger", "Divergence.named(\"hellinger\")"),
                Map.entry("p-value=auto", "SampleComparison.withPValues(Method.AUTO)"),
                Map.entry("p-value=permutation", "SampleComparison.withPValues(Method.PERMUTATION)"),
                Map.entry("permutations", "SampleComparison.withPermutations"),
                Map.entry("ratio=kde", "RatioModel.named(\"kde\")"),
                Map.entry("test=divergence", "PermutationTest.of"),
                Map.entry("test=ks", "SampleComparison.of(ClassicalTest.KOLMOGOROV_SMIRNOV)"),
                Map.entry("test=wilcoxon", "SampleComparison.of(ClassicalTest.WILCOXON)"));
    }
}
