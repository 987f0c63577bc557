package org.volute.model.meta;

import java.util.List;
import java.util.Locale;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.model.SewageCriteria;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage.Literals;

/** The sets of sewage criteria that come with Volute. Each holds only some of its source's rules. */
public enum CriteriaSet {

    ILLINOIS("Illinois"),
    TEXAS_TWO_PUMPS("Texas, two pumps"),
    TEXAS_MORE_PUMPS("Texas, three or more pumps"),
    SILVER_LAKE("Silver Lake Water and Sewer District"),
    NEW_JERSEY("New Jersey"),
    BRITISH_PRACTICE("British practice, by a supplier's account");

    private static final double FOOT = 0.3048;
    private static final double INCH = 0.0254;
    private static final EAttribute LEAST_VELOCITY = Literals.SEWAGE_CRITERIA__LEAST_VELOCITY;
    private static final EAttribute LEAST_BORE = Literals.SEWAGE_CRITERIA__LEAST_BORE;

    private record Limit(EAttribute attribute, double value, String source) {
    }

    private final String label;

    CriteriaSet(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Its name for scripts: "texas-two-pumps". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A new copy, for a project to keep. */
    public SewageCriteria create() {
        SewageCriteria criteria = VoluteFactory.eINSTANCE.createSewageCriteria();
        criteria.setName(label);
        limits().forEach(limit -> SewageLimits.set(criteria, limit.attribute(), limit.value(), limit.source()));
        return criteria;
    }

    private List<Limit> limits() {
        String illinois = "35 Ill. Adm. Code 370.470(a)";
        String silverLake = "Silver Lake code 6.20.460";
        String british = "pump.net, on adopted stations";
        Limit texasBore = new Limit(LEAST_BORE, 4 * INCH, "30 TAC 217.67(a)(1)");
        return switch (this) {
            case ILLINOIS -> List.of(new Limit(LEAST_VELOCITY, 2 * FOOT, illinois),
                    new Limit(LEAST_BORE, 4 * INCH, illinois));
            case TEXAS_TWO_PUMPS -> List.of(new Limit(LEAST_VELOCITY, 3 * FOOT, "30 TAC 217.67(a)(2)"), texasBore);
            case TEXAS_MORE_PUMPS -> List.of(new Limit(LEAST_VELOCITY, 2 * FOOT, "30 TAC 217.67(a)(3)(A)"),
                    new Limit(Literals.SEWAGE_CRITERIA__FLUSHING_VELOCITY, 5 * FOOT, "30 TAC 217.67(a)(3)(B)"),
                    texasBore);
            case SILVER_LAKE -> List.of(new Limit(LEAST_VELOCITY, 3 * FOOT, silverLake),
                    new Limit(Literals.SEWAGE_CRITERIA__GREATEST_VELOCITY, 8 * FOOT, silverLake),
                    new Limit(LEAST_BORE, 6 * INCH, silverLake),
                    new Limit(Literals.SEWAGE_CRITERIA__MOST_STARTS, 4, silverLake));
            case NEW_JERSEY -> List.of(new Limit(LEAST_VELOCITY, 2 * FOOT, "N.J.A.C. 7:14A-23.10(g)"),
                    new Limit(Literals.SEWAGE_CRITERIA__LONGEST_FILLING, 600, "N.J.A.C. 7:14A-23.12(a)4"));
            case BRITISH_PRACTICE -> List.of(new Limit(LEAST_VELOCITY, 0.75, british),
                    new Limit(Literals.SEWAGE_CRITERIA__GREATEST_VELOCITY, 1.8, british),
                    new Limit(Literals.SEWAGE_CRITERIA__LEAST_TIME_TO_SPILL, 4 * 3600, british));
        };
    }
}
