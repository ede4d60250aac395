package org.ordstat.numerics.kernel;

import java.util.ServiceLoader;

/** The innermost loop of the order-statistics engine. Every kernel gives the same bits. */
public interface Kernel {
    /** Loops that the JIT vectorises, for any JVM. */
    Kernel PLAIN = new PlainKernel();

    /** That of {@code ordstat-vector} if the JVM has its incubator module and wide vectors; else the plain one. */
    Kernel IN_USE = ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()
            ? PLAIN
            : ServiceLoader.load(Kernel.class, Kernel.class.getClassLoader())
                    .findFirst()
                    .filter(Kernel::suitsTheProcessor)
                    .orElse(PLAIN);

    String description();

    boolean suitsTheProcessor();

    /** For one thread. */
    Convolver convolver();
}
