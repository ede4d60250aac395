import org.jspecify.annotations.NullMarked;

/** Any result as text, JSON, CSV or a page with figures. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.ordstat.report {
    requires transitive org.ordstat.spi;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;

    exports org.ordstat.report;
    exports org.ordstat.report.writers to
            org.ordstat.cli;
}
