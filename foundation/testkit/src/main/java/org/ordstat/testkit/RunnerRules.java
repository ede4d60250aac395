package org.ordstat.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.ordstat.maldi.imzml.SectionPass;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.lookup.Probe;

/** The rules of a runner, on a pass that squares each section's number. */
final class RunnerRules implements SectionPass<Integer> {
    private static final int SECTIONS = 12;
    private static final int KEPT_BEFORE = 3;

    private final int firstRefused;
    private final Map<Integer, Integer> kept = new ConcurrentHashMap<>(Map.of(KEPT_BEFORE, -1));
    private final List<Integer> merged = new CopyOnWriteArrayList<>();

    private RunnerRules(int firstRefused) {
        this.firstRefused = firstRefused;
    }

    static void check(SectionRunner runner) {
        Probe probe = new Probe("cohort runner", runner);
        RunnerRules pass = new RunnerRules(SECTIONS);
        runner.run(pass, Execution.defaults().withThreads(3));
        List<Integer> due = IntStream.range(0, SECTIONS)
                .mapToObj(section -> section == KEPT_BEFORE ? -1 : section * section)
                .toList();
        probe.require(
                pass.merged.equals(due),
                "merge each section once and in order, with its kept result if it has one",
                () -> "it merged " + pass.merged + " in place of " + due);
        probe.require(pass.kept.size() == SECTIONS, "keep each result", () -> "it kept those of " + pass.kept.keySet());
        String thrown = refusal(runner);
        probe.require(
                thrown.contains("Section 5 "),
                "throw the refusal of the first section that has one",
                () -> "when all from section 5 on refuse it throws: " + thrown);
    }

    private static String refusal(SectionRunner runner) {
        try {
            runner.run(new RunnerRules(5), Execution.defaults().withThreads(3));
            return "nothing";
        } catch (InvalidInputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    @Override
    public String title() {
        return "Squaring";
    }

    @Override
    public List<Path> files() {
        return IntStream.range(0, SECTIONS)
                .mapToObj(section -> Path.of("section-" + section + ".imzML").toAbsolutePath())
                .toList();
    }

    @Override
    public Optional<Integer> kept(int section) {
        return Optional.ofNullable(kept.get(section));
    }

    @Override
    public Task<Integer> task(int section) {
        boolean refused = section >= firstRefused;
        return () -> {
            if (refused) {
                throw new InvalidInputException("Section " + section + " is refused");
            }
            return section * section;
        };
    }

    @Override
    public void keep(int section, Integer result) {
        kept.put(section, result);
    }

    @Override
    public void merge(int section, Integer result) {
        merged.add(result);
    }
}
