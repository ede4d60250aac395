# Times ranger's prediction of 100,000 spectra. Prints the workload, CPU seconds
# and the share that is right. Debian package: r-cran-ranger.
library(ranger)
set.seed(1)
shifted <- function(count) {
  class <- rep(0:1, count / 2)
  noise <- matrix(rnorm(count * 20), count)
  list(x = as.data.frame(noise + 0.5 * class), y = factor(class))
}
known <- shifted(2000)
section <- shifted(100000)
forest <- ranger(x = known$x, y = known$y, num.trees = 500, num.threads = 1)
time <- system.time(
  found <- predict(forest, section$x, num.threads = 1, verbose = FALSE)
)
right <- mean(found$predictions == section$y)
cat(sprintf("predict-100000\t%.3f\t%.10g\n", time[[1]] + time[[2]], right))
