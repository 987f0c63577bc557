package org.volute.drawing;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.volute.drawing.Captions.Row;
import org.volute.drawing.Captions.Topic;
import org.volute.model.Element;
import org.volute.model.Pipe;
import org.volute.model.Pump;

/**
 * Keeps equal figures from being shown twice. Along a run a flow, a bore or a velocity is shown once for as far as it
 * holds, and in a pump's train an element whose figures are those of another train's says "as P1". Only a caption that
 * has found a place counts as shown.
 */
final class Repeats {

    /** One figure, for as far as it holds from this element on. */
    private record Reach(Element first, Topic topic) {
    }

    private final Captions captions;
    private final Runs runs;
    private final Map<Element, List<Row>> figures = new HashMap<>();
    private final Map<Element, Map<Topic, Reach>> reaches = new HashMap<>();
    private final Set<Element> inTrains = new HashSet<>();
    private final Set<Reach> shown = new HashSet<>();
    /** For all the figures of an element in a train, the first element that shows them. */
    private final Map<List<Row>, Element> models = new HashMap<>();

    Repeats(Captions captions, Runs runs) {
        this.captions = captions;
        this.runs = runs;
    }

    /** The element's figures, but for those that its run shows already. Only a pipe leaves any out. */
    List<Row> news(Element element) {
        survey(element);
        return figures.get(element).stream().filter(row -> !(element instanceof Pipe)
                || !shown.contains(reaches.get(element).get(row.topic()))).toList();
    }

    /** The row that can stand for several figures, since an element of another train shows the same. */
    Optional<Row> reference(Element element) {
        return Optional.of(element).filter(any -> news(element).size() > 1 && inTrains.contains(element))
                .map(any -> models.get(figures.get(element)))
                .filter(model -> runs.through(model) != runs.through(element)).map(captions::sameAs);
    }

    /** Takes note that the drawing tells these figures of the element. */
    void show(Element element, List<Row> rows) {
        survey(element);
        rows.stream().map(row -> reaches.get(element).get(row.topic())).filter(reach -> reach != null)
                .forEach(shown::add);
        if (inTrains.contains(element) && !rows.isEmpty() && rows.containsAll(news(element))
                && !captions.name(element).isEmpty()) {
            models.putIfAbsent(figures.get(element), element);
        }
    }

    private void survey(Element element) {
        if (figures.containsKey(element)) {
            return;
        }
        List<Element> run = runs.through(element);
        Map<Topic, Row> last = new EnumMap<>(Topic.class);
        Map<Topic, Reach> open = new EnumMap<>(Topic.class);
        for (Element member : run) {
            figures.put(member, captions.figures(member));
            if (member instanceof Pump) {
                // The suction and the delivery each state their size.
                last.keySet().retainAll(Set.of(Topic.FLOW));
            }
            Map<Topic, Reach> own = new EnumMap<>(Topic.class);
            for (Row row : figures.get(member).stream().filter(each -> each.topic() != Topic.OTHER).toList()) {
                if (!row.equals(last.put(row.topic(), row))) {
                    open.put(row.topic(), new Reach(member, row.topic()));
                }
                own.put(row.topic(), open.get(row.topic()));
            }
            reaches.put(member, own);
        }
        if (run.stream().anyMatch(Pump.class::isInstance)) {
            inTrains.addAll(run);
        }
    }
}
