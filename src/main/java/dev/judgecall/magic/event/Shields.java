package dev.judgecall.magic.event;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.choice.Option;
import dev.judgecall.magic.choice.PickOne;
import dev.judgecall.magic.choice.Prompt;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.Triggers;
import java.util.List;
import java.util.Objects;

/** Which of several sources' damage a shield that is too small for all of it prevents (615.7). */
final class Shields {
    private static final List<String> TELLING = List.of("deathtouch", "lifelink", "infect", "wither", "toxic");

    private final Session session;
    private final Triggers triggers;

    Shields(Session session, Triggers triggers) {
        this.session = session;
        this.triggers = triggers;
    }

    /** Returns the change that the offer is applied to first. That is the given one, unless its player picks another. */
    ProposedEvent spentOn(ReplacementOffer offer, ProposedEvent change, List<ProposedEvent> simultaneous) {
        LastingEffect shield = offer.key() instanceof ReplacementEffect effect
                        && (effect.prevents() || effect.ability().instead() instanceof Instead.Redirect)
                ? effect.lasting()
                : null;
        Long remaining = shield == null ? null : shield.remaining();
        if (remaining == null || remaining == 0) {
            return change;
        }
        List<ProposedEvent> rivals = simultaneous.stream()
                .filter(damage -> damage.other() != null && !damage.cancelled && damage.offerOf(offer.key()) != null)
                .toList();
        if (rivals.size() < 2 || rivals.stream().map(ProposedEvent::amount).reduce(0L, Numbers::add) <= remaining) {
            return change;
        }
        Player player = change.subject().controller();
        // One source that deals damage to several is told apart by the recipients.
        boolean oneSource = rivals.stream().map(ProposedEvent::other).distinct().count() == 1;
        List<Option<ProposedEvent>> options = rivals.stream()
                .map(damage -> {
                    Entity named = oneSource ? damage.subject() : Objects.requireNonNull(damage.other());
                    return new Option<>(named.id(), reference -> Prose.names(reference, named), damage);
                })
                .toList();
        PickOne<ProposedEvent> ask = new PickOne<>(
                Prompt.about(
                        "prevent",
                        change.subject(),
                        player,
                        "Which damage does " + player.id() + " have the shield prevent first?"),
                options);
        boolean alike = !triggers.watched(EventKind.DEALS_DAMAGE)
                && rivals.stream().allMatch(damage -> damage.subject() == change.subject() && plain(damage));
        return alike ? session.askIfAnswered(ask) : session.ask(ask);
    }

    private static boolean plain(ProposedEvent damage) {
        return damage.offers.size() == 1
                && TELLING.stream().noneMatch(damage::dealtWith)
                && !(damage.other() instanceof GameObject source
                        && source.commander()
                        && damage.subject() instanceof Player);
    }
}
