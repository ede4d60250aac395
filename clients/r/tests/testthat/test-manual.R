test_that("the manual's examples run, and print what it shows", {
  root <- Sys.getenv("ORDSTAT_CHECKOUT")
  skip_if(root == "", "ORDSTAT_CHECKOUT names no checkout.")
  before <- setwd(root)
  on.exit(setwd(before))
  pages <- list.files("docs", "[.]md$", recursive = TRUE, full.names = TRUE)
  pattern <- "```r\n([^`]*)```\n\n```text\n([^`]*)\n```"
  for (page in c("README.md", pages)) {
    lines <- readLines(page, encoding = "UTF-8")
    text <- paste(lines, collapse = "\n")
    examples <- regmatches(text, gregexpr(pattern, text))[[1]]
    expect_length(examples, sum(lines == "```r"))
    for (example in regmatches(examples, regexec(pattern, examples))) {
      value <- quietly(eval(str2expression(example[2]), new.env()))
      expect_identical(capture_output(print(value)), example[3], info = page)
    }
  }
})
