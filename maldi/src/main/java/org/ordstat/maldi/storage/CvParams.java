package org.ordstat.maldi.storage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.imzml.Representation;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/** The terms that an element of an imzML file carries, and what they mean. */
final class CvParams {
    /** Deflate cannot pack more tightly. */
    private static final int MOST_PACKING = 1032;

    private static final double LARGEST = 1e15;

    private final Map<Term, String> values = new EnumMap<>(Term.class);

    private final Map<Term, Term> units = new EnumMap<>(Term.class);

    void putUnit(Term term, Term unit) {
        if (unit.accession.startsWith("UO:")) {
            units.put(term, unit);
        }
    }

    Optional<Term> unitOf(Term term) {
        return Optional.ofNullable(units.get(term));
    }

    String text(Term term) {
        return values.getOrDefault(term, "");
    }

    /** What this spectrum does not say, the file may. */
    Spot spot(CvParams ofFile) {
        CvParams signed = has(Term.POSITIVE) || has(Term.NEGATIVE) ? this : ofFile;
        CvParams shaped = has(Term.CENTROID) || has(Term.PROFILE) ? this : ofFile;
        return new Spot(
                new Pixel(coordinate(Term.X), coordinate(Term.Y)),
                text(Term.Z).isEmpty() ? null : coordinate(Term.Z),
                signed.has(Term.POSITIVE) == signed.has(Term.NEGATIVE)
                        ? Polarity.UNKNOWN
                        : signed.has(Term.POSITIVE) ? Polarity.POSITIVE : Polarity.NEGATIVE,
                shaped.has(Term.CENTROID) == shaped.has(Term.PROFILE)
                        ? Representation.UNKNOWN
                        : shaped.has(Term.CENTROID) ? Representation.CENTROID : Representation.PROFILE);
    }

    void put(Term term, String value) {
        values.put(term, value.strip());
    }

    void inherit(CvParams group) {
        group.values.forEach(values::putIfAbsent);
        group.units.forEach(units::putIfAbsent);
    }

    boolean has(Term term) {
        return values.containsKey(term);
    }

    String hex(Term term) {
        return text(term).toLowerCase(Locale.ROOT).replaceAll("[-{}\\s]", "");
    }

    private int coordinate(Term term) {
        return Checks.count("The " + term.label, number(term).longValue(), -1_000_000_000, 1_000_000_000);
    }

    Header.Place place(Set<Caveat> caveats) {
        if (has(Term.OTHER_COMPRESSION)) {
            throw new InvalidInputException("\"" + values.get(Term.OTHER_COMPRESSION)
                    + "\" cannot be read. Export with zlib or without compression.");
        }
        NumberType type = type(caveats);
        boolean zlib = has(Term.ZLIB);
        long stated = has(Term.LENGTH) || zlib || !has(Term.ENCODED_LENGTH)
                ? number(Term.LENGTH).longValue()
                : number(Term.ENCODED_LENGTH).longValue() / type.bytes;
        int length = Checks.count("The length of an array", stated, 0, MappedFile.LONGEST_ARRAY);
        long bytes = (long) length * type.bytes;
        if (zlib) {
            int least = (int) (bytes / MOST_PACKING);
            bytes = Checks.count(
                    "The packed size of an array", number(Term.ENCODED_LENGTH).longValue(), least, MappedFile.OVERLAP);
        } else if (has(Term.ENCODED_LENGTH) && number(Term.ENCODED_LENGTH).longValue() != bytes) {
            caveats.add(Caveat.note(
                    CaveatKind.DAMAGED_FILE,
                    "The encoded length of an array does not fit its length and type. It was passed over."));
        }
        BigDecimal offset = number(Term.OFFSET);
        long slack = offset.scale() < 0 ? offset.ulp().longValue() / 2 : 0;
        return new Header.Place(offset.longValue(), slack, length, bytes, type, zlib);
    }

    private NumberType type(Set<Caveat> caveats) {
        List<NumberType> declared = new ArrayList<>(2);
        for (NumberType type : NumberType.values()) {
            if (has(Term.valueOf(type.name()))) {
                declared.add(type);
            }
        }
        if (declared.isEmpty()) {
            throw new InvalidInputException("an array does not say its number type, such as 32-bit float.");
        }
        return declared.size() == 1 ? declared.get(0) : byEncodedLength(declared, caveats);
    }

    private NumberType byEncodedLength(List<NumberType> declared, Set<Caveat> caveats) {
        String both =
                declared.stream().map(type -> Term.valueOf(type.name()).label).collect(Collectors.joining(" and as "));
        if (has(Term.LENGTH) && number(Term.LENGTH).signum() == 0) {
            return declared.get(0);
        }
        List<NumberType> fitting = has(Term.ZLIB) || !has(Term.LENGTH) || !has(Term.ENCODED_LENGTH)
                ? List.of()
                : declared.stream()
                        .filter(type -> number(Term.LENGTH).longValue() * type.bytes
                                == number(Term.ENCODED_LENGTH).longValue())
                        .toList();
        if (fitting.size() != 1) {
            throw new InvalidInputException("an array is declared with two number types, as " + both
                    + ", and its encoded length does not settle which. Make the accession and the name agree.");
        }
        caveats.add(Caveat.note(
                CaveatKind.DAMAGED_FILE,
                "An array is declared as " + both + ". Its encoded length says "
                        + Term.valueOf(fitting.get(0).name()).label + ", and so it was read."));
        return fitting.get(0);
    }

    /** A whole number, which may be written as 1.156e+09. */
    private BigDecimal number(Term term) {
        String text = values.get(term);
        if (text == null) {
            throw new InvalidInputException("the " + term.label + " is missing.");
        }
        String shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
        try {
            BigDecimal number = new BigDecimal(shown);
            double value = number.scale() == 0 ? number.doubleValue() : Double.parseDouble(shown);
            if (Math.abs(number.scale()) <= 40 && Math.abs(value) < LARGEST && value == Math.rint(value)) {
                return number;
            }
        } catch (NumberFormatException notANumber) {
            throw new InvalidInputException("the " + term.label + " \"" + shown + "\" is not a number.", notANumber);
        }
        throw new InvalidInputException("the " + term.label + " \"" + shown + "\" is not a whole number below 1e15.");
    }
}
