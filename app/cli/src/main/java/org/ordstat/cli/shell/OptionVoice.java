package org.ordstat.cli.shell;

import java.util.Optional;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Voice;
import picocli.CommandLine.Model.CommandSpec;

/** Names settings as the options of a command line. */
record OptionVoice(CommandSpec command) implements Voice {

    @Override
    public String mention(Remedy setting) {
        return mention(setting.setting(), setting.value());
    }

    @Override
    public String mention(String setting, String placeholder) {
        return ("--" + setting + " " + placeholder).strip();
    }

    @Override
    public Optional<String> typed(Remedy remedy) {
        return command.findOption("--" + remedy.setting()) == null ? Optional.empty() : Optional.of(mention(remedy));
    }
}
