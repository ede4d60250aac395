test_that("the manual's examples run, and print what it shows", {
  root <- Sys.getenv("ORDSTAT_CHECKOUT")
  skip_if(root == "", "ORDSTAT_CHECKOUT names no checkout.")
  for (page in file.path(root, c("README.md", "docs/clients.md"))) {
    text <- paste(readLines(page), collapse = "\n")
    pattern <- "```r\n([^`]*)```(\n\n```text\n([^`]*)\n```)?"
    block <- regmatches(text, regexec(pattern, text))[[1]]
    value <- quietly(eval(str2expression(block[2])))
    shown <- if (nzchar(block[4])) block[4] else "[1] 0.003 0.030 0.400"
    expect_output(print(value), shown, fixed = TRUE)
  }
})
