package org.ordstat.cli.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ordstat.cli.Main;
import org.ordstat.spi.InvalidInputException;

class ServerTest {
    private record Answer(String head, ByteBuffer numbers) {}

    private static String doubles(String name, int rows) {
        return "'" + name + "':{'shape':'vector','rows':" + rows + ",'names':[''],'types':['double']}";
    }

    /** Bytes as characters. Single quotes stand for double ones. */
    private static String message(String head, double... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(numbers);
        return "ordstat/1 " + head.length() + " " + bytes.capacity() + "\n" + head.replace('\'', '"')
                + new String(bytes.array(), ISO_8859_1);
    }

    private static String call(String language, String command, String arguments, double... numbers) {
        return message(
                "{'language':'" + language + "','command':'" + command + "','arguments':{" + arguments + "}}", numbers);
    }

    private static List<Answer> serve(String input) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Server.serve(
                new Channel(new ByteArrayInputStream(input.getBytes(ISO_8859_1)), out, null),
                Main.commandLine().getCommand(),
                () -> {});
        String output = out.toString(ISO_8859_1);
        assertThat(output).startsWith("ordstat/1 ready\n");
        List<Answer> answers = new ArrayList<>();
        Matcher frame = Pattern.compile("ordstat/1 (\\d+) (\\d+)\n").matcher(output);
        while (frame.find()) {
            int arrays = frame.end() + Integer.parseInt(frame.group(1));
            answers.add(new Answer(
                    output.substring(frame.end(), arrays).replace('"', '\''),
                    ByteBuffer.wrap(out.toByteArray(), arrays, Integer.parseInt(frame.group(2)))
                            .order(ByteOrder.LITTLE_ENDIAN)));
        }
        return answers;
    }

    @Test
    void numbersGoAndComeInBinary() throws IOException {
        Answer answer =
                serve(call("r", "order cdf", doubles("upper", 2), 0.5, 0.5)).get(0);
        assertThat(answer.head()).startsWith("{'fields':{'n':2,'probability':['double'],'complement':['double']");
        assertThat(answer.numbers().getDouble()).isEqualTo(0.25);
        assertThat(answer.numbers().getDouble()).isEqualTo(0.75);
    }

    @Test
    void positionsCountAsTheLanguageDoes() throws IOException {
        for (Language language : Language.values()) {
            String name = language == Language.R ? "r" : "python";
            Answer answer = serve(call(name, "order gof", doubles("data", 5), 1e-12, 0.3, 0.5, 0.7, 0.9))
                    .get(0);
            assertThat(answer.head()).contains("'outside':['integer',1]");
            int doublesBefore = answer.head()
                            .substring(0, answer.head().indexOf("'outside'"))
                            .split("'double'", -1)
                            .length
                    - 1;
            assertThat(answer.numbers().getInt(answer.numbers().position() + 8 * doublesBefore))
                    .isEqualTo(name.equals("r") ? 1 : 0);
        }
    }

    @Test
    void aBadRequestGetsAnErrorAndSpoilsNoOther() throws IOException {
        List<Answer> answers = serve(message("{'cut", 1, 2)
                + call("r", "order cdf", doubles("upper", 3), 0.5)
                + call("r", "order cdf", doubles("upper", 1), 0.5, 0.5)
                + call("r", "serve", "")
                + call("r", "order cdf", doubles("format", 1), 1)
                + message("{'recall':'1','wants':'page'}")
                + call("r", "order cdf", doubles("upper", 1), 0.125));
        assertThat(answers).hasSize(7);
        List<String> expected = List.of(
                "malformed", "fewer numbers", "more numbers", "no command", "no argument `format`", "'gone'", "'n':1");
        for (int i = 0; i < expected.size(); i++) {
            assertThat(answers.get(i).head()).contains(expected.get(i));
        }
        assertThat(answers.get(6).numbers().getDouble()).isEqualTo(0.125);
    }

    @Test
    void anotherVersionIsRefusedByName() {
        assertThatThrownBy(() -> serve("ordstat/2 2 0\n{}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("speaks the protocol ordstat/1");
    }
}
