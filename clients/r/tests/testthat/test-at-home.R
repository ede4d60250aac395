# What an R user expects of a result, and the objects of other packages.

p <- c(a = 0.125, b = 0.5, c = 0.03125, d = 0.25)
bonferroni <- function(data, ...) {
  ordstat::multitest_adjust(data, method = "bonferroni", ...)
}

test_that("a formula and a factor's levels mean what they do to R's tests", {
  frame <- data.frame(v = c(1, 2, 4, 3, 5, 6, 7), g = rep(c("b", "a"), 3:4))
  less <- function(...) {
    homogeneity_test(..., test = "wilcoxon", alternative = "less")$p.value
  }
  for (levels in list(c("a", "b"), c("b", "unused", "a"))) {
    frame$g <- factor(frame$g, levels)
    expected <- wilcox.test(v ~ g, frame, alternative = "less")$p.value
    expect_equal(less(v ~ g, data = frame), expected)
    expect_equal(less(log(v) ~ g, frame), expected)
    expect_equal(with(frame, less(v ~ g)), expected)
    expect_equal(less(frame, group = "g"), expected)
  }
  expect_error(less(v ~ 1, frame), "one group", class = "ordstat_input_error")
  expect_error(less(w ~ g, frame), "'w'", class = "ordstat_input_error")
})

test_that("broom takes a test and a table", {
  result <- homogeneity_test(1:3, 4:6, test = "ks")
  expected <- data.frame(statistic = 1, p.value = 0.1)
  expect_equal(broom::tidy(result)[1:2], expected)
  expect_equal(broom::glance(result)[c("n", "p.value")], list2DF(list(
    n = 3, p.value = 0.1
  )))
  expect_identical(broom::tidy(bonferroni(p))$term, names(p))
})

test_that("vectors keep the names of the input's rows", {
  result <- bonferroni(p, alpha = 0.2)
  expect_identical(result$adjusted, p.adjust(p, "bonferroni"))
  expect_identical(names(which(result$rejected)), "c")
  points <- cbind(u = c(x = 0, y = NA, z = 1), v = 0)
  density <- quietly(mixture_density(points, mixing = "normal"))
  expect_equal(density$log_density, c(x = 0, z = -0.5) - log(2 * pi))
})

test_that("a doubt is one warning, of its kind", {
  caught <- list()
  withCallingHandlers(
    mixture_cdf(mixing = "normal", lower = c(a = -1, b = -2), upper = c(
      b = 1, c = 2
    ), dimension = 2),
    ordstat_unmatched_names = function(doubt) {
      caught <<- c(caught, list(doubt))
      invokeRestart("muffleWarning")
    }
  )
  expect_length(caught, 1)
  expect_s3_class(caught[[1]], "ordstat_warning")
})

test_that("an lm gives its residuals, and topTags its table", {
  fit <- lm(dist ~ speed, cars)
  test <- function(data) quietly(order_gof(data, dist = "normal:sd=15"))$p.value
  expect_identical(test(fit), test(unname(resid(fit))))
  set.seed(1)
  counts <- edgeR::DGEList(matrix(rpois(400, 50), 100), group = c(1, 1, 2, 2))
  tags <- edgeR::topTags(edgeR::exactTest(counts, dispersion = 0.001), n = Inf)
  expect_equal(
    quietly(multitest_adjust(tags))$adjusted,
    setNames(tags$table$FDR, rownames(tags$table))
  )
})

test_that("integer64 needs no package, and yearmon is a date", {
  skip_if_not_installed("bit64")
  values <- c(-2^40 - 1, -1, NA, 0, 2^31, 2^53)
  bits <- unclass(bit64::as.integer64(values))
  expect_identical(from_integer64(bits), values)
  frame <- data.frame(p = 1:6 / 8)
  frame$id <- structure(bits, class = "integer64")
  expect_equal(bonferroni(frame, column = "p")$table$id, values)
  months <- data.frame(
    month = zoo::as.yearmon(2000 + 0:199 / 12),
    v = rep(c(1, -1), 100) * rep(c(1, 50), c(120, 80))
  )
  for (data in list(months, zoo::zoo(months$v, months$month))) {
    breaks <- quietly(timeseries_breaks(data, method = "optimal"))
    expect_identical(breaks$labels, "2009-12-01")
  }
})

test_that("a result keeps a data.table as it was", {
  table <- data.table::data.table(p = unname(p))
  result <- bonferroni(table)
  data.table::set(table, 1L, "p", 1)
  ordstat_stop()
  expect_identical(result$table$p, unname(p))
})

test_that("a figure is drawn on the current device, or is a ggplot", {
  result <- quietly(order_gof(c(0.1, 0.01, 0.001)))
  pdf(file <- tempfile(), compress = FALSE, useKerning = FALSE)
  expect_silent(plot(result))
  expect_true(par("usr")[3] < 1 && par("usr")[4] > 3)
  dev.off()
  expect_length(grepRaw("(observed -log10 p)", readBin(
    file, "raw", 1e6
  ), fixed = TRUE), 1)
  built <- ggplot2::ggplot_build(ggplot2::autoplot(result))
  heights <- unlist(lapply(built$data, `[[`, "y"))
  expect_true(all(1:3 %in% round(heights, 9)))
  expect_error(plot(result, 9), "has 2 figures", class = "ordstat_input_error")
})

test_that("every kind of layer and axis is drawn by both", {
  root <- Sys.getenv("ORDSTAT_CHECKOUT")
  skip_if(root == "", "ORDSTAT_CHECKOUT names no checkout.")
  example <- function(name) file.path(root, "examples", "data", name)
  results <- quietly(list(
    multitest_screen(
      example("expression.csv"), samples = example("expression-samples.csv"),
      group = "arm", permutations = 200
    ),
    stress_shortfall(example("fund-returns.csv"), weights = 1:3, loss = 5),
    maldi_predict(example("tissue.imzML"), model = example("classifier.json"))
  ))
  pdf(NULL)
  on.exit(dev.off())
  kinds <- character()
  for (result in results) {
    for (which in seq_along(result$figures)) {
      expect_silent(plot(result, which))
      expect_silent(print(ggplot2::autoplot(result, which)))
      kinds <- c(kinds, sapply(result$figures[[which]]$layers, `[[`, "kind"))
    }
  }
  expect_setequal(kinds, c("points", "line", "band", "bars", "labels", "image"))
})

test_that("a notebook gets text, a table and a picture", {
  html <- notebook_html(bonferroni(c("<b>" = 0.5, runif(20000))))
  expect_match(html, "^<pre>Bonferroni.*<td>&lt;b></td>.*image/png;base64,")
  expect_lt(nchar(html), 200000)
})

test_that("a sorted sheet, truth values and listed sets are read so", {
  set.seed(1)
  genes <- matrix(rnorm(1200), 100, dimnames = list(paste0("g", 1:100), 1:12))
  genes[1:20, 1:6] <- genes[1:20, 1:6] + 8
  sheet <- data.frame(sample = 1:12, arm = rep(c("a", "b"), each = 6))
  shuffled <- sheet[sample(12), ]
  row.names(shuffled) <- sample(12)
  screen <- function(...) {
    quietly(multitest_screen(genes, samples = shuffled, group = "arm", ...))
  }
  p <- screen()$p_value
  due <- t.test(genes[1, 1:6], genes[1, 7:12], var.equal = TRUE)$p.value
  expect_equal(unname(p[1]), due)
  expect_equal(screen(set = p > 0.1)$size, sum(p > 0.1))
  sets <- list(up = paste0("g", 1:20), mixed = paste0("g", 11:40))
  expect_equal(screen(sets = sets)$table$size, c(20, 30))
})

test_that("a weighted lm is held against a fitted normal distribution", {
  set.seed(1)
  x <- seq(1, 30, length.out = 300)
  fit <- lm(y ~ x, data.frame(x = x, y = x + x * rnorm(300)), weights = x^-2)
  plain <- order_gof(unname(resid(fit) / x), dist = "normal", fit = TRUE)
  expect_equal(quietly(order_gof(fit))$p_value, plain$p_value)
})
