package org.ordstat.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.MatrixScreen;
import org.ordstat.multitest.screen.SampleGroups;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.spi.Execution;
import org.ordstat.tables.SeriesReader;
import org.ordstat.tables.TableReader;

/** The workloads of the multiple tests. */
final class MultitestWorkloads {
    /** Four standard errors of the peer's 10,000 simulations, relative to the power. */
    private static final double SIMULATION_ERROR = 1.3e-3;

    private MultitestWorkloads() {}

    static List<Workload> all() {
        return List.of(
                new Workload(
                        "power-20000",
                        "multitest",
                        "power-20000",
                        40,
                        MultitestWorkloads::power,
                        (scale, inputs) -> Workload.words(
                                "multitest power --alt z:ncp=3 --m " + 20_000 * scale + " --m0 " + 18_000 * scale),
                        Workload.within(SIMULATION_ERROR)),
                new Workload(
                        "factor-20000",
                        "studies",
                        "factor-20000",
                        3,
                        MultitestWorkloads::factor,
                        (scale, inputs) ->
                                Workload.words("multitest power --alt z:ncp=3 --correlation equi:rho=0.2 --m "
                                        + correlated(scale) + " --m0 " + correlated(scale) / 10 * 9),
                        // Four standard errors of the peer's 10,000 simulations.
                        Workload.within(0.125)),
                adjust("bh", 5_000_000, 2),
                adjust("hommel", 20_000, 1000),
                // Both depend on the random relabellings.
                screen("max-t-all", "screens", 20, MultitestWorkloads::byMaxT, 0.15),
                screen("calibrated-all", "screens", 5, ScreenedFeatures::level, 0.2),
                screen("screen-covariates", "designs", 5, MultitestWorkloads::byMaxT, 0.3, "sex", "age"),
                sets());
    }

    private static double byMaxT(ScreenedFeatures result) {
        return (double) Arrays.stream(result.maxT()).filter(p -> p <= 0.05).count();
    }

    /** The screen of {@code calibrated-all}, and then a claim about each of 5,000 sets of 50 probes. */
    private static Workload sets() {
        Path samples = Workload.shared("data/all-samples.csv");
        Workload.Job job = (scale, execution) -> {
            double[][] rows = arrays(samples, 1);
            SampleGroups fusion = SampleGroups.of(TableReader.defaults().read(samples), "fusion");
            List<String> probes =
                    IntStream.range(0, rows.length).mapToObj(row -> "p" + row).toList();
            SplittableRandom random = new SplittableRandom(1);
            Map<String, List<String>> sets = new LinkedHashMap<>();
            IntStream.range(0, 5000 * scale)
                    .forEach(set -> sets.put(
                            "set" + set,
                            random.ints(50, 0, rows.length)
                                    .mapToObj(probes::get)
                                    .toList()));
            return () -> {
                ScreenedFeatures result =
                        MatrixScreen.defaults().withExecution(execution).screen(rows, fusion);
                return result.discoveries().bySets(probes, sets).size() == sets.size() ? result.level() : Double.NaN;
            };
        };
        return new Workload(
                "screen-sets", "screens", "calibrated-all", 5, job, Workload.Command.NONE, Workload.within(0.2));
    }

    private static Workload screen(
            String name,
            String script,
            double target,
            ToDoubleFunction<ScreenedFeatures> figure,
            double tolerance,
            String... covariates) {
        Path samples = Workload.shared("data/all-samples.csv");

        return new Workload(
                name,
                script,
                name,
                target,
                (scale, execution) -> {
                    double[][] rows = arrays(samples, scale);
                    SampleGroups fusion = SampleGroups.of(TableReader.defaults().read(samples), "fusion")
                            .withCovariates(covariates);
                    return () -> figure.applyAsDouble(
                            MatrixScreen.defaults().withExecution(execution).screen(rows, fusion));
                },
                (scale, inputs) -> Workload.words(
                        "multitest screen --group fusion"
                                + (covariates.length == 0 ? "" : " --covariates " + String.join(",", covariates))
                                + " --samples",
                        samples.toString(),
                        inputs.lines(
                                "arrays",
                                String.join(
                                        ",",
                                        TableReader.defaults().read(samples).texts("sample")),
                                Arrays.stream(arrays(samples, scale)).map(Inputs::list))),
                Workload.within(tolerance));
    }

    private static double[][] arrays(Path samples, int scale) {
        String[] names = TableReader.defaults().read(samples).texts("sample").toArray(String[]::new);
        return Inputs.repeated(
                SeriesReader.values()
                        .withColumns(names)
                        .read(TableReader.defaults().read(Workload.shared("data/all-expression.csv.gz")))
                        .rows(),
                scale);
    }

    private static DoubleSupplier power(int scale, Execution execution) {
        Study study = Study.of(Procedure.named("bh")).withExecution(execution);
        return () -> study.law(Hypotheses.fixed(20_000 * scale, 18_000 * scale), Alternative.named("z:ncp=3"))
                .averagePower();
    }

    /** A common factor takes at most 100,000 hypotheses. */
    private static int correlated(int scale) {
        return Math.min(100_000, 20_000 * scale);
    }

    private static DoubleSupplier factor(int scale, Execution execution) {
        Study study = Study.of(Procedure.named("bh")).withCorrelation(0.2).withExecution(execution);
        int m = correlated(scale);
        return () -> study.law(Hypotheses.fixed(m, m / 10 * 9), Alternative.named("z:ncp=3"))
                .fdpExceedance(0.1);
    }

    private static Workload adjust(String method, int m, double target) {
        return new Workload(
                method + "-" + m,
                "multitest",
                method + "-" + m,
                target,
                (scale, execution) -> {
                    double[] pValues = pValues(m * scale);
                    Procedure procedure = Procedure.named(method).withExecution(execution);
                    return () -> procedure.adjust(pValues).rejections();
                },
                (scale, inputs) -> Workload.words(
                        "multitest adjust --method " + method, inputs.columns("tests", "p", pValues(m * scale))),
                Workload.within(0));
    }

    /** Unsorted, and a tenth of them small. */
    private static double[] pValues(int m) {
        return IntStream.rangeClosed(1, m)
                .mapToDouble(i -> Math.pow(i * 0.6180339887498949 % 1, i % 10 == 0 ? 8 : 1))
                .toArray();
    }
}
