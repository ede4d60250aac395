# Times relabellings under covariates as one matrix product. Prints the
# workload, CPU seconds and the number of genes that max-T rejects at 5%.
# Debian packages: r-bioc-limma, r-cran-matrixstats, libopenblas0-pthread.
data <- file.path(commandArgs(TRUE)[2], "data")
samples <- na.omit(read.csv(file.path(data, "all-samples.csv")))
arrays <- read.csv(file.path(data, "all-expression.csv.gz"), row.names = 1)
arrays <- as.matrix(arrays)[, samples$sample]
set.seed(1)

time <- system.time({
  covariates <- qr(model.matrix(~ sex + age, samples))
  rows <- t(qr.resid(covariates, t(arrays)))
  tested <- qr.resid(covariates, as.numeric(samples$fusion != "none"))
  df <- ncol(rows) - covariates$rank - 1
  squares <- rowSums(rows^2)
  explained <- function(columns) {
    columns <- qr.resid(covariates, columns)
    tcrossprod(rows, t(columns) / sqrt(colSums(columns^2)))^2
  }
  own <- drop(explained(cbind(tested)))
  prior <- limma::squeezeVar((squares - own) / df, df)
  # The moderated t rises with this share.
  total <- squares + prior$df.prior * prior$var.prior
  grid <- seq(0, 0.99, length.out = 20000)
  freedom <- df + prior$df.prior
  p <- 2 * pt(-grid * sqrt(freedom / (1 - grid^2)), freedom)
  simes <- nrow(rows) / seq_len(nrow(rows))
  blocks <- lapply(1:20, function(block) {
    shares <- sqrt(explained(replicate(500, sample(tested))) / total)
    levels <- apply(shares, 2, function(column) {
      cells <- as.integer(column / grid[2] + 1.5)
      min(p[sort.int(cells, decreasing = TRUE, method = "radix")] * simes)
    })
    cbind(levels, matrixStats::colMaxs(shares))
  })
  largest <- do.call(rbind, blocks)[, 2]
  rejected <- sum(sqrt(own / total) > quantile(largest, 0.95))
})
cat(sprintf("screen-covariates\t%.3f\t%d\n", time[[1]] + time[[2]], rejected))
