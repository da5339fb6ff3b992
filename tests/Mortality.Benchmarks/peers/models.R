# The linear models in gnm: Rscript models.R MODEL:GRID HMD_FOLDER prints the median seconds and the answer.
# The largest factor is eliminated, which is gnm's quickest way.
arguments <- commandArgs(trailingOnly = TRUE)
if (!suppressMessages(require("gnm", quietly = TRUE))) {
  message("R has no package gnm")
  quit(status = 1)
}

usa <- function(name) {
  rows <- read.table(file.path(arguments[2], "USA", paste0(name, "_1x1.txt")), skip = 2, header = TRUE)
  all <- matrix(rows$Male, nrow = 111, dimnames = list(0:110, unique(rows$Year)))
  all[101, ] <- colSums(all[101:111, ])
  if (task[2] == "old") all[as.character(55:89), as.character(1970:2019)] else all[1:101, ]
}

task <- strsplit(arguments[1], ":")[[1]]
deaths <- usa("Deaths")
x <- c(row(deaths))
t <- c(col(deaths))
u <- x - mean(x)
cells <- data.frame(d = c(deaths), e = c(usa("Exposures")), u, square = u^2 - mean(u^2), young = pmax(-u, 0),
                    age = factor(x), year = factor(t), born = t - x)
if (task[1] != "cbd") cells <- subset(cells, born >= min(born) + 3 & born <= max(born) - 3)
cells$cohort <- factor(cells$born)

formulas <- list(
  apc = d ~ age + year,
  m6 = d ~ year + year:u,
  m7 = d ~ year + year:u + year:square,
  plat = d ~ age + year + year:u,
  "plat-full" = d ~ age + year + year:u + year:young
)

last_index <- function() {
  fit <- gnm(d ~ year:u, eliminate = year, offset = log(e), family = poisson, data = cells, verbose = FALSE)
  tail(attr(coef(fit), "eliminated"), 1)
}

# Taking out a polynomial in the year of birth gives the cohort effects their constraints.
youngest_effect <- function() {
  fit <- gnm(formulas[[task[1]]], eliminate = cohort, offset = log(e), family = poisson, data = cells, verbose = FALSE)
  effects <- attr(coef(fit), "eliminated")
  tail(residuals(lm(effects ~ poly(seq_along(effects), if (task[1] %in% c("apc", "m6")) 1 else 2))), 1)
}

run <- if (task[1] == "cbd") last_index else youngest_effect
times <- numeric()
while (length(times) < 3) {
  times <- c(times, system.time(answer <- suppressWarnings(run()))[["elapsed"]])
}
cat(median(times), format(unname(answer), digits = 15), "\n")
