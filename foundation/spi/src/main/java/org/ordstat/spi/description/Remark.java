package org.ordstat.spi.description;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;

/**
 * A caveat as a reader gets it.
 *
 * @param message with the remedy in it, if the command has that setting
 * @param remedy as the caller would type it
 */
public record Remark(
        Caveat caveat, String message, @Nullable String remedy) {
    public String label() {
        return caveat.isDoubt() ? "Doubt" : "Note";
    }

    public String severity() {
        return caveat.isDoubt() ? "doubt" : "note";
    }

    Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("kind", caveat.kind().name());
        fields.put("severity", severity());
        fields.put("message", message);
        fields.put("remedy", remedy);
        return fields;
    }
}
