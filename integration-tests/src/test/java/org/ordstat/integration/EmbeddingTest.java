package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program with one domain as its only dependency, on the jars that Maven resolves for that. */
class EmbeddingTest {
    @TempDir
    Path folder;

    /** {@code provider} is the artifact of another domain that the expression reaches through a service, if any. */
    record Consumer(String directory, String module, String expression, double expected, String provider) {}

    static List<Consumer> consumers() {
        return List.of(
                new Consumer(
                        "ordstat-core",
                        "core",
                        "OrderStatistics.atMost(new double[] {0.2, 0.5, 0.7}).probability().value()",
                        0.194,
                        ""),
                new Consumer(
                        "multitest",
                        "multitest",
                        "Study.of(Procedure.named(\"bh\")).law(Hypotheses.fixed(20, 10), Alternative.named(\"dirac\")).fdr()",
                        0.025,
                        "ordstat-core"),
                new Consumer(
                        "variance-mixtures",
                        "mixture",
                        "BoxProbability.of(Mixture.of(\"t:df=3\", Correlations.equal(3, 0.5))).below(0, 0, 0).value()",
                        0.25,
                        ""),
                // Miller's critical value for 10 values.
                new Consumer(
                        "homogeneity",
                        "homogeneity",
                        "Demixing.of(Demixing.Critical.FINITE).demix(new double[20], new double[20]).radius()",
                        0.40925,
                        "ordstat-core"),
                new Consumer(
                        "stress-testing",
                        "stress",
                        "SkewFit.of(Family.NORMAL).fit(new double[][] {{0, 1}, {1, 0}, {2, 5}, {5, 2}, {2, 2}, {2, 1}}).model().location()[0]",
                        2,
                        "ordstat-variance-mixtures"),
                new Consumer(
                        "maldi",
                        "maldi",
                        "Screening.of(ChannelStatistic.named(\"auc\")).select(Spectra.of(new double[][] {{1}, {3}, {2}, {4}}), Labels.of(false, false, true, true)).statistics()[0]",
                        0.75,
                        "ordstat-multitest"),
                new Consumer(
                        "timeseries",
                        "timeseries",
                        "ConstancyTest.of(ChangeStatistic.MAX).withBlocks(2).test(new double[] {1, -1, 2, -2}).statistic()",
                        3,
                        ""));
    }

    static Stream<Consumer> consumersOfServices() {
        return consumers().stream().filter(consumer -> !consumer.provider.isEmpty());
    }

    @ParameterizedTest
    @MethodSource("consumers")
    void runsOnBothPathsWithoutTheApp(Consumer consumer) throws Exception {
        List<String> jars = jars(consumer);
        String path = compile(consumer, jars) + File.pathSeparator + String.join(File.pathSeparator, jars);

        for (List<String> launch : List.of(
                List.of(Checkout.java(), "-cp", path, "program.Main"),
                List.of(Checkout.java(), "-p", path, "-m", "program/program.Main"))) {
            Checkout.Result result = Checkout.process(launch);

            assertThat(result.err()).isEmpty();
            assertThat(Double.parseDouble(result.out())).isCloseTo(consumer.expected, within(2e-4));
        }
        assertThat(jars).noneMatch(jar -> jar.matches(".*(ordstat-(cli|tables|report)|picocli|fastcsv|fastexcel).*"));
    }

    @ParameterizedTest
    @MethodSource("consumersOfServices")
    void aMissingProviderIsNamed(Consumer consumer) throws Exception {
        List<String> jars = jars(consumer).stream()
                .filter(jar -> !new File(jar).getName().startsWith(consumer.provider))
                .toList();
        String path = compile(consumer, jars) + File.pathSeparator + String.join(File.pathSeparator, jars);

        assertThat(Checkout.process(List.of(Checkout.java(), "-cp", path, "program.Main"))
                        .err())
                .contains("org.ordstat:" + consumer.provider);
    }

    private static List<String> jars(Consumer consumer) throws IOException {
        Path target = Path.of(consumer.directory, "target").toAbsolutePath();
        List<String> jars = new ArrayList<>(
                List.of(Files.readString(target.resolve("runtime-path.txt")).split(File.pathSeparator, -1)));
        jars.add(target.resolve("classes").toString());
        return jars;
    }

    private Path compile(Consumer consumer, List<String> jars) throws IOException {
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"), "module program { requires org.ordstat." + consumer.module + "; }");
        Path source = Files.writeString(
                folder.resolve("Main.java"),
                "package program;\n" + Api.imports(consumer.expression)
                        + "public class Main { public static void main(String[] words) throws Exception { System.out.print("
                        + consumer.expression + "); } }");
        Path classes = folder.resolve("classes");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-p",
                                String.join(File.pathSeparator, jars),
                                "-d",
                                classes.toString(),
                                descriptor.toString(),
                                source.toString()))
                .isZero();
        return classes;
    }

    @Test
    void anyCommandRunsAsATool() {
        StringWriter out = new StringWriter();
        Path page = folder.resolve("band.html");
        java.util.spi.ToolProvider tool =
                java.util.spi.ToolProvider.findFirst("ordstat").orElseThrow();

        assertThat(tool.run(
                        new PrintWriter(out),
                        new PrintWriter(out),
                        "order",
                        "band",
                        "--n",
                        "5",
                        "--report",
                        page.toString()))
                .isZero();
        assertThat(out.toString()).contains("critical value");
        assertThat(page).content().contains("<figure>");
        assertThat(tool.run(new PrintWriter(out), new PrintWriter(out), "order", "band", "--n", "0"))
                .isEqualTo(2);
    }

    @Test
    void decisionsAreLoggedOnlyOnRequest() throws Exception {
        List<String> command = List.of(
                Checkout.java(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.ordstat.cli.Main",
                "mixture",
                "cdf",
                "--mixing",
                "normal",
                "--upper=-6,-6");

        assertThat(Checkout.process(command).err()).isEmpty();
        assertThat(Checkout.process(Stream.concat(command.stream(), Stream.of("--verbose"))
                                .toList())
                        .err())
                .contains("DEBUG", "MINIMAX took");
    }

    /** The manual says that these link. The others need a library that is no explicit module. */
    @ParameterizedTest
    @ValueSource(strings = {"core", "multitest", "timeseries", "maldi"})
    void linksIntoARuntimeImage(String module) throws Exception {
        Consumer consumer = consumers().stream()
                .filter(candidate -> candidate.module.equals(module))
                .findFirst()
                .orElseThrow();
        List<String> jars = jars(consumer);
        String path = compile(consumer, jars) + File.pathSeparator + String.join(File.pathSeparator, jars);
        Path image = folder.resolve("image");

        Checkout.Result linked = Checkout.process(List.of(
                Path.of(Checkout.java()).resolveSibling("jlink").toString(),
                "--module-path",
                path,
                "--add-modules",
                consumer.provider.isEmpty()
                        ? "program"
                        : "program," + consumer.provider.replace("ordstat-", "org.ordstat."),
                "--output",
                image.toString()));

        assertThat(linked.status()).as("%s", linked).isZero();
        assertThat(Double.parseDouble(
                        Checkout.process(List.of(image.resolve("bin/java").toString(), "-m", "program/program.Main"))
                                .out()))
                .isCloseTo(consumer.expected, within(2e-4));
    }
}
