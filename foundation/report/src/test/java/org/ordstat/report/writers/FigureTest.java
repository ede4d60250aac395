package org.ordstat.report.writers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Chart;

class FigureTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void whatIsInfiniteReachesTheEdgeAndALogarithmicAxisHasNoZero() {
        Figure figure = laidOut(Chart.titled("", "", "")
                .logY()
                .band("band", new double[] {0, 50}, new double[] {0, 1}, new double[] {1e25, INFINITY})
                .points("points", new double[] {1, 2}, new double[] {0, 10})
                .verticalMarks("mark", 7, Double.NaN));
        assertThat(figure.x().from()).isEqualTo(-2);
        assertThat(figure.y().from()).isCloseTo(0.1, within(1e-15));
        Layer.Band band = (Layer.Band) figure.layers().get(0);
        assertThat(band.lower()).containsExactly(figure.y().from(), 1);
        assertThat(band.upper()).containsExactly(1e25, figure.y().to());
        assertThat(((Layer.Points) figure.layers().get(3)).y()[0]).isNaN();
        assertThat(((Layer.Bars) figure.layers().get(4)).yEnd())
                .containsExactly(figure.y().to());
    }

    @Test
    void stepsHoldEachValueUntilTheNext() {
        Layer.Line line =
                (Layer.Line) laidOut(Chart.titled("", "", "").steps("", new double[] {1, 2, 4}, new double[] {5, 6, 7}))
                        .layers()
                        .get(0);
        assertThat(line.x()).containsExactly(1, 2, 2, 4, 4);
        assertThat(line.y()).containsExactly(5, 5, 6, 6, 7);
    }

    @Test
    void anImageHasItsFirstRowAtTheTopAndBlanksWhereNoPixelIs() {
        Figure figure =
                laidOut(Chart.image("", "", new double[] {3, 4, 3}, new double[] {1, 1, 2}, new double[] {10, 20, 30}));
        Layer.Image image = (Layer.Image) figure.layers().get(0);
        assertThat(image.x()).containsExactly(2.5, 3.5, 4.5);
        assertThat(Arrays.deepToString(image.values())).isEqualTo("[[10.0, 20.0], [30.0, NaN]]");
        assertThat(new double[] {figure.y().from(), figure.y().to()}).containsExactly(2.5, 0.5);
    }

    @Test
    void aLabelGoesToTheSideThatIsFreeAndIsLeftOutIfNoneIs() {
        double[] x = new SplittableRandom(1).doubles(8_000).toArray();
        double[] y = new SplittableRandom(2).doubles(8_000).toArray();
        Figure figure = laidOut(Chart.titled("", "", "")
                .points("cloud", x, y)
                .points("far", new double[] {2}, new double[] {1})
                .labels(
                        "cloud",
                        new double[] {1, 0},
                        new double[] {0.5, 0.5},
                        List.of("at the free side", "a long name inside the cloud")));
        List<Layer.Labels> placed = figure.layers().stream()
                .filter(Layer.Labels.class::isInstance)
                .map(Layer.Labels.class::cast)
                .toList();
        assertThat(placed).singleElement().satisfies(labels -> {
            assertThat(labels.texts()).containsExactly("at the free side");
            assertThat(labels.begin()).isTrue();
            assertThat(labels.x()[0]).isGreaterThan(1);
        });
    }

    private static Figure laidOut(Chart chart) {
        return FigureLayout.of(chart, Remedy::toString);
    }
}
