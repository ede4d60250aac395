package org.ordstat.cli.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Voice;
import org.ordstat.tables.column.SentTable;
import picocli.CommandLine.Model.CommandSpec;

/** Who runs a command. The defaults are those of a shell; a client of {@code ordstat serve} overrides them. */
public interface Caller {
    Caller SHELL = new Caller() {};

    /** The number of a list's first item. */
    default int firstPosition() {
        return 1;
    }

    /** The file that the caller means by a relative name. */
    default Path resolve(Path file) {
        return file;
    }

    /** The table for which an option's value stands, if it is no file. */
    default Optional<SentTable> table(Object value) {
        return Optional.empty();
    }

    /** The text of the saved model for which an option's value stands, if it is no file. */
    default Optional<String> model(Path value) {
        return Optional.empty();
    }

    /** Refuses a file that the command must not write. */
    default void checkOutput(Path file) {}

    /** The call as a page shows it, unless it is a command line. */
    default Optional<String> call() {
        return Optional.empty();
    }

    /** Takes the result, and the files that were read, while the threads and plugins that its figures need are there. */
    default void receive(Report report, List<Path> inputs) {}

    /** How the caller names the settings of this command. */
    default Voice voice(CommandSpec command) {
        return new OptionVoice(command);
    }
}
