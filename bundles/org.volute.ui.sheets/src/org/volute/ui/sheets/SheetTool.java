package org.volute.ui.sheets;

import java.io.ByteArrayOutputStream;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.volute.engine.BadInputException;
import org.volute.engine.files.CurveReader;
import org.volute.engine.files.ProjectFiles;
import org.volute.model.meta.Media;
import org.volute.sheets.DataSheet;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.extension.Tool;
import org.volute.ui.extension.ToolRequest;
import org.volute.ui.look.FileChooser;
import org.volute.units.Text;

/** Opens a sheet that was dropped, chosen or pasted. */
public final class SheetTool implements Tool {

    private static final FileChooser.Kind SHEETS = new FileChooser.Kind("Data sheets",
            List.of("pdf", "png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff"));

    @Override
    public void open(ProjectContext context, ToolRequest request) {
        if (Media.isGas(context.document().project())) {
            throw new BadInputException(Text.plain("Only the data sheets of pumps are read. Give a fan's curves as a "
                    + "table."));
        }
        request.picture().ifPresentOrElse(
                picture -> TracerWindow.open(context, request.target(), "Pasted picture", DataSheet.open(png(picture))),
                () -> request.file().or(() -> FileChooser.toOpen(context.owner().getShell(), "Read a data sheet",
                        SHEETS))
                        .ifPresent(file -> TracerWindow.open(context, request.target(),
                        String.valueOf(file.getFileName()),
                                ProjectFiles.read(file, CurveReader.LARGEST, DataSheet::open))));
    }

    private static byte[] png(ImageData picture) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {picture};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}
