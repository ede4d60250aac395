package org.ordstat.maldi.passes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.spi.Caveat;

/**
 * A section with what the passes need to know of it.
 *
 * @param labels null if all its pixels have {@code classAndGroup}
 * @param patient the name of a column and the patient in it, or nothing
 */
public record Member(
        Section section,
        List<String> classAndGroup,
        @Nullable Supplier<List<Section.Label>> labels,
        Map<String, String> covariates,
        List<String> patient,
        List<Caveat> caveats) {
    Path file() {
        return section.file();
    }

    /** Asks for the labels. */
    PortableSection portable() {
        Supplier<List<Section.Label>> source = labels;
        return source == null
                ? PortableSection.ofWhole(file(), classAndGroup)
                : PortableSection.naming(file().toString(), () -> PortableSection.ofPixels(file(), source.get()));
    }
}
