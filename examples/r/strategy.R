# An evolution strategy that asks Rookery for the costs of its points.
input <- file(Sys.getenv("ROOKERY_INPUT"), "r", raw = TRUE)
output <- file(Sys.getenv("ROOKERY_OUTPUT"), "w", raw = TRUE)

say <- function(...) {
  cat(..., "\n", file = output)
  flush(output)
}
hear <- function() {
  line <- readLines(input, 1)
  if (length(line) == 0) quit()
  strsplit(line, " ")[[1]]
}

# The costs of a matrix's columns, or NULL once the budget is spent.
ask <- function(points) {
  say("ask", sprintf("%.17g", points))
  answer <- hear()
  if (answer[1] == "tell") as.numeric(answer[-1])
}

search <- function(run) {
  set.seed(run$seed)
  centre <- runif(run$dimension, run$lower, run$upper)
  step <- (run$upper - run$lower) / 4
  repeat {
    points <- centre + step * matrix(rnorm(run$dimension * run$children), run$dimension)
    points <- pmin(pmax(points, run$lower), run$upper)
    costs <- ask(points)
    if (is.null(costs)) break
    centre <- rowMeans(points[, order(costs)[1:ceiling(run$children / 4)], drop = FALSE])
    step <- step * run$shrink
  }
}

repeat {
  say("ready 1")
  run <- list()
  while ((words <- hear())[1] != "run") {
    if (words[1] == "parameter") words <- words[-1]
    run[[words[1]]] <- type.convert(words[-1], as.is = TRUE)
  }
  search(run)
  say("done")
}
