package org.ordstat.cli.shell;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells the R and Python functions what an option takes, where its Java type does not. A plain path is a table. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Takes {
    Kind value();

    /** What an option takes. */
    enum Kind {
        FLAG,
        INTEGER,
        NUMBER,
        NUMBERS,
        TEXT,
        /** A constant of an enum. */
        CHOICE,
        /** A file, or a table in memory. */
        TABLE,
        /** Text that may also be a list of numbers, or stand for a table. */
        TEXT_OR_TABLE,
        /** A saved model's file, or the result of a fit. */
        MODEL,
        /** A file that the command writes. */
        OUTPUT,
        FOLDER,
        /** A number that the command counts from 1. If the option is text, only a number is taken so. */
        POSITION,
        /** An option about the terminal, which a function does not have. */
        NOTHING
    }
}
