package org.ordstat.tables.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class TextDecoderTest {
    private static String read(String text) throws IOException {
        StringWriter out = new StringWriter();
        new TextDecoder(new BufferedInputStream(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))), "t")
                .transferTo(out);
        return out.toString();
    }

    @Test
    void aMarkOrAZeroIsFoundAtAnyPlaceInALongText() throws IOException {
        String lines = "0.125\r\n".repeat(30_000);
        assertThat(read(lines + "\u001A" + lines + "\uFEFFé" + lines)).isEqualTo(lines + lines + "é" + lines);
        assertThatThrownBy(() -> read(lines + "\0" + lines)).hasMessageContaining("line 30001: there is a zero byte");
    }
}
