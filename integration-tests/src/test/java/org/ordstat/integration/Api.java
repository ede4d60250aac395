package org.ordstat.integration;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The project's classes and modules, and what they export to everyone. */
final class Api {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ordstat");

    static final List<ModuleReference> MODULES = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.isEmpty())
            .map(Path::of)
            .filter(entry -> entry.startsWith(Path.of("").toAbsolutePath()))
            .flatMap(entry -> ModuleFinder.of(entry).findAll().stream())
            .filter(module -> module.descriptor().name().startsWith("org.ordstat."))
            .toList();

    static final Set<String> PACKAGES = MODULES.stream()
            .flatMap(module -> module.descriptor().exports().stream())
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());

    private Api() {}

    /** The names of the exported top-level types. */
    static List<String> types() {
        return CLASSES.stream()
                .filter(type -> type.isTopLevelClass()
                        && type.getModifiers().contains(JavaModifier.PUBLIC)
                        && PACKAGES.contains(type.getPackageName()))
                .map(JavaClass::getName)
                .toList();
    }

    /** The exported types that a snippet names. */
    static String imports(String block) {
        StringBuilder imports =
                new StringBuilder("import java.nio.file.*; import java.util.*; import java.util.stream.*;\n");
        for (String type : types()) {
            if (Pattern.compile("(?<![\\w.])" + type.substring(type.lastIndexOf('.') + 1) + "\\b")
                    .matcher(block)
                    .find()) {
                imports.append("import ").append(type).append(";\n");
            }
        }
        return imports.toString();
    }
}
