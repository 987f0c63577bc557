package org.volute.surge.moc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.volute.surge.moc.Branch.Hold;

/** A network that moves through time in equal steps. Build it, {@link #start} it, then {@link #advance} it. */
public final class Transient {
    /** By this much, m, the steady solution may miss the law of a branch. */
    private static final double STEADY_TOLERANCE = 0.02;

    private final double step;
    private final Site datum = new Site("", 0, true);
    private final List<Site> sites = new ArrayList<>();
    private final List<Conduit> conduits = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private final List<Cluster> clusters = new ArrayList<>();
    private final List<AirPocket> pockets = new ArrayList<>();
    private long steps;

    public Transient(double step) {
        this.step = step;
    }

    /** Adds a site whose head is free, or fixed for good. */
    public Site site(String name, double head, boolean fixed) {
        Site site = new Site(name, head, fixed);
        sites.add(site);
        return site;
    }

    public Conduit add(Conduit conduit) {
        conduits.add(conduit);
        return conduit;
    }

    public <T extends Branch> T between(Site from, Site to, T branch) {
        branch.from = from;
        branch.to = to;
        branches.add(branch);
        if (branch instanceof AirPocket pocket) {
            pockets.add(pocket);
        }
        return branch;
    }

    /** Adds a branch that leads out of the network, and whose loss is therefore the head at its site. */
    public <T extends Branch> T at(Site site, T branch) {
        return between(site, datum, branch);
    }

    /** Readies the first step, and returns a branch that is not at rest in the steady flow, if there is one. */
    public Optional<Branch> start() {
        Branch restless = null;
        for (Branch branch : branches) {
            branch.prepare(0, 0);
            double shortfall = branch.shortfall(branch.flow, branch.from.head, branch.to.head);
            Hold above = branch.flow >= branch.most ? Hold.MOST : Hold.FREE;
            branch.hold = branch.flow <= branch.least ? Hold.LEAST : above;
            boolean rests = (shortfall < STEADY_TOLERANCE || branch.flow <= branch.least)
                    && (shortfall > -STEADY_TOLERANCE || branch.flow >= branch.most);
            restless = restless == null && !rests ? branch : restless;
        }
        formClusters();
        return Optional.ofNullable(restless);
    }

    private void formClusters() {
        Map<Site, Integer> numbers = new IdentityHashMap<>();
        sites.forEach(site -> numbers.put(site, numbers.size()));
        Groups groups = new Groups(sites.size());
        branches.stream().filter(branch -> !branch.from.fixed && !branch.to.fixed)
                .forEach(branch -> groups.join(numbers.get(branch.from), numbers.get(branch.to)));
        Map<Integer, List<Site>> members = new LinkedHashMap<>();
        sites.stream().filter(site -> !site.fixed).forEach(
                site -> members.computeIfAbsent(groups.of(numbers.get(site)), group -> new ArrayList<>()).add(site));
        Map<Integer, List<Branch>> parts = new LinkedHashMap<>();
        // Of a pump and a drawn check valve in series, the valve is to shut: holds change in this order.
        branches.stream().sorted(Comparator.<Branch, Boolean>comparing(Cavity.class::isInstance)
                .thenComparing(Rotor.class::isInstance)).forEach(branch -> parts.computeIfAbsent(
                        groups.of(numbers.get(branch.from.fixed && !branch.to.fixed ? branch.to : branch.from)),
                        group -> new ArrayList<>()).add(branch));
        parts.forEach((group, own) -> clusters.add(new Cluster(members.getOrDefault(group, List.of()), own)));
    }

    /**
     * Takes one step.
     *
     * @throws Halt if the run cannot go on
     */
    public void advance() {
        steps++;
        double time = time();
        for (Conduit conduit : conduits) {
            conduit.advance(step);
        }
        for (Cluster cluster : clusters) {
            cluster.advance(time, step);
        }
        for (Conduit conduit : conduits) {
            conduit.finishStep();
        }
        for (AirPocket pocket : pockets) {
            pocket.moveSurfaces();
        }
        for (Site site : sites) {
            site.finishStep(time);
        }
    }

    public double step() {
        return step;
    }

    public double time() {
        return steps * step;
    }

    /** The points of all conduits. */
    public long points() {
        return conduits.stream().mapToLong(conduit -> conduit.lastPoint() + 1).sum();
    }

    /** The furthest that the head at any site has been above its steady value, m. */
    public double rise() {
        return sites.stream().mapToDouble(site -> site.highest() - site.steady()).max().orElse(0);
    }

    /** The furthest that it has been below, m. */
    public double fall() {
        return sites.stream().mapToDouble(site -> site.steady() - site.lowest()).max().orElse(0);
    }

    /** The furthest that the level of a storage tank has moved, m. */
    public double drift() {
        return branches.stream().mapToDouble(branch -> branch instanceof FreeSurface basin ? basin.drift() : 0).max()
                .orElse(0);
    }

    /** The volume of all vapour now, m³. */
    public double vapour() {
        return conduits.stream().mapToDouble(Conduit::cavity).sum() + branches.stream()
                .mapToDouble(branch -> branch instanceof Cavity cavity ? cavity.volume() : 0).sum();
    }

    /** The name of an element at which a slow change has yet to reach its extreme. */
    public Optional<String> underWay(boolean withDraining) {
        return branches.stream().filter(branch -> withDraining || !(branch instanceof AirPocket air && air.drains()))
                .filter(branch -> branch.isUnderWay(time())).map(Branch::name).findFirst();
    }
}
