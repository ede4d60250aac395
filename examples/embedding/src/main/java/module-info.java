/** A program that embeds four of ordstat's modules. */
module org.example {
    requires org.ordstat.maldi;
    requires org.ordstat.report;
    requires org.ordstat.stress;
    requires org.ordstat.tables;
}
