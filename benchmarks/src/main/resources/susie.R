# Runs susieR on some draws, and writes (draw, set, feature) for each member of a credible set, counted from 0.
# Arguments: draws, rows, columns, and the most effects.
suppressMessages(library(susieR))
source("numbers.R")
sizes <- as.integer(arguments)

save_numbers(unlist(lapply(seq_len(sizes[1]) - 1, function(draw) {
  x <- matrix(numbers(paste0("x", draw)), sizes[2], sizes[3], byrow = TRUE)
  y <- numbers(paste0("y", draw))
  # susieR refuses a constant target, which a rare class can give.
  sets <- if (var(y) > 0) suppressMessages(suppressWarnings(susie(x, y, L = sizes[4], max_iter = 500)))$sets$cs
  lapply(seq_along(sets), function(set) rbind(draw, set - 1, sets[[set]] - 1))
})), "sets")
cat(as.character(packageVersion("susieR")))
