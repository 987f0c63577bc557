package org.volute.engine.design;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

import org.volute.engine.BadInputException;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.Snapshot;
import org.volute.engine.envelope.Corner;
import org.volute.engine.result.Finding;
import org.volute.engine.station.Conditions;
import org.volute.units.Text;

/** Catalogue pumps, sized for a drawing. Its inputs become those of the search. Any thread may use what it gives. */
public interface PumpSupply extends Supply {

    /**
     * The pumps that may replace the drawn ones.
     *
     * @param job its inputs hold the wanted flow
     * @param drawnOnly whether the drawn pump is the only one
     * @throws Refusal if the drawing is unfinished, or there are no pumps to choose from
     */
    Stock stock(Job job, boolean drawnOnly);

    /** The pumps to choose from. All have a power or efficiency curve. */
    interface Stock {

        int size();

        /** The highest efficiency of any of them. */
        double bestEfficiency();

        /** What there is to say of the catalogue. */
        List<Finding> findings();

        /** The drawn pumps that run and are to be replaced. */
        List<String> drawnDuty();

        /** How many rows of these run side by side. Where a row has several pumps, no other number can be placed. */
        int drawnRows();

        /**
         * Only the pump of this name.
         *
         * @throws BadInputException if there is none
         */
        Stock only(String name);

        /** So many rows of duty pumps in the job's project, which is the drawn one with other pipes. */
        Placement place(Job job, int rows);
    }

    /** A number of duty pumps in one drawing. */
    interface Placement {

        /** The drawing with a stand-in in each pump's place, to measure the system with. */
        Snapshot standIn();

        /** The pumps that run. */
        List<String> duty();

        /** Those and the standby pumps. */
        List<String> pumps();

        /**
         * Sizes every pump of the stock for the state that needs most head. This takes some time.
         *
         * @throws Refusal if the system has no curve, or needs no pump
         */
        Fits fits();
    }

    /**
     * The pumps that can do the job in a placement.
     *
     * @param demands of the states that can govern; the first is that for which the pumps are sized
     * @param nearestMiss why the pump that came nearest was rejected, if any was
     */
    record Fits(List<Demand> demands, List<SizedPump> pumps, Optional<Text> nearestMiss) {

        public Fits {
            demands = List.copyOf(demands);
            pumps = List.copyOf(pumps);
        }
    }

    /**
     * What one state asks of the pumps.
     *
     * @param rows how many run side by side in it
     * @param head of each pump, m, against the flow of each, m³/s
     */
    record Demand(Corner corner, int rows, Conditions conditions, DoubleUnaryOperator head) {
    }
}
