package org.ordstat.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import org.ordstat.report.writers.Format;
import org.ordstat.report.writers.HtmlPage;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Qualified;
import org.ordstat.spi.description.Describer;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.lookup.LookupException;
import org.ordstat.spi.lookup.Names;
import org.ordstat.spi.lookup.Services;

/**
 * Shows a result of any domain. It needs that domain on the path, and no other. Each field of the JSON equals that of the command
 * which gives this result; the command adds what only it knows, such as a file's name. A remedy is worded for Java.
 *
 * <p>A result is anything {@link Qualified}, or a list that a domain returns, such as that of its tested variables. One that no
 * domain describes, such as a table or a plugin's own result, shows its assumptions and caveats. Anything else is refused.
 */
public final class Reports {
    private Reports() {}

    /** One JSON object on one line. Doubles read back to the same bits, one that is not finite is null, and positions count from 1. */
    public static String json(Object result) {
        return written(result, Format.JSON::write);
    }

    /** A short summary for a person. */
    public static String text(Object result) {
        return written(result, Format.TEXT::write);
    }

    /** The result's main table, with every digit. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    public static String csv(Object result) {
        return written(result, Format.CSV::write);
    }

    /** A self-contained page with figures, which works offline. Drawing a figure may take as long as the result did. */
    public static String html(Object result) {
        return written(result, (report, out) -> HtmlPage.write(report, result.toString(), out));
    }

    private interface Writing {
        void write(Report report, Writer out) throws IOException;
    }

    private static String written(Object result, Writing writing) {
        StringWriter out = new StringWriter();
        try {
            writing.write(described(Objects.requireNonNull(result, "result")), out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    private static Report described(Object result) {
        for (Describer domain : Services.all(Describer.class)) {
            Report report = domain.describe(result);
            if (report != null) {
                return report.in(new JavaVoice(domain.spellings()));
            }
        }
        if (result instanceof Qualified plain) {
            String name = result.getClass().getName();
            if (name.startsWith("org.ordstat.")
                    && !name.startsWith("org.ordstat.tables.")
                    && Services.all(Describer.class).isEmpty()) {
                throw new LookupException(
                        "No built-in provider was found that describes a " + name + "." + Names.SHADING);
            }
            return Report.titled(result.toString()).qualifiedBy(plain).in(new JavaVoice(Map.of()));
        }
        throw new InvalidInputException(
                "A " + result.getClass().getName() + " is no result of ordstat's, so it cannot be shown.");
    }
}
