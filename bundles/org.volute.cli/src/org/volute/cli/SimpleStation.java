package org.volute.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.volute.model.Equipment;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Projects;

/**
 * Equal pumps in parallel between two open tanks, with losses that rise as the square of the flow. The pumps stand at
 * elevation zero.
 *
 * @param loss all losses, the suction side's included
 */
record SimpleStation(Pumps pumps, double staticHead, Loss loss, Optional<Double> suctionLift,
        Optional<Loss> suctionLoss) {

    /** So many of a type, turning at a share of the speed of its curves. */
    record Pumps(Optional<PumpType> type, int count, double speedRatio) {

        /** Adds them side by side behind their supply, and gives the one pump or else their header. */
        Equipment behind(Assembly assembly, Equipment supply, double elevation) {
            List<Pump> row = addTo(assembly, elevation);
            row.forEach(pump -> assembly.join(supply, pump));
            Equipment header = row.size() == 1 ? row.get(0) : assembly.junction("Discharge header", elevation);
            row.stream().filter(pump -> pump != header).forEach(pump -> assembly.join(pump, header));
            return header;
        }

        /** A project of nothing but the pumps. */
        Project alone() {
            Assembly assembly = new Assembly(Projects.empty());
            addTo(assembly, 0);
            return assembly.project();
        }

        private List<Pump> addTo(Assembly assembly, double elevation) {
            List<Pump> row = new ArrayList<>();
            for (int n = 1; n <= count; n++) {
                Pump pump = assembly.add(VoluteFactory.eINSTANCE.createPump(), "P" + n, elevation);
                type.ifPresent(pump::setType);
                pump.setSpeedRatio(speedRatio);
                row.add(pump);
            }
            type.ifPresent(assembly.project().getPumpTypes()::add);
            return row;
        }

        String title() {
            return "Station" + type.map(known -> " with " + known.getName()).orElse("");
        }
    }

    /** A head that is lost at a flow. */
    record Loss(double head, double flow) {

        double at(double otherFlow) {
            return head * Math.pow(otherFlow / flow, 2);
        }
    }

    Project project() {
        Assembly assembly = new Assembly(Projects.empty());
        double surface = 0 - suctionLift.orElse(0.0);
        Equipment supply = assembly.tank("Sump", surface, 0);
        if (suctionLoss.isPresent()) {
            supply = next(assembly, supply,
                    assembly.apparatus("Suction side", 0, suctionLoss.get().head(), suctionLoss.get().flow()));
            if (pumps.count() > 1) {
                supply = next(assembly, supply, assembly.junction("Suction header", 0));
            }
        }
        Equipment header = pumps.behind(assembly, supply, 0);
        double remaining = Math.max(0, loss.head() - suctionLoss.map(part -> part.at(loss.flow())).orElse(0.0));
        assembly.join(header, assembly.apparatus("Discharge side", 0, remaining, loss.flow()),
                assembly.tank("Delivery", surface + staticHead, 0));

        Project project = assembly.project();
        project.setName(pumps.title());
        if (suctionLoss.isEmpty()) {
            project.setDescription(suctionLift.isPresent()
                    ? "No suction loss was given, so the NPSH figures assume that there is none."
                    : "The suction side was not given, so the NPSH figures assume no lift and no suction loss.");
        }
        return project;
    }

    private static <T extends Equipment> T next(Assembly assembly, Equipment previous, T equipment) {
        assembly.join(previous, equipment);
        return equipment;
    }
}
