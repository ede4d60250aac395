package org.ordstat.stress.reverse;

/** What intervals and regions assume of the periods. */
public enum Dependence {
    /** They are independent. A warning says so where they clearly are not. */
    NONE,
    /** They are stationary and in order of time, and their dependence fades well within a twelfth of the sample. */
    SERIAL,
    /** The default: {@link #SERIAL} where the periods show dependence and there are at least 200, and else {@link #NONE}. */
    AUTO
}
