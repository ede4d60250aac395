package org.ordstat.cli.stress;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ordstat.cli.shell.Caller;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.book.Holdings;
import org.ordstat.tables.column.ReadOptions;
import org.ordstat.tables.column.SentTable;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --weights}, or of another option that gives an amount for each factor. */
final class NamedAmounts {
    private NamedAmounts() {}

    static Holdings parse(Invocation invocation, String option, String text) {
        Caller caller = invocation.caller();
        Optional<SentTable> sent = caller.table(text);
        if (sent.isPresent()) {
            return Holdings.read(sent.get()
                    .read(ReadOptions.DEFAULT.forPurpose(ReadOptions.Purpose.HOLDINGS), caller.firstPosition()));
        }
        if (text.strip().equalsIgnoreCase("equal")) {
            return Holdings.equal();
        }
        List<String> parts = List.of(text.split(",", -1));
        try {
            return Holdings.of(Vectors.ofEach(parts, part -> Amount.parse(part)));
        } catch (TypeConversionException notNumbers) {
            if (text.equals("-") || isFile(caller, text)) {
                return Holdings.read(new TableOptions().readHoldings(invocation, Path.of(text)));
            }
            if (text.contains("=")) {
                return Holdings.of(
                        parts.stream()
                                .map(part -> part.substring(0, equalsSign(option, part))
                                        .strip())
                                .toList(),
                        Vectors.ofEach(parts, part -> amount(option, part.substring(equalsSign(option, part) + 1))));
            }
            throw Sentence.refusal(
                    "{} takes " + (option.equals("weights") ? "numbers, equal, " : "")
                            + "NAME=NUMBER pairs or a table's file. No file \"{}\" exists, and {}.",
                    Remedy.of(option),
                    text,
                    String.valueOf(notNumbers.getMessage()));
        }
    }

    private static boolean isFile(Caller caller, String text) {
        try {
            return !text.isEmpty() && Files.exists(caller.resolve(Path.of(text)));
        } catch (InvalidPathException notAName) {
            return false;
        }
    }

    /** The last one, as a name such as EURUSD=X may hold another. */
    private static int equalsSign(String option, String part) {
        if (part.lastIndexOf('=') < 1) {
            throw Sentence.refusal("In {}, \"{}\" must have the form NAME=NUMBER.", Remedy.of(option), part);
        }
        return part.lastIndexOf('=');
    }

    private static double amount(String option, String text) {
        try {
            return Amount.parse(text);
        } catch (TypeConversionException notANumber) {
            throw Sentence.refusal("In {}, {}.", Remedy.of(option), String.valueOf(notANumber.getMessage()));
        }
    }
}
