package org.ordstat.benchmarks;

import java.util.List;

final class MixtureWorkloads {
    private MixtureWorkloads() {}

    static List<Workload> all() {
        return List.of();
    }
}
