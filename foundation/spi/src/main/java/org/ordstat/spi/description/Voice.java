package org.ordstat.spi.description;

import java.util.Optional;
import org.ordstat.spi.Remedy;

/** How a front end names a setting in a sentence: as an option, an argument or a method. */
@FunctionalInterface
public interface Voice {
    String mention(Remedy setting);

    /** With a placeholder for its value, such as COLUMN. */
    default String mention(String setting, String placeholder) {
        return mention(Remedy.of(setting));
    }

    /** A remedy as the caller types it; nothing if the caller has no such setting. */
    default Optional<String> typed(Remedy remedy) {
        return Optional.empty();
    }
}
