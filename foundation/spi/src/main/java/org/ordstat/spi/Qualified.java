package org.ordstat.spi;

import java.util.List;

/** A result that says what it assumes, and what the data showed against that. */
public interface Qualified {
    /** The conditions under which its p-values, intervals and errors hold, whether or not the data can check them. */
    List<Assumption> assumes();

    /** What was done to the data, and the reasons to doubt the result. */
    List<Caveat> caveats();

    /** @deprecated Use {@link #caveats}, whose items have a kind and a severity. */
    @Deprecated
    default List<String> warnings() {
        return Caveat.messages(caveats());
    }

    /** The caveats that say that the result may be wrong. */
    default List<Caveat> doubts() {
        return caveats().stream().filter(Caveat::isDoubt).toList();
    }

    /** Whether some caveat is of this kind. */
    default boolean has(CaveatKind kind) {
        return caveats().stream().map(Caveat::kind).anyMatch(kind::equals);
    }
}
