package org.ordstat.cli.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ordstat.cli.plugins.ExtensionPoint.Entry;
import org.ordstat.spi.InvalidInputException;

/** The jars in the folders that the user names. While this is open, the thread's service look-ups see them. */
public final class Plugins implements AutoCloseable {
    private static final String LOADER_NAME = "ordstat-plugins";

    private final ClassLoader before = Thread.currentThread().getContextClassLoader();
    private final URLClassLoader loader;

    private Plugins(URL[] jars) {
        loader = new URLClassLoader(LOADER_NAME, jars, before);
    }

    /** Tries every provider at once, so that a fault is reported with its jar and before any work. */
    public static Plugins open(List<Path> folders) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Path folder : folders) {
            jars.addAll(jarsIn(folder));
        }
        List<Path> distinct = jars.stream().distinct().toList();
        URL[] urls = new URL[distinct.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = distinct.get(i).toUri().toURL();
        }
        Plugins plugins = new Plugins(urls);
        if (!distinct.isEmpty()) {
            plugins.check(distinct);
            Thread.currentThread().setContextClassLoader(plugins.loader);
        }
        return plugins;
    }

    /** Every name that the thread's look-ups can find. */
    public static List<Entry> entries() {
        return ExtensionPoint.ALL.stream()
                .flatMap(point -> point.entries().stream())
                .toList();
    }

    /** The jar of the plugin in whose code a failure arose, if it did. */
    public Optional<String> culprit(Throwable failure) {
        return Stream.of(failure.getStackTrace())
                .filter(frame -> LOADER_NAME.equals(frame.getClassLoaderName()))
                .findFirst()
                .flatMap(frame -> {
                    try {
                        return Optional.of(jarOf(loader.loadClass(frame.getClassName())));
                    } catch (ClassNotFoundException hidden) {
                        return Optional.empty();
                    }
                });
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("The plugin folder " + folder + " is not a folder.");
        }
        try (Stream<Path> files = Files.list(folder.toRealPath())) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private void check(List<Path> jars) {
        Map<List<String>, String> owners = new HashMap<>();
        for (Entry entry : Stream.concat(entries().stream(), jars.stream().flatMap(jar -> offers(jar).stream()))
                .toList()) {
            String owner = owners.put(List.of(entry.kind(), entry.name()), entry.jar());
            if (owner != null) {
                throw new InvalidInputException("Both " + owner + " and " + entry.jar() + " provide the " + entry.kind()
                        + " \"" + entry.name() + "\". Remove or rename one.");
            }
        }
    }

    /** A jar that offers nothing may be a library of another. */
    private List<Entry> offers(Path jar) {
        List<Entry> entries = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ExtensionPoint point : ExtensionPoint.ALL) {
                for (String provider : providers(zip, point)) {
                    entries.addAll(point.entries(
                            loader.loadClass(provider).getConstructor().newInstance(), jar.toString()));
                }
            }
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError failure) {
            throw new InvalidInputException(
                    "The plugin " + jar + " is broken: " + Objects.requireNonNullElse(failure.getCause(), failure)
                            + ".",
                    failure);
        }
        return entries;
    }

    private static List<String> providers(ZipFile zip, ExtensionPoint point) throws IOException {
        ZipEntry list = zip.getEntry("META-INF/services/" + point.service().getName());
        if (list == null) {
            return List.of();
        }
        try (InputStream in = zip.getInputStream(list)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .distinct()
                    .toList();
        }
    }

    static String jarOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null
                    ? type.getName()
                    : String.valueOf(Path.of(source.getLocation().toURI()).getFileName());
        } catch (URISyntaxException odd) {
            return source.getLocation().toString();
        }
    }

    @Override
    public void close() throws IOException {
        Thread.currentThread().setContextClassLoader(before);
        loader.close();
    }
}
