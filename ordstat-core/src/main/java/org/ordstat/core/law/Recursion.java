package org.ordstat.core.law;

/** The recursions that run in exact arithmetic. All give the same fraction. */
public enum Recursion {
    /** Takes lower and upper bounds. */
    NOE,
    /** Takes upper bounds only, and is the fastest. */
    BOLSHEV,
    /** Takes upper bounds only. */
    STECK
}
