package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The modules in a container's child class loader, called on a thread and with a pool that cannot see them. */
class ClassLoaderTest {
    @TempDir
    static Path folder;

    private static final String PROGRAM = """
            public class Program implements java.util.function.Function<java.util.concurrent.Executor, Object> {
                public Object apply(java.util.concurrent.Executor pool) {
                    Execution two = Execution.defaults().withThreads(2).withExecutor(pool);
                    double[][] rows = new double[200][];
                    Random random = new Random(1);
                    Arrays.setAll(rows, i -> new double[] {random.nextGaussian() / Math.pow(random.nextDouble(), 0.3), random.nextGaussian()});
                    double[] x = Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
                    double[] y = Arrays.stream(rows).mapToDouble(row -> row[1]).toArray();
                    Labels labels = Labels.of(Arrays.stream(y).mapToObj(value -> value > 0 ? "b" : "a").toList(), "b");
                    return %s;
                }
            }
            """;

    static Stream<String> calls() {
        return Stream.of(
                "GoodnessOfFit.of(Statistic.named(\"ell\")).withExecution(two).band(5000).criticalValue()",
                "Study.of(Procedure.named(\"bh\")).withExecution(two).sampleSize(Hypotheses.fixed(200, 150), Alternative.named(\"t:effect=1\"), 0.8, ErrorLaw::averagePower)",
                "BoxProbability.of(MixtureFit.of(\"t\").withExecution(two).fit(rows).mixture()).withExecution(two).below(1)",
                "Stream.of(ReverseStressTest.of(Family.T).withBootstrap(200).withExecution(two).estimate(History.of(rows, Portfolio.of(1, 1)), 3).region()).map(region -> region.interval(0, 0.9) + \" \" + region.warnings()).toList()",
                "SkewFit.of(Family.SKEW_T).withExecution(two).testSkewness(rows)",
                "SkewModel.of(new double[1], new double[][] {{1}}).withShape(\"logistic\", \"normal\").logDensity(1)",
                "Demixing.of(Demixing.Critical.FINITE).withExecution(two).demix(x, y)",
                "PermutationTest.of(DivergenceEstimator.of(Divergence.named(\"kl\")).withRatio(RatioModel.named(\"kde\"))).withPermutations(299).withExecution(two).test(x, y)",
                "RecursiveSplitting.of(ConstancyTest.of(ChangeStatistic.FOURIER).withExecution(two)).split(x)",
                "CrossValidation.of(Screening.of(ChannelStatistic.named(\"auc\"))).withExecution(two).run(Spectra.of(rows), labels)");
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aCallGivesTheSameAnswerWhateverTheContextLoaderSees(String call) throws Exception {
        URL program = compile(call);
        ClassLoader blind = ClassLoader.getPlatformClassLoader();
        ClassLoader usual = getClass().getClassLoader();
        URL[] everything = Stream.concat(Stream.of(program), classPath()).toArray(URL[]::new);

        try (URLClassLoader plain = new URLClassLoader(new URL[] {program}, usual);
                URLClassLoader child = new URLClassLoader(everything, blind)) {
            String expected = run(plain, usual, usual);

            assertThat(run(child, blind, blind)).as("no context sees the jars").isEqualTo(expected);
            assertThat(run(child, child, blind))
                    .as("the pool does not see them")
                    .isEqualTo(expected);
            assertThat(run(child, usual, null))
                    .as("the context sees another copy")
                    .isEqualTo(expected);
        }
    }

    private static Stream<URL> classPath() throws IOException {
        List<URL> entries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            entries.add(Path.of(entry).toUri().toURL());
        }
        return entries.stream();
    }

    private static URL compile(String call) throws IOException {
        Path classes = Files.createTempDirectory(folder, "program");
        String text = PROGRAM.replace("%s", call);
        Path source = Files.writeString(classes.resolve("Program.java"), Api.imports(text) + text);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        return classes.toUri().toURL();
    }

    private static String run(ClassLoader owner, ClassLoader ofCaller, ClassLoader ofPool) throws Exception {
        @SuppressWarnings("unchecked")
        Function<Executor, Object> program = (Function<Executor, Object>)
                owner.loadClass("Program").getConstructor().newInstance();
        ExecutorService caller = threadsSeeing(ofCaller);
        ExecutorService pool = threadsSeeing(ofPool);
        try {
            return caller.submit(() -> program.apply(pool).toString()).get();
        } finally {
            caller.shutdown();
            pool.shutdown();
        }
    }

    private static ExecutorService threadsSeeing(ClassLoader loader) {
        return Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task);
            thread.setContextClassLoader(loader);
            return thread;
        });
    }
}
