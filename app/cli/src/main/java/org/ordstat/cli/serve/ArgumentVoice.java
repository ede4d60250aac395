package org.ordstat.cli.serve;

import java.util.Optional;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Voice;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Names settings as the arguments of a function. */
record ArgumentVoice(Language language, CommandSpec command) implements Voice {

    @Override
    public String mention(Remedy setting) {
        return "`" + (setting.setting().equals("format") ? language.table() : written(setting)) + "`";
    }

    @Override
    public Optional<String> typed(Remedy remedy) {
        return option(remedy).map(known -> written(remedy));
    }

    private Optional<OptionSpec> option(Remedy remedy) {
        return Optional.ofNullable(command.findOption("--" + remedy.setting()));
    }

    private String written(Remedy remedy) {
        String name = language.name(remedy.setting());
        if (!remedy.value().isEmpty()) {
            return language.assignment(name, language.literal(remedy.value()));
        }
        return option(remedy).filter(option -> option.arity().max() == 0).isPresent()
                ? language.assignment(name, language.truth(true))
                : name;
    }
}
