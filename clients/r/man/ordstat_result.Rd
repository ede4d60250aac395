\name{ordstat_result}
\alias{ordstat_result}
\alias{as.data.frame.ordstat_result}
\alias{plot.ordstat_result}
\alias{browse}
\title{The result of a function of ordstat}
\description{
A list of the result's fields, which prints as a short text. A test also has
\code{p.value}. \code{x$table} is its main table, \code{x$figures} its figures
as values, and \code{x$page} an HTML page that shows them. The result of a fit
can be given as the \code{model} of a later call.

With their packages, \code{broom::tidy}, \code{broom::glance} and
\code{ggplot2::autoplot} take a result too.
}
\usage{
\method{as.data.frame}{ordstat_result}(x, ...)
\method{plot}{ordstat_result}(x, which = 1, main = NULL, xlab = NULL,
  ylab = NULL, xlim = NULL, ylim = NULL, ...)
browse(x)
}
\arguments{
\item{x}{A result.}
\item{which}{The number of the figure.}
\item{main, xlab, ylab, xlim, ylim}{In place of the figure's own.}
\item{...}{For \code{plot}, the graphical parameters of the axes' labels.}
}
\value{
\code{as.data.frame} gives the main table. \code{plot} draws on the current
device. \code{browse} shows the page in the viewer or the browser, and returns
the name of its file.
}
\examples{
band <- order_band(n = 5)
band$upper
band$table
plot(band)
}
