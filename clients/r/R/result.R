# A call, and its result.

run_command <- function(command, arguments) {
  given <- arguments[!vapply(arguments, is.null, NA)]
  encoded <- Map(encode, given, names(given))
  held <- new.env(parent = emptyenv())
  held$request <- sprintf(
    '"language":"r","command":"%s","directory":%s,"arguments":{%s}',
    command, gsub("^.|.$", "", json_texts(c(getwd(), ".")[[1]])),
    paste(collapse = ",", sprintf(
      '"%s":%s', names(given), vapply(encoded, `[[`, "", "head")
    ))
  )
  held$arrays <- do.call(c, unname(lapply(encoded, `[[`, "arrays")))
  answer <- ask(held$request, held$arrays)
  list2env(answer[names(answer) != "fields"], held)
  for (sentence in answer$fields$warnings) {
    warning(warningCondition(sentence, class = "ordstat_warning"))
  }
  structure(answer$fields, held = held, class = "ordstat_result")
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
  switch(name, table = as.data.frame(x), page = part_of(x, "page"))
}

result_names <- function(x, pattern = "") {
  grep(pattern, union(names(x), c("table", "page")), value = TRUE)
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

print.ordstat_result <- function(x, ...) {
  writeLines(format(x))
  invisible(x)
}

plot.ordstat_result <- function(x, ...) {
  file <- tempfile("ordstat-", fileext = ".html")
  writeBin(charToRaw(part_of(x, "page")), file)
  getOption("viewer", utils::browseURL)(file)
  invisible(file)
}

notebook_page <- function(obj, ...) {
  page <- gsub("&", "&amp;", part_of(obj, "page"), fixed = TRUE)
  paste0(
    '<iframe srcdoc="', gsub('"', "&quot;", page, fixed = TRUE), '" ',
    'sandbox="allow-scripts allow-downloads" ',
    'style="width: 100%; height: 720px; border: 0"></iframe>'
  )
}
