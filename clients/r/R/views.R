# A result as a page, in a notebook and for broom.

browse <- function(x) {
  file <- tempfile("ordstat-", fileext = ".html")
  writeBin(charToRaw(part_of(x, "page")), file)
  getOption("viewer", utils::browseURL)(file)
  invisible(file)
}

notebook_html <- function(obj, ...) {
  # The text shows even if the table or the figure cannot be made.
  if_at_hand <- function(part) tryCatch(part, error = function(fault) NULL)
  paste0(
    "<pre>", escaped(attr(obj, "held")$text), "</pre>",
    if_at_hand(html_table(as.data.frame(obj))), if_at_hand(html_picture(obj))
  )
}

escaped <- function(texts) {
  gsub("<", "&lt;", gsub("&", "&amp;", texts, fixed = TRUE), fixed = TRUE)
}

html_table <- function(frame) {
  shown <- format(utils::head(frame, c(10, 12)))
  row <- function(tag, cells) {
    cells <- sprintf("<%s>%s</%s>", tag, escaped(strtrim(cells, 80)), tag)
    paste0("<tr>", paste(cells, collapse = ""), "</tr>")
  }
  rows <- apply(cbind(row.names(shown), as.matrix(shown)), 1, row, tag = "td")
  paste0(
    "<table><caption>", nrow(shown), " of ", nrow(frame), " rows</caption>",
    row("th", c("", names(shown))), paste(rows, collapse = ""), "</table>"
  )
}

html_picture <- function(result) {
  file <- tempfile(fileext = ".png")
  on.exit(unlink(file))
  before <- grDevices::dev.cur()
  # A noisy image takes fewer pixels, to keep a notebook small.
  for (dots in c(85, 60, 42, 30)) {
    grDevices::png(file, 7, 5.2, "in", res = dots)
    tryCatch(plot(result), finally = {
      grDevices::dev.off()
      if (before > 1) grDevices::dev.set(before)
    })
    if (file.size(file) <= 130000) break
  }
  bytes <- jsonlite::base64_enc(readBin(file, "raw", file.size(file)))
  sprintf(
    '<img alt="figure" src="data:image/png;base64,%s">', gsub("\n", "", bytes)
  )
}

is_single <- function(value) is.atomic(value) && length(value) == 1

# One row of the fields that are single values.
glance_result <- function(x, ...) {
  left_out <- c("p_value", "warnings", "assumes")
  fields <- Filter(is_single, unclass(x)[setdiff(names(x), left_out)])
  list2DF(lapply(fields, unname))
}

# One row for a test, as for R's own, and else the main table.
tidy_result <- function(x, ...) {
  if (!is_single(x[["p.value"]])) {
    table <- as.data.frame(x)
    named <- .row_names_info(table) > 0
    if (named) table <- cbind(term = rownames(table), table)
    names(table) <- sub("^p_value$", "p.value", names(table))
    return(list2DF(as.list(table)))
  }
  fields <- c(unclass(x), title = format(x)[[1]])
  columns <- c(
    statistic = "statistic", p.value = "p.value", method = "title",
    alternative = "alternative"
  )
  list2DF(Filter(is_single, lapply(columns, function(name) fields[[name]])))
}
