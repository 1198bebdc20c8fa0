package dev.judgecall.judging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results as the JUnit XML that CI servers show. */
public final class JUnitReport {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\x20-\\x7E\\xA0-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final String suite;
    private final List<Row> rows = new ArrayList<>();
    private final Map<List<String>, Integer> uses = new HashMap<>();

    /** How a case ended: a failure is a wrong answer, and an error is a case that could not be run. */
    public enum Ending {
        PASSED,
        FAILURE,
        ERROR,
        SKIPPED
    }

    private record Row(String file, String name, Ending ending, String message, Duration time) {}

    public JUnitReport(String suite) {
        this.suite = suite;
    }

    public void add(String file, String name, Ending ending, String message, Duration time) {
        // CI servers merge cases of one name, which would hide a failure.
        String unique = name;
        for (int number = uses.merge(List.of(file, clean(name)), 1, Integer::sum); number > 1; ) {
            unique = name + " (" + number + ")";
            number = uses.putIfAbsent(List.of(file, clean(unique)), 1) == null ? 0 : number + 1;
        }
        rows.add(new Row(file, unique, ending, message, time));
    }

    /** Writes the report, and makes the folders above it. */
    public void write(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            writeSuite(xml);
            xml.writeCharacters("\n");
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void writeSuite(XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", clean(suite));
        xml.writeAttribute("tests", Integer.toString(rows.size()));
        xml.writeAttribute("failures", count(Ending.FAILURE));
        xml.writeAttribute("errors", count(Ending.ERROR));
        xml.writeAttribute("skipped", count(Ending.SKIPPED));
        xml.writeAttribute("time", seconds(rows.stream().map(Row::time).reduce(Duration.ZERO, Duration::plus)));
        for (Row row : rows) {
            xml.writeCharacters("\n  ");
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", clean(row.file()));
            xml.writeAttribute("name", clean(row.name()));
            xml.writeAttribute("time", seconds(row.time()));
            if (row.ending() != Ending.PASSED) {
                xml.writeStartElement(VerdictJson.word(row.ending()));
                xml.writeAttribute(
                        "message", clean(row.message().lines().findFirst().orElse("")));
                xml.writeCharacters(clean(row.message()));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndElement();
    }

    private String count(Ending ending) {
        return Long.toString(rows.stream().filter(row -> row.ending() == ending).count());
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0);
    }

    private static String clean(String text) {
        return NOT_XML.matcher(text).replaceAll("?");
    }
}
