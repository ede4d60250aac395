package org.ordstat.maldi.passes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ordstat.maldi.axis.AxisPlan;
import org.ordstat.maldi.axis.Drift;
import org.ordstat.maldi.axis.Survey;
import org.ordstat.maldi.passes.SectionReader.CommonAxis;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;

/** The passes that find a cohort's common axis: the sections' drifts, their channels, and the peaks of their mean. */
final class AxisPasses {
    private final SectionPasses passes;
    private final SectionReader reader;
    private final List<Member> sections;
    private final AxisPlan axis;

    AxisPasses(SectionPasses passes, SectionReader reader, List<Member> sections) {
        this.passes = passes;
        this.reader = reader;
        this.sections = sections;
        axis = reader.axis();
    }

    /** The common axis, the m/z values that are normalised if peaks are picked from them, and each section's shift in ppm. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Fitted(CommonAxis common, double[] profile, double[] shifts, List<Caveat> caveats) {}

    Fitted commonAxis() {
        Map<String, Double> drifts = recalibration();
        List<Survey> merged = new ArrayList<>();
        List<double[]> landmarks = new ArrayList<>();
        survey((section, stored) -> {
            Survey survey = stored.without(drifts.getOrDefault(section.file().toString(), 1.0));
            landmarks.add(survey.landmarks());
            if (merged.isEmpty()) {
                merged.add(survey);
            } else {
                merged.set(0, merged.get(0).and(survey));
            }
        });
        List<Caveat> caveats = new ArrayList<>(driftDoubt(landmarks).stream().toList());
        double[] shifts =
                drifts.values().stream().mapToDouble(drift -> (1 - drift) * 1e6).toArray();
        CommonAxis unpicked = new CommonAxis(merged.get(0).channels(), null, drifts);
        caveats.addAll(unpicked.channels().caveats());
        if (!axis.picksPeaks()) {
            return new Fitted(unpicked, new double[0], shifts, caveats);
        }
        SpectrumSums total = new SpectrumSums();
        passes.summarise(
                reader,
                "mean of the sections",
                sections,
                digest(),
                (own, section) -> own.total(section, unpicked),
                (section, summary) -> total.add(summary));
        Spectra mean = total.means();
        return new Fitted(
                new CommonAxis(unpicked.channels(), axis.peaks(mean.mz(), mean.spectrum(0)), drifts),
                mean.mz(),
                shifts,
                caveats);
    }

    private void survey(BiConsumer<Member, Survey> merge) {
        passes.summarise(
                reader,
                "surveying sections",
                surveyed(),
                "",
                SectionReader::survey,
                (section, summary) -> merge.accept(section, Survey.of(summary)));
    }

    /** The factor by which each section's m/z values are too large. It takes a pass of its own, since surveys merge as they come. */
    private Map<String, Double> recalibration() {
        double most = axis.recalibration();
        Map<String, Double> drifts = new LinkedHashMap<>();
        if (most > 0) {
            List<double[]> landmarks = new ArrayList<>();
            survey((section, survey) -> landmarks.add(survey.landmarks()));
            double[] offsets = Drift.of(landmarks, Math.max(most, axis.size()));
            for (int i = 0; i < offsets.length; i++) {
                drifts.put(sections.get(i).file().toString(), 1 + Drift.removed(offsets[i], most) * 1e-6);
            }
        }
        return drifts;
    }

    private Optional<Caveat> driftDoubt(List<double[]> landmarks) {
        double tolerance = axis.size();
        double[] offsets = Drift.of(landmarks, Math.max(tolerance, axis.recalibration()));
        double needed = axis.recalibration()
                + 2 * Arrays.stream(offsets).map(Math::abs).max().orElse(0);
        return Drift.split(
                        offsets,
                        sections.stream()
                                .map(section -> section.file().toString())
                                .toList(),
                        tolerance)
                .map(split -> Caveat.doubt(CaveatKind.MASS_DRIFT, split + " Recalibrate the sections.")
                        .withRemedy(Remedy.of("recalibrate", Long.toString(10 * (long) Math.ceil(needed / 10)))));
    }

    private List<Member> surveyed() {
        return axis.isStored() && !axis.picksPeaks() ? sections.subList(0, 1) : sections;
    }

    /** Of the sections that give the axis. */
    String digest() {
        return passes.restsOn(surveyed());
    }
}
