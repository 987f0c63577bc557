package org.volute.presentation.plugins;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.volute.engine.Calculator;
import org.volute.engine.Check;
import org.volute.engine.ControlMethod;
import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.engine.Study;
import org.volute.engine.design.Supply;
import org.volute.engine.files.CurveReader;
import org.volute.engine.files.Exporter;
import org.volute.engine.files.Importer;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.files.TableReader;

/** Finds the engines among the OSGi services. */
public final class InstalledEngines {

    /** The interfaces under which engines register, with their names for scripts. */
    public enum Kind {
        CONTROL_METHOD(ControlMethod.class), CHECK(Check.class), STUDY(Study.class), CALCULATOR(Calculator.class),
        IMPORTER(Importer.class), EXPORTER(Exporter.class), CURVE_READER(CurveReader.class),
        TABLE_DECODER(TableReader.class), REPORT_FORMAT(ReportFormat.class), DESIGN_SUPPLY(Supply.class);

        private final Class<? extends Engine> service;

        Kind(Class<? extends Engine> service) {
            this.service = service;
        }

        public Class<? extends Engine> service() {
            return service;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private InstalledEngines() {
    }

    /** The engines of the product and of its {@code dropins} folder. One that cannot be created is left out. */
    public static Engines find() {
        return Found.ENGINES;
    }

    /** Looks once, when first asked. */
    private static final class Found {

        static final Engines ENGINES = look(FrameworkUtil.getBundle(InstalledEngines.class).getBundleContext());
    }

    private static Engines look(BundleContext context) {
        Set<Engine> engines = new LinkedHashSet<>(Dropins.start(context));
        for (Kind kind : Kind.values()) {
            try {
                for (ServiceReference<? extends Engine> service : context.getServiceReferences(kind.service, null)) {
                    Optional.ofNullable(context.getService(service)).ifPresent(engines::add);
                }
            } catch (InvalidSyntaxException e) {
                throw new IllegalStateException("No filter was given, so none can be wrong.", e);
            }
        }
        return new Engines(engines);
    }
}
