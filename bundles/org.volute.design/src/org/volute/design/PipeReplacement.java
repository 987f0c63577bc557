package org.volute.design;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.engine.BadInputException;
import org.volute.engine.Job;
import org.volute.engine.offer.StandardPipe;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.SectionShape;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Mains;
import org.volute.physics.library.PipeSize;
import org.volute.units.Text;

/**
 * Puts standard pipes in the place of drawn ones, each of one size throughout.
 *
 * @param sizes by the pipe's name
 * @param keepsRoughness whether the pipes keep the roughness that they have, or take that of their material
 * @param caseName the case whose own values for these pipes give way too
 */
record PipeReplacement(Map<String, PipeSize> sizes, boolean keepsRoughness, String caseName) {

    /** The job on a copy of its project with these pipes laid. */
    Job in(Job job) {
        Project project = job.project().model(Cases.BASE);
        applyTo(project);
        return new Job(job.project().withModel(project), job.caseName(), job.inputs(), job.engines(), job.progress());
    }

    void applyTo(Project project) {
        sizes.forEach((name, size) -> replace(project, named(project, name), size));
    }

    static Pipe named(Project project, String name) {
        return Mains.pipes(project.getInstallation()).filter(pipe -> name.equals(pipe.getName())).findFirst()
                .orElseThrow(() -> new BadInputException(Text.of("{} is no longer in the drawing.", name)));
    }

    private void replace(Project project, Pipe pipe, PipeSize size) {
        BiConsumer<EAttribute, Object> set = (attribute, value) -> {
            pipe.eSet(attribute, value);
            Cases.named(project, caseName).ifPresent(
                    owner -> Cases.find(owner, pipe, attribute).ifPresent(owner.getChanges()::remove));
        };
        set.accept(Literals.PIPE__SHAPE, SectionShape.ROUND);
        StandardPipe.size(size, set);
        StandardPipe.material(size.series().material(), set);
        if (!keepsRoughness) {
            StandardPipe.roughness(size.series().material(), set);
            set.accept(Literals.PIPE__FRICTION_FACTOR, null);
        }
        pipe.getStretches().removeIf(stretch -> !keepsRoughness || stretch.getRoughness() == null
                && stretch.getAgedRoughness() == null && stretch.getHazenWilliamsC() == null);
        pipe.getStretches().forEach(stretch -> List.of(Literals.STRETCH__SIZE, Literals.STRETCH__DIAMETER,
                Literals.STRETCH__WALL_THICKNESS, Literals.STRETCH__PRESSURE_RATING, Literals.STRETCH__MATERIAL,
                Literals.STRETCH__WALL_MODULUS).forEach(stretch::eUnset));
    }
}
