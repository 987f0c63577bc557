package org.volute.report.workbook;

import java.util.HashMap;
import java.util.Map;

import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.volute.presentation.Grid;
import org.volute.report.content.Templates;
import org.volute.units.rounding.Rounding;

/** The looks of a workbook's cells, each made once. */
final class Styles {

    /** What a cell with words is for. */
    enum Role {
        TITLE, CAPTION, HEADING, FIGURE_HEADING, NAME, LINE,
        /** Empty, for the recipient of a form. */
        BLANK
    }

    private final Workbook book;
    private final Map<Role, CellStyle> ofWords = new HashMap<>();
    private final Map<String, CellStyle> ofNumbers = new HashMap<>();

    Styles(Workbook book) {
        this.book = book;
    }

    /** The text as a cell can hold it. */
    static String fitted(String text) {
        return Templates.fitForXml(text.substring(0,
                Math.min(text.length(), SpreadsheetVersion.EXCEL2007.getMaxTextLength())));
    }

    /** Marked as text, so that words such as =1+1 stay words even when their cell is edited. */
    CellStyle words(Role role) {
        return ofWords.computeIfAbsent(role, unseen -> {
            boolean heading = role == Role.HEADING || role == Role.FIGURE_HEADING;
            Font font = book.createFont();
            font.setBold(heading || role == Role.TITLE || role == Role.CAPTION);
            font.setFontHeightInPoints((short) (role == Role.TITLE ? 14 : 11));
            CellStyle style = book.createCellStyle();
            style.setFont(font);
            style.setQuotePrefixed(role != Role.BLANK);
            style.setWrapText(heading || role == Role.NAME);
            style.setBorderBottom(heading ? BorderStyle.THIN : BorderStyle.NONE);
            style.setAlignment(role == Role.FIGURE_HEADING ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
            style.setIndention((short) (role == Role.FIGURE_HEADING ? 0 : 1));
            style.setVerticalAlignment(heading ? VerticalAlignment.BOTTOM : VerticalAlignment.TOP);
            if (role == Role.BLANK) {
                box(style);
            }
            return style;
        });
    }

    /** Shows a number with the digits that it has in the report, and with the mark of an estimate. */
    CellStyle number(String shown, boolean estimated) {
        String whole = Rounding.ungrouped(shown).equals(shown) ? "0" : "#,##0";
        String digits = whole + (shown.contains(".") ? "." + "0".repeat(shown.length() - shown.indexOf('.') - 1) : "");
        String mark = "\"" + Grid.ESTIMATE + "\"";
        return ofNumbers.computeIfAbsent(estimated ? mark + digits + ";" + mark + "-" + digits : digits, format -> {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(format));
            style.setVerticalAlignment(VerticalAlignment.TOP);
            return style;
        });
    }

    private static void box(CellStyle style) {
        style.setFillForegroundColor(IndexedColors.LEMON_CHIFFON.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
    }
}
