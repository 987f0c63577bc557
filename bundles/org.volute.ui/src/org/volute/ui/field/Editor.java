package org.volute.ui.field;

import java.util.List;
import java.util.function.Consumer;

/** How a {@link Field} is filled in. */
public sealed interface Editor {

    /** A number with or without a unit; the hint shows while the field is empty, and the aside behind the unit. */
    record Figure(String unit, String hint, String aside) implements Editor {

        public Figure(String unit, String hint) {
            this(unit, hint, "");
        }
    }

    /** One line of text, or with {@code lines} several. */
    record Words(String hint, boolean lines) implements Editor {
    }

    /** One of some options. */
    record OneOf(List<String> options) implements Editor {

        public OneOf {
            options = List.copyOf(options);
        }
    }

    /** Any number of the options. */
    record SomeOf(List<String> options, List<String> chosen, Consumer<List<String>> choose) implements Editor {

        public SomeOf {
            options = List.copyOf(options);
            chosen = List.copyOf(chosen);
        }

        /** Adds the option to those chosen, or takes it away. */
        public void toggle(String option) {
            choose.accept(options.stream().filter(each -> chosen.contains(each) != each.equals(option)).toList());
        }
    }

    /** {@link Field#YES} or {@link Field#NO}. */
    record Switch() implements Editor {
    }

    /** The path of a file or a folder; blank text takes it away. */
    record Place(boolean folder) implements Editor {
    }

    /** Something that has a window of its own. */
    record Opens(Runnable window) implements Editor {
    }

    /** Not to be edited: a name, or a result, which may be stale. */
    record Shown(boolean figure, boolean stale) implements Editor {
    }
}
