\name{ordstat-package}
\alias{ordstat}
\alias{ordstat-package}
\alias{ordstat_stop}
\title{Exact and distribution-free statistics}
\description{
Each command of ordstat is a function named for its group and itself, such as
\code{\link{multitest_adjust}}, and gives an \code{\link{ordstat_result}}.
The first call starts Java, which stays until R ends or \code{ordstat_stop} is
called. Positions count from 1.
}
\usage{
ordstat_stop()
}
\details{
Java 17 or newer is looked for in \env{JAVA_HOME}, then on the \env{PATH}.
\env{ORDSTAT_JAVA_OPTS} adds options for it, such as \code{-Xmx8g}.

A doubt is a warning of class \code{ordstat_warning}, and a note a message of
class \code{ordstat_note}. Each also has the class of its kind, such as
\code{ordstat_heavy_tails}. Errors have the class
\code{ordstat_error}, and also \code{ordstat_input_error},
\code{ordstat_memory_error} or \code{ordstat_java_error}.
}
\examples{
multitest_adjust(c(0.001, 0.02, 0.4), method = "holm")$adjusted
ordstat_stop()
}
