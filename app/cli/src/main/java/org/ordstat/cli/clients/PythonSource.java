package org.ordstat.cli.clients;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ordstat.cli.serve.Language;
import org.ordstat.cli.serve.Parameter;
import org.ordstat.cli.shell.Takes.Kind;
import picocli.CommandLine;

/** The generated modules of the Python package: one for each group, and one that gathers them. */
final class PythonSource {
    private static final Language PYTHON = Language.PYTHON;
    private static final String NOTICE = "# Generated from ordstat's commands by clients/build.\n";

    private PythonSource() {}

    /** The text of each file, by its path in the package. */
    static Map<String, String> files(CommandLine root) {
        Map<String, String> files = new LinkedHashMap<>();
        StringBuilder imports = new StringBuilder();
        List<String> exported = new ArrayList<>();
        for (CommandLine group : root.getSubcommands().values()) {
            List<Signature> functions = Signature.allOf(group, PYTHON);
            if (functions.isEmpty()) {
                continue;
            }
            String name = PYTHON.name(group.getCommandName());
            boolean lone = group.getSubcommands().isEmpty();
            files.put("ordstat/" + (lone ? "_" : "") + name + ".py", module(group, functions));
            imports.append("from ." + (lone ? "_" + name : "") + " import " + name + "\n");
            exported.add(name);
        }
        files.put("ordstat/_commands.py", NOTICE + imports + "\n" + all(exported));
        return files;
    }

    private static String module(CommandLine group, List<Signature> functions) {
        String bodies = functions.stream().map(PythonSource::function).collect(Collectors.joining());
        return NOTICE + "\"\"\"\n"
                + Signature.wrapped(
                        String.join(" ", group.getCommandSpec().usageMessage().description()), "")
                + "\"\"\"\n\nimport typing as _typing\n\nfrom . import hints as _hints\nfrom ._result import Result, call as _call\n\n"
                + all(functions.stream().map(PythonSource::name).toList()) + bodies;
    }

    private static String all(List<String> names) {
        return names.stream()
                .map(name -> "    \"" + name + "\",\n")
                .collect(Collectors.joining("", "__all__ = [\n", "]\n"));
    }

    private static String name(Signature function) {
        return PYTHON.name(function.command().getCommandName());
    }

    private static String function(Signature function) {
        StringBuilder text = new StringBuilder("\n\ndef " + name(function) + "(\n");
        boolean keywordsOnly = false;
        for (Parameter parameter : function.parameters()) {
            if (parameter.spec().isOption() && !keywordsOnly) {
                text.append("    *,\n");
                keywordsOnly = true;
            }
            text.append(declaration(parameter));
        }
        text.append(") -> Result:\n    r\"\"\"\n" + Signature.wrapped(function.summary(), "    "));
        text.append("\n    Parameters\n    ----------\n");
        for (Parameter parameter : function.parameters()) {
            text.append(
                    "    " + parameter.name(PYTHON) + "\n" + Signature.wrapped(function.help(parameter), "        "));
        }
        text.append("\n    Returns\n    -------\n    Result\n        Its fields, with its text, table and page.\n");
        text.append("\n    Examples\n    --------\n");
        for (List<String> example : function.examples()) {
            text.append(Signature.call(PYTHON.function(function.words()), example, "    >>> ", "    ...     "));
        }
        return text + "    \"\"\"\n    return _call(\"" + String.join(" ", function.words()) + "\", locals())\n";
    }

    private static String declaration(Parameter parameter) {
        String start = "    " + parameter.name(PYTHON) + ": ";
        if (parameter.kind() == Kind.FLAG) {
            return start + "bool = False,\n";
        }
        boolean required = parameter.spec().required();
        String hint = required ? hint(parameter) : "_typing.Optional[" + hint(parameter) + "]";
        String end = required ? ",\n" : " = None,\n";
        int inner = hint.lastIndexOf('[') + 1;
        if ((start + hint + end).length() <= 80 || inner == 0) {
            return start + hint + end;
        }
        int closing = hint.indexOf(']');
        return start + hint.substring(0, inner) + "\n" + Signature.wrapped(hint.substring(inner, closing), "        ")
                + "    " + hint.substring(closing) + end;
    }

    private static String hint(Parameter parameter) {
        boolean several = parameter.spec().isMultiValue();
        String one = switch (parameter.kind()) {
            case FLAG, NOTHING -> "bool";
            case INTEGER -> "_hints.Integer";
            case NUMBER -> parameter.spec().converters().length == 0 ? "float" : "_hints.Text";
            case NUMBERS -> "_hints.Numbers";
            case TEXT -> "_hints.Text";
            case CHOICE ->
                parameter.choices().stream()
                        .map(Language::quoted)
                        .collect(Collectors.joining(
                                ", ", "_typing.Literal[", parameter.isYesOrNo() ? ", True, False]" : "]"));
            case TABLE, TEXT_OR_TABLE -> "_hints.Table";
            case MODEL -> "_typing.Union[Result, _hints.Path]";
            case OUTPUT, FOLDER -> "_hints.Path";
            case POSITION -> parameter.type() == String.class ? "_hints.Text" : "_hints.Integer";
        };
        return several ? "_hints.Several[" + one + "]" : one;
    }
}
