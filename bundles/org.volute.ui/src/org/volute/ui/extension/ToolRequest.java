package org.volute.ui.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.swt.graphics.ImageData;
import org.volute.model.Pump;
import org.volute.ui.field.CurveTarget;

/** What a {@link Tool} is opened on. From its menu entry it gets neither a file nor a picture. */
public final class ToolRequest {

    private final CurveTarget target;
    private final Optional<Path> file;
    private final Optional<ImageData> picture;

    ToolRequest(CurveTarget target, Optional<Path> file, Optional<ImageData> picture) {
        this.target = target;
        this.file = file;
        this.picture = picture;
    }

    /**
     * The pump on which the file was dropped, or else the selected pumps, with those that share their curves. If there
     * are none of those, all of the project's pumps.
     */
    public List<Pump> pumps() {
        return target.pumps();
    }

    /** What takes the curves that the tool makes: the {@link #pumps}, or else an offer. */
    public CurveTarget target() {
        return target;
    }

    /** The file that was dropped or chosen for import. */
    public Optional<Path> file() {
        return file;
    }

    /** The picture that was pasted as pump curves. */
    public Optional<ImageData> picture() {
        return picture;
    }
}
