skip_on_os(c("windows", "mac"))

long <- "order_band(n = 3000000, exact = TRUE, threads = 1)"
square <- function(x) ordstat::order_cdf(upper = c(x, x))$probability

java_pid <- function() {
  testthat::expect_identical(square(0.5), 0.25)
  asNamespace("ordstat")$state$server$process$get_pid()
}

has_ended <- function(pid) {
  for (attempt in 1:200) {
    status <- suppressWarnings(tryCatch(
      readLines(sprintf("/proc/%s/status", pid)),
      error = function(gone) "zombie"
    ))
    if (any(grepl("zombie", status))) return(TRUE)
    Sys.sleep(0.05)
  }
  FALSE
}

# Another R, and the Java that it has started.
other_r <- function(script) {
  file <- tempfile(fileext = ".R")
  writeLines(c(
    "library(ordstat); invisible(order_band(n = 1))",
    "writeLines(format(ordstat:::state$server$process$get_pid()))", script
  ), file)
  child <- processx::process$new(
    file.path(R.home("bin"), "Rscript"), file,
    stdout = "|", stderr = "2>&1", env = c("current", R_TESTS = "")
  )
  child$poll_io(60000)
  list(process = child, java = child$read_output_lines(1))
}

with_variables <- function(values, work) {
  before <- Sys.getenv(names(values), names = TRUE)
  on.exit(do.call(Sys.setenv, as.list(before)))
  do.call(Sys.setenv, as.list(values))
  work
}

test_that("an interrupt stops the work, and Java ends with R", {
  child <- other_r(c(
    sprintf("tryCatch(%s, interrupt = function(e) cat('stopped '))", long),
    "cat(order_cdf(upper = 0.5)$probability, '')",
    "cat(ordstat:::state$server$process$get_pid())"
  ))
  Sys.sleep(0.5)
  child$process$interrupt()
  output <- child$process$read_all_output()
  expect_match(output, "^stopped 0.5 [0-9]+$")
  expect_true(has_ended(child$java))
  expect_true(has_ended(sub(".* ", "", output)))
})

test_that("Java ends with a killed R", {
  child <- other_r(long)
  Sys.sleep(0.5)
  tools::pskill(child$process$get_pid(), tools::SIGKILL)
  expect_true(has_ended(child$java))
})

test_that("a killed Java fails one call", {
  pid <- java_pid()
  killer <- processx::process$new("sh", c("-c", paste("sleep 1; kill -9", pid)))
  expect_error(
    eval(str2lang(long)), "killed by signal 9",
    class = "ordstat_java_error"
  )
  killer$wait()
  expect_false(java_pid() == pid)
})

test_that("a missing or old Java says what to install", {
  ordstat_stop()
  folder <- tempfile()
  dir.create(folder)
  with_variables(c(JAVA_HOME = "", PATH = folder), {
    expect_error(square(0.5), "Java 17.*none. Install")
    java <- file.path(folder, "java")
    writeLines(c("#!/bin/sh", "echo 'openjdk version \"11.0.2\"' >&2"), java)
    Sys.chmod(java)
    expect_error(square(0.5), "is Java 11. Install")
  })
})

test_that("a talkative Java does no harm, and the seed stays", {
  options <- "-XX:+UseG1GC -Xlog:gc*=debug,class+load -XX:+PrintCompilation"
  set.seed(1)
  seed <- .Random.seed
  with_variables(c(ORDSTAT_JAVA_OPTS = options), {
    expect_identical(multitest_adjust(rep(0.5, 5e5))$adjusted, rep(0.5, 5e5))
  })
  expect_identical(.Random.seed, seed)
})

test_that("forked children do not mix", {
  child <- other_r(c(
    "square <- function(x) order_cdf(upper = c(x, x))$probability",
    "x <- 1:63 / 64",
    "squares <- parallel::mclapply(x, square, mc.cores = 2)",
    "cat(identical(unlist(squares), x^2), square(0.5), '')",
    "cat(ordstat:::state$server$process$get_pid())"
  ))
  expect_identical(
    child$process$read_all_output(), paste("TRUE 0.25", child$java)
  )
})

test_that("10,000 calls do not grow", {
  skip_on_cran()
  values <- 1:100 / 100
  use <- function() c(sum(gc()[, 2]), length(dir("/proc/self/fd")))
  # Keeping 3 kB of each call would pass this heap. One compiler saves time.
  options <- "-Xmx32m -Xmn8m -XX:TieredStopAtLevel=1"
  with_variables(c(ORDSTAT_JAVA_OPTS = options), {
    pid <- java_pid()
    for (count in 1:10000) {
      multitest_adjust(values)
      if (count == 1000) before <- use()
    }
    expect_true(all(use() < before + 2))
    expect_identical(java_pid(), pid)
  })
})
