# The functions against the command line, by the plan of clients/acceptance.py.

skip_if(Sys.getenv("ORDSTAT_PLAN") == "", "ORDSTAT_PLAN names no plan.")
plan <- jsonlite::read_json(Sys.getenv("ORDSTAT_PLAN"))
r_name <- function(words) gsub("[- ]", "_", words)

# Every leaf as text, and a double in hexadecimal.
leaves <- function(value) {
  if (is.null(value)) return("null")
  if (is.list(value)) return(unlist(lapply(unname(value), leaves)))
  if (is.matrix(value)) value <- t(value)
  if (length(value) == 0) return(NULL)
  if (is.numeric(value)) {
    finite <- as.vector(is.finite(value))
    return(ifelse(finite, sprintf("%a", 1 * value), "null"))
  }
  ifelse(is.na(unname(value)), "null", as.character(value))
}

comparable <- function(fields) {
  fields$warnings <- length(fields$warnings)
  fields$caveats <- lapply(fields$caveats, `[[`, "kind")
  fields$p.value <- NULL
  lapply(fields, leaves)
}

as_frame <- function(columns) {
  list2DF(lapply(columns, function(cells) {
    unlist(lapply(cells, function(cell) if (is.null(cell)) NA else cell))
  }))
}

test_that("every option is an argument", {
  of_the_terminal <- c("format", "output", "verbose", "help", "strict")
  for (command in names(plan$commands)) {
    arguments <- names(formals(getExportedValue("ordstat", r_name(command))))
    expect_setequal(
      setdiff(arguments, c("data", "matrix", "x", "y")),
      r_name(setdiff(names(plan$commands[[command]]), of_the_terminal))
    )
  }
})

for (case in plan$cases) {
  test_that(case$name, {
    for (in_memory in unique(c(FALSE, length(case$tables) > 0))) {
      arguments <- lapply(c(case$operands, case$options), function(words) {
        words <- unlist(words)
        sent <- in_memory && words[1] %in% names(case$tables)
        if (sent) as_frame(case$tables[[words]]) else words
      })
      names(arguments) <- r_name(names(arguments))
      result <- quietly(do.call(r_name(case$command), arguments))
      expect_identical(comparable(unclass(result)), comparable(case$json))
    }
  })
}
