import org.jspecify.annotations.NullMarked;

/** Files as people save them, read into columns and dated series. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.ordstat.tables {
    requires transitive org.ordstat.spi;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.io;
    requires org.dhatim.fastexcel.reader;

    exports org.ordstat.tables;
    exports org.ordstat.tables.cell to
            org.ordstat.cli;
    exports org.ordstat.tables.column to
            org.ordstat.cli;
    exports org.ordstat.tables.file to
            org.ordstat.cli;
    exports org.ordstat.tables.series to
            org.ordstat.cli;
    exports org.ordstat.tables.text to
            org.ordstat.cli;
}
