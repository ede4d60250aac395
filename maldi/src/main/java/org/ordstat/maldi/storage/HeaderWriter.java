package org.ordstat.maldi.storage;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.imzml.Representation;

/** The XML of a continuous image: the UUID, then the axis in 64 bits, then the spectra in turn. It holds no user's text. */
public final class HeaderWriter {
    private static final String START = """
            <?xml version="1.0" encoding="UTF-8"?>
            <mzML xmlns="http://psi.hupo.org/ms/mzml" version="1.1">
            <cvList count="3">
            <cv id="UO" fullName="Unit Ontology" URI="http://purl.obolibrary.org/obo/uo.obo"/>
            <cv id="MS" fullName="Proteomics Standards Initiative Mass Spectrometry Ontology" URI="http://purl.obolibrary.org/obo/ms.obo"/>
            <cv id="IMS" fullName="Mass Spectrometry Imaging Ontology" URI="https://raw.githubusercontent.com/imzML/imzML/master/imagingMS.obo"/>
            </cvList>
            <fileDescription><fileContent>%s</fileContent></fileDescription>
            <referenceableParamGroupList count="2">
            <referenceableParamGroup id="mzArray">%s</referenceableParamGroup>
            <referenceableParamGroup id="intensityArray">%s</referenceableParamGroup>
            </referenceableParamGroupList>
            <softwareList count="1"><software id="ordstat" version="1">%s</software></softwareList>
            <scanSettingsList count="1"><scanSettings id="scan">%s</scanSettings></scanSettingsList>
            <instrumentConfigurationList count="1"><instrumentConfiguration id="instrument">%s</instrumentConfiguration></instrumentConfigurationList>
            <dataProcessingList count="1"><dataProcessing id="export"><processingMethod order="1" softwareRef="ordstat">%s</processingMethod></dataProcessing></dataProcessingList>
            <run id="image" defaultInstrumentConfigurationRef="instrument">
            <spectrumList count="%s" defaultDataProcessingRef="export">
            """;

    private static final String MS1 = parameter("MS:1000579", "MS1 spectrum", "");
    private static final String NO_COMBINATION = parameter("MS:1000795", "no combination", "");

    private HeaderWriter() {}

    public static void write(
            Writer out, UUID uuid, String sha1, List<Spot> spots, ScanSettings scan, int channels, NumberType type)
            throws IOException {
        String external = parameter(Term.NO_COMPRESSION, "") + parameter("IMS:1000101", "external data", "true");
        out.write(START.formatted(
                MS1
                        + spots.stream()
                                .map(spot -> parameter(spot.representation()))
                                .distinct()
                                .collect(Collectors.joining())
                        + parameter("IMS:1000030", "continuous", "")
                        + parameter(Term.UUID_TEXT, "{" + uuid + "}")
                        + parameter(Term.SHA_1, sha1),
                parameter(Term.MZ_ARRAY, "") + parameter(Term.FLOAT_64, "") + external,
                parameter(Term.INTENSITY_ARRAY, "") + parameter(Term.valueOf(type.name()), "") + external,
                parameter("MS:1000799", "custom unreleased software tool", "ordstat"),
                scanSettings(scan, spots),
                // mzML requires a model and a representation. Their parent terms stand for unknown ones.
                parameter("MS:1000031", "instrument model", ""),
                parameter("MS:1000544", "Conversion to mzML", ""),
                spots.size()));
        long axisBytes = (long) channels * Double.BYTES;
        long bytes = (long) channels * type.bytes;
        String axis = array("mzArray", MappedFile.UUID_BYTES, channels, axisBytes);
        for (int row = 0; row < spots.size(); row++) {
            Spot spot = spots.get(row);
            out.write("<spectrum id=\"Scan=" + (row + 1) + "\" index=\"" + row + "\" defaultArrayLength=\"0\">"
                    + MS1 + parameter(spot.representation()) + parameter(spot.polarity())
                    + "<scanList count=\"1\">" + NO_COMBINATION + "<scan>"
                    + parameter(Term.X, spot.pixel().x())
                    + parameter(Term.Y, spot.pixel().y())
                    + (spot.z() == null ? "" : parameter(Term.Z, spot.z()))
                    + "</scan></scanList><binaryDataArrayList count=\"2\">"
                    + axis
                    + array("intensityArray", MappedFile.UUID_BYTES + axisBytes + row * bytes, channels, bytes)
                    + "</binaryDataArrayList></spectrum>\n");
        }
        out.write("</spectrumList>\n</run>\n</mzML>\n");
    }

    private static String scanSettings(ScanSettings scan, List<Spot> spots) {
        StringBuilder xml = new StringBuilder();
        scan.pattern().forEach(term -> xml.append(parameter(term, "")));
        Pixel size = scan.sizeFor(spots.stream().map(Spot::pixel).toList());
        xml.append(parameter("IMS:1000042", "max count of pixels x", size.x()));
        xml.append(parameter("IMS:1000043", "max count of pixels y", size.y()));
        scan.lengths()
                .forEach((term, value) -> xml.append(parameter(term, value)
                        .replace(
                                "/>",
                                scan.unitOf(term)
                                        .map(unit -> " unitCvRef=\"UO\" unitAccession=\"" + unit.accession
                                                + "\" unitName=\"" + unit.label + "\"/>")
                                        .orElse("/>"))));
        return xml.toString();
    }

    private static String parameter(Representation representation) {
        return representation == Representation.UNKNOWN
                ? parameter("MS:1000525", "spectrum representation", "")
                : parameter(Term.valueOf(representation.name()), "");
    }

    private static String parameter(Polarity polarity) {
        return polarity == Polarity.UNKNOWN ? "" : parameter(Term.valueOf(polarity.name()), "");
    }

    private static String array(String group, long offset, int length, long bytes) {
        return "<binaryDataArray encodedLength=\"0\"><referenceableParamGroupRef ref=\"" + group + "\"/>"
                + parameter(Term.OFFSET, offset) + parameter(Term.LENGTH, length)
                + parameter(Term.ENCODED_LENGTH, bytes)
                + "<binary/></binaryDataArray>";
    }

    private static String parameter(Term term, Object value) {
        return parameter(term.accession, term.label, value);
    }

    private static String parameter(String accession, String name, Object value) {
        return "<cvParam cvRef=\"" + accession.substring(0, accession.indexOf(':')) + "\" accession=\"" + accession
                + "\" name=\"" + name + "\" value=\"" + value + "\"/>";
    }
}
