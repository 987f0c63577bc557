package org.volute.io.tables.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.volute.engine.BadInputException;
import org.volute.units.Text;
import org.xml.sax.SAXException;

/** Reads the visible sheets of an xls or xlsx file. A formula gives the value that was saved with it. */
final class Workbooks {

    /** The old format can only be read whole, at over ten times its size. */
    private static final int LARGEST_BINARY = 10_000_000;

    static {
        // POI logs through Log4j, which complains on standard error unless it is told where to log.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        // What it would log about a damaged file is a stack trace, and the refusal says all that helps.
        System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
    }

    private Workbooks() {
    }

    private interface Reading<T> {
        T get() throws IOException, OpenXML4JException, SAXException, XMLStreamException;
    }

    /** The sheets of a file of the old binary format or, if {@code zipped}, of the XML format. */
    static List<Sheet> sheets(byte[] bytes, boolean zipped) {
        return zipped ? visit(bytes, XmlWorkbook.LARGEST_UNPACKED, new SheetStarts(Integer.MAX_VALUE)).sheets()
                : refusing(() -> binary(bytes));
    }

    /** The visitor, once it has seen a file of the XML format that unpacks to at most so many bytes. */
    static <T extends SheetVisitor> T visit(byte[] bytes, long largest, T visitor) {
        return refusing(() -> {
            XmlWorkbook.read(bytes, largest, visitor);
            return visitor;
        });
    }

    private static <T> T refusing(Reading<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException | CancellationException stopped) {
            throw stopped;
        } catch (EncryptedDocumentException locked) {
            throw new BadInputException(Text.plain("The workbook has a password. Save a copy without one."));
        } catch (IOException | OpenXML4JException | SAXException | XMLStreamException | RuntimeException unreadable) {
            throw new BadInputException(Text.plain("It cannot be read as an Excel workbook: it is damaged, has a "
                    + "password, or is of another kind. Save it again as xlsx or CSV."));
        }
    }

    private static List<Sheet> binary(byte[] bytes) throws IOException {
        if (bytes.length > LARGEST_BINARY) {
            throw new BadInputException(Text.of("It has over {} MB, which is too large for an xls file. Save it as "
                    + "xlsx or CSV.", LARGEST_BINARY / 1_000_000));
        }
        Rows rows = new Rows();
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            return IntStream.range(0, book.getNumberOfSheets())
                    .filter(i -> !book.isSheetHidden(i) && !book.isSheetVeryHidden(i)).mapToObj(i -> {
                        book.getSheetAt(i).forEach(row -> rows.add(cells(row)));
                        return rows.sheet(book.getSheetName(i));
                    }).toList();
        }
    }

    private static List<Cell> cells(Row row) {
        return IntStream.range(0, row.getLastCellNum())
                .mapToObj(i -> cell(((HSSFRow) row).getCell(i), row.getRowNum() + 1, i + 1)).toList();
    }

    private static Cell cell(HSSFCell source, int line, int column) {
        if (source == null) {
            return new Cell("", false, line, column);
        }
        return switch (source.getCellType() == CellType.FORMULA ? source.getCachedFormulaResultType()
                : source.getCellType()) {
            case NUMERIC -> NumberStyle.of(source.getCellStyle().getDataFormat(),
                    source.getCellStyle().getDataFormatString(),
                    source.getSheet().getWorkbook().getInternalWorkbook().isUsing1904DateWindowing())
                    .cell(source.getNumericCellValue(), line, column);
            case STRING -> new Cell(source.getStringCellValue(), false, line, column);
            case BOOLEAN -> new Cell(String.valueOf(source.getBooleanCellValue()), false, line, column);
            case ERROR -> new Cell(FormulaError.forInt(source.getErrorCellValue()).getString(), false, line, column);
            default -> new Cell("", false, line, column);
        };
    }
}
