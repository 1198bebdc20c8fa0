package dev.judgecall.magic.check;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.trigger.UnreadWatch;

/** What follows from an event at once, with no state check: the rules say when, and this does it. */
public final class Consequences {
    private final Session session;
    private final Board board;
    private final UnreadWatch unreadWatch;

    public Consequences(Session session, Board board, UnreadWatch unreadWatch) {
        this.session = session;
        this.board = board;
        this.unreadWatch = unreadWatch;
    }

    public void unbestow(Permanent aura) {
        int cause = session.log().causeOf(aura.attachedTo() == null ? aura : aura.attachedTo());
        session.log()
                .blame(
                        aura,
                        session.log()
                                .add(
                                        "change",
                                        "702.103f",
                                        aura.id(),
                                        aura.label()
                                                + " is no longer attached, so it stops being an Aura and is a creature again.",
                                        cause));
        aura.bestowed(false);
        aura.attachTo(null);
        altered(aura);
    }

    public void takeInControlChange(Permanent permanent) {
        unreadWatch.arise(UnreadTopic.CONTROL_CHANGE, permanent);
        session.log()
                .add(
                        "control",
                        "613.1b",
                        permanent.id(),
                        permanent.controller().id() + " now controls " + permanent.label() + ".",
                        session.log().causeOf(permanent));
        permanent.controlChanged(false);
        // 701.54a
        permanent.designate("ring-bearer", false);
        board.pendingAbilitiesOf(permanent).stream()
                .filter(entry -> entry.controller() != permanent.controller() || entry.progress() > 0)
                .forEach(entry -> entry.bindings().sourceLost = entry.controller() != permanent.controller());
        permanent.summoningSick(true);
        board.combat().remove(permanent);
        altered(permanent);
    }

    public void leaveCombat(Permanent permanent, String why) {
        session.log()
                .add(
                        "combat",
                        "506.4",
                        permanent.id(),
                        permanent.label() + " " + why + ", so it is removed from combat.");
        board.combat().withdraw(permanent);
        board.combat().endAttacksOn(permanent);
        altered(permanent);
    }

    public void unpair(Permanent creature) {
        creature.pairedWith(null);
        altered(creature);
    }

    public void clearSector(Permanent permanent) {
        permanent.sector(null);
        altered(permanent);
    }

    private void altered(Permanent permanent) {
        board.stale().altered(permanent);
    }

    public void assumeNoCopy(Permanent creature) {
        board.assumed()
                .add(
                        creature.id(),
                        "707.2",
                        creature.label()
                                + " is taken to be a copy of nothing. If it is a copy, give the card that it copies as its `card`");
    }
}
