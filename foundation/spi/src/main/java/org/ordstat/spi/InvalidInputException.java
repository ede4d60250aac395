package org.ordstat.spi;

import java.util.List;

/** Input that breaks a rule. The message gives the value and the rule, in words fit to show a user. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private Remedy[] remedies = {};

    /** The message gives the value and the rule that it breaks. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** The message gives the value and the rule that it breaks. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Names the settings, one of which follows the advice of the message's last sentence. It returns this exception. */
    public InvalidInputException withRemedies(Remedy... settings) {
        remedies = List.of(settings).toArray(Remedy[]::new);
        return this;
    }

    /** Its own, or else those of the refusal that it passes on. */
    public List<Remedy> remedies() {
        return remedies.length == 0 && getCause() instanceof InvalidInputException passed
                ? passed.remedies()
                : List.of(remedies);
    }
}
