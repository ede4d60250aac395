package org.ordstat.maldi.storage;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The terms of the controlled vocabularies that the reader needs. */
enum Term {
    UUID_TEXT("IMS:1000080", "universally unique identifier", "uuid"),
    MD5("IMS:1000090", "ibd MD5"),
    SHA_1("IMS:1000091", "ibd SHA-1"),
    SHA_256("IMS:1000092", "ibd SHA-256"),
    X("IMS:1000050", "position x"),
    Y("IMS:1000051", "position y"),
    Z("IMS:1000052", "position z"),
    NEGATIVE("MS:1000129", "negative scan"),
    POSITIVE("MS:1000130", "positive scan"),
    CENTROID("MS:1000127", "centroid spectrum"),
    PROFILE("MS:1000128", "profile spectrum"),
    PIXELS_X("IMS:1000042", "max count of pixels x"),
    PIXELS_Y("IMS:1000043", "max count of pixels y"),
    DIMENSION_X("IMS:1000044", "max dimension x"),
    DIMENSION_Y("IMS:1000045", "max dimension y"),
    PIXEL_SIZE_X("IMS:1000046", "pixel size (x)", "pixel size"),
    PIXEL_SIZE_Y("IMS:1000047", "pixel size y"),
    METER("UO:0000008", "meter"),
    CENTIMETER("UO:0000015", "centimeter"),
    MILLIMETER("UO:0000016", "millimeter"),
    MICROMETER("UO:0000017", "micrometer"),
    NANOMETER("UO:0000018", "nanometer"),
    BOTTOM_UP("IMS:1000400", "bottom up"),
    TOP_DOWN("IMS:1000401", "top down"),
    LEFT_RIGHT("IMS:1000402", "left right"),
    RIGHT_LEFT("IMS:1000403", "right left"),
    NO_DIRECTION("IMS:1000404", "no direction"),
    MEANDERING("IMS:1000410", "meandering"),
    ONE_WAY("IMS:1000411", "one way"),
    RANDOM_ACCESS("IMS:1000412", "random access"),
    FLYBACK("IMS:1000413", "flyback"),
    HORIZONTAL_LINES("IMS:1000480", "horizontal line scan"),
    VERTICAL_LINES("IMS:1000481", "vertical line scan"),
    LINES_RIGHT_LEFT("IMS:1000490", "linescan right left"),
    LINES_LEFT_RIGHT("IMS:1000491", "linescan left right"),
    LINES_BOTTOM_UP("IMS:1000492", "linescan bottom up"),
    LINES_TOP_DOWN("IMS:1000493", "linescan top down"),
    OFFSET("IMS:1000102", "external offset"),
    LENGTH("IMS:1000103", "external array length"),
    ENCODED_LENGTH("IMS:1000104", "external encoded length"),
    MZ_ARRAY("MS:1000514", "m/z array"),
    INTENSITY_ARRAY("MS:1000515", "intensity array"),
    NO_COMPRESSION("MS:1000576", "no compression"),
    ZLIB("MS:1000574", "zlib compression", "zlib"),
    INTEGER_8("IMS:1100000", "8-bit integer"),
    INTEGER_16("IMS:1100001", "16-bit integer"),
    INTEGER_32("MS:1000519", "32-bit integer", "IMS:1000141"),
    INTEGER_64("MS:1000522", "64-bit integer", "IMS:1000142"),
    FLOAT_32("MS:1000521", "32-bit float"),
    FLOAT_64("MS:1000523", "64-bit float"),
    OTHER_COMPRESSION("MS:1000572", "binary data compression type"),
    IGNORED("", "");

    private static final Map<String, Term> BY_KEY = index();

    final String accession;
    final String label;
    private final String alias;

    Term(String accession, String label) {
        this(accession, label, label);
    }

    Term(String accession, String label, String alias) {
        this.accession = accession;
        this.label = label;
        this.alias = alias;
    }

    /** The accession decides. A missing or unknown one leaves it to the name, without case and punctuation. */
    static Term of(String accession, String name) {
        Term term = BY_KEY.getOrDefault(key(accession), IGNORED);
        if (term != IGNORED) {
            return term;
        }
        return BY_KEY.getOrDefault(key(name), key(name).contains("compression") ? OTHER_COMPRESSION : IGNORED);
    }

    boolean isNumberType() {
        return compareTo(INTEGER_8) >= 0 && compareTo(FLOAT_64) <= 0;
    }

    boolean isCompression() {
        return this == NO_COMPRESSION || this == ZLIB || this == OTHER_COMPRESSION;
    }

    private static Map<String, Term> index() {
        Map<String, Term> index = new HashMap<>();
        for (Term term : values()) {
            Stream.of(term.accession, term.label, term.alias).forEach(text -> index.put(key(text), term));
        }
        return Map.copyOf(index);
    }

    private static String key(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
