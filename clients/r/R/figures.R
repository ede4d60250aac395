# Draws any figure of the format ordstat-figure/1, in base graphics or ggplot2.

figure_of <- function(result, which) {
  figures <- part_of(result, "figures")
  if (!isTRUE(which %in% seq_along(figures))) {
    fail("input", sprintf(
      "`which` is %s, but the result has %d figures.",
      toString(which), length(figures)
    ))
  }
  # The fonts of pdf() have no minus sign.
  figure <- rapply(figures[[which]], function(texts) {
    gsub("\u2212", "-", texts, fixed = TRUE)
  }, "character", how = "replace")
  if (figure$x$scale == "time") {
    figure$x$range <- figure$x$range / 1000
    figure$layers <- lapply(figure$layers, function(layer) {
      times <- intersect(c("x", "x_end"), names(layer))
      replace(layer, times, lapply(layer[times], `/`, 1000))
    })
  }
  figure
}

layers_where <- function(figure, test) Filter(test, figure$layers)

image_of <- function(figure) {
  c(layers_where(figure, function(l) l$kind == "image"), list(NULL))[[1]]
}

paint <- function(layer) {
  grDevices::adjustcolor(layer[["colour"]], c(layer$opacity, 1)[[1]])
}

line_type <- function(layer) if (isTRUE(layer$dashed)) "dashed" else "solid"

# R's unit of a line's width, and the diameter of its dot, in points.
line_unit <- 0.75
dot_unit <- 5.4

plot.ordstat_result <- function(x, which = 1, main = NULL, xlab = NULL,
                                ylab = NULL, xlim = NULL, ylim = NULL, ...) {
  figure <- figure_of(x, which)
  chosen <- function(own, default) if (is.null(own)) default else own
  image <- image_of(figure)
  categories <- figure$y$categories
  margins <- graphics::par("mar")
  needed <- pmax(margins, c(
    0, 2 + 0.4 * max(0, nchar(categories)), 0, if (is.null(image)) 0 else 6
  ))
  # Margins that are set back misplace what the user adds, so most stay.
  if (any(needed != margins)) {
    graphics::par(mar = needed)
    on.exit(graphics::par(mar = margins))
  }
  logs <- c("x", "y")[c(figure$x$scale, figure$y$scale) == "log"]
  graphics::plot.new()
  graphics::plot.window(
    chosen(xlim, figure$x$range), chosen(ylim, figure$y$range),
    log = paste(logs, collapse = ""), xaxs = "i", yaxs = "i",
    asp = if (is.null(image)) NA else 1
  )
  for (layer in figure$layers) if (length(layer$x) > 0) draw_layer(layer)
  draw_axes(figure)
  rows <- draw_legend(layers_where(figure, function(layer) layer$legend))
  graphics::title(
    xlab = chosen(xlab, figure$x$label),
    ylab = chosen(ylab, if (length(categories) == 0) figure$y$label), ...
  )
  main <- chosen(main, figure$title)
  room <- graphics::par("pin")[1] /
    max(graphics::strwidth(main, "inches", font = 2), 1e-3)
  graphics::title(main, line = 0.9 + 0.8 * rows, cex.main = min(1, room))
  if (!is.null(image)) draw_colour_scale(image)
  invisible(x)
}

draw_layer <- function(layer) {
  colour <- if (layer$kind != "image") paint(layer)
  width <- layer$width / line_unit
  switch(layer$kind,
    points = graphics::points(
      layer$x, layer$y, pch = 16, cex = layer$size / dot_unit, col = colour
    ),
    line = graphics::lines(
      layer$x, layer$y, col = colour, lwd = width, lty = line_type(layer)
    ),
    band = graphics::polygon(
      c(layer$x, rev(layer$x)), c(layer$lower, rev(layer$upper)),
      col = colour, border = NA
    ),
    bars = graphics::segments(
      layer$x, layer$y, layer$x_end, layer$y_end,
      col = colour, lwd = width, lty = line_type(layer), lend = "butt"
    ),
    labels = graphics::text(
      layer$x, layer$y, layer$texts, col = colour,
      adj = c(layer$align == "right", 0.5),
      cex = layer$size / graphics::par("ps")
    ),
    image = graphics::image(
      layer$x, layer$y, t(within_range(layer)), zlim = layer$range,
      col = grDevices::colorRampPalette(layer$colours)(256), add = TRUE
    )
  )
}

within_range <- function(image) {
  pmin(pmax(image$values, image$range[1]), image$range[2])
}

draw_axes <- function(figure) {
  if (figure$x$scale == "time") {
    ticks <- pretty(.POSIXct(graphics::par("usr")[1:2], "UTC"))
    graphics::axis(1, as.double(ticks), attr(ticks, "labels"))
  } else {
    graphics::axis(1)
  }
  categories <- figure$y$categories
  if (length(categories) == 0) {
    graphics::axis(2)
  } else {
    places <- seq_along(categories) - 1
    graphics::axis(2, places, categories, las = 1, cex.axis = 0.8)
  }
  graphics::box()
}

# Above the axes, where it covers nothing. Returns its number of rows.
draw_legend <- function(layers) {
  if (length(layers) == 0) return(0)
  names <- paste0(vapply(layers, `[[`, "", "name"), "   ")
  kinds <- vapply(layers, `[[`, "", "kind")
  entry <- max(graphics::strwidth(names, "inches", cex = 0.75)) + 0.45
  fitting <- max(1, floor(graphics::par("fin")[1] * 0.9 / entry))
  columns <- min(length(names), fitting)
  graphics::legend(
    graphics::grconvertX(0.5, "npc"), graphics::grconvertY(1, "npc"), names,
    col = vapply(layers, paint, ""), pch = c(points = 16, band = 15)[kinds],
    lty = ifelse(
      kinds %in% c("line", "bars"), vapply(layers, line_type, ""), "blank"
    ),
    lwd = 2, pt.cex = ifelse(kinds == "band", 1.8, 0.9), ncol = columns,
    xjust = 0.5, yjust = 0, bty = "n", xpd = NA, cex = 0.75
  )
  ceiling(length(names) / columns)
}

draw_colour_scale <- function(image) {
  edge <- graphics::grconvertX(1, "npc", "inches")
  across <- graphics::grconvertX(edge + c(0.1, 0.25, 0.3), "inches")
  up <- graphics::grconvertY(seq(0, 1, length.out = 129), "npc")
  colours <- grDevices::colorRampPalette(image$colours)(128)
  graphics::rect(
    across[1], up[-129], across[2], up[-1],
    col = colours, border = colours, xpd = NA
  )
  ticks <- pretty(image$range)
  shares <- (ticks - image$range[1]) / diff(image$range)
  shown <- shares >= 0 & shares <= 1
  graphics::text(
    across[3], graphics::grconvertY(shares[shown], "npc"),
    format(ticks[shown]), adj = 0, cex = 0.75, xpd = NA
  )
  graphics::mtext(image$name, 4, line = 4.6, cex = 0.9 * graphics::par("cex"))
}
