p <- c(0.125, 0.5, 0.03125, 0.25)
times_four <- c(0.5, 1, 0.125, 1)
two_regimes <- rep(c(1, -1), 100) * rep(c(1, 50), c(120, 80))
bonferroni <- function(data, ...) {
  ordstat::multitest_adjust(data, method = "bonferroni", ...)
}
optimal <- function(data, ...) {
  suppressWarnings(ordstat::timeseries_breaks(data, method = "optimal", ...))
}

test_that("every kind of vector is a table", {
  inputs <- list(
    p, matrix(p), array(p), I(p), as.list(p), ts(p), list(v = p),
    setNames(p, c("1999", "2001", "12345", "7")),
    data.frame(id = factor(1:4), ok = TRUE, day = Sys.Date(), v = p),
    data.frame(v = c(1, p))[-1, , drop = FALSE],
    within(data.frame(id = letters[1:4]), v <- scale(p, FALSE, FALSE))
  )
  for (data in inputs) {
    expect_identical(unname(bonferroni(data)$adjusted), times_four)
  }
})

test_that("NA keeps its place, with a message", {
  expect_message(
    result <- bonferroni(c(0.25, NA, NaN, 0.125)), "2 missing",
    class = "ordstat_missing_values"
  )
  expect_true(identical(result$adjusted, c(0.5, NA, NA, 0.25)))
  expect_identical(result$table$rejected, c(FALSE, NA, NA, FALSE))
})

test_that("doubles keep every bit", {
  values <- c(runif(300000)^40, 2^-1074, 0, 1)
  result <- suppressWarnings(bonferroni(values))
  expect_identical(result$table$value, values)
  expect_identical(result$log10_adjusted[300002], -Inf)
  tiny <- bonferroni(c("1e-400", "0.5"))$log10_adjusted[1]
  expect_equal(tiny, log10(2) - 400, tolerance = 1e-14)
  half <- mixture_cdf(mixing = "normal", lower = c(-Inf, 0), upper = Inf)
  expect_lte(abs(half$probability - 0.5), half$error)
})

test_that("a frame comes back with its row names and types", {
  frame <- data.frame(
    country = c("NA", "007", NA, "=1"), count = 1:4, ok = TRUE, p = p,
    day = as.Date("2020-01-01") + 0:3,
    seen = as.POSIXct("2020-01-01 10:00:00.25", "UTC") + 0:3,
    row.names = c("w", "x", "y", "z")
  )
  expect_identical(
    bonferroni(frame)$table,
    cbind(frame, adjusted = times_four, rejected = FALSE)
  )
})

test_that("a column may have any name", {
  latin <- iconv("\u00e9t\u00e9", "UTF-8", "latin1")
  for (name in c("--alpha", "a\nb", "@file", "a,b", "\"\\", "\u65e5", latin)) {
    frame <- setNames(data.frame(1, p), c("other", name))
    result <- bonferroni(frame, column = name)
    expect_identical(result$adjusted, times_four)
    expect_identical(names(result$table)[2], enc2utf8(name))
  }
})

test_that("matrices, named weights and fits are passed on", {
  set.seed(1)
  returns <- matrix(rnorm(900) / 100, 300)
  colnames(returns) <- c("a,b", "c", "d")
  fit <- mixture_fit(returns, mixing = "normal")
  expect_equal(fit$scale, unname(cov(returns)) * 299 / 300)
  fit <- unserialize(serialize(fit, NULL))
  density <- mixture_density(returns, model = fit)
  expect_equal(density$log_likelihood, fit$log_likelihood)
  expect_identical(density$table$row, 1:300)
  worst <- stress_scenario(model = fit, weights = c("a,b" = 1), loss = 0.05)
  expect_equal(worst$scenario[1], -0.05)
  scale <- matrix(c(1, 0.5, 0.5, 1), 2)
  orthant <- mixture_cdf(mixing = "normal", scale = scale, upper = 0)
  expect_equal(orthant$probability, 1 / 3, tolerance = 3e-4)
})

test_that("positions count from 1, and dates are kept", {
  expect_identical(optimal(two_regimes)$breaks, 120L)
  days <- as.Date("2020-01-01") + 0:199
  tokyo <- as.POSIXct(format(days), "Asia/Tokyo")
  for (day in list(days, tokyo)) {
    result <- optimal(data.frame(day, two_regimes), from = days[11])
    expect_identical(result$labels, "2020-04-29")
    expect_identical(result$table$first_date, days[c(11, 121)])
  }
  monthly <- ts(two_regimes, start = c(2000, 1), frequency = 12)
  expect_identical(optimal(monthly)$labels, "2009-12-01")
  minutes <- as.POSIXct("2020-10-25 01:00", "Europe/Paris") + 60 * 0:199
  expect_identical(optimal(data.frame(minutes, two_regimes))$breaks, 120L)
})

test_that("a factor gives the groups", {
  frame <- data.frame(v = 1:6, g = gl(2, 3))
  result <- homogeneity_test(frame, group = "g", levels = 2:1, test = "ks")
  expect_equal(result$p_value, 2 / choose(6, 3))
})

test_that("bad input is an error in the names of arguments", {
  refuses <- function(call, message) {
    expect_error(call, message, class = "ordstat_input_error")
  }
  refuses(multitest_power(m = 10, m0 = 5), 'as in `alt = "z:ncp=3"`')
  refuses(order_band(n = NA), "`n` has a missing value")
  refuses(order_band(n = 1:2), "`n` takes one value")
  refuses(order_cdf(upper = 0.1, exact = 1), "must be TRUE or FALSE")
  refuses(bonferroni(c(0.1, 2)), "data, row 2, .*between 0 and 1")
  refuses(bonferroni(numeric()), "data is empty")
  refuses(bonferroni(list()), "data is empty")
  refuses(bonferroni(1i), "`data` cannot be of type complex")
  refuses(bonferroni(mean), "`data` cannot be of type closure")
  refuses(bonferroni(p, column = NA_character_), "`column` has a missing")
  refuses(bonferroni(list(1:2, 1:3)), "differ in length")
  refuses(mixture_cdf(model = order_band(n = 1), upper = 0), "not a fitted")
})

test_that("paths follow the directory", {
  order_band(n = 1)
  folder <- file.path(tempfile(), "mes donn\u00e9es")
  dir.create(folder, recursive = TRUE)
  before <- setwd(folder)
  on.exit(setwd(before))
  writeLines(c("p", "0.25", "0.125"), "\u00e9 p.csv")
  result <- bonferroni("\u00e9 p.csv", report = "\u00fc.html")
  expect_identical(result$adjusted, c(0.5, 0.25))
  expect_true(file.exists("\u00fc.html"))
})

test_that("an old result prints, and shows its page", {
  result <- bonferroni(p)
  ordstat_stop()
  expect_output(print(result), "^Bonferroni procedure at level 0.05\n")
  expect_identical(as.data.frame(result)$value, p)
  shown <- NULL
  before <- options(viewer = function(file) shown <<- readLines(file))
  on.exit(options(before))
  browse(result)
  expect_match(shown, "multitest_adjust(data = ", fixed = TRUE, all = FALSE)
})
