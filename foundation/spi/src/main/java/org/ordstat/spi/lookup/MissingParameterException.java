package org.ordstat.spi.lookup;

import org.ordstat.spi.InvalidInputException;

/** A name was given without a parameter that it needs. The test kit then tries values of its own. */
public final class MissingParameterException extends InvalidInputException {
    private static final long serialVersionUID = 1;
    private final String key;

    public MissingParameterException(String name, String key) {
        super(name + " needs the parameter " + key + ", as in " + name + ":" + key + "=2.");
        this.key = key;
    }

    public String key() {
        return key;
    }
}
