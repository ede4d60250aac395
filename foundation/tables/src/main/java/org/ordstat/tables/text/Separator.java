package org.ordstat.tables.text;

/** What stands between the cells of a text table. Where two fit equally, the earlier is taken. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACE(' '),
    /** A single column. */
    NONE('\0');

    public final char character;

    Separator(char character) {
        this.character = character;
    }
}
