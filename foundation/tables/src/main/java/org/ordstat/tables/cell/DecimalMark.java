package org.ordstat.tables.cell;

/** What stands before the decimals of a number. The other mark may group thousands. */
public enum DecimalMark {
    POINT,
    COMMA;

    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
