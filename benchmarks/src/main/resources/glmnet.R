# Times glmnet on the data in the working folder, and writes its lambdas, coefficients and times there.
# Arguments: family, rows, columns, and whether to time cross-validation too.
suppressMessages(library(glmnet))
source("numbers.R")
family <- arguments[1]
dims <- as.integer(arguments[2:3])

x <- if (file.exists("columns")) {
  Matrix::sparseMatrix(numbers("rows") + 1, numbers("columns") + 1, x = numbers("values"), dims = dims)
} else {
  matrix(numbers("values"), dims[1], dims[2], byrow = TRUE)
}
y <- numbers("y")
survival_times <- function(times) {
  if (length(numbers("strata")) == 0) return(survival::Surv(times, numbers("events")))
  stratifySurv(survival::Surv(numbers("entries"), times, numbers("events")), numbers("strata") + 1)
}
y <- switch(family, gaussian = y, cox = survival_times(y), factor(y))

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
tuned <- if (arguments[4] == "true") seconds(function() suppressWarnings(cv.glmnet(x, y, family = family))) else NaN
save_numbers(c(path, tuned), "seconds")
save_numbers(fit$lambda, "lambdas")

# One (lambda, class, feature, value) for each coefficient, counted from 0. Feature -1 is the intercept.
vectors <- if (family == "multinomial") coef(fit) else list(coef(fit))
save_numbers(unlist(lapply(seq_along(vectors), function(class) {
  entries <- Matrix::summary(vectors[[class]])
  rbind(entries$j - 1, class - 1, entries$i - if (family == "cox") 1 else 2, entries$x)
})), "coefficients")
cat(as.character(packageVersion("glmnet")))
