package org.ordstat.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.benchmarks.WholeJob.Lines;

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
                        "job-adjust-3000000",
                        2,
                        false,
                        4096,
                        WholeJobs::adjust,
                        (ours, other) -> rejections(ours) == rejections(other) && rejections(ours) > 0),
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
                        (ours, other) ->
                                ours.contains("\"spatial\"") && field(ours, "count") <= field(other, "count")));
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

    private static Lines adjust(int scale, Inputs inputs) {
        SplittableRandom random = new SplittableRandom(1);
        int rows = 3_000_000 * scale;
        String file = inputs.lines(
                "variants",
                "id,chr,beta,p",
                IntStream.range(0, rows)
                        .mapToObj(row -> String.format(
                                Locale.ROOT,
                                "rs%d,%d,%.5f,%.6g",
                                random.nextInt(100_000_000),
                                1 + 22L * row / rows,
                                0.1 * random.nextGaussian(),
                                Math.pow(random.nextDouble(), row % 10 == 0 ? 8 : 1))));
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
