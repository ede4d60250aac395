package org.ordstat.numerics;

import java.util.ServiceLoader;
import org.ordstat.spi.InvalidInputException;

/** Finds the service of another domain. */
public final class Services {
    private Services() {}

    /** The first provider, or a refusal that names the Maven artifact with the usual one. */
    public static <S> S require(ServiceLoader<S> loader, String artifact) {
        return loader.findFirst()
                .orElseThrow(() -> new InvalidInputException("This needs a service that is not installed. Add "
                        + artifact + " to the class path or the module path."));
    }
}
