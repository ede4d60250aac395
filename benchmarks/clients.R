# Times the R package beside its peers, in one R and on the same vectors.
# benchmarks/compare runs it. Debian packages: r-cran-processx, r-cran-jsonlite
# and r-cran-qqconf.   Usage: Rscript clients.R ARCHIVE LAUNCHER WORKLOAD...

words <- commandArgs(TRUE)
place <- tempfile()
dir.create(place)
install.packages(words[1], place, repos = NULL, quiet = TRUE)
library(ordstat, lib.loc = place)

# Each gives our call, the peer's, and how often ours runs for one timing.
workloads <- list(
  "r-small-call" = function() {
    command <- c("order", "cdf", "--upper", "0.2,0.5,0.7", "--format", "json")
    list(
      ours = function() ordstat::order_cdf(upper = c(0.2, 0.5, 0.7))$complement,
      peer = function() {
        jsonlite::parse_json(processx::run(words[2], command)$stdout)$complement
      },
      repeats = 100, runs = 5, tolerance = 0, target = 20
    )
  },
  "r-wilcoxon-20" = function() {
    set.seed(1)
    x <- rnorm(20)
    y <- rnorm(20, 0.5)
    list(
      ours = function() {
        ordstat::homogeneity_test(x, y, test = "wilcoxon")$p.value
      },
      peer = function() wilcox.test(x, y)$p.value,
      repeats = 1000, runs = 7, tolerance = 1e-12, target = 10, cost = TRUE
    )
  },
  "r-two-sided-50000" = function() {
    lower <- qbeta(0.00025, 1:50000, 50000:1)
    upper <- 1 - rev(lower)
    list(
      ours = function() {
        ordstat::order_cdf(lower = lower, upper = upper, threads = 1)$complement
      },
      peer = function() qqconf::get_level_from_bounds_two_sided(lower, upper),
      repeats = 1, runs = 3, tolerance = 1e-6, target = 5
    )
  },
  "r-bh-5000000" = function() {
    set.seed(1)
    p <- sample(c(runif(4500000), rbeta(500000, 0.1, 1)))
    list(
      ours = function() ordstat::multitest_adjust(p, method = "bh")$adjusted,
      peer = function() p.adjust(p, "BH"),
      repeats = 1, runs = 5, tolerance = 1e-14, target = 1
    )
  }
)

# On the wall's clock, since our work is done in another process.
seconds <- function(work, repeats) {
  system.time(for (i in seq_len(repeats)) work())[["elapsed"]] / repeats
}

all_agree <- TRUE
for (name in words[-(1:2)]) {
  job <- workloads[[name]]()
  theirs <- job$peer()
  if (!all(abs(job$ours() - theirs) <= job$tolerance * theirs)) {
    message(name, " DIFFERS from its peer")
    all_agree <- FALSE
  }
  seconds(job$ours, job$repeats)
  cost <- isTRUE(job$cost)
  times <- replicate(job$runs, c(
    seconds(job$ours, job$repeats),
    seconds(job$peer, if (cost) job$repeats else 1)
  ))
  medians <- apply(times, 1, median)
  ratio <- if (cost) medians[1] / medians[2] else medians[2] / medians[1]
  mark <- if ((ratio < job$target) != cost) "**" else ""
  cat(sprintf(
    "| `%s` | %.2g | | %s%.3g%s | %s%g |\n",
    name, medians[1], mark, ratio, mark, if (cost) "at most " else "",
    job$target
  ))
}
quit(status = !all_agree)
