package org.ordstat.cli.serve;

import java.lang.reflect.AnnotatedElement;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.Takes;
import org.ordstat.cli.shell.Takes.Kind;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's option or operand, as the argument of a function. */
public record Parameter(ArgSpec spec, Kind kind) {
    /** The operands, then the options in the order of the help, with the shared ones last. */
    public static List<Parameter> of(CommandSpec command) {
        return Stream.<ArgSpec>concat(
                        command.positionalParameters().stream(),
                        command.options().stream()
                                .filter(option -> !option.usageHelp())
                                .sorted((one, other) -> Integer.compare(one.order(), other.order())))
                .map(spec -> new Parameter(spec, kindOf(spec)))
                .filter(parameter -> parameter.kind != Kind.NOTHING)
                .toList();
    }

    private static Kind kindOf(ArgSpec spec) {
        if (spec.userObject() instanceof AnnotatedElement field && field.getAnnotation(Takes.class) != null) {
            return field.getAnnotationsByType(Takes.class)[0].value();
        }
        Class<?> type = spec.auxiliaryTypes()[0];
        if (type == boolean.class || type == Boolean.class) {
            return Kind.FLAG;
        } else if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            return Kind.INTEGER;
        } else if (type == double.class || type == Double.class) {
            return Kind.NUMBER;
        } else if (type == NumberList.class) {
            return Kind.NUMBERS;
        }
        return type == Path.class ? Kind.TABLE : type.isEnum() ? Kind.CHOICE : Kind.TEXT;
    }

    /** The option without its dashes. An operand that the help calls FILE is data, since it need be no file. */
    public String word() {
        if (spec instanceof OptionSpec option) {
            return option.longestName().substring("--".length());
        }
        return spec.paramLabel().equals("FILE") ? "data" : spec.paramLabel().toLowerCase(Locale.ROOT);
    }

    public String name(Language language) {
        return language.name(word());
    }

    public Class<?> type() {
        return spec.auxiliaryTypes()[0];
    }

    /** Empty unless it is a choice. */
    public List<String> choices() {
        return !type().isEnum()
                ? List.of()
                : Arrays.stream(type().getEnumConstants())
                        .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                        .toList();
    }

    /** Such a choice takes a truth value too. */
    public boolean isYesOrNo() {
        return choices().equals(List.of("yes", "no"));
    }

    /** What it takes, for a refusal. */
    String wanted() {
        return switch (kind) {
            case INTEGER, POSITION -> "a whole number";
            case NUMBER -> "a number";
            case NUMBERS -> "numbers";
            default -> spec.paramLabel();
        };
    }
}
