package org.ordstat.spi.lookup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * The one place where services are found: under the thread's context class loader, which sees a program's plugins, and
 * under the service's own, which sees the built-in providers in a container. Call it before work goes to other threads.
 */
public final class Services {
    private Services() {}

    /** Every provider, each once. Those of the context loader come first. */
    public static <S> List<S> all(Class<S> service) {
        return candidates(service).stream().map(ServiceLoader.Provider::get).toList();
    }

    /** The first provider, or a refusal that names the Maven artifact with the usual one. */
    public static <S> S require(Class<S> service, String artifact) {
        List<ServiceLoader.Provider<S>> found = candidates(service);
        if (found.isEmpty()) {
            throw new LookupException("This needs a service that is not installed. Add " + artifact
                    + " to the class path or the module path. If it is there, no built-in provider was found."
                    + Names.SHADING);
        }
        return found.get(0).get();
    }

    private static <S> List<ServiceLoader.Provider<S>> candidates(Class<S> service) {
        Services.class.getModule().addUses(service);
        ClassLoader own = service.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        Map<Class<?>, ServiceLoader.Provider<S>> byType = new LinkedHashMap<>();
        if (context != null && !context.equals(own) && sees(context, service)) {
            ServiceLoader.load(service, context).stream()
                    .forEach(provider -> byType.putIfAbsent(provider.type(), provider));
        }
        ServiceLoader.load(service, own).stream().forEach(provider -> byType.putIfAbsent(provider.type(), provider));
        return List.copyOf(byType.values());
    }

    /** A loader with another copy of the service has only providers of that copy. */
    private static boolean sees(ClassLoader loader, Class<?> service) {
        try {
            return Class.forName(service.getName(), false, loader).equals(service);
        } catch (ClassNotFoundException | LinkageError unseen) {
            return false;
        }
    }
}
