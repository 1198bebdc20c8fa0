package dev.judgecall.magic.object;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.Supertype;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What an object is (109.3). The layer system fills in a copy; once it is done with it, nothing changes it. */
public final class Characteristics {
    /** Those of a player, an ability or an unknown card, before any effects. */
    public static final Characteristics NONE =
            new Characteristics(new Face("", TypeLine.EMPTY, "", 0, Set.of(), null, null, null, null, "", List.of()));

    private final Face copiable;
    private Face face;
    private TypeLine type;
    private int cardTypes;
    private int supertypes;

    // One bit for each word, by its hash. Most questions are answered by a bit that is not set.
    private long subtypeHints;
    private long keywordHints;
    private long nameHints;
    private boolean anyUnread;

    private boolean everyCreatureType;
    private Set<Color> colors;
    private List<HeldAbility> abilities;
    private long power;
    private long toughness;
    private boolean borrows;
    private List<RuleInForce> rules = List.of();
    private long ruleHints;
    private List<Influence> influences = List.of();

    public Characteristics(Face face) {
        copiable = face;
        face(face);
        type(face.type());
        colors = face.colors();
        abilities(printed(face));
        power = Objects.requireNonNullElse(face.power(), 0L);
        toughness = Objects.requireNonNullElse(face.toughness(), 0L);
    }

    /** Starts a copy of copiable values, for the layer system to work on. */
    public Characteristics(Characteristics base) {
        copiable = base.copiable;
        face = base.face;
        type = base.type;
        cardTypes = base.cardTypes;
        supertypes = base.supertypes;
        subtypeHints = base.subtypeHints;
        keywordHints = base.keywordHints;
        nameHints = base.nameHints;
        anyUnread = base.anyUnread;
        everyCreatureType = base.everyCreatureType;
        colors = base.colors;
        abilities = base.abilities;
        power = base.power;
        toughness = base.toughness;
    }

    private static List<HeldAbility> printed(Face face) {
        HeldAbility[] printed = new HeldAbility[face.abilities().size()];
        for (int i = 0; i < printed.length; i++) {
            printed[i] = new HeldAbility(face.abilities().get(i), null, 0);
        }
        return List.of(printed);
    }

    private static int bits(Set<? extends Enum<?>> constants) {
        int bits = 0;
        for (Enum<?> constant : constants) {
            bits |= bit(constant);
        }
        return bits;
    }

    @SuppressWarnings("EnumOrdinal")
    private static long hint(RuleChange change) {
        return 1L << change.ordinal();
    }

    private static long hint(String word) {
        return 1L << word.hashCode();
    }

    // The bits never leave this class, so the order of the constants is free to change.
    @SuppressWarnings("EnumOrdinal")
    private static int bit(Enum<?> constant) {
        return 1 << constant.ordinal();
    }

    /** Returns the values that these started from, as text-changing effects have left them. */
    public Face face() {
        return face;
    }

    /** Returns those values before any change of text (707.2). */
    public Face copiable() {
        return copiable;
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean rewritten() {
        return face != copiable;
    }

    /** Changes the name or text (612). Only what bestow adds can have joined the printed abilities by then. */
    public void rewrite(Face changed) {
        List<HeldAbility> all = new ArrayList<>(printed(changed));
        all.addAll(abilities.subList(face.abilities().size(), abilities.size()));
        abilities(all);
        face(changed);
    }

    private void face(Face now) {
        face = now;
        nameHints = now.name().indexOf('/') < 0 ? hint(now.name()) : -1;
    }

    /** Returns false for most objects that have no name in common with this, and for no others. */
    public boolean mayShareName(Characteristics other) {
        return (nameHints & other.nameHints) != 0;
    }

    /** Returns whether some of its abilities are those of other objects. */
    public boolean borrows() {
        return borrows;
    }

    public void borrows(boolean does) {
        borrows = does;
    }

    public TypeLine type() {
        return type;
    }

    public void type(TypeLine line) {
        type = line;
        cardTypes = bits(line.types());
        supertypes = bits(line.supertypes());
        subtypeHints = 0;
        for (String subtype : line.subtypes()) {
            subtypeHints |= hint(subtype);
        }
    }

    public boolean is(CardType cardType) {
        return (cardTypes & bit(cardType)) != 0;
    }

    public boolean is(Supertype supertype) {
        return (supertypes & bit(supertype)) != 0;
    }

    public boolean is(String subtype) {
        return ((subtypeHints & hint(subtype)) != 0 && type.subtypes().contains(subtype))
                || (everyCreatureType && Subtypes.family(subtype) == CardType.CREATURE);
    }

    public boolean everyCreatureType() {
        return everyCreatureType;
    }

    public void everyCreatureType(boolean every) {
        everyCreatureType = every;
    }

    public Set<Color> colors() {
        return colors;
    }

    public void colors(Set<Color> now) {
        colors = now;
    }

    public List<HeldAbility> abilities() {
        return abilities;
    }

    public void abilities(List<HeldAbility> now) {
        abilities = now;
        keywordHints = 0;
        anyUnread = false;
        for (int i = 0; i < now.size(); i++) {
            Ability ability = now.get(i).ability();
            anyUnread |= ability instanceof Ability.Unread;
            if (ability instanceof Ability.Keyword held) {
                keywordHints |= hint(held.name());
            }
        }
    }

    public <A extends Ability> List<A> abilities(Class<A> kind) {
        List<A> found = new ArrayList<>(0);
        for (int i = 0; i < abilities.size(); i++) {
            Ability ability = abilities.get(i).ability();
            if (kind.isInstance(ability)) {
                found.add(kind.cast(ability));
            }
        }
        return found;
    }

    /** Returns whether any of its abilities is text that was not understood. */
    public boolean anyUnread() {
        return anyUnread;
    }

    public boolean has(String keyword) {
        return (keywordHints & hint(keyword)) != 0 && findKeyword(keyword);
    }

    private boolean findKeyword(String keyword) {
        for (int i = 0; i < abilities.size(); i++) {
            if (abilities.get(i).ability() instanceof Ability.Keyword held
                    && held.name().equals(keyword)) {
                return true;
            }
        }
        return false;
    }

    public long power() {
        return power;
    }

    public long toughness() {
        return toughness;
    }

    public void apply(Influence influence) {
        long oldPower = power;
        switch (influence.kind()) {
            case SET -> {
                power = influence.power();
                toughness = influence.toughness();
            }
            case BOOST -> {
                power = Numbers.add(power, influence.power());
                toughness = Numbers.add(toughness, influence.toughness());
            }
            case SWITCH -> {
                power = toughness;
                toughness = oldPower;
            }
        }
        if (influences.isEmpty()) {
            influences = new ArrayList<>(2);
        }
        influences.add(influence);
    }

    public List<Influence> influences() {
        return influences;
    }

    public void add(RuleInForce rule) {
        if (rules.isEmpty()) {
            rules = new ArrayList<>(2);
        }
        rules.add(rule);
        ruleHints |= hint(rule.rule().change());
        if (rule.rule().change() == RuleChange.ALL_CREATURE_NAMES) {
            nameHints = -1;
        }
    }

    public List<RuleInForce> rules() {
        return rules;
    }

    public boolean under(RuleChange change) {
        return (ruleHints & hint(change)) != 0 && !rules(change).isEmpty();
    }

    public List<RuleInForce> rules(RuleChange change) {
        return (ruleHints & hint(change)) == 0
                ? List.of()
                : rules.stream().filter(held -> held.rule().change() == change).toList();
    }
}
