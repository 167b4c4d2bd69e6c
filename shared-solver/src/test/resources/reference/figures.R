# Writes cohorts.csv and figures.csv. Each model is fitted to the first 100 rows without a penalty,
# and scored on the other 150 under their weights.
suppressMessages({library(survival); library(glmnet); library(pROC)})
set.seed(1)
n <- 250
d <- data.frame(a = round(rnorm(n), 1), b = rbinom(n, 1, 0.4), weight = c(rep(1, 100), sample(3, 150, TRUE)))
eta <- d$a - 0.7 * d$b + rep(c(0, 0.4), c(100, 150))
d$number <- round(eta + rnorm(n), 2)
d$two <- rbinom(n, 1, plogis(1.5 * eta))
d$three <- apply(cbind(eta, d$b, 0) - log(-log(matrix(runif(3 * n), n))), 1, which.max) - 1
d$years <- sample(4, n, TRUE)
d$count <- rpois(n, d$years * exp(0.5 * eta))
d$site <- rbinom(n, 1, 0.5)
d$time <- ceiling(10 * rexp(n, exp(eta)))
d$entry <- floor(d$time * pmax(0, runif(n, -1, 1)))
d$event <- rbinom(n, 1, 0.7)
write.csv(d, "cohorts.csv", row.names = FALSE, quote = FALSE)

old <- d[1:100, ]
new <- d[101:n, ]
w <- new$weight
exact <- glm.control(1e-14, 100)
rmse <- function(y, p) sqrt(weighted.mean((y - p)^2, w))
auc <- function(y, p) concordance(as.numeric(y) ~ p, weights = w)$concordance
out <- list()
add <- function(target, ...) out[[target]] <<- data.frame(target, figure = names(c(...)), value = c(...))

p <- predict(lm(number ~ a + b, old), new)
add("number", r2 = 1 - rmse(new$number, p)^2 / rmse(new$number, weighted.mean(new$number, w))^2,
    rmse = rmse(new$number, p), calibration_slope = coef(lm(new$number ~ p, weights = w))[[2]],
    observed_minus_predicted = weighted.mean(new$number - p, w))

p <- predict(glm(two ~ a + b, binomial, old, control = exact), new, type = "response")
y <- new$two
add("two", auc = auc(y, p), error = weighted.mean((p > 0.5) != y, w),
    log_loss = -weighted.mean(dbinom(y, 1, p, log = TRUE), w),
    sensitivity = weighted.mean(p > 0.5, w * y), specificity = weighted.mean(p <= 0.5, w * (1 - y)),
    calibration_slope = coef(glm(y ~ qlogis(p), binomial, weights = w, control = exact))[[2]],
    observed_minus_predicted = weighted.mean(y - p, w))
delong <- ci.auc(y, p, quiet = TRUE)
add("unweighted", low = delong[1], value = delong[2], high = delong[3])

fit <- glmnet(as.matrix(old[1:2]), old$three, "multinomial", lambda = 0, thresh = 1e-20)
p <- predict(fit, as.matrix(new[1:2]), type = "response")[, , 1]
y <- new$three + 1
add("three", auc = weighted.mean(sapply(1:3, function(k) auc(y == k, p[, k])), tapply(w, y, sum)),
    error = weighted.mean(max.col(p) != y, w), log_loss = -weighted.mean(log(p[cbind(seq_along(y), y)]), w))

p <- predict(glm(count ~ a + b + offset(log(years)), poisson, old, control = exact), new, type = "response")
y <- new$count
null <- glm(y ~ offset(log(new$years)), poisson, weights = w, control = exact)
add("count", deviance_explained = 1 - sum(poisson()$dev.resids(y, p, w)) / deviance(null), rmse = rmse(y, p),
    calibration_slope = coef(glm(y ~ log(p / new$years) + offset(log(new$years)), poisson, weights = w, control = exact))[[2]],
    observed_minus_predicted = weighted.mean(y - p, w))

p <- as.vector(as.matrix(new[1:2]) %*% coef(coxph(Surv(entry, time, event) ~ a + b + strata(site), old, ties = "breslow")))
add("time", concordance = concordance(Surv(entry, time, event) ~ p + strata(site), new, weights = w, reverse = TRUE)$concordance)

write.csv(do.call(rbind, out), "figures.csv", row.names = FALSE, quote = FALSE)
