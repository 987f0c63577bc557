package org.volute.io.tables.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.volute.engine.BadInputException;
import org.volute.units.Text;
import org.xml.sax.SAXException;

/** Reads an xlsx file as a stream, so that only its cells take memory. Links to other files are never followed. */
final class XmlWorkbook {

    static final long LARGEST_UNPACKED = 200_000_000;
    /** The parts of which a stream holds one row at a time. */
    private static final Pattern CELLS = Pattern.compile("(?i).*worksheets/[^/]*\\.xml");
    /** The parts that POI holds as a tree, at many times their size. */
    private static final Pattern HELD_WHOLE = Pattern.compile("(?i).*(\\.rels|(styles|theme\\d*|types])\\.xml)");
    private static final long LARGEST_HELD_WHOLE = 20_000_000;
    private static final int DEEPEST = 100;

    private final XSSFReader parts;
    private final ReadOnlySharedStringsTable strings;
    private final StylesTable styles;
    private final Map<String, NumberStyle> numberStyles = new HashMap<>();
    private boolean from1904;

    private XmlWorkbook(OPCPackage container) throws IOException, OpenXML4JException, SAXException {
        parts = new XSSFReader(container);
        strings = new ReadOnlySharedStringsTable(container, false);
        styles = parts.getStylesTable();
    }

    /** Refuses a workbook that unpacks to more than so many bytes. */
    static void read(byte[] bytes, long largest, SheetVisitor visitor)
            throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        try (ZipFile zip = new ZipFile.Builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
            requireModest(zip, largest);
            OPCPackage container = OPCPackage.open(new ZipFileZipEntrySource(zip));
            try {
                new XmlWorkbook(container).visit(visitor);
            } finally {
                container.revert();
            }
        }
    }

    /** The sizes that an archive states can lie, so its parts are unpacked and counted. */
    private static void requireModest(ZipFile zip, long largest) throws IOException {
        long total = 0;
        long besideCells = 0;
        long heldWhole = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            boolean held = HELD_WHOLE.matcher(entry.getName()).matches();
            boolean cells = CELLS.matcher(entry.getName()).matches();
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0; read = in.read(buffer)) {
                    total += read;
                    besideCells += cells ? 0 : read;
                    heldWhole += held ? read : 0;
                    requireWithin(total, largest, "");
                    requireWithin(besideCells, LARGEST_UNPACKED, " of texts and pictures");
                    requireWithin(heldWhole, LARGEST_HELD_WHOLE, " of formatting");
                }
            }
        }
    }

    private static void requireWithin(long bytes, long largest, String ofWhat) {
        if (bytes > largest) {
            throw new BadInputException(Text.of("It unpacks to over {} MB{}. Copy the table into a new workbook, or "
                    + "save it as CSV.", largest / 1_000_000, ofWhat));
        }
    }

    private void visit(SheetVisitor visitor) throws IOException, OpenXML4JException, XMLStreamException {
        try (InputStream in = parts.getWorkbookData()) {
            XMLStreamReader xml = reader(in);
            while (nextWithin(xml, "workbook")) {
                if (xml.getLocalName().equals("workbookPr")) {
                    from1904 |= attribute(xml, "date1904", "").matches("1|true");
                } else if (xml.getLocalName().equals("sheet") && attribute(xml, "state", "visible").equals("visible")
                        && visitor.wants(attribute(xml, "name", ""))) {
                    readRows(attribute(xml, "id", ""), visitor);
                    visitor.end(attribute(xml, "name", ""));
                }
            }
        }
    }

    private void readRows(String sheetId, SheetVisitor visitor)
            throws IOException, OpenXML4JException, XMLStreamException {
        try (InputStream in = parts.getSheet(sheetId)) {
            XMLStreamReader xml = reader(in);
            int line = 0;
            while (nextWithin(xml, "sheetData")) {
                if (xml.getLocalName().equals("row")) {
                    line = Integer.parseInt(attribute(xml, "r", Integer.toString(line + 1)));
                    if (!visitor.row(row(xml, line))) {
                        return;
                    }
                }
            }
        }
    }

    /** Up to the last cell that holds something: formatting often runs on to the edge of the sheet. */
    private List<Cell> row(XMLStreamReader xml, int line) throws XMLStreamException {
        List<Cell> row = new ArrayList<>();
        int column = 0;
        while (nextWithin(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String letters = attribute(xml, "r", "").chars().takeWhile(Character::isLetter)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append).toString();
                int stated = letters.isEmpty() ? column + 1 : CellReference.convertColStringToIndex(letters) + 1;
                if (stated <= column) {
                    throw new XMLStreamException("The cells of a row are out of order.");
                }
                column = stated;
                Rows.requireColumn(column, line);
                Cell cell = cell(xml, line, column);
                if (!cell.text().isEmpty()) {
                    IntStream.range(row.size() + 1, column).forEach(gap -> row.add(new Cell("", false, line, gap)));
                    row.add(cell);
                }
            }
        }
        return List.copyOf(row);
    }

    private Cell cell(XMLStreamReader xml, int line, int column) throws XMLStreamException {
        String type = attribute(xml, "t", "n");
        String style = attribute(xml, "s", "0");
        StringBuilder content = new StringBuilder();
        boolean formula = false;
        boolean phonetic = false;
        while (nextWithin(xml, "c")) {
            formula |= xml.getLocalName().equals("f");
            phonetic |= xml.getLocalName().equals("rPh");
            if (!phonetic && xml.getLocalName().equals(type.equals("inlineStr") ? "t" : "v")) {
                content.append(xml.getElementText());
            }
        }
        String value = content.toString();
        if (value.isEmpty()) {
            return new Cell(formula && !type.equals("str") ? "a formula saved without its result" : "", false, line,
                    column);
        }
        return switch (type) {
            case "n" -> numberStyles.computeIfAbsent(style, this::style).cell(Double.parseDouble(value), line, column);
            case "d" -> NumberStyle.date(value, line, column);
            case "s" -> new Cell(strings.getItemAt(Integer.parseInt(value.strip())).getString(), false, line, column);
            case "b" -> new Cell(String.valueOf(value.equals("1")), false, line, column);
            default -> new Cell(value, false, line, column);
        };
    }

    private NumberStyle style(String index) {
        CellStyle style = styles == null ? null : styles.getStyleAt(Integer.parseInt(index));
        return style == null ? NumberStyle.PLAIN
                : NumberStyle.of(style.getDataFormat(), style.getDataFormatString(), from1904);
    }

    private static XMLStreamReader reader(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        return factory.createXMLStreamReader(in);
    }

    /** Goes to the next start of an element, unless the named one ends first. */
    private static boolean nextWithin(XMLStreamReader xml, String element) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.DTD) {
                throw new BadInputException(Text.plain("It has a document type or entities, which no workbook has."));
            } else if (xml.isStartElement()) {
                return true;
            } else if (xml.isEndElement() && xml.getLocalName().equals(element)) {
                return false;
            }
        }
        return false;
    }

    private static String attribute(XMLStreamReader xml, String name, String usual) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), usual);
    }
}
