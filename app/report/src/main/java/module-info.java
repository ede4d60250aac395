import org.jspecify.annotations.NullMarked;

/** One description of a result, written in every format. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.ordstat.report {
    requires transitive org.ordstat.spi;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;

    exports org.ordstat.report to
            org.ordstat.cli;
}
