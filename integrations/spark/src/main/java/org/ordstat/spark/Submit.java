package org.ordstat.spark;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.ordstat.cli.Main;

/** The entry point for {@code spark-submit}: the command line, with Spark's log. Spark starts only if a cohort needs it. */
public final class Submit {
    private Submit() {}

    public static void main(String[] arguments) {
        int status = Main.run(arguments, writer(System.out), writer(System.err));
        // YARN counts any exit of a driver as a failure, even with 0. Spark's shutdown hook stops the context.
        if (status != 0) {
            System.exit(status);
        }
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    }
}
