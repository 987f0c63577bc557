package org.volute.ui.field;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

import org.volute.model.CurveShape;
import org.volute.model.DisplacementPump;
import org.volute.model.Fan;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Media;
import org.volute.model.meta.Names;
import org.volute.ui.document.Document;

/** Gives pumps other curves. */
public final class CurveChoice {

    private CurveChoice() {
    }

    /** The pumps and fans that can have curves. */
    public static List<Pump> pumps(Project project) {
        return project.getInstallation().getEquipment().stream()
                .filter(each -> each instanceof Pump && !(each instanceof DisplacementPump)).map(Pump.class::cast)
                .toList();
    }

    public static List<Pump> pumps(Project project, PumpType type) {
        return pumps(project).stream().filter(pump -> pump.getType() == type).toList();
    }

    /** The pumps and those that share curves with them: equal pumps usually stay equal. With none, all pumps. */
    public static List<Pump> withTheirTwins(Project project, List<Pump> pumps) {
        return pumps(project).stream().filter(pump -> pumps.isEmpty()
                || pumps.stream().anyMatch(chosen -> chosen.getType() == pump.getType())).toList();
    }

    /** The names of the pumps that have these curves. */
    public static String users(Project project, PumpType type) {
        List<Pump> users = pumps(project, type);
        if (users.isEmpty()) {
            return isOffered(project, type) ? "offered" : "not used";
        }
        return users.stream().map(Pump::getName).collect(Collectors.joining(", "));
    }

    private static boolean isOffered(Project project, PumpType type) {
        return project.getBids().stream().anyMatch(bid -> bid.getType() == type);
    }

    /** New curves without points, for these pumps. */
    public static PumpType blank(Document document, List<Pump> pumps) {
        PumpType type = pumps.stream().anyMatch(Fan.class::isInstance) ? Media.fanType()
                : VoluteFactory.eINSTANCE.createPumpType();
        type.setName(Names.next(document.project(), type.eClass()));
        install(document, type, pumps);
        return type;
    }

    /**
     * Adds the curves to the project under a name that is free, and gives them to the pumps. Curves that this leaves
     * unused go if they were generic or empty; a maker's stay to be chosen again.
     */
    public static void install(Document document, PumpType type, List<Pump> pumps) {
        Project project = document.project();
        document.edit("new pump curves", () -> {
            List<PumpType> former = pumps.stream().map(Pump::getType).filter(Objects::nonNull).distinct().toList();
            pumps.forEach(pump -> pump.setType(type));
            document.remove(former.stream().filter(old -> pumps(project, old).isEmpty() && !isOffered(project, old)
                    && (old.isEstimated() || old.getPoints().isEmpty() && old.getShape() != CurveShape.CONSTANT_POWER))
                    .toList());
            String wanted = type.getName();
            for (int number = 2; Names.isTaken(project, type, type.getName()); number++) {
                type.setName(wanted + " (" + number + ")");
            }
            project.getPumpTypes().add(type);
        });
    }
}
