# Any figure as a ggplot.

as_ggplot <- function(object, which = 1, ...) {
  figure <- figure_of(object, which)
  image <- image_of(figure)
  listed <- layers_where(figure, function(layer) layer$legend)
  drawn <- layers_where(figure, function(layer) length(layer$x) > 0)
  place <- function(x) if (figure$x$scale == "time") .POSIXct(x, "UTC") else x
  coordinates <- list(
    xlim = place(figure$x$range), ylim = figure$y$range, expand = FALSE
  )
  ggplot2::ggplot() +
    lapply(drawn, as_geom, place) +
    legend_of(listed, place(figure$x$range[1]), figure$y$range[1]) +
    scales_of(figure) +
    do.call(
      if (is.null(image)) ggplot2::coord_cartesian else ggplot2::coord_fixed,
      coordinates
    ) +
    ggplot2::labs(
      title = figure$title, x = figure$x$label, y = figure$y$label
    ) +
    ggplot2::theme_bw() +
    ggplot2::theme(legend.position = if (is.null(image)) "top" else "right")
}

# Each column of the frame is the aesthetic of its name.
mapped <- function(geom, frame, ...) {
  columns <- lapply(stats::setNames(nm = names(frame)), as.name)
  geom(do.call(ggplot2::aes, columns), frame, na.rm = TRUE, ...)
}

# ggplot2 measures in millimetres.
points_a_millimetre <- 72.27 / 25.4

as_geom <- function(layer, place) {
  if (layer$kind == "image") return(as_tiles(layer))
  x <- place(layer$x)
  colour <- paint(layer)
  width <- layer$width / line_unit / points_a_millimetre
  switch(layer$kind,
    points = mapped(
      ggplot2::geom_point, data.frame(x, y = layer$y), colour = colour,
      size = layer$size / 0.75 / points_a_millimetre, stroke = 0, shape = 16
    ),
    line = mapped(
      ggplot2::geom_path, data.frame(x, y = layer$y),
      colour = colour, linewidth = width, linetype = line_type(layer)
    ),
    band = mapped(
      ggplot2::geom_polygon,
      data.frame(x = c(x, rev(x)), y = c(layer$lower, rev(layer$upper))),
      fill = colour
    ),
    bars = mapped(
      ggplot2::geom_segment,
      data.frame(x, y = layer$y, xend = place(layer$x_end), yend = layer$y_end),
      colour = colour, linewidth = width, linetype = line_type(layer)
    ),
    labels = mapped(
      ggplot2::geom_text, data.frame(x, y = layer$y, label = layer$texts),
      colour = colour, hjust = layer$align,
      size = layer$size / points_a_millimetre
    )
  )
}

as_tiles <- function(image) {
  across <- c(col(image$values))
  up <- c(row(image$values))
  list(
    mapped(ggplot2::geom_rect, data.frame(
      xmin = image$x[across], xmax = image$x[across + 1],
      ymin = image$y[up], ymax = image$y[up + 1], fill = c(within_range(image))
    )),
    ggplot2::scale_fill_gradientn(
      name = image$name, colours = image$colours, limits = image$range,
      na.value = "transparent"
    )
  )
}

# Layers of any kinds share one legend, which unseen points carry.
legend_of <- function(layers, x, y) {
  if (length(layers) == 0) return(NULL)
  names <- vapply(layers, `[[`, "", "name")
  kinds <- vapply(layers, `[[`, "", "kind")
  frame <- data.frame(x, y, colour = factor(names, names))
  keys <- list(
    shape = unname(c(points = 16, band = 15)[kinds]),
    size = ifelse(kinds == "band", 5, 2), alpha = NA,
    linetype = ifelse(
      kinds %in% c("line", "bars"), vapply(layers, line_type, ""), "blank"
    )
  )
  list(
    mapped(ggplot2::geom_point, frame, alpha = 0),
    mapped(ggplot2::geom_segment, cbind(frame, xend = x, yend = y), alpha = 0),
    ggplot2::scale_colour_manual(
      name = NULL, values = vapply(layers, paint, ""),
      guide = ggplot2::guide_legend(
        nrow = ceiling(sum(nchar(names) + 6) / 70), override.aes = keys
      )
    )
  )
}

scales_of <- function(figure) {
  categories <- figure$y$categories
  list(
    if (figure$x$scale == "log") ggplot2::scale_x_log10(),
    if (length(categories) > 0) {
      ggplot2::scale_y_reverse(
        breaks = seq_along(categories) - 1, labels = categories,
        minor_breaks = NULL
      )
    } else if (figure$y$scale == "log") {
      ggplot2::scale_y_log10()
    } else if (diff(figure$y$range) < 0) {
      ggplot2::scale_y_reverse()
    }
  )
}
