package org.ordstat.tables.cell;

/** How to read 01/02/2020. */
public enum DateOrder {
    DMY,
    MDY
}
