package org.ordstat.spi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.ordstat.spi.lookup.MissingParameterException;

/** A name with numeric parameters, written {@code name} or {@code name:key=value,key=value}. Case does not matter. */
public final class Spec {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?");

    private final String name;
    private final Map<String, Double> parameters;

    private Spec(String name, Map<String, Double> parameters) {
        this.name = name;
        this.parameters = Collections.unmodifiableMap(parameters);
    }

    /** Reads {@code name} or {@code name:key=value,key=value}. A value that is no number, or a key given twice, is refused. */
    public static Spec parse(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT).split(":", 2);
        Map<String, Double> parameters = new LinkedHashMap<>();
        if (parts.length == 2 && !parts[1].isBlank()) {
            for (String assignment : parts[1].split(",", -1)) {
                String[] sides = assignment.split("=", 2);
                String key = sides[0].strip();
                if (sides.length < 2 || key.isEmpty()) {
                    throw new InvalidInputException(
                            "In \"" + text + "\", \"" + assignment + "\" must have the form key=value.");
                }
                if (parameters.put(key, parseNumber(sides[1].strip(), text)) != null) {
                    throw new InvalidInputException("In \"" + text + "\", " + key + " is given twice.");
                }
            }
        }
        return new Spec(parts[0].strip(), parameters);
    }

    private static double parseNumber(String word, String text) {
        if (word.equals("inf") || word.equals("-inf")) {
            return word.equals("inf") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        if (!DECIMAL.matcher(word).matches()) {
            throw new InvalidInputException("In \"" + text + "\", \"" + word + "\" is not a number.");
        }
        return Double.parseDouble(word);
    }

    /** The name, in lower case. */
    public String name() {
        return name;
    }

    /** The parameters that were given, in their order. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    /** Refuses any parameter but these, so that a misspelt one is not passed over. */
    public Spec allowing(String... keys) {
        List<String> known = Arrays.asList(keys);
        known.forEach(this::requireReachable);
        for (String key : parameters.keySet()) {
            if (!known.contains(key)) {
                throw new InvalidInputException(name + " has no parameter \"" + key + "\". It takes "
                        + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
            }
        }
        return this;
    }

    /** Whether this parameter was given. The key is in lower case. */
    public boolean has(String key) {
        return parameters.containsKey(requireReachable(key));
    }

    /** The text is read in lower case, so a key with a capital would never find the value that was given for it. */
    private String requireReachable(String key) {
        String lower = key.toLowerCase(Locale.ROOT);
        if (!lower.equals(key) && parameters.containsKey(lower)) {
            throw new InvalidInputException("The provider of " + name + " asks for the parameter \"" + key
                    + "\", but a parameter's name must be in lower case. It must ask for \"" + lower + "\".");
        }
        return key;
    }

    /** A parameter that must be given. */
    public double number(String key) {
        Double value = parameters.get(requireReachable(key));
        if (value == null) {
            throw new MissingParameterException(name, key);
        }
        return value;
    }

    /** A parameter, or the fallback if it was not given. */
    public double number(String key, double fallback) {
        return parameters.getOrDefault(requireReachable(key), fallback);
    }

    private static String written(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(value) < 1e15 && decimal.scale() < 0
                ? decimal.toPlainString()
                : decimal.toString().toLowerCase(Locale.ROOT);
    }

    /** The text form, which {@link #parse} reads back. */
    @Override
    public String toString() {
        List<String> assignments = new ArrayList<>();
        parameters.forEach((key, value) -> assignments.add(key + "=" + written(value)));
        return assignments.isEmpty() ? name : name + ":" + String.join(",", assignments);
    }
}
