# Samples and sets as R users give them: by a formula, a model or a list.

with_samples <- function(arguments, data) {
  if (inherits(arguments[["x"]], "formula")) {
    arguments <- from_formula(arguments, data)
  } else if (!is.null(data)) {
    fail("input", "`data` goes with a formula, such as `len ~ supp`.")
  }
  group <- arguments[["group"]]
  open <- "levels" %in% names(arguments) && is.null(arguments[["levels"]])
  if (open && is.character(group) && length(group) == 1) {
    for (table in Filter(is.list, arguments)) {
      used <- if (is.factor(table[[group]])) levels(factor(table[[group]]))
      if (length(used) == 2) arguments$levels <- used
    }
  }
  arguments
}

from_formula <- function(arguments, data) {
  formula <- arguments[["x"]]
  if (is.null(data)) data <- arguments[["y"]]
  frame <- tryCatch(
    stats::model.frame(formula, data, na.action = stats::na.pass),
    error = function(fault) fail("input", conditionMessage(fault))
  )
  if (length(formula) != 3 || length(frame) != 2) {
    fail("input", "A formula has values and one group, as in `len ~ supp`.")
  }
  values <- if (is.matrix(frame[[1]])) columns_of(frame[[1]]) else frame[1]
  table <- list2DF(c(as.list(values), lapply(frame[2], factor)))
  replace(arguments, c("x", "y", "group"), list(table, NULL, names(frame)[2]))
}

# The residuals of a linear model claim to be normal, with an unknown scale.
with_fitted_normal <- function(arguments) {
  modelled <- any(vapply(arguments, inherits, NA, "lm"))
  if (modelled && is.null(arguments[["dist"]])) {
    arguments[c("dist", "fit")] <- list("normal", TRUE)
  }
  arguments
}

with_sets <- function(arguments) {
  sets <- arguments[["sets"]]
  if (!is.list(sets) || is.data.frame(sets)) return(arguments)
  if (is.null(names(sets))) fail("input", "Each of `sets` needs a name.")
  arguments$sets <- list2DF(list(
    set = rep(names(sets), lengths(sets)),
    member = unlist(lapply(sets, as_names), use.names = FALSE)
  ))
  arguments
}

as_names <- function(members) {
  if (is.double(members)) sprintf("%.15g", members) else as.character(members)
}
