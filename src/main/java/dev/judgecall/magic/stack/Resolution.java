package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.check.Loops;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.instruction.LastingEffects;
import dev.judgecall.magic.instruction.Performer;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Origin;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mechanics of resolving a spell or ability (608). */
public final class Resolution {
    private final Session session;
    private final Board board;
    private final Events events;
    private final UnreadWatch unreadWatch;
    private final Performer performer;
    private final LastingEffects lasting;
    private final Targeting targeting;
    private final Merging merging;
    private @Nullable StackObject underWay;

    public Resolution(
            Session session,
            Board board,
            Triggers triggers,
            Events events,
            UnreadWatch unreadWatch,
            Legality legality,
            Performer performer,
            LastingEffects lasting) {
        this.lasting = lasting;
        merging = new Merging(session, board, triggers);
        this.session = session;
        this.board = board;
        this.events = events;
        this.unreadWatch = unreadWatch;
        this.performer = performer;
        targeting = new Targeting(board, legality, unreadWatch);
    }

    /** Returns what is following its instructions, even if one of them has taken it off the stack (608.2m). */
    public @Nullable StackObject underWay() {
        return session.ending() == null ? underWay : null;
    }

    public void resolveTop() {
        // A spell cast during a resolution lies above the one that a question interrupted.
        StackObject entry = board.stack().stream()
                .filter(other -> other.progress() > 0)
                .findFirst()
                .orElse(board.stack().get(board.stack().size() - 1));
        if (entry.progress() == 0 && Loops.detect(session, board)) {
            return;
        }
        session.log().nextCheck();
        session.log().origin(entry.spell() ? Origin.SPELL_RESOLUTION : Origin.ABILITY_RESOLUTION);
        unreadWatch.arise(UnreadTopic.RESOLVING, entry.source());
        if (entry.progress() > 0) {
            followInstructions(entry, Scope.of(board, entry));
            return;
        }
        targeting.screenChosen(entry, screened -> {
            boolean hadTargets = !entry.targets().isEmpty();
            entry.bindings().targets = screened.legal();
            session.put(new Resolving(
                    entry, Scope.of(board, entry), hadTargets && entry.targets().isEmpty()));
        });
    }

    /** It leaves the stack and does nothing. */
    public void fizzle(Resolving resolving, String rule, String why) {
        StackObject entry = begin(resolving, "removed", rule, " does not resolve: " + why);
        if (resolving.conditionHolds()) {
            Targeting.reportUnreadTargets(board, entry);
        }
        leave(entry, false);
    }

    public void enter(Resolving resolving) {
        StackObject spell = begin(resolving, "resolve", "608.3", " resolves");
        Destination destination = new Destination(Zone.BATTLEFIELD)
                .under(spell.defaultController())
                .preparedBy(arrival -> {
                    lasting.carryOver(spell, arrival);
                    linkPayment(spell, arrival);
                });
        if (!spell.targets().isEmpty() && !resolving.targetsIllegal()) {
            destination.attachedTo(spell.targets().get(0));
        }
        // One that can't enter goes to the graveyard (608.3e).
        session.work().first(() -> leave(spell, false));
        events.propose(ProposedEvent.move(spell, destination).citing("608.3a"));
    }

    /** The cards that were exiled to pay for the spell are exiled with its permanent (607.2q). */
    private void linkPayment(StackObject spell, Permanent arrival) {
        List<Entity> cards = spell.bindings().it.isEmpty() || spell.copy()
                ? List.of()
                : Scope.of(board, spell).live(Subject.Ref.IT).stream()
                        .filter(paid -> paid instanceof ZoneObject card && card.zone() == Zone.EXILE && !card.unknown())
                        .toList();
        if (!cards.isEmpty() && Destination.asksWhatItExiled(spell)) {
            lasting.change(cards, RuleChangeForms.LINK, Until.FOREVER, Scope.of(board, arrival), board.tick(), false);
        }
    }

    /** It does not enter, and what changed the spell changes the permanent (702.140c, 702.140f). */
    public void mutate(Resolving resolving) {
        session.remove(resolving);
        StackObject spell = resolving.entry();
        Permanent host = (Permanent) spell.targets().get(0);
        session.attempt(() -> {
            boolean over = merging.askOver(spell, host);
            begin(resolving, "resolve", "608.3", " resolves");
            lasting.carryOver(spell, host);
            merging.merge(spell, host, over);
        });
    }

    /** A bestowed Aura spell whose target is illegal goes on as a creature spell. */
    public void enterUnbestowed(Resolving resolving) {
        StackObject spell = resolving.entry();
        spell.bestowed(false);
        session.log()
                .add(
                        "change",
                        "702.103e",
                        spell.id(),
                        spell.label() + " has an illegal target, so it is a creature spell again.",
                        spell.cause());
        enter(resolving);
    }

    public void raiseSpeed(Resolving resolving) {
        Player player = resolving.entry().controller();
        followInstructions(resolving);
        events.propose(ProposedEvent.records(player, () -> {
                    player.speed(player.speed() + 1);
                    board.stale().altered(player);
                })
                .told("702.179d", player.id() + "'s speed becomes " + (player.speed() + 1)));
        unreadWatch.arise(UnreadTopic.SPEED, player);
    }

    public void followInstructions(Resolving resolving) {
        StackObject entry = resolving.entry();
        if (entry.text().contains(" time")) {
            Understanding.find(entry.script(), Amount.Resolutions.class).stream()
                    .distinct()
                    .forEach(counted -> entry.source().noteResolution(counted.ability()));
        }
        followInstructions(begin(resolving, "resolve", "608.2", " resolves"), resolving.scope());
    }

    private void followInstructions(StackObject entry, Scope scope) {
        underWay = entry;
        session.work().first(() -> {
            underWay = null;
            leave(entry, true);
        });
        performer.perform(entry, scope);
    }

    private StackObject begin(Resolving resolving, String type, String rule, String words) {
        session.remove(resolving);
        StackObject entry = resolving.entry();
        session.log()
                .context(session.log()
                        .add(type, rule, entry.id(), Prose.sentence(entry.label() + words), entry.cause()));
        return entry;
    }

    /** 608.2n. */
    private void leave(StackObject entry, boolean resolved) {
        if (entry.gone()) {
            return;
        }
        if (entry.spell()) {
            ProposedEvent move = ProposedEvent.move(entry, Zone.GRAVEYARD).citing("608.2n");
            events.propose(resolved ? move.asResolved() : move);
        } else {
            board.remove(entry, null);
        }
    }
}
