\name{ordstat_result}
\alias{ordstat_result}
\alias{as.data.frame.ordstat_result}
\alias{plot.ordstat_result}
\title{The result of a function of ordstat}
\description{
A list of the result's fields, which prints as a short text.
\code{x$table} is its main table, and \code{x$page} an HTML page with its
figures. The result of a fit can be given as the \code{model} of a later call.
}
\usage{
\method{as.data.frame}{ordstat_result}(x, ...)
\method{plot}{ordstat_result}(x, ...)
}
\arguments{
\item{x}{A result.}
\item{...}{Not used.}
}
\value{
\code{as.data.frame} gives the main table. \code{plot} shows the page in the
viewer or the browser, and returns the name of its file.
}
\examples{
band <- order_band(n = 5)
band$upper
band$table
}
