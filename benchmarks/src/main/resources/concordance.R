# Writes each row's held-out risk score from cv.glmnet at lambda.min, for each repeat of the outer folds.
# Arguments: rows and columns.
suppressMessages(library(glmnet))
source("numbers.R")
rows <- as.integer(arguments[1])
x <- matrix(numbers("values"), rows, as.integer(arguments[2]), byrow = TRUE)
y <- survival::Surv(numbers("y"), numbers("events"))
set.seed(1)

save_numbers(apply(matrix(numbers("folds"), rows), 2, function(folds) {
  scores <- numeric(rows)
  for (fold in unique(folds)) {
    held <- folds == fold
    fit <- suppressWarnings(cv.glmnet(x[!held, ], y[!held], family = "cox"))
    scores[held] <- predict(fit, x[held, , drop = FALSE], s = "lambda.min")
  }
  scores
}), "scores")
