package org.ordstat.spi.description;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The service by which a domain describes its results. */
public interface Describer {
    /** Null if the result is not of this domain. */
    @Nullable
    Report describe(Object result);

    /** How Java writes the domain's remedies, by "setting" or "setting=value". In the first kind, %s stands for the value. */
    Map<String, String> spellings();

    /** The result, or the items of a list of them, if all are of this type; else nothing. */
    static <T> List<T> each(Object result, Class<T> type) {
        List<?> items = result instanceof List<?> list ? list : List.of(result);
        return items.stream().allMatch(type::isInstance)
                ? items.stream().map(type::cast).toList()
                : List.of();
    }
}
