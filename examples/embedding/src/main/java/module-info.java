/** A program that embeds three of ordstat's modules. */
module org.example {
    requires org.ordstat.maldi;
    requires org.ordstat.stress;
    requires org.ordstat.tables;
}
