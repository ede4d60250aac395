package org.ordstat.maldi.storage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ordstat.maldi.imzml.Pixel;

/** How the image was scanned, and the size of its pixels. It holds only known terms and numbers, so it is safe to write. */
public final class ScanSettings {
    public static final ScanSettings UNKNOWN = new ScanSettings(new CvParams());

    /** The format wants one term of each kind. The first is the usual one, and is written if the source has none. */
    private static final List<List<Term>> KINDS = List.of(
            List.of(Term.TOP_DOWN, Term.BOTTOM_UP, Term.LEFT_RIGHT, Term.RIGHT_LEFT, Term.NO_DIRECTION),
            List.of(Term.FLYBACK, Term.MEANDERING, Term.ONE_WAY, Term.RANDOM_ACCESS),
            List.of(Term.HORIZONTAL_LINES, Term.VERTICAL_LINES),
            List.of(Term.LINES_LEFT_RIGHT, Term.LINES_RIGHT_LEFT, Term.LINES_BOTTOM_UP, Term.LINES_TOP_DOWN));

    static final List<Term> LENGTHS = List.of(Term.PIXEL_SIZE_X, Term.PIXEL_SIZE_Y, Term.DIMENSION_X, Term.DIMENSION_Y);

    private final CvParams stated;

    private final Optional<Pixel> size;

    ScanSettings(CvParams stated) {
        this(stated, declaredSize(stated));
    }

    private ScanSettings(CvParams stated, Optional<Pixel> size) {
        this.stated = stated;
        this.size = size;
    }

    List<Term> pattern() {
        return KINDS.stream()
                .map(kind -> kind.stream().filter(stated::has).findFirst().orElse(kind.get(0)))
                .toList();
    }

    /** Those that are stated as numbers. */
    Map<Term, String> lengths() {
        Map<Term, String> lengths = new EnumMap<>(Term.class);
        for (Term term : LENGTHS) {
            String value = stated.text(term).replace(',', '.');
            if (value.matches("\\d{1,20}(\\.\\d{0,20})?([eE][+-]?\\d{1,3})?")) {
                lengths.put(term, value);
            }
        }
        return lengths;
    }

    /** The number of pixels in x and y, if the file declares it. */
    public Optional<Pixel> size() {
        return size;
    }

    /** The declared size if it holds these pixels, and else as far as they reach. */
    public Pixel sizeFor(List<Pixel> pixels) {
        Pixel reached = new Pixel(
                pixels.stream().mapToInt(Pixel::x).max().orElse(1),
                pixels.stream().mapToInt(Pixel::y).max().orElse(1));
        return size.filter(declared -> declared.x() >= reached.x() && declared.y() >= reached.y())
                .orElse(reached);
    }

    /** Declares the size of an image with these pixels, so that a part of it keeps that size. */
    public ScanSettings covering(List<Pixel> pixels) {
        return new ScanSettings(stated, Optional.of(sizeFor(pixels)));
    }

    private static Optional<Pixel> declaredSize(CvParams stated) {
        String x = stated.text(Term.PIXELS_X);
        String y = stated.text(Term.PIXELS_Y);
        return x.matches("\\d{1,9}") && y.matches("\\d{1,9}")
                ? Optional.of(new Pixel(Integer.parseInt(x), Integer.parseInt(y)))
                : Optional.empty();
    }

    Optional<Term> unitOf(Term length) {
        return stated.unitOf(length);
    }
}
