package org.ordstat.maldi.storage;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;

/** Streams the XML of an imzML file. It resolves no DTD and no external entity. */
public final class HeaderReader {
    private static final int MOST_SPECTRA = 20_000_000;

    private final Path file;
    private final XMLStreamReader xml;
    private final Map<String, Term> termByAccession = new HashMap<>();
    private final Map<String, CvParams> groups = new HashMap<>();
    private final CvParams ofFile = new CvParams();
    private final List<CvParams> arrays = new ArrayList<>();
    private final List<Header.Entry> entries = new ArrayList<>();
    private final Set<Caveat> caveats = new TreeSet<>(Comparator.comparing(Caveat::message));
    private CvParams ofSpectrum = new CvParams();
    private CvParams current = ofFile;

    private HeaderReader(Path file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    public static Header read(Path file) throws IOException {
        return read(file, Integer.MAX_VALUE);
    }

    /** The algorithms of the checksums that stand before the second spectrum, as the format has them all. */
    public static Set<String> checksumAlgorithms(Path file) throws IOException {
        return read(file, 1).checksums().keySet();
    }

    private static Header read(Path file, int spectra) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            return new HeaderReader(file, factory.createXMLStreamReader(text(bytes))).read(spectra);
        } catch (XMLStreamException broken) {
            // The parser wraps a fault of the disk as it does one of the text.
            if (broken.getNestedException() instanceof IOException fault && fault.getClass() == IOException.class) {
                throw fault;
            }
            String line = broken.getLocation() == null
                    ? ""
                    : ", line " + broken.getLocation().getLineNumber();
            String reason = Objects.toString(broken.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new InvalidInputException(file + line + ": the XML is damaged. " + reason, broken);
        }
    }

    /** All that matters is ASCII, so reading bytes as Latin-1 is right whatever the file declares, unless it is UTF-16. */
    private static Reader text(InputStream bytes) throws IOException {
        bytes.mark(2);
        int start = bytes.read() << 8 | bytes.read();
        bytes.reset();
        Charset charset = switch (start) {
            case 0xFEFF, 0x003C -> StandardCharsets.UTF_16BE;
            case 0xFFFE, 0x3C00 -> StandardCharsets.UTF_16LE;
            default -> StandardCharsets.ISO_8859_1;
        };
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset));
        int first = text.read();
        // Skips byte-order marks and white space.
        while (first >= 0 && "\uFEFF\u00EF\u00BB\u00BF \t\r\n".indexOf(first) >= 0) {
            first = text.read();
        }
        if (first >= 0) {
            text.unread(first);
        }
        return text;
    }

    private Header read(int spectra) throws XMLStreamException {
        int depth = 0;
        boolean closed = false;
        while (!closed && entries.size() < spectra && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                start(elementName());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end(elementName());
                closed = --depth == 0;
            }
        }
        if (entries.isEmpty()) {
            throw new InvalidInputException(file + " lists no spectra. Is it an imzML file?");
        }
        Map<String, String> checksums = Stream.of(Term.SHA_1, Term.SHA_256, Term.MD5)
                .filter(term -> !ofFile.hex(term).isEmpty())
                .collect(Collectors.toMap(term -> term.name().replace('_', '-'), ofFile::hex));
        return new Header(
                entries, ofFile.hex(Term.UUID_TEXT), checksums, new ScanSettings(ofFile), List.copyOf(caveats));
    }

    private String elementName() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    private void start(String element) {
        switch (element) {
            case "cvParam", "userParam" -> parameter(element.equals("userParam"));
            case "referenceableParamGroup" -> {
                current = new CvParams();
                groups.put(attribute("id"), current);
            }
            case "referenceableParamGroupRef" -> current.inherit(groups.getOrDefault(attribute("ref"), current));
            case "spectrum" -> {
                ofSpectrum = new CvParams();
                current = ofSpectrum;
                arrays.clear();
            }
            case "binaryDataArray" -> {
                current = new CvParams();
                arrays.add(current);
            }
            default -> {}
        }
    }

    private void parameter(boolean isUsers) {
        Term term = termOf(attribute("accession"), attribute("name"));
        if (term == Term.IGNORED || (isUsers && term.isCompression())) {
            return;
        }
        current.put(term, attribute(term == Term.OTHER_COMPRESSION ? "name" : "value"));
        if (term.isNumberType()) {
            Term named = termOf("", attribute("name"));
            current.put(named.isNumberType() ? named : term, "");
        } else if (ScanSettings.LENGTHS.contains(term)) {
            current.putUnit(term, termOf(attribute("unitAccession"), attribute("unitName")));
        }
    }

    private Term termOf(String accession, String name) {
        Term term = termByAccession.computeIfAbsent(accession, key -> Term.of(key, ""));
        return term != Term.IGNORED ? term : termByAccession.computeIfAbsent(name, key -> Term.of("", key));
    }

    private void end(String element) {
        switch (element) {
            case "referenceableParamGroup" -> current = ofFile;
            case "binaryDataArray" -> current = ofSpectrum;
            case "spectrum" -> {
                Chunks.stopIfInterrupted();
                try {
                    entries.add(entry());
                } catch (InvalidInputException bad) {
                    throw new InvalidInputException(
                            file + ", line " + xml.getLocation().getLineNumber() + ", spectrum " + (entries.size() + 1)
                                    + ": " + bad.getMessage(),
                            bad);
                }
                current = ofFile;
            }
            default -> {}
        }
    }

    private Header.Entry entry() {
        Checks.count("The number of spectra", entries.size() + 1, 1, MOST_SPECTRA);
        Header.Place intensities = array(Term.INTENSITY_ARRAY, Term.MZ_ARRAY)
                .orElseThrow(() -> new InvalidInputException("it has no intensity array."));
        Header.Place mz = array(Term.MZ_ARRAY, Term.INTENSITY_ARRAY)
                .or(() -> entries.stream().findFirst().map(Header.Entry::mz))
                .orElseThrow(() -> new InvalidInputException("it has no m/z array."));
        if (mz.length() != intensities.length()) {
            throw new InvalidInputException(
                    "it has " + mz.length() + " m/z values, but " + intensities.length() + " intensities.");
        }
        return new Header.Entry(ofSpectrum.spot(ofFile), mz, intensities);
    }

    /** The array of this kind, or else the unnamed one beside an array of the other kind. */
    private Optional<Header.Place> array(Term kind, Term other) {
        for (int i = 0; i < arrays.size(); i++) {
            CvParams array = arrays.get(i);
            if (array.has(kind)
                    || (arrays.size() == 2
                            && !array.has(other)
                            && arrays.get(1 - i).has(other))) {
                return Optional.of(array.place(caveats));
            }
        }
        return Optional.empty();
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
