package org.volute.engine.study;

import org.volute.engine.Study;

/** A study that the workbook has as a sheet unasked. The other reports have it only if the user adds it. */
public interface WorkbookStudy extends Study {
}
