# What an R user runs to get from a file to a tuned Lasso. Prints the seconds of the reader alone, and up to the matrix.
arguments <- commandArgs(TRUE)
file <- arguments[1]
how <- arguments[2]
suppressMessages(library(glmnet))
if (how != "read.csv") data.table::setDTthreads(0)
start <- proc.time()[[3]]
table <- if (how == "read.csv") read.csv(file) else data.table::fread(file, data.table = FALSE)
read <- proc.time()[[3]] - start
if (how == "transposed") {
  y <- unlist(table[1, -1])
  x <- t(as.matrix(table[-1, -1]))
} else {
  y <- table[[ncol(table)]]
  x <- as.matrix(table[-ncol(table)])
}
rm(table)
ready <- proc.time()[[3]] - start
family <- if (is.numeric(y)) "gaussian" else if (length(unique(y)) == 2) "binomial" else "multinomial"
set.seed(1)
invisible(cv.glmnet(x, y, family = family))
cat(read, ready, "\n")
