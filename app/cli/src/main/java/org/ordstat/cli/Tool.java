package org.ordstat.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.spi.ToolProvider;

/** Runs any command inside a program, as {@code ToolProvider.findFirst("ordstat")}. It returns the exit status. */
public final class Tool implements ToolProvider {
    public Tool() {}

    @Override
    public String name() {
        return "ordstat";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        return Main.run(
                List.of(arguments).toArray(String[]::new),
                Objects.requireNonNull(out, "out"),
                Objects.requireNonNull(err, "err"));
    }
}
