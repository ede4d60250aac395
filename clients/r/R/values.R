# R's values as the columns that the server takes.

# The description of an argument, and its columns of numbers.
encode <- function(value, name) {
  parts <- split_value(value, name)
  columns <- lapply(c(parts$index, parts$columns), as_column, name)
  types <- vapply(columns, `[[`, "", "type", USE.NAMES = FALSE)
  cells <- lapply(unname(columns), `[[`, "cells")
  if (length(unique(lengths(cells))) > 1) {
    fail("input", sprintf("The columns of `%s` differ in length.", name))
  }
  titles <- names(columns)
  if (is.null(titles)) titles <- character(length(columns))
  list(
    head = sprintf(
      '{"shape":"%s","rows":%d,"index":%s,"names":%s,"types":%s,"texts":%s}',
      parts$shape, max(0L, lengths(cells)),
      if (is.null(parts$index)) "false" else "true",
      json_texts(titles), json_words(types),
      json_texts(unlist(cells[types == "text"]))
    ),
    arrays = cells[types != "text"],
    labels = if (!is.object(parts$index[[1]])) parts$index[[1]]
  )
}

# jsonlite takes longer than a small call does, so plain text goes round it.
json_texts <- function(texts) {
  if (length(texts) == 0) return("[]")
  odd <- grepl("[^] !#-[^-~]", texts, perl = TRUE, useBytes = TRUE)
  if (anyNA(texts) || any(odd)) {
    return(as.character(jsonlite::toJSON(as_utf8(texts))))
  }
  json_words(texts)
}

json_words <- function(words) {
  if (length(words) == 0) return("[]")
  paste0('["', paste(words, collapse = '","'), '"]')
}

# In the C locale R does not know the encoding of text, which then is UTF-8.
as_utf8 <- function(texts) {
  plain <- Encoding(texts) == "unknown" & validUTF8(texts)
  if (any(plain)) Encoding(texts)[plain] <- "UTF-8"
  iconv(enc2utf8(texts), "UTF-8", "UTF-8", sub = "byte")
}

split_value <- function(value, name) {
  if (inherits(value, "ordstat_result")) {
    return(list(shape = "model", columns = list(model_of(value, name))))
  }
  value <- data_of(value)
  index <- row_labels(value)
  value <- without_wrapping(value)
  if (length(dim(value)) > 2) {
    fail("input", sprintf("`%s` has more than two dimensions.", name))
  }
  if (is_list_of_singles(value)) {
    return(split_value(do.call(c, lapply(value, as_base_type)), name))
  }
  if (is.list(value) || is.matrix(value)) {
    return(list(shape = "table", index = index, columns = columns_of(value)))
  }
  single <- length(value) == 1 && !inherits(value, "AsIs")
  list(
    shape = if (single) "scalar" else "vector",
    index = index, columns = list(value)
  )
}

# What a model or a test of another package stands for.
data_of <- function(value) {
  if (inherits(value, "glm")) return(stats::residuals(value))
  if (inherits(value, "lm")) return(stats::weighted.residuals(value))
  if (inherits(value, "TopTags")) value$table else value
}

without_wrapping <- function(value) {
  if (inherits(value, c("ts", "zoo"))) return(unclass(value))
  if (inherits(value, "POSIXlt")) return(as.POSIXct(value))
  if (isS4(value)) as.matrix(value) else value
}

is_list_of_singles <- function(value) {
  is.list(value) && !is.data.frame(value) && length(value) > 0 &&
    all(lengths(value) == 1 & vapply(value, is.atomic, NA))
}

columns_of <- function(table) {
  if (is.matrix(table)) {
    columns <- lapply(seq_len(ncol(table)), function(j) table[, j])
    return(stats::setNames(columns, colnames(table)))
  }
  columns <- as.list(table)
  nested <- vapply(columns, function(cells) length(dim(cells)) == 2, NA)
  if (!any(nested)) return(columns)
  # As scale() leaves them.
  as.list(do.call(data.frame, c(
    lapply(columns, function(x) if (is.matrix(x)) drop(unclass(x)) else x),
    check.names = FALSE
  )))
}

# A list of the one column that names the rows, or NULL.
row_labels <- function(value) {
  labels <- if (inherits(value, "zoo")) {
    as_base_type(attr(value, "index"), stats::time(value))
  } else if (stats::is.ts(value)) {
    dated <- stats::frequency(value) %in% c(1, 4, 12)
    if (dated && stats::tsp(value)[1] > 1000) first_days(stats::time(value))
  } else if (is.data.frame(value)) {
    if (.row_names_info(value) > 0) attr(value, "row.names")
  } else if (is.matrix(value)) {
    rownames(value)
  } else if (is.atomic(value)) {
    names(value)
  }
  if (!is.null(labels)) list(labels)
}

first_days <- function(years) {
  months <- round(12 * as.vector(years))
  as.Date(ISOdate(months %/% 12, months %% 12 + 1, 1))
}

# The classes whose numbers mean something else without their packages.
as_base_type <- function(cells, otherwise = cells) {
  if (inherits(cells, c("yearmon", "yearqtr"))) {
    first_days(unclass(cells))
  } else if (inherits(cells, "integer64")) {
    from_integer64(cells)
  } else {
    otherwise
  }
}

from_integer64 <- function(cells) {
  bytes <- writeBin(as.vector(unclass(cells)), raw(), endian = "little")
  words <- matrix(nrow = 4, readBin(
    bytes, "integer", 4 * length(cells), 2, signed = FALSE, endian = "little"
  ))
  high <- 65536 * (words[4, ] - 65536 * (words[4, ] >= 32768)) + words[3, ]
  values <- 2^32 * high + (65536 * words[2, ] + words[1, ])
  replace(values, high == -2^31 & values == -2^63, NA)
}

as_column <- function(cells, name) {
  if (inherits(cells, "integer64")) {
    return(list(type = "integer", cells = from_integer64(cells)))
  }
  cells <- as_base_type(cells)
  if (inherits(cells, "Date")) {
    return(list(type = "date", cells = 86400 * floor(as.double(cells))))
  }
  if (inherits(cells, "POSIXt")) {
    return(list(type = "date", cells = clock_seconds(as.POSIXct(cells))))
  }
  if (is.character(cells) || is.factor(cells) || is.list(cells)) {
    return(list(type = "text", cells = as.character(cells)))
  }
  if (!typeof(cells) %in% c("double", "integer", "logical")) {
    fail("input", sprintf("`%s` cannot be of type %s.", name, typeof(cells)))
  }
  # A copy, since data.table changes its columns in place.
  list(type = typeof(cells), cells = 1 * as.double(cells))
}

# On the local clock, unless its going back would put rows out of order.
clock_seconds <- function(times) {
  local <- as.POSIXlt(times)
  instants <- as.double(times)
  clock <- 86400 * as.double(as.Date(local)) +
    3600 * local$hour + 60 * local$min + local$sec
  rows <- order(instants, na.last = NA)
  reordered <- any(sign(diff(clock[rows])) != sign(diff(instants[rows])))
  if (reordered) instants else clock
}

# Reads the numbers that a node of an answer's head announces.
decode <- function(node, file) {
  if (is.null(node)) return(NA)
  if (!is.list(node)) return(node)
  if (length(node) == 0 || !is.null(names(node))) {
    return(lapply(node, decode, file))
  }
  switch(node[[1]],
    text = vapply(node[[2]], function(x) c(x, NA_character_)[[1]], ""),
    list = lapply(node[[2]], decode, file),
    read_array(node[[1]], unlist(node[-1]), file)
  )
}

read_array <- function(type, shape, file) {
  mode <- if (type == "date") "double" else type
  cells <- readBin(file, mode, prod(shape), endian = "little")
  if (type == "date") {
    whole_days <- all(cells %% 86400 == 0, na.rm = TRUE)
    if (whole_days) .Date(cells / 86400) else .POSIXct(cells, "UTC")
  } else if (length(shape) == 2) {
    matrix(cells, shape[1], shape[2], byrow = TRUE)
  } else {
    cells
  }
}
