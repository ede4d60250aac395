# Times the peers of GARCH, the backtest and the common quantile. Prints the
# workload, CPU seconds and the result.   Usage: Rscript books.R PATTERN SHARED
# Debian packages: r-cran-tseries, r-cran-fgarch, r-cran-mvtnorm.
arguments <- commandArgs(TRUE)
run <- function(name, package, work) {
  if (grepl(arguments[1], name)) {
    suppressMessages(library(package, character.only = TRUE))
    time <- system.time(value <- work)
    cat(sprintf("%s\t%.3f\t%.17g\n", name, time[[1]] + time[[2]], value))
  }
}
read <- function(name) read.csv(file.path(arguments[2], "data", name))
set.seed(1)

# tseries fits no mean, so the values come centred. In percent, it converges.
garch_from <- function(start, errors) {
  control <- tseries::garch.control(start = start, trace = FALSE)
  suppressWarnings(tseries::garch(errors, control = control))
}

# The exceptions of the 99% value at risk.
backtest <- function(gains, window = 500) {
  start <- c(0.05, 0.1, 0.85)
  exceptions <- 0
  for (day in (window + 1):length(gains)) {
    past <- gains[(day - window):(day - 1)]
    errors <- past - mean(past)
    fit <- garch_from(start, errors)
    start <- pmax(coef(fit), 1e-6)
    last <- c(1, errors[window]^2, fitted(fit)[window, 1]^2)
    volatility <- sqrt(sum(coef(fit) * last))
    worst <- sort(-residuals(fit), decreasing = TRUE)[5]
    exceptions <- exceptions + (-gains[day] > volatility * worst - mean(past))
  }
  exceptions
}
dow <- read("dj30-returns.csv")
gains <- 100 * rowMeans(dow[setdiff(names(dow), c("date", "V"))])
run("backtest-dow", "tseries", backtest(gains))

# Summed log-likelihoods of the first 30 price columns' log returns, in percent.
returns <- 100 * diff(log(as.matrix(read("dow30-daily.csv")[2:31])))
plain <- function(x) {
  as.double(logLik(garch_from(c(0.05 * var(x), 0.1, 0.85), x - mean(x))))
}
run("garch-dow30-tseries", "tseries", sum(apply(returns, 2, plain)))
gjr <- function(x) {
  -fGarch::garchFit(
    ~ aparch(1, 1), x,
    delta = 2, include.delta = FALSE, cond.dist = "std", trace = FALSE
  )@fit$llh
}
run("gjr-t-dow30", "fGarch", sum(apply(returns, 2, gjr)))

# At a slope of 0.12, this error of the probability is 0.002 of the quantile.
run("quantile-20", "mvtnorm", mvtnorm::qmvt(
  0.95,
  tail = "both.tails", df = 20, corr = cor(returns[, 1:20]), ptol = 2.4e-4,
  algorithm = mvtnorm::GenzBretz(1e8, 2.4e-4)
)$quantile)
