package org.ordstat.maldi.imzml;

/** How an identifier in the XML file compares with the binary file. */
public enum Integrity {
    OK,
    MISMATCH,
    /** The XML file does not give it. */
    ABSENT
}
