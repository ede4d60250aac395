import org.jspecify.annotations.NullMarked;

/** Files as people save them, read into columns. */
@NullMarked
@SuppressWarnings("module") // The command line is compiled after this module.
module org.ordstat.tables {
    requires transitive org.ordstat.spi;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel.reader;

    exports org.ordstat.tables to
            org.ordstat.cli;
}
