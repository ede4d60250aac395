/**
 * A cohort from the table that lists its sections. With {@code ordstat-tables} to read the files:
 *
 * <pre>{@code
 * List<Section> sections = SectionTable.of("tissue", TableReader.defaults()::read).withGroupColumn("patient").read(file);
 * CohortSpectra units = Cohort.of(sections).withAxis(MzAxis.aligned(10, 0.05)).units();
 * }</pre>
 */
package org.ordstat.maldi.cohort;
