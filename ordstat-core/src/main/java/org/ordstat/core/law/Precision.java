package org.ordstat.core.law;

/** How close a probability comes to its exact value. */
public enum Precision {
    /** The exact value, or one of the two doubles beside it. */
    FAITHFUL,
    /** Within 1e-11, relatively. About three times as fast. */
    DOUBLE
}
