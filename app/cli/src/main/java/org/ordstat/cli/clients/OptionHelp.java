package org.ordstat.cli.clients;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ordstat.cli.serve.Language;
import org.ordstat.cli.serve.Parameter;

/** Turns a command's help into a function's, at build time. Messages never pass through it: they name settings as values. */
record OptionHelp(Language language, List<Parameter> parameters) {
    /** Text in quotes, or an option with the word after it. */
    private static final Pattern MENTION =
            Pattern.compile("\"[^\"\\n]*\"|(as in )?(?<![\\w-])--([a-z][a-z\\d]*(?:-[a-z\\d]+)*)( [\\w.:=,-]*\\w)?");

    String reworded(String text) {
        String plain =
                text.replace("--format csv", "`" + language.table() + "`").replace("As CSV:", "As a table:");
        if (!plain.contains("--")) {
            return plain;
        }
        return MENTION.matcher(plain).replaceAll(mention -> Matcher.quoteReplacement(reworded(mention)));
    }

    private String reworded(MatchResult mention) {
        String option = mention.group(2);
        if (option == null) {
            return mention.group();
        }
        String lead = mention.group(1) == null ? "" : mention.group(1);
        String next = mention.group(3) == null ? "" : mention.group(3);
        String value = next.strip();
        Optional<Parameter> parameter =
                parameters.stream().filter(each -> each.word().equals(option)).findFirst();
        if (next.startsWith(" --")) {
            return lead + "`" + language.name(option) + "`" + reworded(next);
        }
        if (parameter.filter(each -> each.spec().paramLabel().equals(value)).isPresent()) {
            return lead + "`" + language.name(option) + "`";
        }
        boolean isValue = !value.isEmpty()
                && (!lead.isEmpty()
                        || value.contains(":")
                        || parameter.filter(each -> offers(each, value)).isPresent());
        return isValue
                ? lead + "`" + language.assignment(language.name(option), language.literal(value)) + "`"
                : lead + "`" + language.name(option) + "`" + next;
    }

    /** Free text has its values only in its help, where they stand in a list. */
    private static boolean offers(Parameter parameter, String value) {
        return parameter.choices().contains(value)
                || (parameter.type() == String.class
                        && Pattern.compile("(^|, | or )" + Pattern.quote(value) + "([,.:]| \\(| or )")
                                .matcher(String.join(" ", parameter.spec().description()))
                                .find());
    }
}
