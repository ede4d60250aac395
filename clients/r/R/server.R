# Starts Java, and exchanges messages with it. The pipes of processx carry only
# text, so each message's bytes pass through a file in R's temporary folder.

protocol <- "ordstat/1"
state <- new.env(parent = emptyenv())

fail <- function(kind, message) {
  stop(errorCondition(
    message,
    class = c(paste0("ordstat_", kind, "_error"), "ordstat_error")
  ))
}

needs_java <- function(fault) {
  fail("java", paste0(
    "ordstat needs Java 17 or newer, on the PATH or in JAVA_HOME, but ", fault,
    ". Install it, as with `apt install default-jre-headless`, ",
    "`conda install openjdk` or from https://adoptium.net."
  ))
}

settings <- function() {
  Sys.getenv(c(
    "ORDSTAT_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS",
    "_JAVA_OPTIONS", "JAVA_HOME", "ORDSTAT_PLUGINS"
  ), names = FALSE)
}

find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  folders <- c(
    if (nzchar(home)) file.path(home, "bin"),
    strsplit(Sys.getenv("PATH"), .Platform$path.sep, fixed = TRUE)[[1]]
  )
  name <- if (.Platform$OS.type == "windows") "java.exe" else "java"
  found <- Filter(file.exists, file.path(folders, name))
  if (length(found) == 0) needs_java("there is none")
  found[[1]]
}

# processx draws random names, which must not move the user's random numbers.
keeping_seed <- function(work) {
  home <- globalenv()
  seed <- home[[".Random.seed"]]
  on.exit(if (is.null(seed)) {
    rm(list = intersect(".Random.seed", names(home)), envir = home)
  } else {
    home[[".Random.seed"]] <- seed
  })
  work
}

start_server <- function() {
  server <- new.env(parent = emptyenv())
  server$owner <- Sys.getpid()
  server$settings <- settings()
  server$java <- find_java()
  stem <- tempfile(paste0("ordstat-", server$owner, "-"), tempdir(TRUE))
  server$file <- paste0(stem, ".message")
  server$log <- paste0(stem, ".log")
  folder <- system.file("java", package = "ordstat", mustWork = TRUE)
  # Java refuses two collectors, so the user's takes the place of ours.
  chosen <- any(grepl("-XX:\\+Use\\w+GC", server$settings))
  words <- c(
    paste0("@", file.path(folder, "java.options")),
    if (!chosen) c("-XX:+UseSerialGC", "-Xmn32m"),
    strsplit(trimws(Sys.getenv("ORDSTAT_JAVA_OPTS")), "\\s+")[[1]],
    "-cp", file.path(folder, "*"), "org.ordstat.cli.Main",
    "serve", "--exchange", server$file
  )
  # Without this, processx hides the end of their children from mclapply.
  if (!isNamespaceLoaded("processx")) {
    Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
  }
  # Java can open a file with a non-ASCII name only in a UTF-8 locale.
  variables <- Sys.getenv()
  variables[["LC_ALL"]] <- "C.UTF-8"
  server$process <- keeping_seed(processx::process$new(
    server$java, words,
    stdin = "|", stdout = "|", stderr = server$log,
    env = unclass(variables), encoding = "UTF-8", cleanup = FALSE,
    windows_hide_window = TRUE, windows_detached_process = FALSE
  ))
  server$input <- server$process$get_input_connection()
  server$output <- server$process$get_output_connection()
  server$ready <- FALSE
  server$ended <- FALSE
  reg.finalizer(server, end_server, onexit = TRUE)
  server
}

current_server <- function() {
  server <- state$server
  usable <- !is.null(server) && server$owner == Sys.getpid() &&
    identical(server$settings, settings()) &&
    file.exists(server$log) && server$process$is_alive()
  if (!usable) {
    ordstat_stop()
    state$server <- start_server()
  }
  state$server
}

ordstat_stop <- function() {
  server <- state$server
  state$server <- NULL
  if (!is.null(server)) end_server(server)
  invisible()
}

# A forked child leaves its parent's Java alone.
end_server <- function(server) {
  if (server$owner != Sys.getpid() || server$ended) return()
  server$ended <- TRUE
  # With its pipes closed, Java removes the files that it has only begun.
  close(server$input)
  close(server$output)
  server$process$wait(2000)
  server$process$kill()
  unlink(c(server$file, server$log))
}

.onUnload <- function(libpath) ordstat_stop()

# Sends one request, and returns its answer.
exchange <- function(head, arrays) {
  server <- current_server()
  answered <- FALSE
  # An interrupt leaves work running, whose answer nobody wants.
  on.exit(if (answered) unlink(server$file) else ordstat_stop())
  if (!server$ready) server$ready <- nzchar(await(server, "ready"))
  send(server, charToRaw(head), arrays)
  size <- as.integer(sub(" .*", "", await(server, "\\d+ \\d+"), perl = TRUE))
  file <- file(server$file, "rb", raw = TRUE)
  on.exit(close(file), add = TRUE, after = FALSE)
  text <- rawToChar(readBin(file, "raw", size))
  Encoding(text) <- "UTF-8"
  answer <- decode(jsonlite::parse_json(text), file)
  answered <- TRUE
  answer
}

send <- function(server, head, arrays) {
  file <- file(server$file, "wb", raw = TRUE)
  tryCatch({
    writeBin(head, file)
    for (cells in arrays) writeBin(cells, file, endian = "little")
  }, finally = close(file))
  line <- sprintf(
    "%s %d %.0f\n", protocol, length(head), 8 * sum(as.double(lengths(arrays)))
  )
  tryCatch(
    processx::conn_write(server$input, charToRaw(line)),
    error = function(broken) explain_end(server)
  )
}

# Waits for a line of the protocol, and passes over whatever else Java prints.
await <- function(server, pattern) {
  start <- paste0("^.*", protocol, " ")
  repeat {
    processx::poll(list(server$output), 200L)
    lines <- processx::conn_read_lines(server$output)
    ours <- grepl(protocol, lines, fixed = TRUE, useBytes = TRUE)
    words <- sub(start, "", lines[ours], perl = TRUE)
    for (notice in words[startsWith(words, "notice ")]) {
      message(substring(notice, 8))
    }
    wanted <- words[grepl(paste0("^", pattern, "$"), words, perl = TRUE)]
    if (length(wanted) > 0) return(wanted[[1]])
    server$stray <- utils::tail(c(server$stray, lines[!ours]), 10)
    if (!processx::conn_is_incomplete(server$output)) explain_end(server)
  }
}

explain_end <- function(server) {
  server$process$wait(5000)
  status <- server$process$get_exit_status()
  if (!server$ready) check_version(server$java)
  log <- utils::tail(readLines(server$log, warn = FALSE), 20)
  ending <- if (isTRUE(status < 0)) {
    paste("was killed by signal", -status)
  } else {
    paste("ended with status", status)
  }
  fail("java", paste(collapse = "\n", c(
    sprintf("Java %s. The next call starts it anew.", ending),
    server$stray, grep("incubator mod", log, value = TRUE, invert = TRUE)
  )))
}

check_version <- function(java) {
  said <- keeping_seed(processx::run(java, "-version", error_on_status = FALSE))
  found <- regexec('version "(1\\.)?([0-9]+)', said$stderr)
  version <- as.integer(regmatches(said$stderr, found)[[1]][3])
  if (isTRUE(version < 17)) needs_java(paste(java, "is Java", version))
}
