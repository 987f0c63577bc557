package org.volute.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.Line;
import org.volute.model.Tank;

/** The installation as runs: lines and equipment that follow each other without a branch, such as a pump's train. */
final class Runs {

    private final Map<Equipment, List<Line>> linesAt = new HashMap<>();
    private final Map<Element, List<Element>> runs = new HashMap<>();

    Runs(Collection<Line> lines) {
        for (Line line : lines) {
            linesAt.computeIfAbsent(line.getSource(), any -> new ArrayList<>()).add(line);
            linesAt.computeIfAbsent(line.getTarget(), any -> new ArrayList<>()).add(line);
        }
    }

    /** The run that the element is part of, from end to end. A tank or a branch point is a run by itself. */
    List<Element> through(Element element) {
        if (!runs.containsKey(element)) {
            Deque<Element> run = new ArrayDeque<>();
            if (element instanceof Line line) {
                collect(line, run);
            } else if (isPassed((Equipment) element)) {
                collect(linesAt.get(element).get(0), run);
            } else {
                run.add(element);
            }
            List<Element> whole = List.copyOf(run);
            whole.forEach(member -> runs.put(member, whole));
        }
        return runs.get(element);
    }

    private void collect(Line line, Deque<Element> run) {
        run.add(line);
        if (!follow(line, line.getTarget(), run::addLast)) {
            follow(line, line.getSource(), run::addFirst);
        }
    }

    /** Passes on what lies beyond one end of a line, and tells whether that has led round to the line again. */
    private boolean follow(Line start, Equipment end, Consumer<Element> found) {
        Line line = start;
        Equipment next = end;
        while (isPassed(next)) {
            found.accept(next);
            List<Line> both = linesAt.get(next);
            line = both.get(both.get(0) == line ? 1 : 0);
            if (line == start) {
                return true;
            }
            found.accept(line);
            next = line.getSource() == next ? line.getTarget() : line.getSource();
        }
        return false;
    }

    private boolean isPassed(Equipment equipment) {
        return !(equipment instanceof Tank) && Optional.ofNullable(linesAt.get(equipment))
                .filter(lines -> lines.size() == 2).isPresent();
    }
}
