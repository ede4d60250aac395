package org.ordstat.numerics;

import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;

/** Loggers for the domains, which log their decisions at debug level. */
public final class Logging {
    /** SLF4J prints a complaint if it starts without a provider, and a library must print nothing. */
    private static final boolean HAS_PROVIDER = hasProvider();

    private Logging() {}

    public static Logger of(Class<?> type) {
        return HAS_PROVIDER ? LoggerFactory.getLogger(type) : NOPLogger.NOP_LOGGER;
    }

    /** The ways in which SLF4J 2 and SLF4J 1 find one. */
    private static boolean hasProvider() {
        ClassLoader loader =
                Objects.requireNonNullElse(Logger.class.getClassLoader(), ClassLoader.getSystemClassLoader());
        String service = "org.slf4j.spi.SLF4JServiceProvider";
        ModuleLayer layer = Logger.class.getModule().getLayer();
        return System.getProperty("slf4j.provider") != null
                || loader.getResource("META-INF/services/" + service) != null
                || loader.getResource("org/slf4j/impl/StaticLoggerBinder.class") != null
                || (layer != null
                        && layer.modules().stream()
                                .flatMap(module -> module.getDescriptor().provides().stream())
                                .anyMatch(provides -> provides.service().equals(service)));
    }
}
