# Times ranger's prediction of 100,000 spectra. Prints the workload, CPU seconds and the share that is right.
# Debian package: r-cran-ranger.
library(ranger)
set.seed(1)
shifted <- function(count) {
  class <- rep(0:1, count / 2)
  list(x = as.data.frame(matrix(rnorm(count * 20), count) + 0.5 * class), y = factor(class))
}
known <- shifted(2000)
section <- shifted(100000)
forest <- ranger(x = known$x, y = known$y, num.trees = 500, num.threads = 1)
time <- system.time(predicted <- predict(forest, section$x, num.threads = 1, verbose = FALSE)$predictions)
cat(sprintf("predict-100000\t%.3f\t%.10g\n", time[[1]] + time[[2]], mean(predicted == section$y)))
