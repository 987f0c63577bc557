package org.volute.ui.field;

import java.util.List;

import org.volute.engine.offer.OfferedPumps;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.ui.document.Document;

/** Who gets the curves that are being read: some pumps, or a supplier's offer. */
public sealed interface CurveTarget {

    /** Puts the curves into the project, as one step that can be undone. */
    void give(Document document, PumpType type);

    /** None for an offer. */
    List<Pump> pumps();

    /** Those that are deleted meanwhile are passed over. */
    record Pumps(List<Pump> pumps) implements CurveTarget {

        public Pumps {
            pumps = List.copyOf(pumps);
        }

        @Override
        public void give(Document document, PumpType type) {
            CurveChoice.install(document, type, pumps.stream().filter(document::contains).toList());
        }
    }

    /** The drawing stays as it is. */
    record NewOffer() implements CurveTarget {

        @Override
        public void give(Document document, PumpType type) {
            document.edit("new offer", () -> OfferedPumps.add(document.project(), type));
        }

        @Override
        public List<Pump> pumps() {
            return List.of();
        }
    }
}
