package org.ordstat.cli.serve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.Takes.Kind;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.column.SentColumn;
import org.ordstat.tables.column.SentTable;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;

/**
 * Hands a request's values to a command's options. Text, paths and lists pass the parser as tickets, so that no comma,
 * quote or dash in them means anything.
 */
final class Arguments {
    private static final String TICKET = "\uE000";
    private static final int LONGEST_SHOWN = 8;

    private final Request request;
    private final Language language;
    private final List<Object> ticketed = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private final Map<String, String> shown = new LinkedHashMap<>();

    private final List<Caveat> caveats = new ArrayList<>();

    /** By the very object that stands for each, since a file may have the same name. */
    private final IdentityHashMap<Object, Value> inMemory = new IdentityHashMap<>();

    private final Set<String> shiftedTexts = new HashSet<>();

    Arguments(Request request) {
        this.request = request;
        language = request.language();
    }

    /** With {@code writes} false, the outputs that the command can do without are left out. */
    void parse(CommandLine command, List<Parameter> parameters, boolean writes) {
        Map<String, Value> given = request.arguments();
        for (String name : given.keySet()) {
            if (parameters.stream().noneMatch(each -> each.name(language).equals(name))) {
                throw new InvalidInputException("There is no argument `" + name + "`.");
            }
        }
        for (Parameter parameter : parameters) {
            Value value = given.get(parameter.name(language));
            boolean required = parameter.spec().required();
            if (value == null && required) {
                throw refusal(parameter, "is required");
            }
            if (value != null && (writes || required || parameter.kind() != Kind.OUTPUT)) {
                add(parameter, parameter.kind() == Kind.TABLE ? value : value.flattened());
            }
        }
        words.addAll(0, List.of(request.text("command").split(" ", -1)));
        command.getCommandSpec()
                .root()
                .commandLine()
                .registerConverter(String.class, new Redeemer<>(String.class, text -> text))
                .registerConverter(Path.class, new Redeemer<>(Path.class, Path::of))
                .registerConverter(NumberList.class, new Redeemer<>(NumberList.class, NumberList::new))
                .parseArgs(words.toArray(String[]::new));
    }

    private void add(Parameter parameter, Value value) {
        Kind kind = parameter.kind();
        boolean named = value.hasIndex() || value.shape() == Value.Shape.TABLE;
        if (value.shape() == Value.Shape.MODEL && kind == Kind.MODEL) {
            addInMemory(parameter, value, "<model>");
        } else if (value.shape() != Value.Shape.MODEL
                && ((kind == Kind.TABLE && !value.isOneText()) || (kind == Kind.TEXT_OR_TABLE && named))) {
            addInMemory(parameter, value, "<table>");
        } else if (!value.isOneColumn()) {
            throw refusal(parameter, "cannot be a " + (value.shape() == Value.Shape.MODEL ? "fitted model" : "table"));
        } else if (kind == Kind.FLAG) {
            addFlag(parameter, value.items());
        } else if (kind == Kind.NUMBERS && value.items().isNumeric()) {
            addNumbers(parameter, value);
        } else {
            addTexts(parameter, value);
        }
    }

    private void addInMemory(Parameter parameter, Value value, String summary) {
        String name = parameter.name(language);
        Object standIn = parameter.type() == Path.class ? Path.of(name) : name;
        inMemory.put(standIn, value);
        pass(parameter, ticket(standIn));
        show(parameter, summary);
    }

    private void addFlag(Parameter parameter, SentColumn items) {
        if (items.type() != SentColumn.Type.LOGICAL
                || items.size() != 1
                || items.text(0).isEmpty()) {
            throw refusal(parameter, "must be " + language.truth(true) + " or " + language.truth(false));
        }
        if (items.numbers()[0] != 0) {
            words.add("--" + parameter.word());
            show(parameter, language.truth(true));
        }
    }

    private void addNumbers(Parameter parameter, Value list) {
        requireComplete(parameter, list.items());
        double[] numbers = list.items().numbers();
        if (list.hasIndex()) {
            Coordinates coordinates = Coordinates.of(request.arguments(), this::resolve);
            numbers = coordinates.ordered(list);
            coordinates.doubt(parameter.name(language), list).ifPresent(caveats::add);
        }
        pass(parameter, ticket(new NumberList(List.of(), numbers)));
        show(parameter, SentColumn.of("", list.items().type(), numbers));
    }

    private void addTexts(Parameter parameter, Value value) {
        SentColumn items = value.items();
        requireComplete(parameter, items);
        boolean isPath = parameter.type() == Path.class;
        if (isPath && items.type() != SentColumn.Type.TEXT) {
            throw refusal(
                    parameter, "must be a path" + (parameter.kind() == Kind.MODEL ? " or the result of a fit" : ""));
        }
        List<String> texts = Lists.of(items.size(), row -> text(parameter, value, row));
        if (parameter.kind() == Kind.NUMBERS || parameter.kind() == Kind.TEXT_OR_TABLE) {
            texts = List.of(String.join(",", texts));
        } else if (!parameter.spec().isMultiValue() && texts.size() > 1) {
            throw refusal(parameter, "takes one value, but has " + texts.size());
        } else if (value.shape() == Value.Shape.SCALAR
                && !parameter.spec().splitRegex().isEmpty()
                && columnNames().noneMatch(texts.get(0)::equals)) {
            texts = List.of(texts.get(0).split(parameter.spec().splitRegex(), -1));
        }
        boolean plain = parameter.spec().converters().length == 0;
        for (String text : texts) {
            pass(
                    parameter,
                    plain && isPath
                            ? ticket(path(parameter, text))
                            : plain && parameter.type() == String.class ? ticket(text) : text);
        }
        show(parameter, items);
    }

    private String text(Parameter parameter, Value value, int row) {
        SentColumn items = value.items();
        if (parameter.kind() == Kind.POSITION && items.isNumeric()) {
            double position = items.numbers()[row];
            if (position < language.firstPosition() || position != Math.rint(position)) {
                throw refusal(
                        parameter, "is " + items.text(row) + ", but positions count from " + language.firstPosition());
            }
            if (language.firstPosition() != 1 && parameter.type() == String.class) {
                shiftedTexts.add(parameter.word());
            }
            return Long.toString((long) position + 1 - language.firstPosition());
        }
        if (parameter.isYesOrNo() && items.type() == SentColumn.Type.LOGICAL) {
            return items.numbers()[row] == 0 ? "no" : "yes";
        }
        return value.hasIndex() && parameter.spec().paramLabel().contains("=")
                ? value.columns().get(0).text(row) + "=" + items.text(row)
                : items.text(row);
    }

    private void requireComplete(Parameter parameter, SentColumn items) {
        if (items.size() == 0) {
            throw refusal(parameter, "is empty");
        }
        for (int row = 0; row < items.size(); row++) {
            if (items.type() == SentColumn.Type.TEXT ? items.text(row).isEmpty() : Double.isNaN(items.numbers()[row])) {
                throw refusal(
                        parameter,
                        "has a missing value"
                                + (items.size() == 1 ? "" : " at position " + (row + language.firstPosition())));
            }
        }
    }

    private Path path(Parameter parameter, String text) {
        if (text.contains("\0")) {
            throw refusal(parameter, "is no file name");
        }
        return resolve(Path.of(text));
    }

    /** The client may have changed its directory since the server started, and has no shell to expand a ~. */
    Path resolve(Path file) {
        if (file.startsWith("~")) {
            String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
            return Path.of(home + file.toString().substring(1));
        }
        return Path.of(request.text("directory")).resolve(file).toAbsolutePath();
    }

    private String ticket(Object value) {
        ticketed.add(value);
        return TICKET + (ticketed.size() - 1);
    }

    private void pass(Parameter parameter, String word) {
        words.add(parameter.spec().isOption() ? "--" + parameter.word() + "=" + word : word);
    }

    private void show(Parameter parameter, SentColumn items) {
        show(
                parameter,
                items.size() > LONGEST_SHOWN
                        ? "<" + items.size() + " values>"
                        : language.list(Lists.of(items.size(), row -> language.literal(items.text(row)))));
    }

    private void show(Parameter parameter, String value) {
        shown.put(parameter.name(language), value);
    }

    private InvalidInputException refusal(Parameter parameter, String fault) {
        return new InvalidInputException("`" + parameter.name(language) + "` " + fault + ".");
    }

    List<Caveat> caveats() {
        return caveats;
    }

    boolean isInMemory(String argument) {
        return inMemory.keySet().stream().anyMatch(standIn -> standIn.toString().equals(argument));
    }

    /** Whether a position went to the command as text, which a refusal may quote as one more than the caller gave. */
    boolean isShiftedText(String setting) {
        return shiftedTexts.contains(setting);
    }

    /** As they would stand between the brackets of the call. */
    String shown() {
        return shown.entrySet().stream()
                .map(each -> language.assignment(each.getKey(), each.getValue()))
                .collect(Collectors.joining(", "));
    }

    String shown(Parameter parameter) {
        return String.valueOf(shown.get(parameter.name(language)));
    }

    private Stream<String> columnNames() {
        return request.arguments().values().stream()
                .flatMap(value -> value.columns().stream())
                .map(SentColumn::name);
    }

    Optional<SentTable> table(Object standIn) {
        return Optional.ofNullable(inMemory.get(standIn))
                .map(value -> new SentTable(standIn.toString(), value.columns(), value.hasIndex()));
    }

    Optional<String> model(Path standIn) {
        return Optional.ofNullable(inMemory.get(standIn))
                .map(value -> value.items().text(0));
    }

    private final class Redeemer<T> implements ITypeConverter<T> {
        private final Class<T> type;
        private final Function<String, T> ofText;

        Redeemer(Class<T> type, Function<String, T> ofText) {
            this.type = type;
            this.ofText = ofText;
        }

        @Override
        public T convert(String word) {
            return word.startsWith(TICKET)
                    ? type.cast(ticketed.get(Integer.parseInt(word.substring(1))))
                    : ofText.apply(word);
        }
    }
}
