package org.ordstat.benchmarks;

import java.util.List;

final class StressWorkloads {
    private StressWorkloads() {}

    static List<Workload> all() {
        return List.of();
    }
}
