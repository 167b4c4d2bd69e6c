# Times glmnet on the data in a folder, and writes its lambdas, coefficients and times there.
# Arguments: folder, family, rows, columns, and whether to time cross-validation too.
suppressMessages(library(glmnet))
arguments <- commandArgs(trailingOnly = TRUE)
setwd(arguments[1])
family <- arguments[2]
dims <- as.integer(arguments[3:4])
numbers <- function(file) readBin(file, "double", file.size(file) / 8, endian = "big")
save_numbers <- function(values, file) writeBin(as.double(values), file, endian = "big")

x <- if (file.exists("columns")) {
  Matrix::sparseMatrix(numbers("rows") + 1, numbers("columns") + 1, x = numbers("values"), dims = dims)
} else {
  matrix(numbers("values"), dims[1], dims[2], byrow = TRUE)
}
y <- if (family == "gaussian") numbers("y") else factor(numbers("y"))

# The median time of two seconds' runs, and of at least three unless they are long.
seconds <- function(run) {
  times <- c()
  while (sum(times) < 2 || (length(times) < 3 && times[1] <= 6)) {
    start <- Sys.time()
    run()
    times <- c(times, as.double(Sys.time() - start, units = "secs"))
  }
  median(times)
}

fit <- NULL
path <- seconds(function() fit <<- suppressWarnings(glmnet(x, y, family = family)))
set.seed(1)
tuned <- if (arguments[5] == "true") seconds(function() suppressWarnings(cv.glmnet(x, y, family = family))) else NaN
save_numbers(c(path, tuned), "seconds")
save_numbers(fit$lambda, "lambdas")

# One (lambda, class, feature, value) for each coefficient, counted from 0. Feature -1 is the intercept.
vectors <- if (family == "multinomial") coef(fit) else list(coef(fit))
save_numbers(unlist(lapply(seq_along(vectors), function(class) {
  entries <- Matrix::summary(vectors[[class]])
  rbind(entries$j - 1, class - 1, entries$i - 2, entries$x)
})), "coefficients")
cat(as.character(packageVersion("glmnet")))
