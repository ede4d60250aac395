package org.ordstat.tables;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.ordstat.spi.InvalidInputException;

/** A comma-separated file with a header. */
public final class Table {
    private static final Set<String> MISSING = Set.of("", "NA", "NaN", ".", "ND", "#N/A");

    private final String name;
    private final List<CsvRecord> records;

    private Table(String name, List<CsvRecord> records) {
        this.name = name;
        this.records = records;
    }

    public static Table read(Path file) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
            List<CsvRecord> records = reader.stream().toList();
            if (records.size() < 2) {
                throw new InvalidInputException(file + " has no data rows.");
            }
            return new Table(file.toString(), records);
        } catch (IOException failure) {
            throw new InvalidInputException(file + " cannot be read.", failure);
        }
    }

    public List<String> columnNames() {
        return records.get(0).getFields();
    }

    public String[] texts(String column) {
        int index = columnNames().indexOf(column);
        if (index < 0) {
            throw new InvalidInputException(
                    name + " has no column \"" + column + "\". It has " + String.join(", ", columnNames()) + ".");
        }
        return records.stream().skip(1).map(row -> row.getField(index).strip()).toArray(String[]::new);
    }

    /** NaN stands for a missing value. */
    public double[] numbers(String column) {
        String[] texts = texts(column);
        double[] numbers = new double[texts.length];
        for (int row = 0; row < texts.length; row++) {
            try {
                numbers[row] = MISSING.contains(texts[row]) ? Double.NaN : Double.parseDouble(texts[row]);
            } catch (NumberFormatException word) {
                throw new InvalidInputException(
                        name + ", line " + records.get(row + 1).getStartingLineNumber() + ", column \"" + column
                                + "\": \"" + texts[row] + "\" is not a number.",
                        word);
            }
        }
        return numbers;
    }
}
