package org.ordstat.core.law;

import org.ordstat.spi.InvalidInputException;

/** The refusals that floating-point and exact bounds share. */
final class BoundChecks {
    private BoundChecks() {}

    static void requireSameLength(String name, int length, String otherName, int otherLength) {
        if (length != otherLength) {
            throw new InvalidInputException("There are " + length + " " + name + " but " + otherLength + " " + otherName
                    + ". Each order statistic needs one of each.");
        }
    }

    static InvalidInputException outsideUnitInterval(String name, int index, Object value) {
        return new InvalidInputException(
                "Number " + (index + 1) + " of the " + name + " is " + value + ", but must lie between 0 and 1.");
    }

    static InvalidInputException lowerBoundsGiven(String what, String advice) {
        return new InvalidInputException(what + " takes upper bounds only. " + advice);
    }
}
