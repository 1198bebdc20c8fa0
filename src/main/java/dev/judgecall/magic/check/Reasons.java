package dev.judgecall.magic.check;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.event.Attachment;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Influence;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.RuleInForce;
import java.util.List;

/** The numbers behind a state-based action, and which effects set them. */
public final class Reasons {
    private static final int INFLUENCES_SHOWN = 6;

    private Reasons() {}

    public static String toughness(Permanent creature) {
        String lost = creature.lostSupport();
        return "toughness " + creature.toughness() + workings(creature)
                + (lost == null ? "" : " without the bonus from " + lost);
    }

    public static String lethalDamage(Permanent creature) {
        List<RuleInForce> byPower = creature.characteristics().rules(RuleChange.LETHAL_DAMAGE_BY_POWER);
        return "has " + creature.damage() + " damage and "
                + (byPower.isEmpty()
                        ? toughness(creature)
                        : "power " + creature.power() + workings(creature) + ", which "
                                + (byPower.get(0).source() == creature
                                        ? "its own ability"
                                        : byPower.get(0).origin()) + " makes the measure");
    }

    /** Returns the source of the changed rule that spares the player. */
    public static String sparedBy(Player player, RuleChange change) {
        return player.sideRules(change).get(0).origin();
    }

    public static String origin(Permanent permanent, RuleChange change) {
        return permanent.characteristics().rules(change).get(0).origin();
    }

    public static String misfit(Attachment attachment) {
        return "is attached to " + attachment.host().label() + ", which " + attachment.misfit();
    }

    /** Returns what power and toughness are made of, in brackets after a space; nothing if they are as printed. */
    public static String workings(Permanent creature) {
        Characteristics values = creature.characteristics();
        List<Influence> influences = values.influences();
        if (influences.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(" (");
        Face face = values.face();
        // Numbers that are then set say nothing, and may be a printed "*".
        if (influences.get(0).kind() != Influence.Kind.SET && face.toughness() != null) {
            text.append(creature.faceDown() ? "face down " : "printed ")
                    .append(face.power())
                    .append('/')
                    .append(face.toughness())
                    .append(", ");
        }
        for (int i = 0; i < Math.min(influences.size(), INFLUENCES_SHOWN); i++) {
            describe(influences.get(i), creature, text.append(i == 0 ? "" : ", "));
        }
        if (influences.size() > INFLUENCES_SHOWN) {
            text.append(", and ").append(influences.size() - INFLUENCES_SHOWN).append(" more");
        }
        return text.append(')').toString();
    }

    private static void describe(Influence influence, Permanent creature, StringBuilder text) {
        switch (influence.kind()) {
            case SET ->
                text.append("set to ")
                        .append(influence.power())
                        .append('/')
                        .append(influence.toughness())
                        .append(" by ");
            case SWITCH -> text.append("switched by ");
            case BOOST ->
                text.append(signed(influence.power(), influence.toughness()))
                        .append('/')
                        .append(signed(influence.toughness(), influence.power()))
                        .append(" from ");
        }
        GameObject source = influence.source();
        text.append(
                influence.counter() != null
                        ? "counters"
                        : source == null ? "an effect" : source == creature ? "its own ability" : source.label());
        if (influence.sources() > 1) {
            text.append(" and ").append(influence.sources() - 1).append(" more like it");
        }
    }

    /** A zero takes the sign of the other number, as in "-0/-1". */
    private static String signed(long number, long other) {
        return number < 0 ? Long.toString(number) : (number == 0 && other < 0 ? "-" : "+") + number;
    }
}
