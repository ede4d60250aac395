package org.ordstat.maldi.passes;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ordstat.maldi.imzml.SectionPass;
import org.ordstat.spi.ProgressListener;

/** A pass, put together from what it does with a section, where results are kept, and how they merge. */
record OrderedPass<R extends Serializable>(
        String title,
        List<Member> sections,
        Function<PortableSection, SectionPass.Task<R>> tasks,
        Function<Member, Optional<R>> finder,
        BiConsumer<Member, R> keeper,
        BiConsumer<Member, R> merger,
        ProgressListener progress)
        implements SectionPass<R> {
    @Override
    public List<Path> files() {
        return sections.stream().map(Member::file).toList();
    }

    @Override
    public Optional<R> kept(int section) {
        return finder.apply(sections.get(section));
    }

    @Override
    public Task<R> task(int section) {
        return tasks.apply(sections.get(section).portable());
    }

    @Override
    public void keep(int section, R result) {
        keeper.accept(sections.get(section), result);
    }

    @Override
    public void merge(int section, R result) {
        Member merged = sections.get(section);
        PortableSection.naming(merged.file().toString(), () -> {
            merger.accept(merged, result);
            return merged;
        });
        progress.advanced(title, section + 1, sections.size());
    }
}
