package org.ordstat.cli.clients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ordstat.cli.Rehearsal;
import org.ordstat.cli.serve.Language;
import org.ordstat.cli.serve.Parameter;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes.Kind;
import picocli.CommandLine;

/** A command as a function of one language, with its help. */
record Signature(Language language, CommandLine command, List<Parameter> parameters) {
    /** Every command under this one that gives a result. */
    static List<Signature> allOf(CommandLine parent, Language language) {
        return parent.getCommand() instanceof ReportingCommand
                ? List.of(new Signature(language, parent, ReleasedArguments.first(parent.getCommandSpec())))
                : parent.getSubcommands().values().stream()
                        .flatMap(child -> allOf(child, language).stream())
                        .toList();
    }

    /** The group, if there is one, and the command. */
    List<String> words() {
        return Stream.of(command.getCommandSpec().qualifiedName().split(" ", -1))
                .skip(1)
                .toList();
    }

    String summary() {
        return reworded(command.getCommandSpec().usageMessage().description());
    }

    String help(Parameter parameter) {
        String help = reworded(parameter.spec().description())
                .replace(", between commas", "")
                .replace("counted from 1", "counted from " + language.firstPosition())
                .replace("Repeat it,", "Give several,");
        return switch (parameter.kind()) {
            case TABLE -> help + " A path, a vector, a matrix or a data frame.";
            case TEXT_OR_TABLE -> help + " Also a vector, with or without names, or a data frame.";
            case MODEL -> help + " A path, or the result of the fit itself.";
            case POSITION ->
                help.contains("counted from") ? help : help + " Numbers count from " + language.firstPosition() + ".";
            default -> help;
        };
    }

    private String reworded(String[] lines) {
        return new OptionHelp(language, parameters)
                .reworded(String.join(" ", lines).replace("%%", "%"));
    }

    /** The arguments of each example in the command's help. */
    List<List<String>> examples() {
        return Rehearsal.examples(command).stream().map(this::arguments).toList();
    }

    private List<String> arguments(String example) {
        List<String> rest = new ArrayList<>(List.of(example.split(" +", -1)));
        rest.subList(0, 1 + words().size()).clear();
        List<String> arguments = new ArrayList<>();
        while (!rest.isEmpty()) {
            String word = rest.remove(0);
            Parameter parameter = parameters.stream()
                    .filter(each -> word.equals("--" + each.word()))
                    .findFirst()
                    .orElse(null);
            if (parameter != null) {
                arguments.add(language.assignment(
                        parameter.name(language),
                        parameter.kind() == Kind.FLAG ? language.truth(true) : literal(parameter, rest.remove(0))));
            } else if (word.startsWith("--")) {
                rest.remove(0);
            } else {
                arguments.add(Language.quoted(word));
            }
        }
        return arguments;
    }

    private String literal(Parameter parameter, String text) {
        boolean listed = parameter.kind() == Kind.NUMBERS
                || !parameter.spec().splitRegex().isEmpty()
                || (parameter.kind() == Kind.TEXT_OR_TABLE && !text.contains("="));
        return language.list(Arrays.stream(listed ? text.split(",", -1) : new String[] {text})
                .map(word -> parameter.kind() == Kind.POSITION && word.matches("\\d+")
                        ? Integer.toString(Integer.parseInt(word) - 1 + language.firstPosition())
                        : language.literal(word))
                .toList());
    }

    /** The words in lines of at most 79 characters, or of one word. */
    static String wrapped(List<String> words, String firstIndent, String indent) {
        StringBuilder text = new StringBuilder(firstIndent + words.get(0));
        for (String word : words.subList(1, words.size())) {
            int column = text.length() - text.lastIndexOf("\n") - 1;
            text.append(column + 1 + word.length() > 79 ? "\n" + indent : " ").append(word);
        }
        return text + "\n";
    }

    static String wrapped(String sentences, String indent) {
        return wrapped(List.of(sentences.split(" +", -1)), indent, indent);
    }

    /** A call, broken between its arguments. */
    static String call(String opening, List<String> arguments, String firstIndent, String indent) {
        return wrapped(
                List.of((opening + "(" + String.join(",\0", arguments) + ")").split("\0", -1)), firstIndent, indent);
    }
}
