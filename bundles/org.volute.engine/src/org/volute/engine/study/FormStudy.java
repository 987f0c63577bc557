package org.volute.engine.study;

import java.util.List;

import org.volute.engine.Study;

/**
 * A study whose result is a one-page form to send out. Words that it leaves empty in a table are blanks for the
 * recipient. It is written to a file of its own, and is no part of the report.
 */
public interface FormStudy extends Study {

    /** The labels of four fields of the title block that the recipient fills in. */
    List<String> replyFields();
}
