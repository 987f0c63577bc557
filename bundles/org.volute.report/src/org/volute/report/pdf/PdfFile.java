package org.volute.report.pdf;

import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

import com.lowagie.text.Document;
import com.lowagie.text.Image;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import org.volute.report.content.Report;
import org.volute.report.pages.Mark;
import org.volute.report.pages.Pages;

/** Writes the marks of the pages into a PDF, whose heights count from the bottom. */
final class PdfFile {

    private final Pages pages;
    private final PdfContentByte page;

    private PdfFile(Pages pages, PdfContentByte page) {
        this.pages = pages;
        this.page = page;
    }

    static void write(Report report, Pages pages, OutputStream out) throws IOException {
        try (Document document = new Document(
                new Rectangle((float) pages.sheet().width(), (float) pages.sheet().height()))) {
            PdfWriter writer = PdfWriter.getInstance(document, out);
            writer.setCloseStream(false);
            writer.setViewerPreferences(PdfWriter.DisplayDocTitle);
            document.addTitle(report.title() + ": " + report.kind().toLowerCase(Locale.ROOT));
            document.addAuthor(report.titleBlock().author());
            document.addCreator("Volute " + report.version());
            document.open();
            writer.getExtraCatalog().put(PdfName.LANG, new PdfString("en"));
            PdfFile file = new PdfFile(pages, writer.getDirectContent());
            for (int i = 0; i < pages.count(); i++) {
                document.newPage();
                for (Mark mark : pages.marks(i)) {
                    file.add(mark);
                }
            }
        }
    }

    private void add(Mark mark) throws IOException {
        if (mark instanceof Mark.Words words) {
            page.beginText();
            page.setColorFill(words.ink().colour());
            page.setFontAndSize(pages.typeface().forPdf(words.bold()), (float) words.size());
            page.setTextMatrix((float) words.x(), up(words.y()));
            page.showText(words.text());
            page.endText();
        } else if (mark instanceof Mark.Box box) {
            page.setColorFill(box.ink().colour());
            page.rectangle((float) box.x(), up(box.y() + box.height()), (float) box.width(), (float) box.height());
            page.fill();
        } else if (mark instanceof Mark.Picture picture) {
            add(picture);
        } else if (mark instanceof Mark.Emblem emblem) {
            page.addImage(Image.getInstance(emblem.logo().png()), (float) emblem.logo().width(), 0, 0,
                    (float) emblem.logo().height(), (float) emblem.x(), up(emblem.y() + emblem.logo().height()));
        } else if (mark instanceof Mark.Anchor anchor) {
            page.localDestination(anchor.number(), new PdfDestination(PdfDestination.XYZ, -1, up(anchor.y()), 0));
            new PdfOutline(page.getRootOutline(), new PdfDestination(PdfDestination.XYZ, -1, up(anchor.y()), 0),
                    anchor.number() + " " + anchor.title()).setOpen(true);
        } else if (mark instanceof Mark.Link link) {
            page.localGoto(link.number(), (float) link.x(), up(link.y() + link.height()),
                    (float) (link.x() + link.width()), up(link.y()));
        }
    }

    private void add(Mark.Picture picture) {
        float wide = (float) (picture.width() / picture.scale());
        float high = (float) (picture.height() / picture.scale());
        PdfTemplate form = page.createTemplate(wide, high);
        Graphics2D graphics = new PdfCanvas(form, pages);
        picture.painter().accept(graphics);
        graphics.dispose();
        page.addTemplate(form, (float) picture.scale(), 0, 0, (float) picture.scale(), (float) picture.x(),
                up(picture.y() + picture.height()));
    }

    private float up(double fromTop) {
        return (float) (pages.sheet().height() - fromTop);
    }
}
