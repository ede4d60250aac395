package org.ordstat.spi.lookup;

import org.ordstat.spi.InvalidInputException;

/** No provider, or more than one, answers. That is a fault of the set-up, and must never pass for a fault of the data. */
public final class LookupException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    public LookupException(String message) {
        super(message);
    }
}
