package org.volute.engine.study;

import org.volute.engine.Study;

/** A study that can do without pipework. Its command takes {@code --pump} alone, for pumps that are not connected. */
public interface PumpStudy extends Study {
}
