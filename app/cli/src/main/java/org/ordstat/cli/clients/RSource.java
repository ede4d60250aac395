package org.ordstat.cli.clients;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordstat.cli.serve.Language;
import org.ordstat.cli.serve.Parameter;
import org.ordstat.cli.shell.Takes.Kind;
import picocli.CommandLine;

/** The generated parts of the R package: the functions, their help pages and their exports. */
final class RSource {
    private static final Language R = Language.R;
    private static final String NOTICE = " Generated from ordstat's commands by clients/build.\n";

    private RSource() {}

    /** The text of each file, or what to add to it, by its path in the package. */
    static Map<String, String> files(CommandLine root) {
        Map<String, String> files = new LinkedHashMap<>();
        StringBuilder code = new StringBuilder("#" + NOTICE);
        StringBuilder exports = new StringBuilder();
        for (Signature function : Signature.allOf(root, R)) {
            String name = R.function(function.words());
            code.append(function(name, function));
            exports.append("export(" + name + ")\n");
            files.put("man/" + name + ".Rd", page(name, function));
        }
        files.put("R/commands.R", code.toString());
        files.put("NAMESPACE", exports.toString());
        return files;
    }

    private static String function(String name, Signature function) {
        return "\n" + name + " <- function(\n    " + String.join(",\n    ", formals(function)) + ") {\n  run_command(\""
                + String.join(" ", function.words()) + "\", list(\n"
                + function.parameters().stream()
                        .map(parameter -> "    " + R.assignment(parameter.name(R), parameter.name(R)))
                        .collect(Collectors.joining(",\n"))
                + "\n  )" + (takesFormula(function) ? ", data" : "") + ")\n}\n";
    }

    /** Two samples may be given as a formula, with its {@code data}. */
    private static boolean takesFormula(Signature function) {
        return function.parameters().stream().map(Parameter::word).toList().containsAll(List.of("x", "y", "group"));
    }

    private static List<String> formals(Signature function) {
        return Stream.concat(
                        function.parameters().stream()
                                .map(parameter -> parameter.spec().required()
                                        ? parameter.name(R)
                                        : R.assignment(
                                                parameter.name(R), parameter.kind() == Kind.FLAG ? "FALSE" : "NULL")),
                        takesFormula(function) ? Stream.of("data = NULL") : Stream.empty())
                .toList();
    }

    private static String page(String name, Signature function) {
        String summary = escaped(function.summary());
        StringBuilder text = new StringBuilder("%" + NOTICE + "\\name{" + name + "}\n\\alias{" + name + "}\n\\title{"
                + summary.replaceFirst("\\.( .*)?$", "") + "}\n\\description{" + summary + "}\n\\usage{\n"
                + Signature.call(name, formals(function), "", "  ") + "}\n\\arguments{\n");
        for (Parameter parameter : function.parameters()) {
            text.append("\\item{" + parameter.name(R) + "}{" + escaped(function.help(parameter)) + "}\n");
        }
        if (takesFormula(function)) {
            text.append(
                    "\\item{data}{The data frame of a formula, such as \\code{len ~ supp}, that is given as \\code{x}.}\n");
        }
        text.append("}\n\\value{An \\code{\\link{ordstat_result}}.}\n\\examples{\n\\dontrun{\n");
        function.examples()
                .forEach(example ->
                        text.append(Signature.call(name, example, "", "  ").replace("%", "\\%")));
        return text + "}\n}\n";
    }

    private static String escaped(String help) {
        return help.replaceAll("[\\\\%{}]", "\\\\$0").replaceAll("`([^`]*)`", "\\\\code{$1}");
    }
}
