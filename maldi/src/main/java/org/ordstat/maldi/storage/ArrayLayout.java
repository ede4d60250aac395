package org.ordstat.maldi.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ordstat.spi.InvalidInputException;

/** Finds where the arrays really lie, given offsets that an exporter may have rounded or wrapped at 32 bits. */
public final class ArrayLayout {
    private static final long WRAP = 1L << 32;

    private ArrayLayout() {}

    /** The m/z array and the intensity array of each spectrum in turn. All lie inside the file, and none overlap. */
    public static List<Header.Place> resolve(Header header, MappedFile file) {
        List<Header.Place> written = header.entries().stream()
                .flatMap(entry -> Stream.of(entry.mz(), entry.intensities()))
                .toList();
        List<Header.Place> places = endToEnd(written).orElseGet(() -> unwrapped(written));
        long needed = MappedFile.UUID_BYTES;
        Header.Place previous = null;
        for (Header.Place place : places.stream()
                .filter(p -> p.length() > 0)
                .sorted(Comparator.comparingLong(Header.Place::offset))
                .toList()) {
            if (place.offset() < needed && (previous == null || !place.isSameArray(previous))) {
                throw new InvalidInputException("The offsets into " + file.name + " are damaged: the array at byte "
                        + place.offset() + " overlaps what lies before it.");
            }
            needed = place.offset() + place.bytes();
            previous = place;
        }
        if (needed > file.size) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%s is too short: it has %,d bytes, but its spectra end at byte %,d.",
                    file.name,
                    file.size,
                    needed));
        }
        return places;
    }

    /** The arrays one after the other, as exporters write them, if every offset agrees with that as far as it was written. */
    private static Optional<List<Header.Place>> endToEnd(List<Header.Place> written) {
        List<Header.Place> places = new ArrayList<>();
        long end = MappedFile.UUID_BYTES;
        for (Header.Place place : written) {
            if (isSharedAxis(written, places.size())) {
                places.add(places.get(0));
            } else if (place.bytes() == 0
                    || Math.abs(place.offset() - end) <= place.slack()
                    || (place.offset() - end) % WRAP == 0) {
                places.add(place.at(end));
                end += place.bytes();
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(places);
    }

    /** The offsets as written. Once one is negative, each is taken within 2 GB of the one before. */
    private static List<Header.Place> unwrapped(List<Header.Place> written) {
        List<Header.Place> places = new ArrayList<>();
        boolean wrapped = false;
        long last = 0;
        for (Header.Place place : written) {
            if (isSharedAxis(written, places.size())) {
                places.add(places.get(0));
                continue;
            }
            if (place.length() > 0) {
                wrapped |= place.offset() < 0;
                last = wrapped ? last + (int) (place.offset() - last) : place.offset();
                last += last < 0 ? WRAP : 0;
            }
            places.add(place.at(last));
        }
        return places;
    }

    private static boolean isSharedAxis(List<Header.Place> written, int index) {
        return index > 0 && index % 2 == 0 && written.get(index).isSameArray(written.get(0));
    }
}
