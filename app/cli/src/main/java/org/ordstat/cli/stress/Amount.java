package org.ordstat.cli.stress;

import java.math.BigDecimal;
import org.ordstat.cli.shell.NumberList;
import picocli.CommandLine.ITypeConverter;

/** A number on the command line that may be written as a percentage. */
final class Amount implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        return parse(text);
    }

    static double parse(String text) {
        String word = text.strip();
        if (!word.endsWith("%")) {
            return NumberList.parseNumber(word);
        }
        double percent = NumberList.parseNumber(word.substring(0, word.length() - 1));
        // In decimal, so that 2.3% is the very double that 0.023 is.
        return Double.isFinite(percent)
                ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
                : percent;
    }
}
