package org.ordstat.tables;

/** What stands before the decimals of a number. The other mark may group thousands. */
public enum DecimalMark {
    POINT,
    COMMA;

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
