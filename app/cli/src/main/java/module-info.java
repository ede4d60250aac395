import org.jspecify.annotations.NullMarked;

/** The command line: a thin shell over the domains. */
@NullMarked
module org.ordstat.cli {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires me.tongfei.progressbar;
    requires org.ordstat.core;
    requires org.ordstat.multitest;
    requires org.ordstat.numerics;
    requires org.ordstat.homogeneity;
    requires org.ordstat.mixture;
    requires org.ordstat.timeseries;
    requires org.ordstat.maldi;
    requires org.ordstat.stress;
    requires org.ordstat.report;
    requires org.ordstat.tables;

    provides java.util.spi.ToolProvider with
            org.ordstat.cli.Tool;

    opens org.ordstat.cli to
            info.picocli;
    opens org.ordstat.cli.order to
            info.picocli;
    opens org.ordstat.cli.multitest to
            info.picocli;
    opens org.ordstat.cli.homogeneity to
            info.picocli;
    opens org.ordstat.cli.mixture to
            info.picocli;
    opens org.ordstat.cli.timeseries to
            info.picocli;
    opens org.ordstat.cli.maldi to
            info.picocli;
    opens org.ordstat.cli.stress to
            info.picocli;
    opens org.ordstat.cli.serve to
            info.picocli;
    opens org.ordstat.cli.shell to
            info.picocli;
}
