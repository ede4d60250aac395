quietly <- function(call) suppressMessages(suppressWarnings(call))
