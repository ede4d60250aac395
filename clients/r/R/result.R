# A call, and its result.

run_command <- function(command, arguments, data = NULL) {
  arguments <- with_sets(with_samples(arguments, data))
  if (command == "order gof") arguments <- with_fitted_normal(arguments)
  given <- arguments[!vapply(arguments, is.null, NA)]
  encoded <- Map(encode, given, names(given))
  held <- new.env(parent = emptyenv())
  folder <- json_texts(c(getwd(), ".")[[1]])
  held$request <- sprintf(
    '"language":"r","command":"%s","directory":%s,"arguments":{%s}',
    command, substr(folder, 2, nchar(folder) - 1),
    paste(collapse = ",", sprintf(
      '"%s":%s', names(given), vapply(encoded, `[[`, "", "head")
    ))
  )
  held$arrays <- do.call(c, unname(lapply(encoded, `[[`, "arrays")))
  answer <- ask(held$request, held$arrays)
  list2env(answer[names(answer) != "fields"], held)
  fields <- with_names(answer$fields, answer$following, encoded)
  fields[["p.value"]] <- fields[["p_value"]]
  for (caveat in fields$caveats) signal(caveat)
  structure(fields, held = held, class = "ordstat_result")
}

# A vector that follows the rows of an input takes their names.
with_names <- function(fields, following, encoded) {
  for (source in following) {
    labels <- encoded[[source$argument]]$labels
    if (is.null(labels)) next
    if (!is.null(source$rows)) labels <- labels[source$rows]
    for (name in intersect(source$fields, names(fields))) {
      names(fields[[name]]) <- labels
    }
  }
  fields
}

signal <- function(caveat) {
  kind <- paste0("ordstat_", chartr("-", "_", caveat$kind))
  condition <- list(
    message = caveat$message, call = NULL, kind = caveat$kind,
    remedy = if (!is.na(caveat$remedy)) caveat$remedy
  )
  if (caveat$severity == "doubt") {
    class(condition) <- c(kind, "ordstat_warning", "warning", "condition")
    warning(condition)
  } else {
    condition$message <- paste0(caveat$message, "\n")
    class(condition) <- c(kind, "ordstat_note", "message", "condition")
    message(condition)
  }
}

ask <- function(members, arrays = list()) {
  answer <- exchange(paste0("{", members, "}"), arrays)
  if (!is.null(answer[["error"]])) {
    kind <- if (answer$error == "failure") "java" else answer$error
    fail(kind, answer$message)
  }
  answer
}

# Java holds only its last result, and makes an older one again.
part_of <- function(result, name) {
  held <- attr(result, "held")
  if (is.null(held[[name]])) {
    answer <- ask(sprintf('"recall":"%s","wants":"%s"', held$id, name))
    if (!is.null(answer[["gone"]])) {
      answer <- ask(
        sprintf('%s,"wants":"%s","stamp":"%s"', held$request, name, held$stamp),
        held$arrays
      )
      held$id <- answer$id
    }
    held[[name]] <- answer[[name]]
  }
  held[[name]]
}

model_of <- function(result, name) {
  model <- attr(result, "held")$model
  if (is.null(model)) {
    fail("input", paste0(
      "`", name, "` is a result, but not a fitted model. ",
      "Pass its table or one of its fields."
    ))
  }
  model
}

`$.ordstat_result` <- function(x, name) {
  if (name %in% names(x)) return(x[[name]])
  switch(name, table = as.data.frame(x), page = , figures = part_of(x, name))
}

result_names <- function(x, pattern = "") {
  grep(pattern, union(names(x), c("table", "page", "figures")), value = TRUE)
}

as.data.frame.ordstat_result <- function(x, ...) {
  table <- part_of(x, "table")
  frame <- list2DF(stats::setNames(table$columns, table$names))
  if (!identical(table$names[1], "")) return(frame)
  labels <- frame[[1]]
  if (is.object(labels) || anyNA(labels) || anyDuplicated(labels) > 0) {
    names(frame)[1] <- "row"
  } else {
    frame[[1]] <- NULL
    row.names(frame) <- labels
  }
  frame
}

format.ordstat_result <- function(x, ...) {
  strsplit(attr(x, "held")$text, "\n", fixed = TRUE)[[1]]
}

# The call has shown the notes already, as messages.
print.ordstat_result <- function(x, ...) {
  lines <- format(x)
  writeLines(lines[!startsWith(lines, "Note: ")])
  invisible(x)
}
