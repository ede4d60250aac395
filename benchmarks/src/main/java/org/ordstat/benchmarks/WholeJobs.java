package org.ordstat.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.benchmarks.WholeJob.Lines;
import org.ordstat.tables.TableReader;

/** The jobs that users wait for as whole commands. */
final class WholeJobs {
    private static final String DESIGN = " --pi0 0.9 --alt t:effect=1,groups=2 --format json --m ";

    private WholeJobs() {}

    static List<WholeJob> all() {
        return List.of(
                // The pilot has no more true nulls than its bound says.
                new WholeJob(
                        "job-null-bound-100000",
                        4,
                        true,
                        1024,
                        WholeJobs::nullBound,
                        (ours, other) -> field(ours, "m0_upper") >= 90_000 && field(ours, "m0_upper") < 100_000),
                new WholeJob(
                        "job-sample-size-200000",
                        3,
                        true,
                        2048,
                        WholeJobs::sampleSize,
                        (ours, other) -> field(ours, "power") == field(other, "average_power")),
                new WholeJob(
                        "job-sample-size-correlated",
                        20,
                        true,
                        2048,
                        WholeJobs::correlatedSize,
                        (ours, other) -> field(ours, "power") >= 0.8 && field(ours, "n") >= field(other, "n")),
                new WholeJob(
                        "job-gof-report-5000000",
                        4,
                        true,
                        2048,
                        WholeJobs::quantilePlot,
                        (ours, other) -> ours.contains("do not fit") && !ours.matches("(?s).*statistic +0\\n.*")),
                new WholeJob(
                        "job-adjust-3000000",
                        2,
                        false,
                        4096,
                        (scale, inputs) -> besideDataTable(variants(3_000_000 * scale, false, inputs)),
                        WholeJobs::rejectAlike),
                new WholeJob(
                        "job-adjust-numbered",
                        2,
                        false,
                        4096,
                        (scale, inputs) -> besideDataTable(variants(3_000_000 * scale, true, inputs)),
                        WholeJobs::rejectAlike),
                new WholeJob(
                        "job-reweight-1000000",
                        1,
                        false,
                        2048,
                        (scale, inputs) -> reweight(inputs),
                        (ours, other) -> Workload.within(0.01).test(other, field(ours, "effective_size"))),
                new WholeJob(
                        "job-limits-1000",
                        2,
                        true,
                        2048,
                        WholeJobs::limits,
                        (ours, other) -> field(ours, "mahalanobis") > field(other, "mahalanobis")),
                new WholeJob(
                        "job-two-sided-50000",
                        3,
                        false,
                        512,
                        WholeJobs::twoSided,
                        (ours, other) -> Workload.within(1e-8).test(other, field(ours, "complement"))),
                new WholeJob(
                        "job-cdf-dense-100",
                        20,
                        false,
                        1024,
                        WholeJobs::denseBox,
                        (ours, other) -> Math.abs(field(ours, "probability") - Double.parseDouble(other)) <= 4e-4),
                new WholeJob(
                        "job-spatial-5000x4000",
                        5,
                        true,
                        1024,
                        WholeJobs::spatial,
                        (ours, other) -> ours.contains("\"spatial\"") && field(ours, "count") <= field(other, "count")),
                new WholeJob(
                        "job-power-correlated",
                        15,
                        true,
                        2048,
                        WholeJobs::correlatedPower,
                        (ours, other) -> field(ours, "error") < 1e-6 && field(ours, "fdp_sd") > field(other, "fdp_sd")),
                new WholeJob(
                        "job-gof-500000",
                        5,
                        true,
                        2048,
                        WholeJobs::exactFit,
                        (ours, other) -> ours.contains("(exact)") && ours.contains("do not fit")),
                new WholeJob(
                        "job-copula-tech5",
                        2,
                        true,
                        1024,
                        WholeJobs::copula,
                        (ours, other) -> Math.abs(field(ours, "df") - field(other, "df")) < 1),
                new WholeJob(
                        "job-permutation-magic",
                        3,
                        true,
                        2048,
                        WholeJobs::permutations,
                        (ours, other) -> field(ours, "p_value") == 1e-4 && field(other, "p_value") < 1e-4));
    }

    private static Lines nullBound(int scale, Inputs inputs) {
        int m = 100_000 * scale;
        double[] pilot = Workload.drawnByR(
                "set.seed(1); 2 * pnorm(-abs(rnorm(" + m + ") + rep(c(0, 4), c(9, 1) * " + m / 10 + ")))");
        return new Lines(
                Workload.words("multitest null-bound --alt z:ncp=4 --format json", inputs.columns("pilot", "p", pilot)),
                Timings.command(Workload.words("multitest power --alt z:ncp=4 --m " + m + " --m0 " + m / 10 * 9)));
    }

    private static Lines sampleSize(int scale, Inputs inputs) {
        return new Lines(
                Workload.words("multitest sample-size" + DESIGN + 200_000 * scale),
                Timings.command(Workload.words("multitest power --n 30" + DESIGN + 200_000 * scale)));
    }

    /** It grows only to the limit of correlated hypotheses. */
    private static Lines correlatedSize(int scale, Inputs inputs) {
        return withAndWithout(
                Workload.words("multitest sample-size" + DESIGN + Math.min(100_000, 20_000 * scale)),
                "--correlation",
                "equi:rho=0.2");
    }

    /** It grows only to the limit of correlated hypotheses. */
    private static Lines correlatedPower(int scale, Inputs inputs) {
        return withAndWithout(
                Workload.words("multitest power --n 20" + DESIGN + Math.min(100_000, 20_000 * scale)),
                "--correlation",
                "equi:rho=0.2");
    }

    /** It grows only to the largest sample whose p-value is exact by default. */
    private static Lines exactFit(int scale, Inputs inputs) {
        String file = variants(Math.min(1_000_000, 500_000 * scale), false, inputs);
        return new Lines(Workload.words("order gof", file), Timings.command(Workload.words("multitest adjust", file)));
    }

    private static Lines copula(int scale, Inputs inputs) {
        return withAndWithout(
                Workload.words(
                        "mixture fit --mixing t --format json",
                        repeated("tech5-returns", List.of("AAPL", "ADBE", "INTC", "ORCL", "GOOGL"), scale, inputs)),
                "--copula");
    }

    private static Lines permutations(int scale, Inputs inputs) {
        String file = repeated("magic-gamma", List.of("alpha", "class"), scale, inputs);
        String test = "homogeneity test --column alpha --group class --format json";
        return new Lines(Workload.words(test, file), Timings.command(Workload.words(test + " --test t", file)));
    }

    /** A file of real data, or these of its columns with the rows repeated. */
    private static String repeated(String name, List<String> columns, int times, Inputs inputs) {
        Path file = Workload.shared("data/" + name + ".csv");
        if (times == 1) {
            return file.toString();
        }
        List<List<String>> cells =
                columns.stream().map(TableReader.defaults().read(file)::texts).toList();
        int rows = cells.get(0).size();
        return inputs.lines(
                name,
                String.join(",", columns),
                IntStream.range(0, times * rows)
                        .mapToObj(row -> cells.stream()
                                .map(column -> column.get(row % rows))
                                .collect(Collectors.joining(","))));
    }

    private static Lines withAndWithout(List<String> plain, String... options) {
        return new Lines(Stream.concat(plain.stream(), Stream.of(options)).toList(), Timings.command(plain));
    }

    /** It grows only to the limit of one group. */
    private static Lines quantilePlot(int scale, Inputs inputs) {
        String file = variants(Math.min(10_000_000, 5_000_000 * scale), false, inputs);
        return new Lines(
                Workload.words(
                        "order gof",
                        file,
                        "--report",
                        inputs.folder().resolve("fit.html").toString()),
                Timings.command(Workload.words("multitest adjust", file)));
    }

    /** R keeps one copy of each string, which is quicker for names that are numbered in order. */
    private static String variants(int rows, boolean numbered, Inputs inputs) {
        SplittableRandom random = new SplittableRandom(1);
        return inputs.lines(
                "variants",
                "id,chr,beta,p",
                IntStream.range(0, rows)
                        .mapToObj(row -> String.format(
                                Locale.ROOT,
                                "rs%d,%d,%.5f,%.6g",
                                numbered ? row + 1 : random.nextInt(100_000_000),
                                1 + 22L * row / rows,
                                0.1 * random.nextGaussian(),
                                Math.pow(random.nextDouble(), row % 10 == 0 ? 8 : 1))));
    }

    /** Ten variables, three of which the simulation has wrong. It is ten times the usual size already. */
    private static Lines reweight(Inputs inputs) {
        SplittableRandom random = new SplittableRandom(1);
        List<String> files = Stream.of(0.0, 0.3)
                .map(bias -> inputs.rows(
                        bias > 0 ? "simulated" : "observed",
                        Stream.generate(() -> IntStream.range(0, 10)
                                        .mapToDouble(j ->
                                                Math.rint(1e5 * Math.exp(random.nextGaussian() + (j < 3 ? bias : 0)))
                                                        / 1e5)
                                        .toArray())
                                .limit(1_000_000)
                                .toArray(double[][]::new)))
                .toList();
        return new Lines(
                Workload.words("homogeneity reweight --format json", files.get(0), files.get(1)),
                List.of(
                        "env",
                        "OPENBLAS_NUM_THREADS=2",
                        "/usr/bin/python3",
                        Workload.peers().resolve("reweight.py").toString(),
                        files.get(0),
                        files.get(1)));
    }

    /** 1,000 factors on 500 days, of which 200 may fall by half as much as the others. */
    private static Lines limits(int scale, Inputs inputs) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = random.doubles(500L * scale)
                .mapToObj(market -> DoubleStream.generate(() -> 0.04 * (market - 0.5) + 0.01 * random.nextGaussian())
                        .limit(1000)
                        .toArray())
                .toArray(double[][]::new);
        List<String> free =
                Workload.words("stress scenario --format json --weights equal --loss 0.04", inputs.rows("book", rows));
        return withAndWithout(
                free,
                "--lower",
                inputs.lines(
                        "floors", "factor,least", IntStream.rangeClosed(1, 200).mapToObj(j -> "x" + j + ",-0.02")));
    }

    private static Lines besideDataTable(String file) {
        return new Lines(
                Workload.words("multitest adjust --format csv", file),
                inR(
                        "library(data.table); setDTthreads(2); d <- fread(file); d[, adjusted := p.adjust(p, 'BH')];"
                                + " d[, rejected := adjusted <= 0.05]; fwrite(d, '')",
                        file));
    }

    private static Lines twoSided(int scale, Inputs inputs) {
        String file = OrderWorkloads.twoSidedBounds(50_000 * scale, inputs);
        return new Lines(
                Workload.words("order cdf --format json --bounds", file),
                inR(
                        "d <- read.csv(file, colClasses = 'numeric');"
                                + " cat(format(qqconf::get_level_from_bounds_two_sided(d[[1]], d[[2]]), digits = 17))",
                        file));
    }

    private static Lines denseBox(int scale, Inputs inputs) {
        String file = inputs.rows("scale", MixtureWorkloads.correlationOfWindows(scale));
        return new Lines(
                Workload.words("mixture cdf --mixing t:df=4 --upper 3 --abs-tol 2e-4 --format json --scale", file),
                inR(
                        "library(mvtnorm); set.seed(1); r <- cov2cor(unname(as.matrix(read.csv(file))));"
                                + " cat(pmvt(upper = rep(3, nrow(r)), corr = r, df = 4, algorithm = GenzBretz(1e8, 2e-4)))",
                        file));
    }

    private static Lines spatial(int scale, Inputs inputs) {
        List<String> select = MaldiWorkloads.select("auc").words(scale, inputs);
        Function<String, List<String>> with =
                dependence -> Stream.concat(select.stream(), Stream.of("--format", "json", "--dependence", dependence))
                        .toList();
        return new Lines(with.apply("spatial"), Timings.command(with.apply("none")));
    }

    private static List<String> inR(String code, String file) {
        return List.of("Rscript", "-e", "file <- commandArgs(TRUE); " + code, file);
    }

    private static boolean rejectAlike(String ours, String other) {
        return rejections(ours) == rejections(other) && rejections(ours) > 0;
    }

    private static long rejections(String csv) {
        return csv.lines()
                .filter(line -> line.endsWith(",true") || line.endsWith(",TRUE"))
                .count();
    }

    private static double field(String json, String key) {
        Matcher number = Pattern.compile("\"" + key + "\":([^,}]+)").matcher(json);
        return number.find() ? Double.parseDouble(number.group(1)) : Double.NaN;
    }
}
