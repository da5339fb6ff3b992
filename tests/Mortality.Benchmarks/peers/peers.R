# The R side of the benchmarks: Rscript peers.R TASK INPUT prints the median seconds and the answer.
# INPUT is the folder of HMD's files, or a file of records.
arguments <- commandArgs(trailingOnly = TRUE)

need <- function(package) {
  if (!suppressMessages(require(package, character.only = TRUE, quietly = TRUE))) {
    message("R has no package ", package)
    quit(status = 1)
  }
}

counts <- function(country, sex, name) {
  rows <- read.table(file.path(arguments[2], country, paste0(name, "_1x1.txt")), skip = 2, header = TRUE, na.strings = ".")
  matrix(rows[[sex]], nrow = 111, dimnames = list(age = 0:110, year = unique(rows$Year)))
}

usa <- function(name) {
  all <- counts("USA", "Male", name)
  all[101, ] <- colSums(all[101:111, ])
  all[1:101, ]
}

sweden <- function(name) counts("SWE", "Female", name)[as.character(40:99), as.character(1970:2019)]

surface <- function(d, ec) {
  need("WH")
  force(d)
  force(ec)
  function() sum(WH(d, ec, verbose = 0)$edf)
}

exposure_at_80_and_3 <- function(entry, time, duration, died) {
  suppressWarnings(pyears(Surv(time, died) ~ tcut(entry, 60:100) + tcut(duration, 0:15), scale = 1))$pyears[21, 4]
}

tasks <- list(
  load_sweden = function() {
    need("data.table")
    male <- function(name) {
      path <- file.path(arguments[2], "SWE", paste0(name, "_1x1.txt"))
      columns <- c(Year = "integer", Age = "character", Male = "numeric")
      matrix(fread(path, skip = 2, select = columns, na.strings = ".", nThread = 1)$Male, nrow = 111)
    }
    function() lapply(c("Deaths", "Exposures", "Mx"), male)[[1]][81, 2000 - 1750]
  },
  surface_usa = function() surface(usa("Deaths")[-1, ], usa("Exposures")[-1, ]),
  surface_sweden = function() surface(sweden("Deaths"), sweden("Exposures")),
  extension = function() {
    need("WH")
    fit <- WH(sweden("Deaths"), sweden("Exposures"), verbose = 0)
    function() predict(fit, newdata = list(age = 40:109, year = 1970:2049))$std_y_pred["109", "2049"]
  },
  curves = function() {
    need("WH")
    d <- usa("Deaths")[-1, ]
    ec <- usa("Exposures")[-1, ]
    function() sum(vapply(seq_len(ncol(d)), function(t) sum(WH(d[, t], ec[, t], verbose = 0)$edf), 0))
  },
  gnm = function() {
    need("gnm")
    d <- usa("Deaths")
    cells <- data.frame(d = c(d), e = c(usa("Exposures")), age = factor(c(row(d))), year = factor(c(col(d))))
    function() {
      set.seed(1)
      suppressWarnings(gnm(d ~ Mult(age, year), eliminate = age, offset = log(e), family = poisson, data = cells, verbose = FALSE))$deviance
    }
  },
  pyears = function() {
    need("survival")
    scatter <- function(salt, prime = 10000019) {
      r <- (seq_len(5e6) * 7919 + salt) %% prime
      (((r * r) %% prime) * (salt * 104729 + r)) %% prime / prime
    }
    entry <- 60 + 30 * scatter(2)
    time <- 10 * scatter(3)
    duration <- 5 * scatter(5)
    died <- scatter(7) < 0.3
    function() exposure_at_80_and_3(entry, time, duration, died)
  },
  pyears_of_file = function() {
    need("data.table")
    need("survival")
    function() with(fread(arguments[2], nThread = 1), exposure_at_80_and_3(entry_age, exit_age - entry_age, entry_duration, died))
  }
)

task <- tasks[[arguments[1]]]()
times <- numeric()
while (length(times) < 3 || sum(times) < 2) {
  start <- Sys.time()
  answer <- task()
  times <- c(times, as.numeric(Sys.time() - start, units = "secs"))
}
cat(median(times), format(answer, digits = 15), "\n")
