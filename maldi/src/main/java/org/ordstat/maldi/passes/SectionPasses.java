package org.ordstat.maldi.passes;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.spi.Execution;

/** Runs passes over a cohort's files, and keeps each file's summary in the folder of work, if there is one. */
final class SectionPasses {
    private final SectionRunner runner;
    private final @Nullable KeptSummaries work;
    private final Execution execution;

    /** A digest of all that a section's summaries rest on. */
    private final Map<Path, String> keys = new HashMap<>();

    SectionPasses(SectionRunner runner, @Nullable KeptSummaries work, Execution execution) {
        this.runner = runner;
        this.work = work;
        this.execution = execution;
    }

    /** The first pass. It checks every file and its labels without reading a spectrum, and tells the roster of them. */
    void check(List<Member> sections, @Nullable Polarity polarity, Roster roster) {
        runner.run(
                new OrderedPass<SectionReader.Checked>(
                        "checking sections",
                        sections,
                        section -> () -> SectionReader.check(section, polarity),
                        section -> Optional.empty(),
                        (section, checked) -> {},
                        (section, checked) -> {
                            keys.put(section.file(), checked.key());
                            roster.add(section, checked.units());
                        },
                        execution.progress()),
                execution);
    }

    String restsOn(List<Member> files) {
        return KeptSummaries.digest(files.stream().map(this::key));
    }

    private String key(Member section) {
        return Objects.requireNonNull(keys.get(section.file()));
    }

    /** It travels with its task, so it must not capture this object. */
    @FunctionalInterface
    interface Summariser extends Serializable {
        KeptSummaries.Entry summary(SectionReader reader, PortableSection section);
    }

    /** One pass. {@code earlier} is the digest of the sections that gave its axis. */
    void summarise(
            SectionReader reader,
            String title,
            List<Member> files,
            String earlier,
            Summariser summariser,
            BiConsumer<Member, KeptSummaries.Entry> merge) {
        String pass = KeptSummaries.digest(Stream.of(title, earlier, reader.key()));

        Optional<KeptSummaries> folder = Optional.ofNullable(work);
        runner.run(
                new OrderedPass<KeptSummaries.Entry>(
                        title,
                        files,
                        section -> () -> summariser.summary(reader, section),
                        section -> folder.flatMap(kept -> kept.find(pass + key(section))),
                        (section, summary) -> folder.ifPresent(kept -> kept.keep(pass + key(section), summary)),
                        merge,
                        execution.progress()),
                execution);
    }
}
