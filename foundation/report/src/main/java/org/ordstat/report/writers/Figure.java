package org.ordstat.report.writers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.description.Report;

/** All that a renderer needs to draw a chart: the page's, R's or Python's. docs/protocol.md has the format. */
record Figure(String title, String caption, Axis x, Axis y, List<Layer> layers) {
    static final String FORMAT = "ordstat-figure/1";

    /** An image's colour scale takes the legend's place, and a single name needs none. */
    Map<String, @Nullable Object> fields() {
        boolean hasLegend = layers.stream().noneMatch(Layer.Image.class::isInstance)
                && layers.stream().map(Layer::name).distinct().count() > 1;
        Set<String> listed = new HashSet<>();
        List<Map<String, @Nullable Object>> described = new ArrayList<>();
        for (Layer layer : layers) {
            Map<String, @Nullable Object> fields = layer.fields();
            fields.put("name", layer.name());
            fields.put("legend", hasLegend && listed.add(layer.name()));
            described.add(fields);
        }
        return Report.members(
                "format",
                FORMAT,
                "title",
                title,
                "caption",
                caption,
                "x",
                x.fields(),
                "y",
                y.fields(),
                "layers",
                described);
    }
}
