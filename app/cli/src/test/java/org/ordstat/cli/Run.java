package org.ordstat.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command line, in this JVM. */
public record Run(int status, String out, String err) {
    /** The words of {@code command}, then each of {@code more} as one word. */
    public static Run of(String command, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.concat(
                        Arrays.stream(command.split(" ", -1)),
                        Arrays.stream(more).map(Object::toString))
                .toArray(String[]::new);
        return new Run(Main.run(words, new PrintWriter(out), new PrintWriter(err)), out.toString(), err.toString());
    }

    /** The first number under this key of the JSON output. */
    public double number(String key) {
        Matcher matcher = Pattern.compile("\"" + key + "\":\\[*([-+.\\deE]+)").matcher(out);
        if (!matcher.find()) {
            throw new AssertionError("No number " + key + " in " + this);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
