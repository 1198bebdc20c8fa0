package dev.judgecall.magic.layers.count;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.layers.reading.Facets;
import dev.judgecall.magic.layers.reading.FactsRead;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an amount can be had without going through a zone.
 *
 * @param filter the description, less "other" and the part that {@code kind} stands for; it reads only the tested object
 * @param measure the number that a member contributes, with the member as "it"
 * @param other the one object that "other" leaves out, {@code SELF} or {@code IT}
 * @param facets all that is read of a member
 * @param ofSource two like sources with one controller need a tally each
 */
record CountPlan(
        Kind kind,
        Zone zone,
        Filter filter,
        Amount measure,
        @Nullable Aspect aspect,
        @Nullable Subject other,
        int facets,
        boolean ofSource) {
    private static final Amount ONE = new Amount.Fixed(1);

    enum Kind {
        SUM,
        GREATEST,
        LEAST,
        DISTINCT,
        /** The members that share the aspect with "it". */
        KIN,
        /** The members that are attached to "it". */
        ATTACHMENTS
    }

    /** Returns null for an amount that has to be worked out as it is written. */
    static @Nullable CountPlan of(Amount amount) {
        if (amount instanceof Amount.Count count) {
            return ofCount(count.of());
        }
        if (amount instanceof Amount.Total total) {
            return over(total.of(), Kind.SUM, new Amount.Total(total.stat(), Ref.IT), null);
        }
        if (amount instanceof Amount.Counters counters) {
            return over(counters.on(), Kind.SUM, new Amount.Counters(counters.kind(), Ref.IT), null);
        }
        if (amount instanceof Amount.Symbols symbols) {
            return over(symbols.among(), Kind.SUM, new Amount.Symbols(symbols.colors(), Ref.IT), null);
        }
        if (amount instanceof Amount.Greatest greatest) {
            return over(greatest.of(), Kind.GREATEST, new Amount.Total(greatest.stat(), Ref.IT), null);
        }
        if (amount instanceof Amount.Least least) {
            return over(least.of(), Kind.LEAST, new Amount.Total(least.stat(), Ref.IT), null);
        }
        return amount instanceof Amount.Distinct distinct && Traits.canFile(distinct.aspect())
                ? over(
                        distinct.among(),
                        Kind.DISTINCT,
                        new Amount.Distinct(distinct.aspect(), Ref.IT),
                        distinct.aspect())
                : null;
    }

    private static @Nullable CountPlan ofCount(Subject subject) {
        if (subject instanceof Subject.Each each) {
            for (Filter part : parts(each.filter())) {
                if (part instanceof Filter.Shares shares
                        && shares.with() == Ref.IT
                        && Traits.canFile(shares.aspect())) {
                    Aspect aspect = shares.aspect();
                    return over(without(part, each), Kind.KIN, new Amount.Distinct(aspect, Ref.IT), aspect);
                }
                if (part instanceof Filter.AttachedTo attached
                        && attached.host() == Ref.IT
                        && each.zone() == Zone.BATTLEFIELD) {
                    return over(without(part, each), Kind.ATTACHMENTS, ONE, null);
                }
            }
        }
        return over(subject, Kind.SUM, ONE, null);
    }

    private static @Nullable CountPlan over(Subject subject, Kind kind, Amount measure, @Nullable Aspect aspect) {
        if (!(subject instanceof Subject.Each each) || each.zone() == null || each.zone() == Zone.STACK) {
            return null;
        }
        Zone zone = each.zone();
        Subject.Each members = each;
        Subject other = null;
        for (Filter part : kind == Kind.SUM || kind == Kind.KIN ? parts(each.filter()) : List.<Filter>of()) {
            if (part instanceof Filter.Not not
                    && not.filter() instanceof Filter.Among among
                    && (among.subject() == Ref.SELF || among.subject() == Ref.IT)) {
                other = among.subject();
                members = without(part, each);
            }
        }
        FactsRead tested = FactsRead.byTesting(members);
        FactsRead measured = FactsRead.by(List.of(measure));
        if (!tested.local() || tested.it() || !measured.local()) {
            return null;
        }
        int facets = Facets.STATE | tested.own() | measured.own();
        return new CountPlan(kind, zone, members.filter(), measure, aspect, other, facets, tested.source());
    }

    private static List<Filter> parts(Filter filter) {
        if (!(filter instanceof Filter.All all)) {
            return List.of(filter);
        }
        List<Filter> parts = new ArrayList<>();
        for (Filter part : all.parts()) {
            parts.addAll(parts(part));
        }
        return parts;
    }

    @SuppressWarnings("ReferenceEquality")
    private static Subject.Each without(Filter unwanted, Subject.Each each) {
        List<Filter> rest = new ArrayList<>(parts(each.filter()));
        rest.removeIf(part -> part == unwanted);
        return new Subject.Each(each.zone(), new Filter.All(rest));
    }

    @Nullable
    Entity leftOut(Scope asker, @Nullable Entity it) {
        return other == null ? null : other == Ref.SELF ? asker.source() : it;
    }
}
