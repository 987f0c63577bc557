package org.volute.selection.plant;

import java.util.List;

import org.volute.engine.duty.DutyProfile;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Result;
import org.volute.selection.search.RequiredDuty;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** What pumps are chosen for. */
public sealed interface Plant permits GivenDuty, DrawnSystem {

    /** One need for each arrangement to try, the plainest first. */
    List<RequiredDuty> needs();

    /** The choice at work, to solve. */
    TrialInstallation trial(Choice choice);

    /** The button that installs the choice in the user's project. */
    ProjectOffer offer(Choice choice);

    /** What the user should know about how the needs were found. */
    Result basis();

    /** The note on a year without a profile of flows. */
    static Text yearNote(DutyProfile year) {
        return Text.of("Energy is that of {} a year, from {}.", Quantity.VOLUME.of(year.volume()), year.origin());
    }
}
