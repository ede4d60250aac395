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
