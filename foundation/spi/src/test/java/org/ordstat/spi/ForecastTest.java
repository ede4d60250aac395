package org.ordstat.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private final List<String> heard = new ArrayList<>();
    private long seconds;
    private final Forecast forecast = new Forecast(
            Duration.ofMinutes(1),
            (task, left) -> heard.add(task + " " + left + " at " + seconds),
            () -> seconds * 1_000_000_000);

    private void runAtOneUnitASecond(String task, int total) {
        for (int done = 1; done <= total; done++) {
            seconds++;
            forecast.advanced(task, done, total);
        }
    }

    @Test
    void aLongTaskIsAnnouncedOnceAtItsStart() {
        runAtOneUnitASecond("permutations", 604);

        assertThat(heard).containsExactly("permutations PT10M at 4");
    }

    @Test
    void shortTasksOfOneNameDoNotAddUp() {
        runAtOneUnitASecond("fit", 50);
        seconds += 1000;
        runAtOneUnitASecond("fit", 50);

        assertThat(heard).isEmpty();
    }
}
