package org.ordstat.cli.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Voice;
import picocli.CommandLine.Model.CommandSpec;

/** One run of a command. It knows the files that are read and written, so that none is written over another. */
public final class Invocation {
    private final Execution execution;
    private final Caller caller;
    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> outputs = new ArrayList<>();

    private final CommandSpec command;
    private final List<Caveat> notes = new ArrayList<>();

    Invocation(Execution execution, Caller caller, CommandSpec command) {
        this.command = command;
        this.caller = caller;
        this.execution = execution;
    }

    public Execution execution() {
        return execution;
    }

    public Caller caller() {
        return caller;
    }

    /** Unless they are used, a note names each of these options, without their dashes, that was given. {@code why} completes "has no effect". */
    public void usesOnlyIf(boolean used, Sentence why, String... options) {
        for (String option : options) {
            if (!used && command.commandLine().getParseResult().hasMatchedOption(option)) {
                Voice voice = caller.voice(command);
                notes.add(Caveat.note(
                        CaveatKind.UNUSED_OPTION,
                        voice.mention(Remedy.of(option)) + " has no effect " + why.in(voice) + "."));
            }
        }
    }

    /** Adds a note to the result. */
    public void note(Caveat note) {
        notes.add(note);
    }

    List<Caveat> notes() {
        return notes;
    }

    List<Path> inputs() {
        return List.copyOf(inputs);
    }

    /** Declares a file that the command reads, and returns the path by which to open it. */
    public Path input(Path named) {
        Path file = caller.resolve(named);
        outputs.forEach(output -> requireDifferent(output, file, "an input of this command"));
        inputs.add(file);
        return file;
    }

    /** A saved model, from the client's memory or else from its file. */
    public <T> T model(Path named, Function<String, T> fromJson, Function<Path, T> open) {
        return caller.model(named).map(fromJson).orElseGet(() -> open.apply(input(named)));
    }

    /** Declares a file that the command will write, and returns it. Do so before the work, so that a refusal is quick. */
    public Path output(Path file) {
        caller.checkOutput(file);
        inputs.forEach(input -> requireDifferent(file, input, "an input of this command"));
        outputs.forEach(output -> requireDifferent(file, output, "another output of this command"));
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
            throw new InvalidInputException(file + " cannot be written: "
                    + (Files.isDirectory(file) ? "it is a folder." : "its folder does not exist."));
        }
        outputs.add(file);
        return file;
    }

    private static void requireDifferent(Path output, Path other, String role) {
        if (isSameFile(output, other)) {
            throw new InvalidInputException(
                    output + " is " + role + ", and will not be written over. Choose another name.");
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other) && (Files.isRegularFile(one) || !Files.exists(one));
        } catch (IOException notThereYet) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
