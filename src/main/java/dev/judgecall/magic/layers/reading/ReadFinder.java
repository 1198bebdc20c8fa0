package dev.judgecall.magic.layers.reading;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;

/** Walks the model of some words, and adds up what they read. Words that it does not know read everything. */
final class ReadFinder {
    // Who an entity can be, as bits: see FactsRead.
    private static final int OWN = 1;
    private static final int NEAR = 2;
    private static final int FAR = 4;
    private static final int PLAYER = 8;
    private static final int ANYONE = NEAR | FAR | PLAYER;

    private int own;
    private int near;
    private int far;
    private boolean game;
    private boolean it;
    private boolean source;
    private boolean sourceLinks;
    /** Who "it" is inside a {@link Subject.Where}; 0 outside. */
    private int innerIt;

    FactsRead found() {
        return new FactsRead(own, near, far, game, it, source, sourceLinks);
    }

    ReadFinder tested(Subject subject) {
        includes(subject, OWN);
        return this;
    }

    ReadFinder condition(Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            amount(compare.left());
            amount(compare.right());
        } else if (condition instanceof Condition.Matches matches) {
            filter(matches.filter(), list(matches.subject()));
        } else if (condition instanceof Condition.InZone inZone) {
            read(list(inZone.subject()), Facets.STATE);
        } else if (condition instanceof Condition.Designated designated) {
            read(list(designated.players()), Facets.STATE);
        } else if (condition instanceof Condition.All all) {
            all.parts().forEach(this::condition);
        } else if (condition instanceof Condition.AnyOf any) {
            any.parts().forEach(this::condition);
        } else if (condition instanceof Condition.Not not) {
            condition(not.condition());
        } else if (condition == Condition.Fact.YOUR_TURN || condition instanceof Condition.During) {
            game = true;
        } else if (condition != Condition.Fact.ALWAYS && !(condition instanceof Condition.Unread)) {
            everything();
        }
        return this;
    }

    void amount(Amount amount) {
        if (amount instanceof Amount.NotNegative bounded) {
            amount(bounded.of());
        } else if (amount instanceof Amount.Quotient quotient) {
            amount(quotient.of());
        } else if (amount instanceof Amount.Sum sum) {
            amount(sum.left());
            amount(sum.right());
        } else if (amount instanceof Amount.Product product) {
            amount(product.left());
            amount(product.right());
        } else if (amount == Amount.Variable.PLAYERS_LOST) {
            game = true;
        } else if (!(amount instanceof Amount.Fixed) && !(amount instanceof Amount.Unread)) {
            overSubject(amount);
        }
    }

    private void overSubject(Amount amount) {
        if (amount instanceof Amount.Count count) {
            list(count.of());
        } else if (amount instanceof Amount.Total total) {
            stat(total.stat(), list(total.of()));
        } else if (amount instanceof Amount.Greatest greatest) {
            stat(greatest.stat(), list(greatest.of()));
        } else if (amount instanceof Amount.Least least) {
            stat(least.stat(), list(least.of()));
        } else if (amount instanceof Amount.Counters counters) {
            read(list(counters.on()), Facets.STATE);
        } else if (amount instanceof Amount.Symbols symbols) {
            read(list(symbols.among()), Facets.STATE);
        } else if (amount instanceof Amount.Distinct distinct) {
            aspect(distinct.aspect(), list(distinct.among()));
        } else if (amount instanceof Amount.TimesPaid paid) {
            read(list(paid.of()), Facets.STATE);
        } else if (amount instanceof Amount.Party party) {
            read(list(party.among()), Facets.SUBTYPES);
        } else {
            everything();
        }
    }

    private void stat(Stat stat, int who) {
        switch (stat) {
            case POWER, TOUGHNESS -> read(who, Facets.SIZE | Facets.CARD_TYPES);
            case MANA_VALUE -> read(who, Facets.STATE);
            case LIFE, STARTING_LIFE, SPEED, HAND_SIZE, LIBRARY_SIZE, COMMANDER_CASTS ->
                read(who | PLAYER, Facets.CONTROLLER);
            default -> everything();
        }
    }

    private void aspect(Aspect aspect, int who) {
        switch (aspect) {
            case COLOR -> read(who, Facets.COLORS);
            case CARD_TYPE -> read(who, Facets.CARD_TYPES);
            case CREATURE_TYPE, BASIC_LAND_TYPE -> read(who, Facets.SUBTYPES);
            case NAME, MANA_VALUE, COUNTER_KIND -> read(who, Facets.STATE);
            case POWER -> stat(Stat.POWER, who);
            default -> everything();
        }
    }

    private void filter(Filter filter, int who) {
        if (filter instanceof Filter.All all) {
            for (Filter part : all.parts()) {
                filter(part, who);
            }
        } else if (filter instanceof Filter.AnyOf any) {
            for (Filter part : any.parts()) {
                filter(part, who);
            }
        } else if (filter instanceof Filter.Not not) {
            filter(not.filter(), who);
        } else if (filter instanceof Filter.OfType || filter instanceof Filter.OfSupertype) {
            read(who, Facets.CARD_TYPES);
        } else if (filter instanceof Filter.OfSubtype) {
            read(who, Facets.SUBTYPES);
        } else if (filter instanceof Filter.OfColor) {
            read(who, Facets.COLORS);
        } else if (filter instanceof Filter.HasKeyword) {
            read(who, Facets.ABILITIES);
        } else if (filter instanceof Filter.Named
                || filter instanceof Filter.HasCounter
                || filter instanceof Filter.Designated
                || filter instanceof Filter.CastWith
                || filter instanceof Filter.CastFrom) {
            read(who, Facets.STATE);
        } else if (filter instanceof Filter.Quality quality) {
            quality(quality, who);
        } else {
            relation(filter, who);
        }
    }

    private void relation(Filter filter, int who) {
        if (filter instanceof Filter.ControlledBy controlled) {
            read(who, Facets.CONTROLLER);
            includes(controlled.players(), PLAYER);
        } else if (filter instanceof Filter.OwnedBy owned) {
            includes(owned.players(), PLAYER);
        } else if (filter instanceof Filter.Among among) {
            includes(among.subject(), who);
        } else if (filter instanceof Filter.AttachedTo attached) {
            read(who, Facets.STATE);
            includes(attached.host(), FAR | PLAYER);
        } else if (filter instanceof Filter.Attacks attacks) {
            read(who, Facets.STATE);
            includes(attacks.defender(), FAR | PLAYER);
        } else if (filter instanceof Filter.Measures measures) {
            stat(measures.stat(), who);
            amount(measures.amount());
        } else if (filter instanceof Filter.Shares shares) {
            aspect(shares.aspect(), who | list(shares.with()));
        } else {
            everything();
        }
    }

    private void quality(Filter.Quality quality, int who) {
        switch (quality) {
            case ANYTHING -> {}
            case TOKEN,
                    CARD,
                    SPELL,
                    ACTIVATED_ABILITY,
                    TRIGGERED_ABILITY,
                    COMMANDER,
                    UNKNOWN,
                    TAPPED,
                    FACE_DOWN,
                    TRANSFORMED,
                    ATTACKING,
                    BLOCKING,
                    BLOCKED,
                    PAIRED,
                    X_IN_COST,
                    ADVENTURER,
                    DAMAGED -> read(who, Facets.STATE);
            // Any change to an attachment counts as one to the state of its host.
            case ENCHANTED, EQUIPPED, MODIFIED -> read(who, Facets.STATE | Facets.CONTROLLER);
            case PERMANENT -> read(who, Facets.CARD_TYPES);
            case COLORLESS, MONOCOLORED, MULTICOLORED -> read(who, Facets.COLORS);
            case NO_ABILITIES -> read(who, Facets.ABILITIES | Facets.SUBTYPES);
            case RETURNING -> read(who, Facets.RULES);
            case LINKED -> readForSource(who, Facets.RULES);
            case CHOSEN_COLOR -> readForSource(who, Facets.COLORS);
            case CHOSEN_TYPE -> readForSource(who, Facets.TYPES);
            case CHOSEN_NAME -> readForSource(who, Facets.STATE);
            default -> everything();
        }
    }

    private void readForSource(int who, int facets) {
        read(who, facets);
        source = true;
        sourceLinks = true;
    }

    private void includes(Subject subject, int who) {
        if (subject instanceof Subject.Each each) {
            filter(each.filter(), who);
        } else if (subject instanceof Subject.Union union) {
            for (Subject part : union.parts()) {
                includes(part, who);
            }
        } else if (subject instanceof Subject.Where where) {
            includes(where.among(), who);
            where(where, who);
        } else if (subject != Ref.ANY && !namesSeats(subject)) {
            list(subject);
        }
    }

    /** Who is whose opponent never changes, though who is still in the game does. */
    private static boolean namesSeats(Subject subject) {
        return subject == Ref.PLAYERS || subject == Ref.OPPONENTS || subject == Ref.YOUR_TEAM;
    }

    /** Returns who the members can be. */
    private int list(Subject subject) {
        if (subject instanceof Ref ref) {
            return list(ref);
        }
        if (subject instanceof Subject.Each each) {
            // Unknown cards, and abilities that go on the stack, come and go with no object being altered.
            game |= each.zone() != Zone.BATTLEFIELD;
            read(FAR, Facets.STATE);
            filter(each.filter(), FAR);
            return FAR;
        }
        if (subject instanceof Subject.ControllerOf controller) {
            read(list(controller.of()), Facets.CONTROLLER);
            return PLAYER;
        }
        if (subject instanceof Subject.OwnerOf owner) {
            list(owner.of());
            return PLAYER;
        }
        if (subject instanceof Subject.Union union) {
            int who = 0;
            for (Subject part : union.parts()) {
                who |= list(part);
            }
            return who;
        }
        if (subject instanceof Subject.Where where) {
            int who = list(where.among());
            where(where, who);
            return who;
        }
        return everything();
    }

    private int list(Ref ref) {
        return switch (ref) {
            case SELF, ATTACHED, PAIRED -> {
                source = true;
                sourceLinks |= ref != Ref.SELF;
                yield NEAR;
            }
            case IT -> {
                it |= innerIt == 0;
                yield innerIt == 0 ? OWN : innerIt;
            }
            case YOU -> PLAYER;
            case PLAYERS, OPPONENTS, YOUR_TEAM, ACTIVE_PLAYER -> {
                game = true;
                yield PLAYER;
            }
            case CHOSEN_PLAYER -> {
                source = true;
                sourceLinks = true;
                yield PLAYER;
            }
            default -> everything();
        };
    }

    private void where(Subject.Where where, int who) {
        int outer = innerIt;
        innerIt = who;
        condition(where.condition());
        innerIt = outer;
    }

    private void read(int who, int facets) {
        own |= (who & OWN) == 0 ? 0 : facets;
        near |= (who & NEAR) == 0 ? 0 : facets;
        far |= (who & FAR) == 0 ? 0 : facets;
        game |= (who & PLAYER) != 0;
    }

    /** Whether such words say "it" is found out by evaluating them. */
    private int everything() {
        readForSource(OWN | ANYONE, Facets.ALL);
        return ANYONE;
    }
}
